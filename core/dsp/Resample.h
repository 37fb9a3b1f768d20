#pragma once

#include "dsp/Sound.h"

namespace smalti {

/// Changes the sample rate with no delay. The length is rounded to the nearest sample, but some never become none.
Samples resample(Samples samples, double fromRate, double toRate);
Sound resample(Sound sound, int rate);

} // namespace smalti
