#pragma once

#include "core/audio/dsp/Limiter.h"
#include "core/audio/space/Binaural.h"

namespace smalti {

/// The last stage of playback and of export alike: from a Panner's bus to its layout's channels, through one limiter.
class Master {
public:
    /// Throws an Error if the layout is binaural and its transfer functions cannot be had.
    Master(const SpeakerLayout& layout, int rate);

    /// In frames.
    [[nodiscard]] std::size_t latency() const { return limiter_.latency(); }
    /// Fills `out`, which is as long as `mix`. It is safe on the audio thread.
    /// `gains` is the Limiter's.
    void process(const Bus& mix, const Bus& out, std::span<float> gains = {});
    /// The same without the limiter and its delay.
    void decode(const Bus& mix, const Bus& out);

private:
    std::optional<Binaural> binaural_;
    Limiter limiter_;
};

} // namespace smalti
