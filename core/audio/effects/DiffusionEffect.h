#pragma once

#include "core/audio/effects/Effect.h"
#include "core/audio/effects/diffusion/DiffusionSettings.h"

namespace smalti {

inline constexpr const char* kDiffusionKey = "diffusion";

Effect diffusionEffect();

EffectValues valuesOf(const DiffusionSettings& settings);
/// With the initial values for those that are not given.
DiffusionSettings diffusionSettingsOf(const EffectValues& values);

} // namespace smalti
