#pragma once

#include "core/base/Progress.h"

#include <cstddef>
#include <span>
#include <vector>

namespace smalti {

inline constexpr std::size_t kBeatsPerMeasure = 4;

struct Beats {
    double tempo = 0;                   ///< in beats a minute; 0 where no pulse was found
    std::vector<std::size_t> positions; ///< in samples, rising
    std::size_t downbeat = 0;           ///< the first of the positions that begins a measure
};

/// The beat tracker of Ellis (2007), on spectral flux in place of his mel onset envelope: one tempo for the whole
/// sound (Tempo.h), then the chain of beats that best fits both that tempo and the attacks. `samples` are mono.
/// Silence, a steady tone and a sound under a second have no beats.
Beats trackBeats(std::span<const float> samples, int rate, const Progress& progress = Progress::unwatched());

/// Where each group of `count` beats begins, counted from the downbeat, and the ends of the sound. What is left at
/// either end joins its neighbour if it is under half a group.
std::vector<std::size_t> beatCuts(const Beats& beats, std::size_t count, std::size_t length);

} // namespace smalti
