#include "core/tools/vocoder/BandIndex.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace smalti {
namespace {

constexpr float kNoCeiling = std::numeric_limits<float>::infinity();

std::size_t inWholeBlocks(std::size_t count) {
    return (count + kDtwLanes - 1) / kDtwLanes * kDtwLanes;
}

float loudestLevel(const BandFrames& segment) {
    float loudest = 0;
    for (std::size_t frame = 0; frame < segment.count; ++frame) {
        loudest = std::max(loudest, *std::max_element(segment[frame], segment[frame] + segment.width));
    }
    return loudest;
}

} // namespace

BandIndex::BandIndex(std::span<const BandFrames> segments) : width_(segments.front().width), places_(segments.size()) {
    // By length, then by level. The last lane of a block is then its longest.
    std::vector<std::tuple<std::uint32_t, float, std::uint32_t>> order;
    order.reserve(segments.size());
    for (const BandFrames& segment : segments) {
        order.emplace_back(segment.count, loudestLevel(segment), order.size());
    }
    std::sort(order.begin(), order.end());
    for (const auto& [frames, level, segment] : order) {
        places_[segment] = static_cast<std::uint32_t>(lanes_.size());
        lanes_.push_back({segment, frames});
    }
    lanes_.resize(inWholeBlocks(lanes_.size()), Lane(lanes_.back()));
    mostColumns_ = lanes_.back().frames;
    std::size_t columns = 0;
    for (std::size_t last = kDtwLanes - 1; last < lanes_.size(); last += kDtwLanes) {
        blocks_.push_back({columns, lanes_[last].frames});
        columns += lanes_[last].frames;
    }
    levels_.resize(columns * width_ * kDtwLanes);
    pack(segments);
}

void BandIndex::pack(std::span<const BandFrames> segments) {
    const std::size_t boxes = inWholeBlocks(blocks_.size());
    lows_.assign(boxes * width_, std::numeric_limits<float>::max());
    highs_.assign(boxes * width_, 0);
    for (std::size_t place = 0; place < lanes_.size(); ++place) {
        const std::size_t block = place / kDtwLanes;
        const BandFrames& segment = segments[lanes_[place].segment];
        float* cell = &levels_[blocks_[block].start * width_ * kDtwLanes + place % kDtwLanes];
        for (std::size_t frame = 0; frame < segment.count; ++frame) {
            for (std::size_t filter = 0; filter < width_; ++filter, cell += kDtwLanes) {
                *cell = segment[frame][filter];
                const std::size_t box = filter * boxes + block;
                lows_[box] = std::min(lows_[box], *cell);
                highs_[box] = std::max(highs_[box], *cell);
            }
        }
    }
}

void BandIndex::takeBest(std::size_t block, const float* row, Winner& best) const {
    for (std::size_t i = 0; i < kDtwLanes; ++i) {
        const Lane lane = lanes_[block * kDtwLanes + i];
        const float cost = row[(lane.frames - 1) * kDtwLanes + i]; // at the segment's own last column
        if (cost <= best.cost && (cost < best.cost || lane.segment < best.segment)) {
            best = {lane.segment, cost};
        }
    }
}

BandIndex::Winner BandIndex::match(const BandFrames& input, Samples& scratch) const {
    const std::size_t boxes = inWholeBlocks(blocks_.size());
    // The scratch holds each block's lower bound, and then one row of costs.
    scratch.resize(std::max(scratch.size(), boxes + mostColumns_ * kDtwLanes));
    const std::span bounds = std::span(scratch).first(blocks_.size());
    boundDtw(input, lows_.data(), highs_.data(), std::span(scratch).first(boxes));
    Winner best;
    const auto consider = [&](std::size_t block) {
        const std::span row = std::span(scratch).subspan(boxes, blocks_[block].columns * kDtwLanes);
        if (bounds[block] <= best.cost && advanceDtw(input, true, levelsOf(blocks_[block]), row, best.cost)) {
            takeBest(block, row.data(), best);
        }
    };
    // Outwards from the likeliest block, so that a low ceiling is found early.
    const std::size_t likeliest = std::min_element(bounds.begin(), bounds.end()) - bounds.begin();
    for (std::size_t block = likeliest; block < blocks_.size(); ++block) {
        consider(block);
    }
    for (std::size_t block = likeliest; block > 0; --block) {
        consider(block - 1);
    }
    return best;
}

void BandIndex::advance(const BandFrames& frame, bool fresh, Samples& rows) const {
    rows.resize(levels_.size() / width_);
    for (const Block& block : blocks_) {
        advanceDtw(frame, fresh, levelsOf(block),
                   std::span(rows).subspan(block.start * kDtwLanes, block.columns * kDtwLanes), kNoCeiling);
    }
}

BandIndex::Winner BandIndex::winnerOf(const Samples& rows) const {
    Winner best;
    for (std::size_t block = 0; block < blocks_.size(); ++block) {
        takeBest(block, &rows[blocks_[block].start * kDtwLanes], best);
    }
    return best;
}

Samples BandIndex::costMatrix(const BandFrames& input, std::size_t segment) const {
    const std::size_t place = places_[segment];
    const Block& block = blocks_[place / kDtwLanes];
    const std::size_t columns = lanes_[place].frames;
    Samples row(columns * kDtwLanes);
    Samples costs;
    for (std::size_t frame = 0; frame < input.count; ++frame) {
        advanceDtw({input[frame], 1, 0, width_}, frame == 0, levelsOf(block), row, kNoCeiling);
        for (std::size_t column = 0; column < columns; ++column) {
            costs.push_back(row[column * kDtwLanes + place % kDtwLanes]);
        }
    }
    return costs;
}

void BandIndex::warpPath(const BandFrames& input, std::size_t segment, std::span<std::uint32_t> path) const {
    struct MatrixCell {
        std::size_t frame = 0;
        std::size_t column = 0;
    };
    const Samples costs = costMatrix(input, segment);
    const std::size_t columns = lanes_[places_[segment]].frames;
    const auto costAt = [&](MatrixCell cell) { return costs[cell.frame * columns + cell.column]; };
    const auto cellBefore = [&](MatrixCell cell) -> MatrixCell {
        const MatrixCell above{cell.frame - 1, cell.column};
        const MatrixCell left{cell.frame, cell.column - 1};
        if (cell.frame == 0 || cell.column == 0) {
            return cell.frame == 0 ? left : above;
        }
        const MatrixCell diagonal{cell.frame - 1, cell.column - 1};
        return std::min({diagonal, above, left},
                        [&](MatrixCell one, MatrixCell other) { return costAt(one) < costAt(other); });
    };

    // The backtrace. A cell's local distance is what it adds to the cost of the cell before it.
    Samples closest(input.count, kNoCeiling);
    const auto offer = [&](MatrixCell cell, float distance) {
        if (distance <= closest[cell.frame]) {
            closest[cell.frame] = distance;
            path[cell.frame] = static_cast<std::uint32_t>(cell.column);
        }
    };
    MatrixCell cell{input.count - 1, columns - 1};
    while (cell.frame > 0 || cell.column > 0) {
        const MatrixCell before = cellBefore(cell);
        offer(cell, costAt(cell) - costAt(before));
        cell = before;
    }
    offer(cell, costAt(cell));
}

} // namespace smalti
