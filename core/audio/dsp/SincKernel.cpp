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
std::array<float, 2> readAtEdge(const float* taps, std::int64_t count, float part, std::span<const float> left,
                                std::span<const float> right, std::int64_t first) {
    std::array<float, 2> sums{};
    for (std::int64_t i = std::max<std::int64_t>(0, -first); i < std::min(count, std::ssize(left) - first); ++i) {
        const float weight = taps[i] + part * taps[count + i];
        sums = {sums[0] + weight * left[first + i], sums[1] + weight * right[first + i]};
    }
    return sums;
}

void sincKernel(SincTable table, std::span<const float> left, std::span<const float> right, Interpolator::Run run,
                std::span<std::array<float, 2>> frames) {
    constexpr std::int64_t kBlock = 32;
    const hn::CappedTag<float, kSincLanes> d;
    std::array<float, 2 * kBlock * kSincLanes> sums;
    std::array<std::int64_t, kBlock> firsts;
    std::array<const float*, kBlock> rows;
    std::array<float, kBlock> parts;
    for (std::int64_t done = 0; done < std::ssize(frames); done += kBlock) {
        const std::int64_t count = std::min(kBlock, std::ssize(frames) - done);
        for (std::int64_t i = 0; i < count; ++i) {
            const double position = run.origin + static_cast<double>(run.first + run.way * (done + i)) * run.step;
            const auto whole = static_cast<std::int64_t>(position);
            const double place = (position - static_cast<double>(whole)) * table.phases;
            const auto phase = static_cast<std::int64_t>(place);
            firsts[i] = whole + 1 - table.taps / 2;
            rows[i] = table.weights + 2 * phase * table.taps;
            parts[i] = static_cast<float>(place - static_cast<double>(phase));
        }
        for (std::int64_t i = 0; i < count; ++i) {
            float* own = &sums[2 * i * kSincLanes];
            if (firsts[i] < 0 || firsts[i] + table.taps > std::ssize(left)) {
                const std::array<float, 2> both = readAtEdge(rows[i], table.taps, parts[i], left, right, firsts[i]);
                std::fill_n(own, 2 * kSincLanes, 0.0F);
                own[0] = both[0];
                own[kSincLanes] = both[1];
                continue;
            }
            const auto part = hn::Set(d, parts[i]);
            for (std::int64_t lane = 0; lane < kSincLanes; lane += static_cast<std::int64_t>(hn::Lanes(d))) {
                auto leftSum = hn::Zero(d);
                auto rightSum = hn::Zero(d);
                for (std::int64_t tap = lane; tap < table.taps; tap += kSincLanes) {
                    const auto weights =
                        hn::Add(hn::LoadU(d, rows[i] + tap), hn::Mul(part, hn::LoadU(d, rows[i] + table.taps + tap)));
                    leftSum = hn::Add(leftSum, hn::Mul(weights, hn::LoadU(d, &left[firsts[i] + tap])));
                    rightSum = hn::Add(rightSum, hn::Mul(weights, hn::LoadU(d, &right[firsts[i] + tap])));
                }
                hn::StoreU(leftSum, d, own + lane);
                hn::StoreU(rightSum, d, own + kSincLanes + lane);
            }
        }
        std::array<float, 2 * kBlock> totals;
        for (std::int64_t i = 0; i < 2 * count; ++i) {
            const float* own = &sums[i * kSincLanes];
            totals[i] = ((own[0] + own[1]) + (own[2] + own[3])) + ((own[4] + own[5]) + (own[6] + own[7]));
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
