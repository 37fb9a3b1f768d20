#pragma once

#include "core/base/Random.h"
#include "core/tools/instrument/Voicing.h"

namespace smalti {

// The paper's two methods, which make a steady wave sample by sample.

/// Each sample is the mean of the amplitudes, given the phase and the lag.
Samples resynthesiseGreedily(std::span<const InstrumentShare> blend, const NoteWanted& note, const Progress& progress);

/// Each sample is the likeliest of `count` particles, which move by the density of an amplitude given the one before,
/// and are weighed by its density given the phase and the lag.
Samples resynthesiseByParticles(std::span<const InstrumentShare> blend, const NoteWanted& note, std::size_t count,
                                Random& random, const Progress& progress);

} // namespace smalti
