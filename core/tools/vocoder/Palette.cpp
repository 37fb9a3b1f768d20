#include "core/tools/vocoder/Palette.h"

#include "core/audio/analysis/Beats.h"
#include "core/audio/dsp/Fft.h"
#include "core/audio/dsp/Level.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"

#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kFramesPerWindow = kVocoderWindow / kVocoderHop;

Samples monoOf(const PalettePiece& piece) {
    Samples mono(piece.samples.size());
    std::transform(
        piece.channel(0).begin(), piece.channel(0).end(), piece.channel(1).begin(), mono.begin(),
        [weights = piece.monoWeights](float left, float right) { return left * weights[0] + right * weights[1]; });
    return mono;
}

/// 0 for a frame that hangs over the start, 1 for one that hangs over the end, and 2 for one within.
std::size_t placeOfFrame(const PalettePiece& piece, std::size_t frame) {
    const std::int64_t offset = piece.offsetOf(static_cast<std::int64_t>(frame));
    if (offset < 0) {
        return 0;
    }
    return static_cast<std::size_t>(offset) + kVocoderWindow > piece.samples.size() ? 1 : 2;
}

void silenceClicks(PalettePiece& piece, const FilterBank& bank, Samples& levels) {
    constexpr float kClickRatio = 8;
    const IndexRange frames = piece.frames();
    if (piece.samples.size() < 2 * kVocoderWindow) {
        return; // too short to tell its ends from its inside
    }
    for (std::size_t band = 0; band < bank.bands(); ++band) {
        const IndexRange filters = bank.filtersOf(band);
        const auto levelsAt = [&](std::size_t frame) {
            return std::span(levels).subspan((frame - frames.begin) * bank.filters() + filters.begin, filters.size());
        };
        std::array<FilterLevels, 3> loudest{};
        for (std::size_t frame = frames.begin; frame < frames.end; ++frame) {
            FilterLevels& most = loudest[placeOfFrame(piece, frame)];
            std::ranges::transform(levelsAt(frame), most, most.begin(), std::ranges::max);
        }
        for (std::size_t i = 0; i < filters.size(); ++i) {
            piece.clicksIn[band] = piece.clicksIn[band] || loudest[0][i] > kClickRatio * loudest[2][i];
            piece.clicksOut[band] = piece.clicksOut[band] || loudest[1][i] > kClickRatio * loudest[2][i];
        }
        for (std::size_t frame = frames.begin; frame < frames.end; ++frame) {
            if (piece.silentIn(band, frame)) {
                std::ranges::fill(levelsAt(frame), 0.0F);
            }
        }
    }
}

/// The frames at which the piece's segments begin, and its end.
std::vector<std::size_t> segmentCuts(const PalettePiece& piece, const PaletteLayout& layout, const Progress& progress) {
    const IndexRange frames = piece.frames();
    std::vector cuts{frames.begin};
    if (layout.byMeasure) {
        const std::vector<std::size_t> measures =
            beatCuts(trackBeats(monoOf(piece), piece.sound->rate, progress), kBeatsPerMeasure, piece.samples.size());
        for (std::size_t i = 1; i + 1 < measures.size(); ++i) {
            cuts.push_back((piece.samples.begin + measures[i]) / kVocoderHop + 1);
        }
    } else {
        const std::size_t length = layout.segmentFrames;
        for (std::size_t cut = (frames.begin / length + 1) * length; cut < frames.end; cut += length) {
            cuts.push_back(cut);
        }
    }
    cuts.push_back(frames.end);
    return cuts;
}

} // namespace

IndexRange PalettePiece::frames() const {
    return {samples.begin / kVocoderHop, (samples.end - 1) / kVocoderHop + kFramesPerWindow};
}

std::span<const float> PalettePiece::channel(std::size_t side) const {
    return std::span(side == 0 ? sound->channels.front() : sound->channels.back())
        .subspan(samples.begin, samples.size());
}

bool PalettePiece::silentIn(std::size_t band, std::size_t frame) const {
    const std::size_t place = placeOfFrame(*this, frame);
    return (place == 0 && clicksIn[band]) || (place == 1 && clicksOut[band]);
}

