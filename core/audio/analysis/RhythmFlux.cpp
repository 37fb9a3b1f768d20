#include "core/audio/analysis/RhythmFlux.h"

#include "core/audio/dsp/Stft.h"

#include <Eigen/Core>
#include <algorithm>
#include <numeric>

namespace smalti {

RhythmFlux rhythmFlux(std::span<const float> samples, int rate, std::size_t overlap, const Progress& progress) {
    constexpr double kWindowSeconds = 0.023;
    constexpr Eigen::Index kBassHertz = 150;
    constexpr Eigen::Index kMiddleFromHertz = 300;
    constexpr Eigen::Index kMiddleToHertz = 3'000;
    const std::size_t size = windowSizeFor(kWindowSeconds, rate);
    Stft stft(size);
    const std::span bins = stft.bins();
    const Eigen::Index count = std::ssize(bins);
    const auto binsUpTo = [&](Eigen::Index hertz) { return std::min(count, 1 + hertz * stft.size() / rate); };
    const Eigen::Index bassBins = binsUpTo(kBassHertz);
    const Eigen::Index middleFrom = binsUpTo(kMiddleFromHertz);
    const Eigen::Index middleBins = binsUpTo(kMiddleToHertz) - middleFrom;

    RhythmFlux flux;
    flux.hop = size / overlap;
    flux.framesPerSecond = rate / static_cast<double>(flux.hop);
    Eigen::ArrayXf level(count);
    Eigen::ArrayXf before = Eigen::ArrayXf::Zero(count);
    // The last frames are left out, since the sound's end would count as an attack.
    for (std::size_t centre = 0; centre + size / 2 <= samples.size(); centre += flux.hop) {
        progress.throwIfCancelled();
        stft.analyse(samples, static_cast<std::int64_t>(centre) - stft.size() / 2);
        // The root of the magnitude, so that hi-hats count beside a bass drum.
        std::ranges::transform(bins, level.data(), [](auto bin) { return std::sqrt(magnitudeOf(bin)); });
        flux.whole.push_back((level - before).max(0).sum());
        // The magnitude itself, so that the loudest drum of a band stands out.
        const auto rise = (level.square() - before.square()).max(0);
        const float bass = rise.head(bassBins).sum();
        const float middle = rise.segment(middleFrom, middleBins).sum();
        flux.bass.push_back(bass);
        // A bass drum clicks in the middle too, so the middle counts only as far as it outweighs the bass.
        const float snare = middle > 0 ? middle * (middle / (middle + bass)) : 0;
        flux.snare.push_back(snare * snare); // as a power, in which ghost notes and hi-hats are slight
        flux.meanLevel += level.sum();
        level.swap(before);
    }
    flux.meanLevel /= static_cast<double>(std::max<std::size_t>(1, flux.whole.size()));
    return flux;
}

Samples onsetStrength(const Samples& flux, double framesPerSecond) {
    constexpr double kMeanSeconds = 0.5;        // to either side
    constexpr double kSmoothingSeconds = 0.025; // the same, under a triangle
    const std::ptrdiff_t meanReach = std::lround(kMeanSeconds * framesPerSecond);
    const std::ptrdiff_t reach = std::lround(kSmoothingSeconds * framesPerSecond);
    std::vector<double> prefixSums(flux.size() + 1);
    std::inclusive_scan(flux.begin(), flux.end(), prefixSums.begin() + 1, std::plus<>(), 0.0);
    const std::ptrdiff_t count = std::ssize(flux);
    Samples strength(flux.size());
    for (std::ptrdiff_t t = 0; t < count; ++t) {
        const std::ptrdiff_t from = std::max<std::ptrdiff_t>(0, t - meanReach);
        const std::ptrdiff_t to = std::min(count, t + meanReach);
        const double localMean = (prefixSums[to] - prefixSums[from]) / static_cast<double>(to - from);
        const auto above = static_cast<float>((flux[t] - localMean) / static_cast<double>(reach + 1));
        for (std::ptrdiff_t i = std::max(-reach, -t); i <= reach && t + i < count; ++i) {
            strength[t + i] += above * static_cast<float>(reach + 1 - std::abs(i));
        }
    }
    return strength;
}

} // namespace smalti
