#include "core/query/neighbours/KdTreeKernels.h"

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/query/neighbours/KdTreeKernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace smalti::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using BoxTag = hn::CappedTag<float, kBoxLanes>;
using BoxVector = hn::Vec<BoxTag>;

void boxKernel(std::span<const float> point, const float* blocks, std::span<float> distances) {
    const BoxTag d;
    for (std::size_t box = 0; box < distances.size(); box += hn::Lanes(d)) {
        const float* ends = blocks + box / kBoxLanes * point.size() * 2 * kBoxLanes + box % kBoxLanes;
        BoxVector sum = hn::Zero(d);
        for (const float value : point) {
            const BoxVector at = hn::Set(d, value);
            const BoxVector below = hn::Sub(hn::LoadU(d, ends), at);
            const BoxVector above = hn::Sub(at, hn::LoadU(d, ends + kBoxLanes));
            const BoxVector outside = hn::Max(hn::Max(below, above), hn::Zero(d));
            sum = hn::MulAdd(outside, outside, sum);
            ends += 2 * kBoxLanes;
        }
        hn::StoreU(sum, d, &distances[box]);
    }
}

HWY_INLINE BoxVector addLeafTerm(BoxVector sum, const std::int16_t* values, BoxVector at) {
    const hn::Rebind<std::int16_t, BoxTag> narrow;
    const hn::Rebind<std::int32_t, BoxTag> whole;
    const BoxVector difference = hn::Sub(hn::ConvertTo(BoxTag(), hn::PromoteTo(whole, hn::LoadU(narrow, values))), at);
    return hn::MulAdd(difference, difference, sum);
}

/// A partial distance search, as in scanKernel. The first axes have the most variance, so it mostly ends early.
bool leafKernel(std::span<const float> point, const std::int16_t* leaf, float bound, float* distances) {
    constexpr std::size_t kAxesPerCheck = 6;
    const BoxTag d;
    const std::size_t lanes = hn::Lanes(d);
    bool any = false;
    for (std::size_t first = 0; first < kLeafPoints; first += 4 * lanes) {
        BoxVector sum0 = hn::Zero(d);
        BoxVector sum1 = sum0;
        BoxVector sum2 = sum0;
        BoxVector sum3 = sum0;
        bool alive = true;
        for (std::size_t axis = 0; alive && axis < point.size();) {
            for (const std::size_t stop = std::min(point.size(), axis + kAxesPerCheck); axis < stop; ++axis) {
                const std::int16_t* values = leaf + axis * kLeafPoints + first;
                const BoxVector at = hn::Set(d, point[axis]);
                sum0 = addLeafTerm(sum0, values, at);
                sum1 = addLeafTerm(sum1, values + lanes, at);
                sum2 = addLeafTerm(sum2, values + 2 * lanes, at);
                sum3 = addLeafTerm(sum3, values + 3 * lanes, at);
            }
            const BoxVector least = hn::Min(hn::Min(sum0, sum1), hn::Min(sum2, sum3));
            alive = !hn::AllFalse(d, hn::Le(least, hn::Set(d, bound)));
        }
        hn::StoreU(sum0, d, distances + first);
        hn::StoreU(sum1, d, distances + first + lanes);
        hn::StoreU(sum2, d, distances + first + 2 * lanes);
        hn::StoreU(sum3, d, distances + first + 3 * lanes);
        any = any || alive;
    }
    return any;
}

} // namespace smalti::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace smalti {

HWY_EXPORT(boxKernel);
HWY_EXPORT(leafKernel);

void distancesToBoxes(std::span<const float> point, const float* blocks, std::span<float> distances) {
    HWY_DYNAMIC_DISPATCH(boxKernel)(point, blocks, distances);
}

bool distancesInLeaf(std::span<const float> point, const std::int16_t* leaf, float bound,
                     std::span<float, kLeafPoints> distances) {
    return HWY_DYNAMIC_DISPATCH(leafKernel)(point, leaf, bound, distances.data());
}

} // namespace smalti
#endif
