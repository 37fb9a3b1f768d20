#pragma once

#include "core/audio/dsp/Sound.h"

#include <span>
#include <vector>

namespace smalti {

/// A stereo look-ahead limiter. No sample leaves it above kCeiling, and sound that stays below is only delayed.
class Limiter {
public:
    static constexpr float kCeiling = 0.99F;

    explicit Limiter(int rate);

    /// In frames; about 1.5 ms.
    [[nodiscard]] std::size_t latency() const { return slots_.size() - 1; }

    /// Safe on the audio thread.
    void process(std::span<float> left, std::span<float> right);

private:
    struct Slot {
        float left = 0;
        float right = 0;
        double allowed = 1; ///< the most gain that this frame can bear
        double held = 1;    ///< the least `allowed` in the look-ahead, recovering slowly
    };

    std::vector<Slot> slots_;
    std::size_t next_ = 0;
    std::size_t framesSinceOver_;
    double recovery_;
    double held_ = 1;
    double heldShortfall_ = 0; ///< the sum of 1 - held over the slots
};

/// Limits a whole stereo sound in place, without delaying it.
void limit(Sound& stereo);

} // namespace smalti
