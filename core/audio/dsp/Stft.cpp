#include "core/audio/dsp/Stft.h"

#include "core/audio/dsp/Fft.h"

#include <algorithm>

namespace smalti {

std::size_t windowSizeFor(double seconds, int rate) {
    return std::size_t{1} << std::max(4L, std::lround(std::log2(seconds * rate)));
}

Samples changeSpectra(std::span<const float> samples, int rate, std::size_t windowSize,
                      const std::function<void(const SpectrumFrame&)>& change, const Progress& progress) {
    const auto size = static_cast<std::int64_t>(windowSize);
    const std::int64_t hop = size / 4;
    const Samples window = hannWindow(windowSize);
    const float toUnit = 4.0F / static_cast<float>(size);
    const float fromUnit = 1.0F / 6; // undoes toUnit, the inverse FFT's size and the squared windows' sum of 1.5
    RealFft fft(windowSize);
    const std::span<float> frame = fft.samples();
    Samples result(samples.size());
    for (std::int64_t start = hop - size; start < std::ssize(samples); start += hop) {
        progress.throwIfCancelled();
        const std::int64_t first = std::max<std::int64_t>(0, -start);
        const std::int64_t end = std::min(size, std::ssize(samples) - start);
        std::fill(frame.begin(), frame.end(), 0.0F);
        for (std::int64_t i = first; i < end; ++i) {
            frame[i] = samples[start + i] * window[i] * toUnit;
        }
        fft.forward();
        change({.bins = fft.bins(),
                .hertzPerBin = rate / static_cast<double>(size),
                .time = static_cast<double>(start + 2 * hop) / rate,
                .hopSeconds = static_cast<double>(hop) / rate});
        fft.inverse();
        for (std::int64_t i = first; i < end; ++i) {
            result[start + i] += frame[i] * window[i] * fromUnit;
        }
    }
    return result;
}

} // namespace smalti
