#pragma once

#include <span>

namespace smalti {

/// Makes one channel of two, weighting each by its share of the recent power. A microphone on one channel of a pair
/// then keeps its level, where the mean would halve it, and so does one that is on both.
class InputMix {
public:
    /// All three are equally long. It is safe on the audio thread.
    void mix(std::span<const float> left, std::span<const float> right, int rate, std::span<float> mono);

private:
    double leftPower_ = 0;
    double rightPower_ = 0;
    float leftShare_ = 0.5F;
};

} // namespace smalti
