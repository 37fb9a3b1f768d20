#include "core/tools/mosaic/harmony/LeadKernel.h"

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/tools/mosaic/harmony/LeadKernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace smalti::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using BlockTag = hn::CappedTag<float, kFramesInABlock>;

/// In four sums, so that none waits for another.
HWY_INLINE hn::Vec<BlockTag> dotOfRows(std::span<const BlockRow> rows, const float* factors, std::size_t lane) {
    const BlockTag d;
    auto first = hn::Zero(d);
    auto second = hn::Zero(d);
    auto third = hn::Zero(d);
    auto fourth = hn::Zero(d);
    for (std::size_t row = 0; row < rows.size(); row += 4) {
        first = hn::MulAdd(hn::LoadU(d, &rows[row][lane]), hn::Set(d, factors[row]), first);
        second = hn::MulAdd(hn::LoadU(d, &rows[row + 1][lane]), hn::Set(d, factors[row + 1]), second);
        third = hn::MulAdd(hn::LoadU(d, &rows[row + 2][lane]), hn::Set(d, factors[row + 2]), third);
        fourth = hn::MulAdd(hn::LoadU(d, &rows[row + 3][lane]), hn::Set(d, factors[row + 3]), fourth);
    }
    return hn::Add(hn::Add(first, second), hn::Add(third, fourth));
}

void leadKernel(const FrameBlock& block, std::span<const LeadQuery> queries, BlockScores& scores) {
    const BlockTag d;
    for (std::size_t lane = 0; lane < kFramesInABlock; lane += hn::Lanes(d)) {
        auto best = hn::Zero(d);
        auto bestQuery = hn::Zero(d);
        for (std::size_t i = 0; i < queries.size(); ++i) {
            const auto product = dotOfRows(block.shape, queries[i].weighted.data(), lane);
            const auto energy = dotOfRows(block.share, queries[i].weights.data(), lane);
            const auto score = hn::Div(hn::Mul(product, product), hn::Add(energy, hn::Set(d, 1e-30F)));
            bestQuery = hn::IfThenElse(hn::Gt(score, best), hn::Set(d, static_cast<float>(i)), bestQuery);
            best = hn::Max(best, score);
        }
        hn::StoreU(best, d, &scores.best[lane]);
        hn::StoreU(bestQuery, d, &scores.query[lane]);
    }
}

} // namespace smalti::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace smalti {

HWY_EXPORT(leadKernel);

BlockScores scoreBlock(const FrameBlock& block, std::span<const LeadQuery> queries) {
    BlockScores scores;
    HWY_DYNAMIC_DISPATCH(leadKernel)(block, queries, scores);
    return scores;
}

} // namespace smalti
#endif
