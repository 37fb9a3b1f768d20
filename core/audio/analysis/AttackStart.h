#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace smalti {

/// The sample near `centre` at which an attack begins, or `centre` where the level does not rise. It is a picker by
/// Akaike's information criterion, as for the arrival of a seismic wave (Maeda 1985), run on blocks of 8 samples.
/// `samples` are mono at kAnalysisRate.
std::size_t attackStart(std::span<const float> samples, std::size_t centre);

struct AttackAt {
    std::size_t sample = 0;
    float flux = 0;
};

/// Where to cut for `attacks`, which are in order of time: just ahead of each, and at least `gap` samples apart.
std::vector<std::size_t> onsetsAhead(std::span<const AttackAt> attacks, std::size_t gap);

} // namespace smalti
