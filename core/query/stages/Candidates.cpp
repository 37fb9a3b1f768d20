#include "core/query/stages/Candidates.h"

namespace smalti {

std::size_t Candidates::size() const {
    return pool_ ? pool_->size() - (target_->row && pool_->contains(*target_->row) ? 1 : 0) : list_.size();
}

std::vector<Match>& Candidates::list(std::size_t count) {
    count = std::min(count, size());
    if (pool_ && ranking_) {
        const NeighbourFinder& finder = ranking_->finder();
        list_ = target_->row ? ranking_->nearestTo(*target_->row, count)
                             : finder.nearest(target_->descriptors, count, finder.importedOf(target_->members));
    } else if (pool_) {
        for (Row row = 0; list_.size() < count; ++row) {
            if (pool_->contains(row) && row != target_->row) {
                list_.push_back({corpus_->units().ids()[row], row, 0});
            }
        }
    }
    pool_.reset();
    ranking_.reset();
    list_.resize(count);
    return list_;
}

} // namespace smalti
