#include "core/audio/analysis/Partials.h"

#include "core/audio/dsp/Pitch.h"
#include "core/audio/dsp/Stft.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

/// A steady sine's main lobe ends two bins from its centre. Noise, a glide and a quick decay all spread further.
bool isSteadyPeak(std::span<const float> magnitudes, std::size_t bin) {
    constexpr float kProminence = 5; // 14 dB
    const float peak = magnitudes[bin];
    const auto side = [&](std::size_t from) { return magnitudes[from] + magnitudes[from + 1] + magnitudes[from + 2]; };
    return peak > kProminence * (side(bin - 5) + side(bin + 3)) / 6 && peak > magnitudes[bin - 1] &&
           peak >= magnitudes[bin + 1];
}

/// In bins, from the peak's two neighbours. Exact for a steady sine under a Hann window.
double offsetOfPeak(double below, double peak, double above) {
    return 2 * (above - below) / (below + 2 * peak + above);
}

} // namespace

Partials findPartials(std::span<const float> samples, int rate, const Progress& progress) {
    constexpr double kWindowSeconds = 0.37; // which parts the semitones of a bass
    constexpr double kLowestHertz = 40;
    constexpr double kHighestHertz = 4'300;
    constexpr std::int64_t kMostFrames = 64;
    constexpr std::size_t kMargin = 8; // bins that a peak is compared with
    constexpr std::size_t kKeys = 128;
    Stft stft(windowSizeFor(kWindowSeconds, rate));
    const double hertzPerBin = rate / static_cast<double>(stft.size());
    const auto first = static_cast<std::size_t>(kLowestHertz / hertzPerBin);
    const auto end = std::min(static_cast<std::size_t>(kHighestHertz / hertzPerBin), stft.bins().size() - kMargin);
    const std::int64_t hop = std::max(stft.size() / 2, std::ssize(samples) / kMostFrames);

    Partials partials{.magnitudes = std::vector<double>(kKeys * Partials::kStepsPerSemitone)};
    Samples magnitudes(end + kMargin);
    double total = 0;
    for (std::int64_t centre = 0; centre < std::ssize(samples); centre += hop) {
        progress.throwIfCancelled();
        stft.analyse(samples, centre - stft.size() / 2);
        std::ranges::transform(stft.bins().first(magnitudes.size()), magnitudes.begin(), magnitudeOf);
        total += std::reduce(&magnitudes[first], &magnitudes[end]);
        for (std::size_t bin = first; bin < end; ++bin) {
            if (isSteadyPeak(magnitudes, bin)) {
                const double offset = offsetOfPeak(magnitudes[bin - 1], magnitudes[bin], magnitudes[bin + 1]);
                const double key = keyOfHertz((static_cast<double>(bin) + offset) * hertzPerBin);
                const double lobe = magnitudes[bin - 1] + magnitudes[bin] + magnitudes[bin + 1];
                partials.magnitudes[std::lround(key * Partials::kStepsPerSemitone)] += lobe;
            }
        }
    }
    partials.share = total > 0 ? std::reduce(partials.magnitudes.begin(), partials.magnitudes.end()) / total : 0;
    return partials;
}

} // namespace smalti
