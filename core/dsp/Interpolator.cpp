#include "dsp/Interpolator.h"

#include <Eigen/Core>

#include <algorithm>
#include <numbers>

namespace smalti {
namespace {

constexpr double kSincCrossings = 11.25;
constexpr int kBanksInAnOctave = 4;
constexpr int kSincBanks = 4 * kBanksInAnOctave + 1;
constexpr double kSincCutoff = 0.94;
using SincLanes = Eigen::Array4f;

} // namespace

Interpolator::Interpolator(double step)
    : taps_(4 * static_cast<std::int64_t>(std::ceil(kSincCrossings * step / kSincCutoff / 2))),
      phases_(static_cast<std::size_t>(std::ceil(96 / step))), table_(2 * taps_ * phases_) {
    const double cutoff = kSincCutoff / step;
    const std::int64_t before = taps_ / 2 - 1;
    const auto tapAt = [&](std::size_t phase, std::int64_t tap) {
        const double x =
            std::numbers::pi * cutoff *
            (static_cast<double>(tap - before) - static_cast<double>(phase) / static_cast<double>(phases_));
        const double angle = std::min(std::numbers::pi, std::abs(x) / kSincCrossings);
        return cutoff * (0.42 + 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle)) * (x == 0 ? 1 : std::sin(x) / x);
    };
    for (std::int64_t tap = 0; tap < taps_; ++tap) {
        double value = tapAt(0, tap);
        for (std::size_t phase = 0; phase < phases_; ++phase) {
            const double next = tapAt(phase + 1, tap);
            table_[2 * phase * taps_ + tap] = static_cast<float>(value);
            table_[(2 * phase + 1) * taps_ + tap] = static_cast<float>(next - value);
            value = next;
        }
    }
}

const Interpolator& Interpolator::forStep(double step) {
    static const std::vector<Interpolator> banks = [] {
        std::vector<Interpolator> all;
        all.reserve(kSincBanks);
        for (int bank = 0; bank < kSincBanks; ++bank) {
            all.push_back(Interpolator(std::exp2(static_cast<double>(bank) / kBanksInAnOctave)));
        }
        return all;
    }();
    return banks[static_cast<std::size_t>(
        std::clamp<double>(std::ceil(kBanksInAnOctave * std::log2(step) - 1e-6), 0, kSincBanks - 1))];
}

inline std::array<float, 2> Interpolator::readAt(const Samples& left, const Samples& right, double position) const {
    const auto whole = static_cast<std::int64_t>(position);
    const double place = (position - static_cast<double>(whole)) * static_cast<double>(phases_);
    const auto phase = static_cast<std::int64_t>(place);
    const auto part = static_cast<float>(place - static_cast<double>(phase));
    const float* taps = &table_[2 * phase * taps_];
    const std::int64_t first = whole + 1 - taps_ / 2;
    if (first < 0 || first + taps_ > std::ssize(left)) {
        std::array<float, 2> sums{};
        for (std::int64_t i = std::max<std::int64_t>(0, -first); i < std::min(taps_, std::ssize(left) - first); ++i) {
            const float weight = taps[i] + part * taps[taps_ + i];
            sums = {sums[0] + weight * left[first + i], sums[1] + weight * right[first + i]};
        }
        return sums;
    }
    SincLanes leftSum = SincLanes::Zero();
    SincLanes rightSum = SincLanes::Zero();
    for (std::int64_t i = 0; i < taps_; i += 4) {
        const SincLanes weights = SincLanes::Map(taps + i) + part * SincLanes::Map(taps + taps_ + i);
        leftSum += weights * SincLanes::Map(&left[first + i]);
        rightSum += weights * SincLanes::Map(&right[first + i]);
    }
    return {leftSum.sum(), rightSum.sum()};
}

void Interpolator::read(const Samples& left, const Samples& right, const Run& run,
                        std::span<std::array<float, 2>> frames) const {
    for (std::int64_t i = 0; i < std::ssize(frames); ++i) {
        frames[i] = readAt(left, right, run.origin + static_cast<double>(run.first + run.way * i) * run.step);
    }
}

} // namespace smalti
