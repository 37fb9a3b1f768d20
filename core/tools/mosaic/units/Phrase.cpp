#include "core/tools/mosaic/units/Phrase.h"

namespace smalti {
namespace {

struct PathEnd {
    Row row = 0;
    double cost = 0;
    std::size_t from = 0; ///< among the ends of the step before
};

/// `distance` is between the two units' timbres. Where the second follows on in its sound, `misfit` is by how many
/// seconds the first differs from its segment, which then has to be cut or filled.
double joinCost(double distance, std::optional<double> misfit) {
    constexpr double kJumpCost = 15; // in the units of timbre distance
    constexpr double kPerDistance = 0.25;
    constexpr double kFullMisfit = 0.03;
    constexpr double kMostOfAJump = 0.7; // following on is always the cheaper
    const double jump = kJumpCost + kPerDistance * distance;
    return misfit ? jump * std::min(kMostOfAJump, *misfit / kFullMisfit) : jump;
}

} // namespace

std::vector<Row> choosePhrase(const UnitTable& units, const Pool& pool, const UnitOrder& order,
                              std::span<const Target> targets, const std::vector<std::vector<Match>>& candidates,
                              double continuity) {
    constexpr std::size_t kBeamWidth = 48;
    const double joinWeight = continuity / (1.1 - continuity); // from 0 to 10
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
                const Row previous = before[from].row;
                std::optional<double> misfit;
                if (order.successor(previous) == end.row) {
                    misfit = std::abs(units.segments()[previous].duration - targets[step - 1].duration);
                }
                const double join = joinCost(timbreDistance(timbres[from], units, end.row), misfit);
                if (const double cost = before[from].cost + joinWeight * join; cost < least) {
                    least = cost;
                    end.from = from;
                }
            }
            end.cost += least;
        }
        std::stable_sort(ends.begin(), ends.end(),
                         [](const PathEnd& one, const PathEnd& other) { return one.cost < other.cost; });
        ends.resize(std::min(ends.size(), kBeamWidth));
    }
    std::vector<Row> path(targets.size());
    // The backtrace, from the cheapest end, which is the first.
    std::size_t at = 0;
    for (std::size_t step = targets.size(); step-- > 0;) {
        path[step] = steps[step][at].row;
        at = steps[step][at].from;
    }
    return path;
}

} // namespace smalti
