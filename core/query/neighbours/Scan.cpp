#include "core/query/neighbours/Scan.h"

#include "core/query/neighbours/Shortlist.h"

#include <array>

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/query/neighbours/Scan.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace smalti::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using ScanTag = hn::CappedTag<float, 16>;
using ScanVector = hn::Vec<ScanTag>;

HWY_INLINE ScanVector addTerm(ScanVector sum, const float* values, ScanVector target, ScanVector weight) {
    const ScanVector difference = hn::Sub(hn::LoadU(ScanTag(), values), target);
    return hn::Add(sum, hn::Mul(hn::Mul(difference, difference), weight));
}

/// Scans whole blocks of four vectors, and returns how many rows that covered. It is a partial distance search (Bei and
/// Gray 1985): a sum only grows, so a block is given up as soon as all of its rows are past the bound, and most columns
/// are then never read.
std::size_t scanKernel(std::span<const ScanTerm> terms, std::size_t rows, Shortlist& best) {
    constexpr std::size_t kTermsPerCheck = 4;
    const ScanTag d;
    const std::size_t lanes = hn::Lanes(d);
    std::array<float, 64> sums{};
    std::size_t row = 0;
    for (; row + 4 * lanes <= rows; row += 4 * lanes) {
        const ScanVector bound = hn::Set(d, best.bound());
        ScanVector sum0 = hn::Zero(d);
        ScanVector sum1 = sum0;
        ScanVector sum2 = sum0;
        ScanVector sum3 = sum0;
        bool alive = true;
        for (std::size_t done = 0; alive && done < terms.size();) {
            for (const std::size_t stop = std::min(terms.size(), done + kTermsPerCheck); done < stop; ++done) {
                const float* values = terms[done].column + row;
                const ScanVector target = hn::Set(d, terms[done].target);
                const ScanVector weight = hn::Set(d, terms[done].weight);
                sum0 = addTerm(sum0, values, target, weight);
                sum1 = addTerm(sum1, values + lanes, target, weight);
                sum2 = addTerm(sum2, values + 2 * lanes, target, weight);
                sum3 = addTerm(sum3, values + 3 * lanes, target, weight);
            }
            // Each is compared by itself, since a row that is masked out may be NaN, and would hide the least.
            const auto within = hn::Or(hn::Or(hn::Le(sum0, bound), hn::Le(sum1, bound)),
                                       hn::Or(hn::Le(sum2, bound), hn::Le(sum3, bound)));
            alive = !hn::AllFalse(d, within);
        }
        if (alive) {
            hn::StoreU(sum0, d, sums.data());
            hn::StoreU(sum1, d, sums.data() + lanes);
            hn::StoreU(sum2, d, sums.data() + 2 * lanes);
            hn::StoreU(sum3, d, sums.data() + 3 * lanes);
            for (std::size_t i = 0; i < 4 * lanes; ++i) {
                if (sums[i] <= best.bound()) {
                    best.offer({sums[i], row + i});
                }
            }
        }
    }
    return row;
}

} // namespace smalti::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace smalti {

HWY_EXPORT(scanKernel);

std::vector<ScanHit> scanNearest(std::span<const ScanTerm> terms, std::size_t rows, std::span<const std::uint8_t> mask,
                                 std::size_t count) {
    if (count == 0) {
        return {};
    }
    Shortlist best(count, mask);
    for (std::size_t row = HWY_DYNAMIC_DISPATCH(scanKernel)(terms, rows, best); row < rows; ++row) {
        best.offer({squaredDistanceOf(terms, row), row});
    }
    return std::move(best).sorted();
}

} // namespace smalti
#endif
