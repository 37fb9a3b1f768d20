#include "core/audio/space/Master.h"

namespace smalti {

Master::Master(const SpeakerLayout& layout, int rate) : limiter_(rate, layout.channels()) {
    if (layout.kind == SpeakerLayout::Kind::Binaural) {
        binaural_.emplace(rate);
    }
}

void Master::process(const Bus& mix, const Bus& out, std::span<float> gains) {
    decode(mix, out);
    limiter_.process(out, gains);
}

void Master::decode(const Bus& mix, const Bus& out) {
    if (binaural_) {
        for (std::size_t first = 0; first < mix.frames(); first += Binaural::kLongestBlock) {
            const std::size_t count = std::min(Binaural::kLongestBlock, mix.frames() - first);
            binaural_->process(mix.part(first, count), out.part(first, count));
        }
    } else {
        for (std::size_t channel = 0; channel < out.channels(); ++channel) {
            std::ranges::copy(mix[channel], out[channel].begin());
        }
    }
}

} // namespace smalti
