#pragma once

#include "core/audio/effects/Effect.h"

namespace smalti {

// Each is one file. A new effect joins one of them; a new family also needs its line in Registry.cpp.

EffectFamily basicEffects();
EffectFamily filterEffects();
EffectFamily resonantEffects();
EffectFamily spaceEffects();
EffectFamily distortionEffects();
EffectFamily shiftEffects();
EffectFamily spectralEffects();

} // namespace smalti
