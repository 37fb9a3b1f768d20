#include "core/tools/mosaic/Phrase.h"

namespace smalti {
namespace {

struct PathEnd {
    Row row = 0;
    double cost = 0;
    std::size_t from = 0; ///< among the ends of the step before
};

} // namespace

std::vector<Row> choosePhrase(const UnitTable& units, const Pool& pool, const UnitOrder& order,
                              std::span<const Target> targets, const std::vector<std::vector<Match>>& candidates,
                              double continuity) {
    constexpr std::size_t kMostEnds = 48;
    constexpr double kJumpCost = 15; // in the units of timbre distance
    constexpr double kPerDistance = 0.25;
    constexpr double kFullMisfit = 0.03; // seconds
    const double weight = continuity / (1.1 - continuity);
    std::vector<std::vector<PathEnd>> steps(targets.size());
    for (std::size_t step = 0; step < targets.size(); ++step) {
        std::vector<PathEnd>& ends = steps[step];
        for (const Match& match : candidates[step]) {
            ends.push_back({match.row, match.distance});
        }
        if (step == 0) {
            continue;
        }
        const std::vector<PathEnd>& before = steps[step - 1];
        std::vector<DescriptorValues> timbres;
        for (const PathEnd& end : before) {
            timbres.push_back(units.descriptors(end.row));
            const std::optional<Row> next = order.successor(end.row);
            if (next && pool.contains(*next) &&
                std::none_of(ends.begin(), ends.end(), [&](const PathEnd& other) { return other.row == *next; })) {
                ends.push_back({*next, timbreDistance(targets[step].descriptors, units, *next)});
            }
        }
        for (PathEnd& end : ends) {
            double least = std::numeric_limits<double>::infinity();
            for (std::size_t from = 0; from < before.size(); ++from) {
                double join = kJumpCost + kPerDistance * timbreDistance(timbres[from], units, end.row);
                if (order.successor(before[from].row) == end.row) {
                    join *= std::min(
                        0.7, std::abs(units.segments()[before[from].row].duration - targets[step - 1].duration) /
                                 kFullMisfit);
                }
                if (const double cost = before[from].cost + weight * join; cost < least) {
                    least = cost;
                    end.from = from;
                }
            }
            end.cost += least;
        }
        std::stable_sort(ends.begin(), ends.end(),
                         [](const PathEnd& one, const PathEnd& other) { return one.cost < other.cost; });
        ends.resize(std::min(ends.size(), kMostEnds));
    }
    std::vector<Row> path(targets.size());
    for (std::size_t step = targets.size(), at = 0; step-- > 0; at = steps[step][at].from) {
        path[step] = steps[step][at].row;
    }
    return path;
}

} // namespace smalti
