#pragma once

#include "core/tools/texture/Histograms.h"

#include <functional>

namespace smalti {

/// Indices of the source's grains, in the order in which they sound.
using GrainOrder = std::vector<std::uint32_t>;

struct GreedyChoice {
    GrainOrder grains;
    std::vector<double> curve; ///< the divergence after each step
};

/// What each earlier use of a grain adds to the divergence, times the number of grains so far.
double repeatPenalty(const TextureSettings& settings);

/// The greedy selection of Cohen (2026): at each step, it takes the candidate that brings the histograms of the grains
/// so far nearest to `referenceAt(step)`, by Kullback-Leibler divergence.
GreedyChoice chooseGreedily(const Binning& binning, std::span<const Cell> source, std::size_t steps,
                            const std::function<Shares(std::size_t)>& referenceAt, const TextureSettings& settings,
                            Progress& progress);

} // namespace smalti
