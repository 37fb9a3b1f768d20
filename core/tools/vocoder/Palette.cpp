#include "core/tools/vocoder/Palette.h"

#include "core/audio/analysis/Beats.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Stft.h"
#include "core/base/Parallel.h"
#include "core/base/Translation.h"

#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kFramesPerWindow = kVocoderWindow / kVocoderHop;

Samples monoOf(const PaletteExcerpt& excerpt) {
    Samples mono(excerpt.samples.size());
    std::transform(
        excerpt.channel(0).begin(), excerpt.channel(0).end(), excerpt.channel(1).begin(), mono.begin(),
        [weights = excerpt.monoWeights](float left, float right) { return left * weights[0] + right * weights[1]; });
    return mono;
}

enum class Overhang : std::uint8_t { Start, End, None };

Overhang overhangOf(const PaletteExcerpt& excerpt, std::size_t frame) {
    const std::int64_t offset = excerpt.offsetOf(static_cast<std::int64_t>(frame));
    if (offset < 0) {
        return Overhang::Start;
    }
    return static_cast<std::size_t>(offset) + kVocoderWindow > excerpt.samples.size() ? Overhang::End : Overhang::None;
}

/// Finds the bands in which the excerpt's ends click, and sets the levels of the frames that hang over them to 0.
void silenceClicks(PaletteExcerpt& excerpt, const FilterBank& bank, Samples& levels) {
    constexpr float kClickRatio = 8; // 18 dB
    const IndexRange frames = excerpt.frames();
    if (excerpt.samples.size() < 2 * kVocoderWindow) {
        return; // too short to tell its ends from its inside
    }
    for (std::size_t band = 0; band < bank.bands(); ++band) {
        const IndexRange filters = bank.filtersOf(band);
        const auto levelsAt = [&](std::size_t frame) {
            return std::span(levels).subspan((frame - frames.begin) * bank.filters() + filters.begin, filters.size());
        };
        std::array<FilterLevels, 3> loudest{};
        const auto loudestWith = [&](Overhang overhang) -> FilterLevels& {
            return loudest[static_cast<std::size_t>(overhang)];
        };
        for (std::size_t frame = frames.begin; frame < frames.end; ++frame) {
            FilterLevels& most = loudestWith(overhangOf(excerpt, frame));
            std::ranges::transform(levelsAt(frame), most, most.begin(), std::ranges::max);
        }
        for (std::size_t i = 0; i < filters.size(); ++i) {
            const float clickLevel = kClickRatio * loudestWith(Overhang::None)[i];
            if (loudestWith(Overhang::Start)[i] > clickLevel) {
                excerpt.clicksIn.set(band);
            }
            if (loudestWith(Overhang::End)[i] > clickLevel) {
                excerpt.clicksOut.set(band);
            }
        }
        for (std::size_t frame = frames.begin; frame < frames.end; ++frame) {
            if (excerpt.silentIn(band, frame)) {
                std::ranges::fill(levelsAt(frame), 0.0F);
            }
        }
    }
}

