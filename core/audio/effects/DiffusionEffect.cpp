#include "core/audio/effects/DiffusionEffect.h"

#include "core/audio/effects/diffusion/Diffusion.h"

namespace smalti {

EffectValues valuesOf(const DiffusionSettings& settings) {
    EffectValues values;
    for (const auto& [parameter, member] : kDiffusionFields) {
        values[parameter.key] = settings.*member;
    }
    return values;
}

DiffusionSettings diffusionSettingsOf(const EffectValues& values) {
    DiffusionSettings settings;
    applyValues(settings, kDiffusionFields, values);
    return settings;
}

Effect diffusionEffect() {
    Effect effect{.key = kDiffusionKey,
                  .label = "Diffusion"_tr,
                  .help = "Scatters the phases into a haze, guided by a small network that learns the sound"_tr,
                  .processSound =
                      [](Sound& sound, const EffectContext& context) {
                          sound = diffuse(sound, diffusionSettingsOf(context.values), context.progress).sound;
                      },
                  .stretchKey = "stretch",
                  .hearsWholeSound = true,
                  .initialMix = 0};
    for (const auto& field : kDiffusionFields) {
        effect.parameters.push_back(field.parameter);
    }
    for (const auto& [name, settings] : kDiffusionPresets) {
        effect.presets.push_back({name, valuesOf(settings)});
    }
    return effect;
}

} // namespace smalti
