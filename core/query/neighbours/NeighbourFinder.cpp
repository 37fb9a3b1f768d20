#include "core/query/neighbours/NeighbourFinder.h"

#include "core/base/Parallel.h"
#include "core/query/neighbours/KdTree.h"
#include "core/query/neighbours/Statistics.h"

#include <mutex>

namespace smalti {

namespace {

/// The distance between two units that have nothing to be compared by, which puts them last.
constexpr float kIncomparable = 1e6;

} // namespace

struct NeighbourFinder::Index {
    std::atomic<std::size_t> queries = 0;
    std::mutex building;
    std::optional<KdTree> tree;
    std::atomic<bool> ready = false;
};

NeighbourFinder::NeighbourFinder(const Corpus& corpus, const Pool& pool, const Metric& metric, Indexing indexing)
    : units_(corpus.units()), mask_(pool.mask()), families_(familiesOf(metric)) {
    const SoundSpace space = metric.sound ? soundSpaceOf(units_, *metric.sound) : SoundSpace{.weights = metric.weights};
    shares_ = space.shares;
    for (const DescriptorInfo& info : allDescriptors()) {
        if (const float weight = space.weights[info.descriptor]; weight > 0) {
            dimensions_.push_back({info.descriptor, info.family, weight});
            shares_[info.family] += metric.sound ? 0 : weight;
        }
    }
    parallelFor(metric.standardise && !metric.sound ? dimensions_.size() : 0, [&](std::size_t i) {
        // A descriptor that is the same throughout the pool tells no unit from another.
        constexpr double kLeastVariance = 1e-12;
        const double variance = momentsOf(units_.column(dimensions_[i].descriptor), pool).variance;
        dimensions_[i].weight = variance > kLeastVariance ? static_cast<float>(dimensions_[i].weight / variance) : 0;
    });
    std::erase_if(dimensions_, [](const Dimension& dimension) { return dimension.weight <= 0; });
    setPartsAside();
    constexpr std::ptrdiff_t kFewestIndexed = 4096;
    const auto complete = parts_.empty() ? static_cast<std::ptrdiff_t>(pool.size()) : std::ranges::count(mask_, 1);
    if (indexing == Indexing::WhenWorthwhile && complete >= kFewestIndexed && !dimensions_.empty()) {
        index_ = std::make_shared<Index>();
    }
}

FamilySet NeighbourFinder::lackingIn(Row row) const {
    const FamilySet doubtful = units_.outdated()[row] & families_ & ~kBasicFamilies;
    FamilySet lacking;
    for (std::size_t family = 0, start = 0; doubtful.any() && family < lacking.size();
         start += kDescriptorFamilies[family++].size) {
        lacking[family] = doubtful[family] && !isMeasured(units_.column(static_cast<Descriptor>(start))[row]);
    }
    return lacking;
}

void NeighbourFinder::setPartsAside() {
    if ((units_.anyOutdated() & families_ & ~kBasicFamilies).none()) {
        return;
    }
    for (Row row = 0; row < mask_.size(); ++row) {
        const FamilySet lacking = mask_[row] != 0 ? lackingIn(row) : FamilySet();
        if (lacking.none()) {
            continue;
        }
        const auto known = std::ranges::find(parts_, lacking, &Part::lacking);
        Part& part = known != parts_.end() ? *known : parts_.emplace_back(Part{lacking, RowMask(mask_.size())});
        part.mask[row] = std::exchange(mask_[row], 0);
    }
}

float NeighbourFinder::scaleWithout(FamilySet lacking) const {
    double all = 0;
    double known = 0;
    for (std::size_t family = 0; family < shares_.size(); ++family) {
        all += shares_[family];
        known += lacking[family] ? 0 : shares_[family];
    }
    return known > 0 ? static_cast<float>(all / known) : 0;
}

std::vector<ScanTerm> NeighbourFinder::termsFor(const DescriptorValues& target, FamilySet lacking) const {
    const float scale = lacking.any() ? scaleWithout(lacking) : 1;
    std::vector<ScanTerm> terms;
    terms.reserve(dimensions_.size());
    for (const auto& [descriptor, family, weight] : dimensions_) {
        if (!lacking[family]) {
            terms.push_back(
                {.column = units_.column(descriptor).data(), .target = target[descriptor], .weight = weight * scale});
        }
    }
    return terms;
}

std::vector<ScanHit> NeighbourFinder::scan(const DescriptorValues& target, FamilySet lacking, const RowMask& mask,
                                           std::size_t count) const {
    const std::vector<ScanTerm> terms = termsFor(target, lacking);
    std::vector<ScanHit> hits = scanNearest(terms, units_.size(), mask, count);
    if (terms.empty() && lacking.any()) {
        std::ranges::for_each(hits, [](ScanHit& hit) { hit.squaredDistance = kIncomparable * kIncomparable; });
    }
    return hits;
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
    const FamilySet lacking = target.lacking() & families_;
    const bool byTree = index_ && index_->ready && count > 0 && lacking.none();
    std::vector<ScanHit> hits =
        byTree ? index_->tree->nearest(termsFor(target), count) : scan(target, lacking, mask_, count);
    for (const Part& part : parts_) {
        const std::vector<ScanHit> more = scan(target, lacking | part.lacking, part.mask, count);
        const auto firstOfMore = hits.insert(hits.end(), more.begin(), more.end());
        std::inplace_merge(hits.begin(), firstOfMore, hits.end());
        hits.resize(std::min(hits.size(), count));
    }
    std::vector<Match> matches;
    matches.reserve(hits.size());
    for (const ScanHit& hit : hits) {
        matches.push_back({.unit = units_.ids()[hit.row], .row = hit.row, .distance = std::sqrt(hit.squaredDistance)});
    }
    return matches;
}

float NeighbourFinder::distance(const DescriptorValues& target, Row row) const {
    const FamilySet lacking = (target.lacking() & families_) | lackingIn(row);
    const std::vector<ScanTerm> terms = termsFor(target, lacking);
    return terms.empty() && lacking.any() ? kIncomparable : std::sqrt(squaredDistanceOf(terms, row));
}

std::vector<Match> NeighbourFinder::nearestTo(Row row, std::size_t count) const {
    count = std::min(count, units_.size());
    std::vector<Match> matches = nearest(units_.descriptors(row), count + 1);
    std::erase_if(matches, [&](const Match& match) { return match.row == row; });
    matches.resize(std::min(matches.size(), count));
    return matches;
}

} // namespace smalti
