#pragma once

#include "core/base/Random.h"
#include "core/tools/instrument/Voicing.h"

namespace smalti {

// The paper's two methods, which make a steady wave sample by sample.

/// Each sample is the mean of the amplitudes, given the phase and the lag: kernel regression (Nadaraya 1964; Watson
/// 1964).
Samples resynthesiseGreedily(std::span<const InstrumentShare> blend, const NoteWanted& note, const Progress& progress);

/// A bootstrap particle filter (Gordon, Salmond and Smith 1993). Each sample is the likeliest of `count` particles,
/// which move by the density of an amplitude given the one before. As in the paper, they are weighed by its density
/// given the phase and the lag, in place of a true likelihood.
Samples resynthesiseByParticles(std::span<const InstrumentShare> blend, const NoteWanted& note, std::size_t count,
                                Random& random, const Progress& progress);

} // namespace smalti
