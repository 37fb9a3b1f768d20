#pragma once

#include "core/query/neighbours/Scan.h"

#include <algorithm>
#include <limits>

namespace smalti {

/// The best hits so far of a scan, whatever the order in which the rows come.
class Shortlist {
public:
    /// `count` is at least 1.
    Shortlist(std::size_t count, std::span<const std::uint8_t> mask) : count_(count), mask_(mask) {}

    /// No row that is further than this can get in.
    [[nodiscard]] float bound() const { return bound_; }

    void offer(ScanHit hit) {
        if (hit.squaredDistance > bound_ || (!mask_.empty() && mask_[hit.row] == 0)) {
            return;
        }
        if (heap_.size() == count_) {
            if (heap_.front() < hit) {
                return;
            }
            std::pop_heap(heap_.begin(), heap_.end());
            heap_.pop_back();
        }
        heap_.push_back(hit);
        std::push_heap(heap_.begin(), heap_.end());
        if (heap_.size() == count_) {
            bound_ = heap_.front().squaredDistance;
        }
    }

    std::vector<ScanHit> sorted() && {
        std::sort_heap(heap_.begin(), heap_.end());
        return std::move(heap_);
    }

private:
    std::size_t count_;
    std::span<const std::uint8_t> mask_;
    std::vector<ScanHit> heap_; ///< the farthest is at the front
    float bound_ = std::numeric_limits<float>::infinity();
};

} // namespace smalti
