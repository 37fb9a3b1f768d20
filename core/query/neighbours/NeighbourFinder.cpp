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
    : units_(corpus.units()), mask_(pool.mask()), families_(familiesOf(metric)),
      imported_(std::make_shared<const ImportedSpace>(importedSpaceOf(corpus, pool, metric))) {
    const SoundSpace space = metric.sound ? soundSpaceOf(units_, *metric.sound) : SoundSpace{.weights = metric.weights};
    std::ranges::copy(space.shares, shares_.begin());
    shares_[kImportedSide] = imported_->share;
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
    const std::size_t width = dimensions_.size() + imported_->columns.size();
    if (indexing == Indexing::WhenWorthwhile && complete >= kFewestIndexed && width > 0 &&
        width <= KdTree::kMostTerms) {
        index_ = std::make_shared<Index>();
    }
}

NeighbourFinder::Sides NeighbourFinder::lackingIn(Query target) const {
    Sides lacking((target.own.lacking() & families_).to_ullong());
    lacking[kImportedSide] = target.imported.size() < imported_->columns.size();
    return lacking;
}

NeighbourFinder::Sides NeighbourFinder::lackingIn(Row row) const {
    const FamilySet doubtful = units_.outdated()[row] & families_ & ~kBasicFamilies;
    Sides lacking;
    lacking[kImportedSide] = !imported_->columns.empty() && imported_->covered[row] == 0;
    for (std::size_t family = 0, start = 0; doubtful.any() && family < doubtful.size();
         start += kDescriptorFamilies[family++].size) {
        lacking[family] = doubtful[family] && !isMeasured(units_.column(static_cast<Descriptor>(start))[row]);
    }
    return lacking;
}

void NeighbourFinder::setPartsAside() {
    if ((units_.anyOutdated() & families_ & ~kBasicFamilies).none() && imported_->columns.empty()) {
        return;
    }
    for (Row row = 0; row < mask_.size(); ++row) {
        const Sides lacking = mask_[row] != 0 ? lackingIn(row) : Sides();
        if (lacking.none()) {
            continue;
        }
        const auto known = std::ranges::find(parts_, lacking, &Part::lacking);
        Part& part = known != parts_.end() ? *known : parts_.emplace_back(Part{lacking, RowMask(mask_.size())});
        part.mask[row] = std::exchange(mask_[row], 0);
    }
}

float NeighbourFinder::scaleWithout(Sides lacking) const {
    double all = 0;
    double known = 0;
    for (std::size_t family = 0; family < shares_.size(); ++family) {
        all += shares_[family];
        known += lacking[family] ? 0 : shares_[family];
    }
    return known > 0 ? static_cast<float>(all / known) : 0;
}

std::vector<ScanTerm> NeighbourFinder::termsFor(Query target, Sides lacking) const {
    const float scale = lacking.any() ? scaleWithout(lacking) : 1;
    std::vector<ScanTerm> terms;
    terms.reserve(dimensions_.size());
    for (const auto& [descriptor, family, weight] : dimensions_) {
        if (!lacking[family]) {
            terms.push_back({.column = units_.column(descriptor).data(),
                             .target = target.own[descriptor],
                             .weight = weight * scale});
        }
    }
    for (std::size_t i = 0; i < imported_->columns.size() && !lacking[kImportedSide]; ++i) {
        terms.push_back({imported_->columns[i].data(), target.imported[i], imported_->weights[i] * scale});
    }
    return terms;
}

std::vector<ScanHit> NeighbourFinder::scan(Query target, Sides lacking, const RowMask& mask, std::size_t count) const {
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
        index_->tree.emplace(termsFor({DescriptorValues(), imported_->means}), mask_);
        index_->ready = true;
    }
}

std::vector<Match> NeighbourFinder::nearest(const DescriptorValues& target, std::size_t count,
                                            std::span<const float> imported) const {
    expect(1);
    const Query query{target, imported};
    const Sides lacking = lackingIn(query);
    const bool byTree = index_ && index_->ready && count > 0 && lacking.none();
    std::vector<ScanHit> hits =
        byTree ? index_->tree->nearest(termsFor(query), count) : scan(query, lacking, mask_, count);
    for (const Part& part : parts_) {
        const std::vector<ScanHit> more = scan(query, lacking | part.lacking, part.mask, count);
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

float NeighbourFinder::distance(const DescriptorValues& target, Row row, std::span<const float> imported) const {
    const Query query{target, imported};
    const Sides lacking = lackingIn(query) | lackingIn(row);
    const std::vector<ScanTerm> terms = termsFor(query, lacking);
    return terms.empty() && lacking.any() ? kIncomparable : std::sqrt(squaredDistanceOf(terms, row));
}

std::vector<Match> NeighbourFinder::nearestTo(Row row, std::size_t count) const {
    count = std::min(count, units_.size());
    std::vector<Match> matches = nearest(units_.descriptors(row), count + 1, importedOf(std::array{row}));
    std::erase_if(matches, [&](const Match& match) { return match.row == row; });
    matches.resize(std::min(matches.size(), count));
    return matches;
}

} // namespace smalti
