#include "core/tools/texture/GrainLayout.h"

#include "core/score/Sources.h"

namespace smalti {

GrainLayout::GrainLayout(const GrainFormat& format, const TextureSettings& settings)
    : length(format.length), fade(length / 2), step(format.hop), total(toFrames(settings.seconds, format.rate)),
      gain(std::min(1.0, std::sqrt(2.0 * static_cast<double>(format.hop) / static_cast<double>(length)))) {
    // Grains that overlap have a whole Hann window. The others meet in a short crossfade.
    if (format.hop >= length) {
        fade = std::min<std::size_t>(fade, toFrames(settings.crossfadeMs / 1000, format.rate));
        step = length - fade;
    }
}

Grain GrainLayout::grainAt(std::size_t index, int rate) const {
    constexpr double kAtTheEnds = 0.005;
    const std::size_t left = total - index * step;
    const double seconds = static_cast<double>(std::min(length, left)) / rate;
    const double fadeSeconds = static_cast<double>(fade) / rate;
    // The texture is at its full level from its first milliseconds to its last.
    const double endFade = std::min(kAtTheEnds, fadeSeconds);
    const bool reachesTheEnd = left < length || index + 1 == count();
    return {.length = seconds,
            .gain = gain,
            .fadeIn = index == 0 ? endFade : fadeSeconds,
            .fadeOut = reachesTheEnd ? endFade : fadeSeconds};
}

Score scoreOfGrains(const SourceGrains& source, const GrainOrder& grains, const Samples& gains,
                    const GrainLayout& layout) {
    const int rate = source.format.rate;
    const auto secondsIn = [rate](std::size_t samples) { return static_cast<double>(samples) / rate; };
    Score score{.rate = rate, .seconds = secondsIn(layout.total)};
    score.tiles.reserve(grains.size());
    for (std::size_t i = 0; i < grains.size(); ++i) {
        const SourceGrains::Place place = source.places[grains[i]];
        const SourceGrains::Excerpt& excerpt = source.excerpts[place.excerpt];
        if (!score.sources.contains(excerpt.stretch.node)) {
            enterSource(score, source.corpus, excerpt.stretch.node);
        }
        Grain grain = layout.grainAt(i, rate);
        grain.offset = secondsIn(place.start);
        grain.gain *= excerpt.gain * gains[i];
        const UnitTable& units = source.corpus.units();
        score.tiles.push_back({.unit = units.ids()[excerpt.stretch.rowAt(units, grain.offset + grain.length / 2)],
                               .node = excerpt.stretch.node,
                               .time = secondsIn(i * layout.step),
                               .grain = grain,
                               .layer = static_cast<int>(i % (layout.length / source.format.hop))});
    }
    return score;
}

} // namespace smalti
