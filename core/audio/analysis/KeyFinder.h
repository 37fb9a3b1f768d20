#pragma once

#include "core/audio/analysis/Key.h"
#include "core/audio/analysis/Partials.h"

namespace smalti {

/// Nothing unless the sound is tonal. One harmonic series gives a tonic with no mode. The tuning need not be 440 Hz.
std::optional<Key> findKey(const Partials& partials);

} // namespace smalti
