#include "search/Searcher.h"

#include "search/Statistics.h"

namespace smalti {

Searcher::Searcher(const Corpus& corpus, const Pool& pool, const Metric& metric)
    : units_(corpus.units()), mask_(pool.mask()) {
    for (const DescriptorInfo& info : allDescriptors()) {
        double weight = metric.weights[info.descriptor];
        if (weight > 0 && metric.standardise) {
            // A descriptor that is the same throughout the pool tells no unit from another.
            constexpr double kLeastVariance = 1e-12;
            const double variance = momentsOf(units_.column(info.descriptor), pool).variance;
            weight = variance > kLeastVariance ? weight / variance : 0;
        }
        if (weight > 0) {
            dimensions_.push_back({info.descriptor, static_cast<float>(weight)});
        }
    }
}

std::vector<Match> Searcher::nearest(const DescriptorValues& target, std::size_t count) const {
    std::vector<ScanTerm> terms;
    terms.reserve(dimensions_.size());
    for (const auto& [descriptor, weight] : dimensions_) {
        terms.push_back({.column = units_.column(descriptor).data(), .target = target[descriptor], .weight = weight});
    }
    std::vector<Match> matches;
    for (const ScanHit& hit : scanNearest(terms, units_.size(), mask_, count)) {
        matches.push_back({.unit = units_.ids()[hit.row], .row = hit.row, .distance = std::sqrt(hit.squaredDistance)});
    }
    return matches;
}

float Searcher::distance(const DescriptorValues& target, Row row) const {
    float sum = 0;
    for (const auto& [descriptor, weight] : dimensions_) {
        const float difference = units_.column(descriptor)[row] - target[descriptor];
        sum += difference * difference * weight;
    }
    return std::sqrt(sum);
}

std::vector<Match> Searcher::nearestTo(Row row, std::size_t count) const {
    count = std::min(count, units_.size());
    std::vector<Match> matches = nearest(units_.descriptors(row), count + 1);
    std::erase_if(matches, [&](const Match& match) { return match.row == row; });
    matches.resize(std::min(matches.size(), count));
    return matches;
}

} // namespace smalti
