#include "core/query/neighbours/Neighbours.h"

#include "core/base/Parallel.h"

namespace smalti {

NeighbourLists::NeighbourLists(const Corpus& corpus, const Pool& pool, const Metric& metric)
    : units_(corpus.units()), imported_(corpus.imported()), pool_(pool), metric_(metric),
      finder_(corpus, pool, metric) {}

bool NeighbourLists::holdsFor(const Corpus& corpus, const Pool& pool, const Metric& metric) const {
    return units_.sharesDescriptorsWith(corpus.units()) && imported_ == corpus.imported() && metric == metric_ &&
           pool.mask() == pool_.mask();
}

std::vector<Match> NeighbourLists::nearestTo(Row row, std::size_t count) {
    constexpr std::size_t kMostRemembered = 1'000'000;
    count = std::min(count, pool_.size() - (pool_.contains(row) ? 1 : 0));
    std::unique_lock lock(mutex_);
    if (const auto known = lists_.find(row); known != lists_.end() && known->second.size() >= count) {
        return {known->second.begin(), known->second.begin() + static_cast<std::ptrdiff_t>(count)};
    }
    lock.unlock();
    std::vector<Match> list = finder_.nearestTo(row, count);
    ++searches_;
    lock.lock();
    remembered_ += list.size();
    if (remembered_ > kMostRemembered) {
        lists_.clear();
        remembered_ = list.size();
    }
    return lists_[row] = std::move(list);
}

std::vector<float> NeighbourLists::connectivity(Progress& progress) {
    if (const std::scoped_lock lock(mutex_); !connectivity_.empty()) {
        return connectivity_;
    }
    const std::vector<Row> rows = pool_.rows();
    std::vector<std::atomic<int>> counts(units_.size());
    finder_.expect(rows.size());
    progress.begin(rows.size());
    parallelFor(rows.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        for (const Match& match : finder_.nearestTo(rows[i], kConnections)) {
            ++counts[match.row];
        }
        progress.advance();
    });
    const std::scoped_lock lock(mutex_);
    connectivity_.resize(counts.size());
    std::transform(counts.begin(), counts.end(), connectivity_.begin(),
                   [](int count) { return static_cast<float>(count); });
    return connectivity_;
}

std::shared_ptr<NeighbourLists> NeighbourCache::listsFor(const Corpus& corpus, const Pool& pool, const Metric& metric) {
    constexpr std::size_t kKept = 4;
    const std::scoped_lock lock(mutex_);
    const auto known = std::find_if(recent_.begin(), recent_.end(),
                                    [&](const auto& lists) { return lists->holdsFor(corpus, pool, metric); });
    if (known != recent_.end()) {
        recent_.splice(recent_.begin(), recent_, known);
    } else {
        recent_.push_front(std::make_shared<NeighbourLists>(corpus, pool, metric));
        recent_.resize(std::min(recent_.size(), kKept));
    }
    return recent_.front();
}

} // namespace smalti
