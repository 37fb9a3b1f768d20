#pragma once

#include "core/base/Random.h"
#include "core/tools/instrument/Voicing.h"

namespace smalti {

/// The kernel model over frames of harmonics and noise, with age as a signal. The note has the attack and the decay
/// of those near it; where it is longer than they are, their second half is drawn out.
///
/// The frames are a harmonic-plus-noise model, akin to the sines and residual of Serra and Smith (1990).
Samples resynthesiseSpectrally(std::span<const InstrumentShare> blend, const NoteWanted& note, Random& random,
                               const Progress& progress);

} // namespace smalti
