#pragma once

#include <string>
#include <string_view>

namespace smalti::bench {

// Each returns words to print after a figure, such as "(goal 50 ms: MISSED)", and notes a miss for printMisses().

std::string atMost(std::string_view work, double figure, double goal, std::string_view unit);
std::string atLeast(std::string_view work, double figure, double goal, std::string_view unit);

/// Prints how many times as fast Smalti is as the peer. A goal of 0 is none.
void printRatio(std::string_view work, double seconds, std::string_view peer, double peerSeconds, double goal);

/// Prints the name, and lists the misses that follow under it.
void beginBenchmark(std::string_view name);
void printMisses();

} // namespace smalti::bench
