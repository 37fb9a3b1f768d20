#pragma once

#include "core/base/Progress.h"
#include "core/query/neighbours/NeighbourFinder.h"

#include <list>
#include <mutex>
#include <unordered_map>

namespace smalti {

/// A NeighbourFinder that remembers each unit's list of neighbours. Any thread.
class NeighbourLists {
public:
    /// How many neighbours count towards connectivity.
    static constexpr std::size_t kConnections = 10;

    NeighbourLists(const Corpus& corpus, const Pool& pool, const Metric& metric);

    /// Whether no edit has touched what the lists were made from.
    [[nodiscard]] bool holdsFor(const Corpus& corpus, const Pool& pool, const Metric& metric) const;

    [[nodiscard]] const Metric& metric() const { return metric_; }
    [[nodiscard]] const NeighbourFinder& finder() const { return finder_; }
    /// As NeighbourFinder::nearestTo.
    std::vector<Match> nearestTo(Row row, std::size_t count);
    /// For each row, how many of the pool's units have it among their nearest.
    std::vector<float> connectivity(Progress& progress);
    /// How many lists have had to be worked out.
    [[nodiscard]] std::size_t searches() const { return searches_; }

private:
    UnitTable units_;
    ImportedTables imported_;
    Pool pool_;
    Metric metric_;
    NeighbourFinder finder_;
    std::mutex mutex_;
    std::unordered_map<Row, std::vector<Match>> lists_;
    std::size_t remembered_ = 0;
    std::vector<float> connectivity_;
    std::atomic<std::size_t> searches_ = 0;
};

/// The lists of the last few searches. An edit invalidates them without being told, since they no longer hold for it.
class NeighbourCache {
public:
    std::shared_ptr<NeighbourLists> listsFor(const Corpus& corpus, const Pool& pool, const Metric& metric);

private:
    std::mutex mutex_;
    std::list<std::shared_ptr<NeighbourLists>> recent_;
};

} // namespace smalti
