#include "tests/bench/Goals.h"

#include <fmt/format.h>

#include <vector>

namespace smalti::bench {
namespace {

struct Tally {
    std::string benchmark;
    std::size_t goals = 0;
    std::vector<std::string> misses;
};

Tally& tally() {
    static Tally one;
    return one;
}

std::string judged(std::string_view work, double figure, double goal, std::string_view unit, bool met) {
    ++tally().goals;
    if (!met) {
        work.remove_prefix(std::min(work.size(), work.find_first_not_of(' ')));
        tally().misses.push_back(
            fmt::format("{:<10} {}: {:.4g} {}, against {:.4g}", tally().benchmark, work, figure, unit, goal));
    }
    return fmt::format("(goal {:.4g} {}{})", goal, unit, met ? "" : ": MISSED");
}

} // namespace

std::string atMost(std::string_view work, double figure, double goal, std::string_view unit) {
    return judged(work, figure, goal, unit, figure <= goal);
}

std::string atLeast(std::string_view work, double figure, double goal, std::string_view unit) {
    return judged(work, figure, goal, unit, figure >= goal);
}

void printRatio(std::string_view work, double seconds, std::string_view peer, double peerSeconds, double goal) {
    const double ratio = peerSeconds / seconds;
    fmt::print("{:<46} {:9.3f} ms   {:<20} {:9.3f} ms   {:6.2f}x {}\n", work, seconds * 1e3, peer, peerSeconds * 1e3,
               ratio, goal > 0 ? atLeast(fmt::format("{}, against {}", work, peer), ratio, goal, "times") : "");
}

void beginBenchmark(std::string_view name) {
    tally().benchmark = name;
    fmt::print("\n{}\n", name);
}

void printMisses() {
    const auto& [benchmark, goals, misses] = tally();
    fmt::print("\n{} of {} goals missed\n", misses.size(), goals);
    for (const std::string& miss : misses) {
        fmt::print("  {}\n", miss);
    }
}

} // namespace smalti::bench
