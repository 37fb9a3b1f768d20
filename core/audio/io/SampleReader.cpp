#include "core/audio/io/SampleReader.h"

namespace smalti {

std::size_t zeroBadSamples(std::span<float> samples) {
    unsigned bad = 0;
    for (float& sample : samples) {
        const bool good = std::abs(sample) <= kLargestSample; // false for NaN
        bad += good ? 0 : 1;
        sample = good ? sample : 0.0F;
    }
    return bad;
}

Sound deinterleaved(std::span<const float> block, int rate, std::size_t channels, const ChannelLayout& layout) {
    Sound sound{
        .rate = rate, .channels = std::vector<Samples>(channels), .layout = channels > 2 ? layout : ChannelLayout()};
    if (channels == 1) {
        sound.channels[0].assign(block.begin(), block.end());
        return sound;
    }
    for (std::size_t channel = 0; channel < channels; ++channel) {
        Samples& samples = sound.channels[channel];
        samples.resize(block.size() / channels);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            samples[i] = block[i * channels + channel];
        }
    }
    return sound;
}

} // namespace smalti
