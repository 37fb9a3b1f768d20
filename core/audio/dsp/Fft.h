#pragma once

#include "core/audio/dsp/Sound.h"

#include <complex>
#include <memory>
#include <mutex>
#include <span>

struct fftwf_plan_s;

namespace smalti {

/// A real FFT with its own buffers. Use each object from one thread; any number may exist at once.
class RealFft {
public:
    explicit RealFft(std::size_t size);

    [[nodiscard]] std::span<float> samples() { return {samples_.get(), size_}; }
    [[nodiscard]] std::span<std::complex<float>> bins() { return {bins_.get(), size_ / 2 + 1}; }

    /// From samples() to bins().
    void forward();
    /// From bins(), which it overwrites, to samples(). Unscaled: a round trip multiplies by the size.
    void inverse();

private:
    struct Free {
        void operator()(void* memory) const;
    };

    std::size_t size_;
    std::unique_ptr<float, Free> samples_;
    std::unique_ptr<std::complex<float>, Free> bins_;
    fftwf_plan_s* forward_ = nullptr;
    fftwf_plan_s* inverse_ = nullptr;
};

/// FFTW's planner is not thread-safe. Whoever makes or destroys a plan, or has a library do so, holds this.
std::mutex& fftPlannerMutex();

/// Replaces the samples with their circular autocorrelation, times the size: the inverse transform of the power
/// spectrum. A lag is free of wrapping if the samples end in that many zeros.
void autocorrelate(RealFft& fft);

/// A Hann window sampled at half-integers: no sample gets a weight of 0, and copies half a window apart sum to 1.
Samples hannWindow(std::size_t size);

/// Fills `frame` with the samples from `start` on times `window` and `gain`, and with zeros where there are none.
void windowFrame(std::span<const float> samples, std::int64_t start, std::span<const float> window,
                 std::span<float> frame, float gain = 1);

/// Without the library's checks for infinities, which keep a loop from being vectorised.
inline std::complex<float> productOf(std::complex<float> one, std::complex<float> other) {
    return {one.real() * other.real() - one.imag() * other.imag(),
            one.real() * other.imag() + one.imag() * other.real()};
}

/// The squared magnitude. std::norm gets there by way of a slow square root.
inline float powerOf(std::complex<float> bin) {
    return bin.real() * bin.real() + bin.imag() * bin.imag();
}

/// Without std::abs's slow care for overflow.
inline float magnitudeOf(std::complex<float> bin) {
    return std::sqrt(powerOf(bin));
}

} // namespace smalti
