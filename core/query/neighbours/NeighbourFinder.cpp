#include "core/query/neighbours/NeighbourFinder.h"

#include "core/base/Parallel.h"
#include "core/query/neighbours/KdTree.h"
#include "core/query/neighbours/Statistics.h"

#include <mutex>

namespace smalti {

struct NeighbourFinder::Index {
    std::atomic<std::size_t> queries = 0;
    std::mutex building;
    std::optional<KdTree> tree;
    std::atomic<bool> ready = false;
};

NeighbourFinder::NeighbourFinder(const Corpus& corpus, const Pool& pool, const Metric& metric, Indexing indexing)
    : units_(corpus.units()), mask_(pool.mask()) {
    for (const DescriptorInfo& info : allDescriptors()) {
        if (const float weight = metric.weights[info.descriptor]; weight > 0) {
            dimensions_.push_back({info.descriptor, weight});
        }
    }
    parallelFor(metric.standardise ? dimensions_.size() : 0, [&](std::size_t i) {
        // A descriptor that is the same throughout the pool tells no unit from another.
        constexpr double kLeastVariance = 1e-12;
        const double variance = momentsOf(units_.column(dimensions_[i].descriptor), pool).variance;
        dimensions_[i].weight = variance > kLeastVariance ? static_cast<float>(dimensions_[i].weight / variance) : 0;
    });
    std::erase_if(dimensions_, [](const Dimension& dimension) { return dimension.weight <= 0; });
    constexpr std::size_t kFewestIndexed = 4096;
    if (indexing == Indexing::WhenWorthwhile && pool.size() >= kFewestIndexed && !dimensions_.empty()) {
        index_ = std::make_shared<Index>();
    }
}

std::vector<ScanTerm> NeighbourFinder::termsFor(const DescriptorValues& target) const {
    std::vector<ScanTerm> terms;
    terms.reserve(dimensions_.size());
    for (const auto& [descriptor, weight] : dimensions_) {
        terms.push_back({.column = units_.column(descriptor).data(), .target = target[descriptor], .weight = weight});
    }
    return terms;
}

void NeighbourFinder::expect(std::size_t queries) const {
    constexpr std::size_t kScansThatPayForIt = 200;
    if (!index_ || index_->ready || index_->queries.fetch_add(queries) + queries < kScansThatPayForIt) {
        return;
    }
    // Whoever comes while it is being built goes on scanning.
    if (const std::unique_lock lock(index_->building, std::try_to_lock); lock && !index_->ready) {
        index_->tree.emplace(termsFor({}), mask_);
        index_->ready = true;
    }
}

std::vector<Match> NeighbourFinder::nearest(const DescriptorValues& target, std::size_t count) const {
    expect(1);
    const std::vector<ScanTerm> terms = termsFor(target);
    const bool byTree = index_ && index_->ready && count > 0;
    const std::vector<ScanHit> hits =
        byTree ? index_->tree->nearest(terms, count) : scanNearest(terms, units_.size(), mask_, count);
    std::vector<Match> matches;
    matches.reserve(hits.size());
    for (const ScanHit& hit : hits) {
        matches.push_back({.unit = units_.ids()[hit.row], .row = hit.row, .distance = std::sqrt(hit.squaredDistance)});
    }
    return matches;
}

float NeighbourFinder::distance(const DescriptorValues& target, Row row) const {
    float sum = 0;
    for (const auto& [descriptor, weight] : dimensions_) {
        const float difference = units_.column(descriptor)[row] - target[descriptor];
        sum += difference * difference * weight;
    }
    return std::sqrt(sum);
}

std::vector<Match> NeighbourFinder::nearestTo(Row row, std::size_t count) const {
    count = std::min(count, units_.size());
    std::vector<Match> matches = nearest(units_.descriptors(row), count + 1);
    std::erase_if(matches, [&](const Match& match) { return match.row == row; });
    matches.resize(std::min(matches.size(), count));
    return matches;
}

} // namespace smalti
