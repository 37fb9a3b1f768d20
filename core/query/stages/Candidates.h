#pragma once

#include "core/query/neighbours/Neighbours.h"
#include "core/query/stages/Target.h"

namespace smalti {

/// What is left at some point of a search. It stays a pool, perhaps with a ranking that is yet to be done, for as long
/// as it can, so that ranking and then limiting costs one scan and not a sort of everything.
class Candidates {
public:
    Candidates(const Corpus& corpus, std::shared_ptr<const Pool> pool, const Target& target)
        : corpus_(&corpus), target_(&target), pool_(std::move(pool)) {}

    [[nodiscard]] std::size_t size() const;
    /// Null once it is a list.
    [[nodiscard]] const std::shared_ptr<const Pool>& pool() const { return pool_; }
    [[nodiscard]] bool isRankedPool() const { return pool_ && ranking_; }

    void setPool(std::shared_ptr<const Pool> pool) { pool_ = std::move(pool); }
    void rankPool(std::shared_ptr<NeighbourLists> ranking) { ranking_ = std::move(ranking); }
    /// Makes it a list of at most `count`, the best first.
    std::vector<Match>& list(std::size_t count = std::numeric_limits<std::size_t>::max());

private:
    const Corpus* corpus_;
    const Target* target_;
    std::shared_ptr<const Pool> pool_;
    std::shared_ptr<NeighbourLists> ranking_;
    std::vector<Match> list_;
};

} // namespace smalti
