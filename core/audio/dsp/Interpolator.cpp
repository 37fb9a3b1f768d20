#include "core/audio/dsp/Interpolator.h"

#include "core/audio/dsp/SincKernel.h"

#include <algorithm>
#include <numbers>

namespace smalti {
namespace {

constexpr double kSincCrossings = 11.25; // to each side; it makes 24 taps at a step of 1
constexpr double kSincCutoff = 0.94;     // of the Nyquist frequency, which leaves room for the transition band
constexpr double kSincPhases = 96;       // at a step of 1; a wider sinc is smoother, and needs fewer
constexpr int kBanksInAnOctave = 4;
constexpr int kSincBanks = 4 * kBanksInAnOctave + 1; // for steps from 1 to 16

std::int64_t sincTapsFor(double step) {
    const double width = 2 * kSincCrossings * step / kSincCutoff;
    return kSincLanes * static_cast<std::int64_t>(std::ceil(width / kSincLanes));
}

/// A low-pass filter's impulse response, `offset` samples from its centre: a sinc under a Blackman window.
double windowedSinc(double offset, double cutoff) {
    const double x = std::numbers::pi * cutoff * offset;
    const double sinc = x == 0 ? 1 : std::sin(x) / x;
    const double angle = std::min(std::numbers::pi, std::abs(x) / kSincCrossings);
    const double blackman = 0.42 + 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle);
    return cutoff * blackman * sinc;
}

} // namespace

Interpolator::Interpolator(double step)
    : taps_(sincTapsFor(step)), phases_(static_cast<std::size_t>(std::ceil(kSincPhases / step))),
      table_(2 * taps_ * phases_) {
    const double cutoff = kSincCutoff / step;
    const std::int64_t centreTap = taps_ / 2 - 1;
    const auto tapAt = [&](std::size_t phase, std::int64_t tap) {
        const double fraction = static_cast<double>(phase) / static_cast<double>(phases_);
        return windowedSinc(static_cast<double>(tap - centreTap) - fraction, cutoff);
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
    // The first bank that is made for this step or a larger one.
    constexpr double kRoundingSlack = 1e-6;
    const double bank = std::ceil(kBanksInAnOctave * std::log2(step) - kRoundingSlack);
    return banks[static_cast<std::size_t>(std::clamp<double>(bank, 0, kSincBanks - 1))];
}

void Interpolator::read(const Samples& left, const Samples& right, const Run& run,
                        std::span<std::array<float, 2>> frames) const {
    readSinc({table_.data(), taps_, static_cast<double>(phases_)}, left, right, run, frames);
}

} // namespace smalti
