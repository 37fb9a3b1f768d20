#include "core/audio/effects/Families.h"

#include <algorithm>

namespace smalti {
namespace {

void reverseSound(Sound& sound, const EffectContext& /*context*/) {
    for (Samples& channel : sound.channels) {
        std::reverse(channel.begin(), channel.end());
    }
    std::reverse(sound.markers.begin(), sound.markers.end());
    for (double& marker : sound.markers) {
        marker = sound.seconds() - marker;
    }
}

} // namespace

EffectFamily basicEffects() {
    return {"Basics"_tr,
            {{.key = "gain",
              .label = "Gain"_tr,
              .help = "Makes the sound louder or softer"_tr,
              .processSound = [](Sound&, const EffectContext&) {}, // the gain that every effect has is all it needs
              .initialMix = 0},
             {.key = "reverse",
              .label = "Reverse"_tr,
              .help = "Plays the sound backwards; inherited units are mirrored with it"_tr,
              .processSound = reverseSound,
              .reversesTime = true,
              .initialMix = 0}}};
}

} // namespace smalti