/// The frames at which the excerpt's segments begin, and its end.
std::vector<std::size_t> segmentCuts(const PaletteExcerpt& excerpt, const PaletteLayout& layout,
                                     const Progress& progress) {
    const IndexRange frames = excerpt.frames();
    std::vector cuts{frames.begin};
    if (layout.byMeasure) {
        const std::vector<std::size_t> measures = beatCuts(trackBeats(monoOf(excerpt), excerpt.sound->rate, progress),
                                                           kBeatsPerMeasure, excerpt.samples.size());
        for (std::size_t i = 1; i + 1 < measures.size(); ++i) {
            cuts.push_back((excerpt.samples.begin + measures[i]) / kVocoderHop + 1);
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

IndexRange PaletteExcerpt::frames() const {
    return {samples.begin / kVocoderHop, (samples.end - 1) / kVocoderHop + kFramesPerWindow};
}

std::span<const float> PaletteExcerpt::channel(std::size_t side) const {
    return std::span(side == 0 ? sound->channels.front() : sound->channels.back())
        .subspan(samples.begin - sound->skipped, samples.size());
}

bool PaletteExcerpt::silentIn(std::size_t band, std::size_t frame) const {
    const Overhang overhang = overhangOf(*this, frame);
    return (overhang == Overhang::Start && clicksIn[band]) || (overhang == Overhang::End && clicksOut[band]);
}

Samples analyseExcerpt(PaletteExcerpt& excerpt, const FilterBank& bank, const Progress& progress) {
    excerpt.monoWeights = monoWeights(excerpt.channel(0), excerpt.channel(1));
    const Samples mono = monoOf(excerpt);
    const IndexRange frames = excerpt.frames();
    Stft stft(kVocoderWindow);
    Samples levels;
    levels.reserve(frames.size() * bank.filters());
    std::array<float, kVocoderBins> magnitudes{};
    FilterLevels filtered{};
    for (std::size_t frame = frames.begin; frame < frames.end; ++frame) {
        progress.throwIfCancelled();
        stft.analyse(mono, excerpt.offsetOf(static_cast<std::int64_t>(frame)));
        std::ranges::transform(stft.bins(), magnitudes.begin(), [](auto bin) { return magnitudeOf(bin); });
        bank.apply(magnitudes, {0, bank.filters()}, filtered);
        levels.insert(levels.end(), filtered.begin(), filtered.begin() + static_cast<std::ptrdiff_t>(bank.filters()));
    }
    silenceClicks(excerpt, bank, levels);
    return levels;
}

Palette::Palette(std::vector<PaletteExcerpt> excerpts, const PaletteLayout& layout, Progress& progress)
    : layout_(layout), bank_(layout.filters, layout.bands), excerpts_(std::move(excerpts)), indexes_(layout.bands) {
    std::vector<Samples> levels(excerpts_.size());
    std::vector<std::vector<std::size_t>> cuts(excerpts_.size());
    progress.begin(excerpts_.size());
    parallelFor(excerpts_.size(), [&](std::size_t i) {
        levels[i] = analyseExcerpt(excerpts_[i], bank_, progress);
        cuts[i] = segmentCuts(excerpts_[i], layout, progress);
        progress.advance();
    });
    for (std::size_t excerpt = 0; excerpt < cuts.size(); ++excerpt) {
        for (std::size_t i = 1; i < cuts[excerpt].size(); ++i) {
            segments_.push_back({excerpt, {cuts[excerpt][i - 1], cuts[excerpt][i]}});
        }
    }
    parallelFor(layout.bands, [&](std::size_t band) {
        progress.throwIfCancelled();
        const IndexRange filters = bank_.filtersOf(band);
        std::vector<BandFrames> segments;
        segments.reserve(segments_.size());
        for (const auto& [excerpt, frames] : segments_) {
            const std::size_t first =
                (frames.begin - excerpts_[excerpt].frames().begin) * layout.filters + filters.begin;
            segments.push_back({&levels[excerpt][first], frames.size(), layout.filters, filters.size()});
        }
        indexes_[band] = BandIndex(segments);
    });

    if (std::ranges::all_of(levels, [](const Samples& each) { return peakOf(each) == 0; })) {
        notes_.emplace_back(phrase("the palette is silent, so the vocoder is too"));
    } else if (std::ranges::all_of(excerpts_, [&](const PaletteExcerpt& excerpt) {
                   return excerpt.samples.size() < layout.segmentFrames * kVocoderHop;
               })) {
        notes_.emplace_back(phrase("the palette is shorter than one segment, so it is stretched to fit"));
    } else if (layout.byMeasure && segments_.size() == excerpts_.size()) {
        notes_.emplace_back(phrase("no sound of the palette holds two measures, so each is one segment"));
    }
}

} // namespace smalti
