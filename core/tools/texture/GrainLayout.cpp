#include "core/tools/texture/GrainLayout.h"

#include "core/score/Sources.h"

namespace smalti {

GrainLayout::GrainLayout(const GrainFormat& format, const TextureSettings& settings)
    : length(format.length),
      fade(format.hop < length ? length / 2
                               : std::min<std::size_t>(length / 2, toFrames(settings.crossfadeMs / 1000, format.rate))),
      step(format.hop < length ? format.hop : length - fade), total(toFrames(settings.seconds, format.rate)),
      gain(std::min(1.0, std::sqrt(2.0 * static_cast<double>(format.hop) / static_cast<double>(length)))) {}

Grain GrainLayout::grainAt(std::size_t index, int rate) const {
    constexpr double kAtTheEnds = 0.005;
    const std::size_t left = total - index * step;
    const double seconds = static_cast<double>(std::min(length, left)) / rate;
    const double fadeSeconds = static_cast<double>(fade) / rate;
    // The texture is at its full level from its first milliseconds to its last.
    return {.length = seconds,
            .gain = gain,
            .fadeIn = index == 0 ? std::min(kAtTheEnds, fadeSeconds) : fadeSeconds,
            .fadeOut = left < length || index + 1 == count() ? std::min(kAtTheEnds, fadeSeconds) : fadeSeconds};
}

Score scoreOfGrains(const SourceGrains& source, const GrainOrder& grains, const Samples& gains,
                    const GrainLayout& layout) {
    const int rate = source.format.rate;
    const auto secondsIn = [rate](std::size_t samples) { return static_cast<double>(samples) / rate; };
    Score score{.rate = rate, .seconds = secondsIn(layout.total)};
    score.tiles.reserve(grains.size());
    for (std::size_t i = 0; i < grains.size(); ++i) {
        const SourceGrains::Place place = source.places[grains[i]];
        const SourceGrains::Piece& piece = source.pieces[place.piece];
        if (!score.sources.contains(piece.stretch.node)) {
            enterSource(score, source.corpus, piece.stretch.node);
        }
        Grain grain = layout.grainAt(i, rate);
        grain.offset = secondsIn(place.start);
        grain.gain *= piece.gain * gains[i];
        const UnitTable& units = source.corpus.units();
        score.tiles.push_back({.unit = units.ids()[piece.stretch.rowAt(units, grain.offset + grain.length / 2)],
                               .node = piece.stretch.node,
                               .time = secondsIn(i * layout.step),
                               .grain = grain,
                               .layer = static_cast<int>(i % (layout.length / source.format.hop))});
    }
    return score;
}

} // namespace smalti
