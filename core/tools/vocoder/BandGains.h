#pragma once

#include "core/tools/vocoder/FilterBank.h"

namespace smalti {

// Levels are each filter's root of power. Both functions are safe on the audio thread.

/// Dynamic frequency warping: aligns the palette's levels with the input's over `filters`, and sets the gains that
/// give each filter the palette's level at the place that it is paired with.
void warpEnvelope(const FilterLevels& palette, const FilterLevels& input, IndexRange filters, FilterLevels& gains);

/// Moves the gains `amount` of the way, in decibels, to those that give the input's levels.
void followLevels(const FilterLevels& palette, const FilterLevels& input, IndexRange filters, float amount,
                  FilterLevels& gains);

} // namespace smalti
