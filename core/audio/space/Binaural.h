#pragma once

#include "core/audio/dsp/Bus.h"
#include "core/audio/dsp/Fft.h"
#include "core/audio/space/SpeakerLayout.h"

namespace smalti {

/// Plays a dome of virtual speakers to two ears, through libmysofa's default head-related transfer functions. Those are
/// of a KEMAR dummy head (Gardner and Martin 1995).
class Binaural {
public:
    static constexpr std::size_t kLongestBlock = 256;

    static std::vector<Speaker> speakers();

    /// Throws an Error that says why if the transfer functions cannot be had.
    explicit Binaural(int rate);

    /// Convolves by overlap-add, block by block, and so with no latency. It is safe on the audio thread.
    void process(const Bus& dome, const Bus& ears);

private:
    using Spectrum = std::vector<std::complex<float>>;
    using Responses = std::vector<std::array<Samples, 2>>;

    explicit Binaural(const Responses& responses);

    /// Of no more samples than the transform has.
    Spectrum spectrumOf(std::span<const float> samples);
    [[nodiscard]] Spectrum diffuseFieldEqualiser();

    RealFft fft_;
    std::vector<std::array<Spectrum, 2>> filters_; ///< for each speaker and ear
    std::array<Spectrum, 2> sums_;
    std::array<Samples, 2> overlaps_;
};

} // namespace smalti
