#include "core/query/stages/Stages.h"

#include <numeric>

namespace smalti {

void SearchState::keep(const Stage& stage, const std::string& variant, const std::function<RowMask()>& makeMask) {
    constexpr std::size_t kMostPoolsKept = 64;
    if (memory.pools.size() > kMostPoolsKept) {
        memory.pools.clear();
        memory.rankings.clear();
    }
    const bool staysPool = candidates.pool() && !candidates.isRankedPool();
    const std::shared_ptr<const Pool> from = staysPool ? candidates.pool() : memory.pool;
    std::shared_ptr<const Pool>& narrowed = memory.pools[{&stage, from, variant}];
    if (!narrowed) {
        Pool pool = *from;
        pool.narrow(makeMask(), stage.kind);
        narrowed = std::make_shared<const Pool>(std::move(pool));
    }
    if (staysPool) {
        candidates.setPool(narrowed);
    } else {
        std::erase_if(candidates.list(), [&](const Match& match) { return !narrowed->contains(match.row); });
    }
}

void SearchState::reorder(double amount, const std::function<double(const Match&)>& cost) {
    std::vector<Match>& list = candidates.list();
    // Costs have no common scale with the order so far, so it is the two ranks that are blended.
    std::vector<std::pair<double, std::size_t>> places; // what to sort by, and the place so far
    places.reserve(list.size());
    for (std::size_t place = 0; place < list.size(); ++place) {
        places.emplace_back(cost(list[place]), place);
    }
    std::sort(places.begin(), places.end());
    for (std::size_t rankByCost = 0; rankByCost < places.size(); ++rankByCost) {
        auto& [key, rankSoFar] = places[rankByCost];
        key = std::lerp(static_cast<double>(rankSoFar), static_cast<double>(rankByCost), amount);
    }
    std::sort(places.begin(), places.end());
    const std::vector<Match> before = list;
    std::transform(places.begin(), places.end(), list.begin(), [&](const auto& place) { return before[place.second]; });
}

double timbreDistance(const DescriptorValues& one, const UnitTable& units, Row other) {
    double sum = 0;
    for (std::size_t k = 0; k < kMfccCount; ++k) {
        const double difference = one[mfcc(k)] - units.column(mfcc(k))[other];
        sum += difference * difference;
    }
    return std::sqrt(sum);
}

} // namespace smalti
