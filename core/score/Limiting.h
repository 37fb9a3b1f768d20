#pragma once

#include "core/score/Score.h"

#include <map>
#include <span>

namespace smalti {

/// The gain that a limiter gave each frame. Stretches at a gain of 1 take no memory.
class GainTape {
public:
    /// Frames before 0 are dropped.
    void record(std::int64_t first, std::span<const float> gains);
    [[nodiscard]] float at(std::int64_t frame) const;
    [[nodiscard]] float least() const;
    [[nodiscard]] bool isLevelIn(FrameRange frames) const;
    /// Multiplies the frames that the window holds.
    void applyTo(Sound& sound) const;

private:
    static constexpr std::int64_t kPage = 4096;
    std::map<std::int64_t, Samples> pages_;
};

/// What the limiters did to a Mixdown, so that its parts can be given the same and still add up to it.
struct Limiting {
    GainTape score; ///< before a blend
    GainTape master;
};

/// The Score with the gains written into the envelopes of the tiles that they fall on, so that a plain sum of its tiles
/// is the limited mix. The tape is at the Score's rate.
Score withGainsInEnvelopes(Score score, const GainTape& tape);

} // namespace smalti
