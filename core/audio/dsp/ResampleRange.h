#pragma once

#include "core/audio/dsp/Sound.h"

#include <functional>

namespace smalti {

/// Fills `output`, a window on a sound that is resampled, from only that part of the input. The samples are those of
/// resample() on the whole, but for rounding. `readInput` gives a window that covers what there is of a range.
void resampleInto(Sound& output, double fromRate, double toRate, const std::function<Sound(FrameRange)>& readInput);

} // namespace smalti