Samples analysePiece(PalettePiece& piece, const FilterBank& bank, const Progress& progress) {
    piece.monoWeights = monoWeights(piece.channel(0), piece.channel(1));
    const Samples mono = monoOf(piece);
    const Samples window = hannWindow(kVocoderWindow);
    const IndexRange frames = piece.frames();
    RealFft fft(kVocoderWindow);
    Samples levels;
    levels.reserve(frames.size() * bank.filters());
    std::array<float, kVocoderBins> magnitudes{};
    FilterLevels filtered{};
    for (std::size_t frame = frames.begin; frame < frames.end; ++frame) {
        progress.throwIfCancelled();
        windowFrame(mono, piece.offsetOf(static_cast<std::int64_t>(frame)), window, fft.samples());
        fft.forward();
        std::ranges::transform(fft.bins(), magnitudes.begin(), [](auto bin) { return std::sqrt(powerOf(bin)); });
        bank.apply(magnitudes, {0, bank.filters()}, filtered);
        levels.insert(levels.end(), filtered.begin(), filtered.begin() + static_cast<std::ptrdiff_t>(bank.filters()));
    }
    silenceClicks(piece, bank, levels);
    return levels;
}

Palette::Palette(std::vector<PalettePiece> pieces, const PaletteLayout& layout, Progress& progress)
    : layout_(layout), bank_(layout.filters, layout.bands), pieces_(std::move(pieces)), indexes_(layout.bands) {
    std::vector<Samples> levels(pieces_.size());
    std::vector<std::vector<std::size_t>> cuts(pieces_.size());
    progress.begin(pieces_.size());
    parallelFor(pieces_.size(), [&](std::size_t i) {
        levels[i] = analysePiece(pieces_[i], bank_, progress);
        cuts[i] = segmentCuts(pieces_[i], layout, progress);
        progress.advance();
    });
    for (std::size_t piece = 0; piece < cuts.size(); ++piece) {
        for (std::size_t i = 1; i < cuts[piece].size(); ++i) {
            segments_.push_back({piece, {cuts[piece][i - 1], cuts[piece][i]}});
        }
    }
    parallelFor(layout.bands, [&](std::size_t band) {
        progress.throwIfCancelled();
        const IndexRange filters = bank_.filtersOf(band);
        std::vector<BandFrames> segments;
        segments.reserve(segments_.size());
        for (const auto& [piece, frames] : segments_) {
            const std::size_t first = (frames.begin - pieces_[piece].frames().begin) * layout.filters + filters.begin;
            segments.push_back({&levels[piece][first], frames.size(), layout.filters, filters.size()});
        }
        indexes_[band] = BandIndex(segments);
    });

    if (std::ranges::all_of(levels, [](const Samples& each) { return peakOf(each) == 0; })) {
        notes_.emplace_back(phrase("the palette is silent, so the vocoder is too"));
    } else if (std::ranges::all_of(pieces_, [&](const PalettePiece& piece) {
                   return piece.samples.size() < layout.segmentFrames * kVocoderHop;
               })) {
        notes_.emplace_back(phrase("the palette is shorter than one segment, so it is stretched to fit"));
    } else if (layout.byMeasure && segments_.size() == pieces_.size()) {
        notes_.emplace_back(phrase("no sound of the palette holds two measures, so each is one segment"));
    }
}

Row PoolPalette::rowAt(PaletteFrame place) const {
    const std::int64_t centre = frameStart(place.frame) + std::int64_t{kVocoderWindow} / 2;
    return stretches[place.piece].rowAt(units, static_cast<double>(centre) / palette->rate());
}

std::vector<std::string> PoolPalette::notes(const VocoderSettings& settings) const {
    std::vector<std::string> all = palette->notes();
    if (settings.bands > settings.filters) {
        all.push_back(phrase("a band needs a filter, so the number of bands was lowered from {} to {}", settings.bands,
                             settings.filters));
    }
    return all;
}

PoolPalette makePalette(const Corpus& corpus, Pool pool, SoundCache& cache, int rate, const PaletteLayout& layout,
                        Progress& progress) {
    pool.dropMissing(corpus);
    pool.requireUnits();
    PoolPalette made{.units = corpus.units(), .stretches = stretchesOf(corpus, pool)};
    if (const double seconds = secondsOf(made.stretches); seconds > kLongestPaletteSeconds) {
        throw Error(phrase("the palette lasts {:.1f} hours, and the vocoder holds at most {}; filter the units",
                           seconds / 3600, kLongestPaletteSeconds / 3600));
    }
    std::vector<PalettePiece> pieces(made.stretches.size());
    forEachStretch(corpus, made.stretches, cache, rate, progress, [&](std::size_t i, const SharedSound& sound) {
        const Segment segment = made.stretches[i].segment;
        const std::size_t begin = std::min<std::size_t>(toFrames(segment.onset, rate), sound->frames() - 1);
        pieces[i] = {sound,
                     {begin, std::clamp<std::size_t>(toFrames(segment.end(), rate), begin + 1, sound->frames())}};
    });
    made.palette = std::make_shared<const Palette>(std::move(pieces), layout, progress);
    return made;
}

} // namespace smalti
