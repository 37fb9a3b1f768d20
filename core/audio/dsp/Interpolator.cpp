#include "core/audio/dsp/Interpolator.h"

#include "core/audio/dsp/SincKernel.h"

#include <algorithm>
#include <numbers>

namespace smalti {
namespace {

constexpr double kSincCrossings = 11.25;
constexpr int kBanksInAnOctave = 4;
constexpr int kSincBanks = 4 * kBanksInAnOctave + 1;
constexpr double kSincCutoff = 0.94;

} // namespace

Interpolator::Interpolator(double step)
    : taps_(kSincLanes * static_cast<std::int64_t>(std::ceil(2 * kSincCrossings * step / kSincCutoff / kSincLanes))),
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

void Interpolator::read(const Samples& left, const Samples& right, const Run& run,
                        std::span<std::array<float, 2>> frames) const {
    readSinc({table_.data(), taps_, static_cast<double>(phases_)}, left, right, run, frames);
}

} // namespace smalti
