#include "core/corpus/sounds/StoredPeaks.h"

namespace smalti {

SharedSound storedPeaksOf(const Recipe& recipe, SoundCache& cache, const Progress& progress) {
    return cache.derived(recipe, "peaks", [&] {
        constexpr std::int64_t kBlockFrames = 512 * kFramesInAPeak;
        const SharedSource source = cache.source(recipe, SoundCache::kOwnRate);
        const std::int64_t frames = source->read({}, progress)->wholeFrames();
        Sound peaks{source->rate(), {{}, {}}};
        SharedSound block;
        for (std::int64_t at = 0; at < frames; at += kFramesInAPeak) {
            if (at % kBlockFrames == 0) {
                block = source->read({at, at + kBlockFrames}, progress);
            }
            float low = kLargestSample;
            float high = -kLargestSample;
            for (const Samples& channel : block->channels) {
                for (const float sample : block->held(channel, at, kFramesInAPeak)) {
                    low = std::min(low, sample);
                    high = std::max(high, sample);
                }
            }
            peaks.channels[0].push_back(low);
            peaks.channels[1].push_back(high);
        }
        return peaks;
    });
}

} // namespace smalti
