#pragma once

#include "core/audio/dsp/Fft.h"
#include "core/base/Progress.h"

#include <complex>
#include <functional>

namespace smalti {

/// The short-time Fourier transform with a Hann window, a frame at a time, and its inverse by weighted overlap-add
/// (Crochiere 1980). The caller chooses where the frames lie. Only the constructor allocates; one thread at a time.
class Stft {
public:
    /// What the squared windows sum to at a hop of a quarter.
    static constexpr float kOverlapGain = 1.5F;

    explicit Stft(std::size_t size) : window_(hannWindow(size)), fft_(size) {}

    [[nodiscard]] std::int64_t size() const { return std::ssize(window_); }
    [[nodiscard]] std::span<std::complex<float>> bins() { return fft_.bins(); }

    /// Fills bins() with the spectrum of the frame that begins at `start`, times `gain`. Outside `samples` there is
    /// silence.
    void analyse(std::span<const float> samples, std::int64_t start, float gain = 1);
    /// Transforms bins() back, which spoils them, windows the frame again, and adds what fits of it to `output` from
    /// `start` on. The inverse is unscaled, so `gain` has to take out a factor of size().
    void overlapAdd(std::span<float> output, std::int64_t start, float gain);

private:
    Samples window_;
    RealFft fft_;
};

/// One frame of a short-time spectrum, to be changed in place. A full-scale sine has a magnitude of 1.
struct SpectrumFrame {
    std::span<std::complex<float>> bins;
    double hertzPerBin = 0;
    double time = 0;       ///< of the frame's centre, in seconds
    double hopSeconds = 0; ///< between frames
};

/// The power of two that lasts nearest to `seconds`.
std::size_t windowSizeFor(double seconds, int rate);

/// Analyses with a Hann window at a hop of a quarter, calls `change` for each frame in order, and resynthesises. The
/// result has the same length and no delay, and equals the input if nothing is changed.
Samples changeSpectra(std::span<const float> samples, int rate, std::size_t windowSize,
                      const std::function<void(const SpectrumFrame&)>& change, const Progress& progress);

} // namespace smalti
