#include "core/tools/vocoder/DtwKernels.h"

#include <limits>

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/tools/vocoder/DtwKernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace smalti::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using DtwTag = hn::CappedTag<float, kDtwLanes>;

/// `Width` is the input's, or 0 for any. Returns whether some cell of the row is within the ceiling.
template <std::size_t Width>
HWY_INLINE bool dtwRow(const float* HWY_RESTRICT frame, std::size_t anyWidth, bool first,
                       const float* HWY_RESTRICT block, float* HWY_RESTRICT row, std::size_t columns, float ceiling) {
    const DtwTag d;
    const std::size_t width = Width != 0 ? Width : anyWidth;
    const auto never = hn::Set(d, std::numeric_limits<float>::infinity());
    auto least = never;
    for (std::size_t lane = 0; lane < kDtwLanes; lane += hn::Lanes(d)) {
        auto left = never;
        auto diagonal = first ? hn::Zero(d) : never;
        for (std::size_t column = 0; column < columns; ++column) {
            const float* levels = block + column * width * kDtwLanes + lane;
            auto difference = hn::Sub(hn::Set(d, frame[0]), hn::LoadU(d, levels));
            auto sum = hn::Mul(difference, difference);
            for (std::size_t filter = 1; filter < width; ++filter) {
                difference = hn::Sub(hn::Set(d, frame[filter]), hn::LoadU(d, levels + filter * kDtwLanes));
                sum = hn::Add(sum, hn::Mul(difference, difference));
            }
            float* cell = row + column * kDtwLanes + lane;
            const auto above = first ? never : hn::LoadU(d, cell);
            const auto cost = hn::Add(hn::Sqrt(sum), hn::Min(left, hn::Min(above, diagonal)));
            hn::StoreU(cost, d, cell);
            least = hn::Min(least, cost);
            left = cost;
            diagonal = above;
        }
    }
    return !hn::AllFalse(d, hn::Le(least, hn::Set(d, ceiling)));
}

template <std::size_t Width>
bool dtwRows(const BandFrames& input, bool fresh, const float* block, std::span<float> row, float ceiling) {
    for (std::size_t frame = 0; frame < input.count; ++frame) {
        if (!dtwRow<Width>(input[frame], input.width, fresh && frame == 0, block, row.data(), row.size() / kDtwLanes,
                           ceiling)) {
            return false;
        }
    }
    return true;
}

bool dtwKernel(const BandFrames& input, bool fresh, const float* block, std::span<float> row, float ceiling) {
    // The usual widths are known to the compiler, which then unrolls the distance.
    switch (input.width) {
    case 3:
        return dtwRows<3>(input, fresh, block, row, ceiling);
    case 4:
        return dtwRows<4>(input, fresh, block, row, ceiling);
    default:
        return dtwRows<0>(input, fresh, block, row, ceiling);
    }
}

void dtwBoundKernel(const BandFrames& input, const float* lows, const float* highs, std::span<float> bounds) {
    const DtwTag d;
    for (std::size_t block = 0; block < bounds.size(); block += hn::Lanes(d)) {
        auto bound = hn::Zero(d);
        for (std::size_t frame = 0; frame < input.count; ++frame) {
            auto sum = hn::Zero(d);
            for (std::size_t filter = 0; filter < input.width; ++filter) {
                const std::size_t at = filter * bounds.size() + block;
                const auto level = hn::Set(d, input[frame][filter]);
                const auto nearest = hn::Min(hn::Max(level, hn::LoadU(d, lows + at)), hn::LoadU(d, highs + at));
                const auto outside = hn::Sub(level, nearest);
                sum = hn::Add(sum, hn::Mul(outside, outside));
            }
            bound = hn::Add(bound, hn::Sqrt(sum));
        }
        hn::StoreU(bound, d, &bounds[block]);
    }
}

} // namespace smalti::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace smalti {

HWY_EXPORT(dtwKernel);
HWY_EXPORT(dtwBoundKernel);

bool advanceDtw(const BandFrames& input, bool fresh, const float* block, std::span<float> row, float ceiling) {
    return HWY_DYNAMIC_DISPATCH(dtwKernel)(input, fresh, block, row, ceiling);
}

void boundDtw(const BandFrames& input, const float* lows, const float* highs, std::span<float> bounds) {
    HWY_DYNAMIC_DISPATCH(dtwBoundKernel)(input, lows, highs, bounds);
}

} // namespace smalti
#endif
