#include "core/audio/dsp/SincKernel.h"

#include <algorithm>

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/audio/dsp/SincKernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace smalti::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Where some of the taps lie outside the sound.
std::array<float, 2> readAtEdge(const float* taps, std::int64_t count, float fraction, std::span<const float> left,
                                std::span<const float> right, std::int64_t first) {
    std::array<float, 2> sums{};
    for (std::int64_t i = std::max<std::int64_t>(0, -first); i < std::min(count, std::ssize(left) - first); ++i) {
        const float weight = taps[i] + fraction * taps[count + i];
        sums[0] += weight * left[first + i];
        sums[1] += weight * right[first + i];
    }
    return sums;
}

/// A block of frames goes through three short loops, each of which vectorises by itself.
void sincKernel(SincTable table, std::span<const float> left, std::span<const float> right, Interpolator::Run run,
                std::span<std::array<float, 2>> frames) {
    constexpr std::int64_t kBlock = 32;
    const hn::CappedTag<float, kSincLanes> d;
    std::array<float, 2 * kBlock * kSincLanes> sums;
    std::array<std::int64_t, kBlock> firstSamples;
    std::array<const float*, kBlock> rows;
    std::array<float, kBlock> fractions;
    for (std::int64_t done = 0; done < std::ssize(frames); done += kBlock) {
        const std::int64_t count = std::min(kBlock, std::ssize(frames) - done);
        // Where each frame's taps begin, which phase of the table it takes, and how far it lies towards the next.
        for (std::int64_t i = 0; i < count; ++i) {
            const double position = run.origin + static_cast<double>(run.first + run.way * (done + i)) * run.step;
            const auto whole = static_cast<std::int64_t>(position);
            const double place = (position - static_cast<double>(whole)) * table.phases;
            const auto phase = static_cast<std::int64_t>(place);
            firstSamples[i] = whole + 1 - table.taps / 2 - run.skipped;
            rows[i] = table.weights + 2 * phase * table.taps;
            fractions[i] = static_cast<float>(place - static_cast<double>(phase));
        }
        // Each channel's dot product with the taps, left as kSincLanes partial sums.
        for (std::int64_t i = 0; i < count; ++i) {
            float* lanes = &sums[2 * i * kSincLanes];
            if (firstSamples[i] < 0 || firstSamples[i] + table.taps > std::ssize(left)) {
                const std::array<float, 2> both =
                    readAtEdge(rows[i], table.taps, fractions[i], left, right, firstSamples[i]);
                std::fill_n(lanes, 2 * kSincLanes, 0.0F);
                lanes[0] = both[0];
                lanes[kSincLanes] = both[1];
                continue;
            }
            const auto fraction = hn::Set(d, fractions[i]);
            for (std::int64_t lane = 0; lane < kSincLanes; lane += static_cast<std::int64_t>(hn::Lanes(d))) {
                auto leftSum = hn::Zero(d);
                auto rightSum = hn::Zero(d);
                for (std::int64_t tap = lane; tap < table.taps; tap += kSincLanes) {
                    const auto weights = hn::Add(hn::LoadU(d, rows[i] + tap),
                                                 hn::Mul(fraction, hn::LoadU(d, rows[i] + table.taps + tap)));
                    leftSum = hn::Add(leftSum, hn::Mul(weights, hn::LoadU(d, &left[firstSamples[i] + tap])));
                    rightSum = hn::Add(rightSum, hn::Mul(weights, hn::LoadU(d, &right[firstSamples[i] + tap])));
                }
                hn::StoreU(leftSum, d, lanes + lane);
                hn::StoreU(rightSum, d, lanes + kSincLanes + lane);
            }
        }
        // The partial sums are added in one fixed order, whatever the width of the processor's vectors.
        std::array<float, 2 * kBlock> totals;
        for (std::int64_t i = 0; i < 2 * count; ++i) {
            const float* lanes = &sums[i * kSincLanes];
            totals[i] =
                ((lanes[0] + lanes[1]) + (lanes[2] + lanes[3])) + ((lanes[4] + lanes[5]) + (lanes[6] + lanes[7]));
        }
        for (std::int64_t i = 0; i < count; ++i) {
            frames[done + i] = {totals[2 * i], totals[2 * i + 1]};
        }
    }
}

} // namespace smalti::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace smalti {

HWY_EXPORT(sincKernel);

void readSinc(SincTable table, std::span<const float> left, std::span<const float> right, Interpolator::Run run,
              std::span<std::array<float, 2>> frames) {
    HWY_DYNAMIC_DISPATCH(sincKernel)(table, left, right, run, frames);
}

} // namespace smalti
#endif
