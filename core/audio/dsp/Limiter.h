#pragma once

#include "core/audio/dsp/Bus.h"

#include <span>
#include <vector>

namespace smalti {

/// A look-ahead limiter. No sample leaves it above kCeiling, and sound that stays below is only delayed. All channels
/// get one gain, so that no direction shifts.
class Limiter {
public:
    static constexpr float kCeiling = 0.99F;

    explicit Limiter(int rate, std::size_t channels = 2);

    /// In frames; about 1.5 ms.
    [[nodiscard]] std::size_t latency() const { return slots_.size() - 1; }

    /// Safe on the audio thread. If `gains` is given, it gets the gain of each frame that comes out.
    void process(const Bus& bus, std::span<float> gains = {});

private:
    struct Slot {
        double allowed = 1; ///< the most gain that this frame can bear
        double held = 1;    ///< the least `allowed` in the look-ahead, recovering slowly
    };

    std::vector<Slot> slots_;
    Samples delayed_; ///< a frame for each slot
    std::size_t next_ = 0;
    std::size_t framesSinceOver_;
    double recovery_;
    double held_ = 1;
    double heldShortfall_ = 0; ///< the sum of 1 - held over the slots
};

/// Limits a whole sound in place, without delaying it.
void limit(Sound& sound);

} // namespace smalti
