#include "core/audio/dsp/Stft.h"

#include <algorithm>

namespace smalti {

void Stft::analyse(std::span<const float> samples, std::int64_t start, float gain) {
    windowFrame(samples, start, window_, fft_.samples(), gain);
    fft_.forward();
}

void Stft::overlapAdd(std::span<float> output, std::int64_t start, float gain) {
    fft_.inverse();
    const std::span<const float> frame = fft_.samples();
    const std::int64_t first = std::max<std::int64_t>(0, -start);
    const std::int64_t end = std::min(size(), std::ssize(output) - start);
    for (std::int64_t i = first; i < end; ++i) {
        output[start + i] += frame[i] * window_[i] * gain;
    }
}

std::size_t windowSizeFor(double seconds, int rate) {
    constexpr long kLeastExponent = 4;
    return std::size_t{1} << std::max(kLeastExponent, std::lround(std::log2(seconds * rate)));
}

Samples changeSpectra(std::span<const float> samples, int rate, std::size_t windowSize,
                      const std::function<void(const SpectrumFrame&)>& change, const Progress& progress) {
    Stft stft(windowSize);
    const std::int64_t size = stft.size();
    const std::int64_t hop = size / 4;
    // A sine of amplitude 1 peaks at size / 4: the window's mean is a half, and half lies at the negative frequency.
    const float toUnit = 4.0F / static_cast<float>(size);
    // With the inverse transform's factor of size, toUnit leaves a factor of 4.
    const float fromUnit = 1 / (4 * Stft::kOverlapGain);
    Samples result(samples.size());
    // The first frames begin before the sound, so that every sample lies under four windows.
    for (std::int64_t start = hop - size; start < std::ssize(samples); start += hop) {
        progress.throwIfCancelled();
        stft.analyse(samples, start, toUnit);
        change({.bins = stft.bins(),
                .hertzPerBin = rate / static_cast<double>(size),
                .time = static_cast<double>(start + 2 * hop) / rate,
                .hopSeconds = static_cast<double>(hop) / rate});
        stft.overlapAdd(result, start, fromUnit);
    }
    return result;
}

} // namespace smalti
