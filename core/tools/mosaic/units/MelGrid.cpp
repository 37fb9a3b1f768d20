#include "core/tools/mosaic/units/MelGrid.h"

#include "core/audio/dsp/Level.h"

#include <fmt/format.h>

namespace smalti {
namespace {

constexpr std::size_t kGridWindow = 1024;
constexpr std::size_t kGridHop = 512;

/// The frames lie in the signal's time, but have the bands that it would have `ratio` times as high.
Sound melValuesOf(const AnalysisSignal& signal, double ratio) {
    Samples padded(kGridWindow / 2);
    padded.insert(padded.end(), signal.samples().begin(), signal.samples().end());
    padded.resize(padded.size() + kGridWindow);
    MelSpectrum spectrum(kGridWindow, kAnalysisRate, kLowestMelHertz, ratio);
    Samples values;
    values.reserve(padded.size() / kGridHop * kMelBandCount);
    for (std::size_t start = 0; start + kGridWindow <= padded.size(); start += kGridHop) {
        const MelBands& bands = spectrum.analyse(std::span(padded).subspan(start, kGridWindow));
        values.insert(values.end(), bands.begin(), bands.end());
    }
    return {.channels = {std::move(values)}};
}

} // namespace

MelGrid::MelGrid(const AnalysisSignal& signal, double start)
    : values_(std::make_shared<const Sound>(melValuesOf(signal, 1))), start_(start) {}

MelGrid::MelGrid(const Recipe& recipe, SoundCache& cache, const Progress& progress) {
    // Resampling takes many times as long as the analysis, so a plain transposition is worked out from its file's
    // spectra. That fails where it is wide, or where it would bring down what the analysis rate leaves out.
    constexpr double kWidestShortCut = 2.6;
    constexpr double kLowestFromHighRates = 0.73;
    const double lowest = recipe.file.rate > kAnalysisRate ? kLowestFromHighRates : 1 / kWidestShortCut;
    Recipe analysed = recipe;
    if (recipe.effects.empty() && recipe.transposition >= lowest && recipe.transposition <= kWidestShortCut) {
        pace_ = std::exchange(analysed.transposition, 1);
    }
    const std::string kind = pace_ == 1 ? "mel" : fmt::format("mel-{}", pace_);
    values_ = cache.derived(analysed, kind.c_str(), [&] {
        return melValuesOf(AnalysisSignal(*cache.get(analysed, SoundCache::kOwnRate, progress)), pace_);
    });
}

float MelGrid::strongestBand() const {
    return peakOf(values_->channels[0]);
}

MelFrames MelGrid::framesFrom(double from, double step, std::size_t count) const {
    const Samples& values = values_->channels[0];
    const std::size_t last = values.size() / kMelBandCount - 1;
    MelFrames frames(count);
    for (std::size_t frame = 0; frame < count; ++frame) {
        for (const double part : {0.25, 0.75}) {
            const double place =
                (from - start_ + (static_cast<double>(frame) + part) * step) * pace_ * kAnalysisRate / kGridHop;
            const auto later = static_cast<float>(place - std::floor(place)) / 2; // each point's weights sum to a half
            const float* one = &values[std::min(last, static_cast<std::size_t>(place)) * kMelBandCount];
            const float* next = &values[std::min(last, static_cast<std::size_t>(place) + 1) * kMelBandCount];
            for (std::size_t band = 0; band < kMelBandCount; ++band) {
                frames[frame][band] += (0.5F - later) * one[band] + later * next[band];
            }
        }
    }
    return frames;
}

} // namespace smalti
