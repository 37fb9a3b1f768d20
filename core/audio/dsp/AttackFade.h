#pragma once

#include "core/audio/dsp/Voice.h"

namespace smalti {

/// The grain with its fade in over by the time that an attack of `sound` begins. Only a fade of up to 2 ms is
/// shortened, since that is there to hide a cut; a longer one is meant to be heard.
Grain sparingTheAttack(Grain grain, const Sound& sound);

} // namespace smalti
