#include "core/audio/playback/InputMix.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace smalti {

void InputMix::mix(std::span<const float> left, std::span<const float> right, int rate, std::span<float> mono) {
    constexpr double kMemorySeconds = 2; // slow enough that the weights do not follow the music
    constexpr double kSilence = 1e-20;
    const auto frames = static_cast<float>(mono.size());
    const double kept = std::exp(-frames / (kMemorySeconds * rate));
    const auto follow = [kept](double& power, std::span<const float> samples) {
        const double energy = std::inner_product(samples.begin(), samples.end(), samples.begin(), kSilence);
        power = power * kept + (std::isfinite(energy) ? energy : kSilence);
    };
    follow(leftPower_, left);
    follow(rightPower_, right);

    const float from = std::exchange(leftShare_, static_cast<float>(leftPower_ / (leftPower_ + rightPower_)));
    const float step = (leftShare_ - from) / frames;
    for (std::size_t i = 0; i < mono.size(); ++i) {
        const float share = from + step * static_cast<float>(i + 1);
        mono[i] = right[i] + share * (left[i] - right[i]);
    }
}

} // namespace smalti
