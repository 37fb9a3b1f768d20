#include "core/audio/effects/Registry.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Stretcher.h"
#include "core/audio/effects/Tail.h"
#include "core/audio/effects/plugins/PluginStep.h"
#include "core/base/Parallel.h"

#include <algorithm>

namespace smalti {
namespace {

double energyOf(const Sound& sound) {
    double energy = 0;
    for (const Samples& channel : sound.channels) {
        energy += meanSquare(channel) * static_cast<double>(channel.size());
    }
    return energy;
}

void resizeSound(Sound& sound, std::size_t frames) {
    for (Samples& channel : sound.channels) {
        channel.resize(frames);
    }
}

/// Cuts the tail where it has become inaudible for good.
void trimTail(Sound& sound, std::size_t shortest) {
    float peak = 0;
    for (const Samples& channel : sound.channels) {
        peak = std::max(peak, peakOf(channel));
    }
    const auto inaudible = static_cast<float>(peak * dbToGain(kInaudibleTailDb));
    resizeSound(sound, std::max(shortest, framesAbove(sound, inaudible)));
}

} // namespace

Sound applyEffect(const EffectStep& step, Sound sound, const Progress& progress) {
    const bool isPlugin = namesPlugin(step.name);
    const Effect* effect = isPlugin ? &requirePlugin(step).effect : findEffect(step.name);
    if (effect == nullptr) {
        return sound;
    }
    const EffectValues values = stepOf(*effect, step.parameters).parameters;
    const EffectContext context{values, sound.rate, 0, progress};
    const std::size_t frames = sound.frames();
    resizeSound(sound, frames + (effect->tail ? toFrames(effect->tail(context), sound.rate) : 0));
    const double dryEnergy = effect->keepsLevel ? energyOf(sound) : 0;
    const double mix = effect->initialMix > 0 ? context[isPlugin ? kPluginMix : kEffectMix] / 100 : 1;
    Sound dry = mix < 1 ? sound : Sound();

    if (effect->processSound) {
        effect->processSound(sound, context);
    } else {
        parallelFor(sound.channels.size(), [&](std::size_t channel) {
            progress.throwIfCancelled();
            // Ambisonic channels hold directions in their ratios, so no effect may set them apart.
            const bool isAmbisonic =
                sound.layout.kind == ChannelLayout::Kind::AmbiX || sound.layout.kind == ChannelLayout::Kind::FuMa;
            effect->processChannel(sound.channels[channel], {values, sound.rate, isAmbisonic ? 0 : channel, progress});
        });
    }

    if (isPlugin && mix < 1) { // its tail and its channels are known only now
        dry.channels.resize(sound.channels.size(), Samples(dry.channels.front()));
        resizeSound(dry, sound.frames());
    }

    const double gain = dbToGain(context[isPlugin ? kPluginGain : kEffectGain]);
    const double wetEnergy = effect->keepsLevel ? energyOf(sound) : 0;
    const double makeUp = wetEnergy > 0 ? std::sqrt(dryEnergy / wetEnergy) : 1;
    const auto wetGain = static_cast<float>(gain * mix * makeUp);
    const auto dryGain = static_cast<float>(gain * (1 - mix));
    for (std::size_t channel = 0; channel < sound.channels.size(); ++channel) {
        Samples& samples = sound.channels[channel];
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const float sample = samples[i] * wetGain + (mix < 1 ? dry.channels[channel][i] * dryGain : 0);
            // A long chain of boosts must not overflow what the analysis can square.
            samples[i] = std::isnan(sample) ? 0 : std::clamp(sample, -kLargestSample, kLargestSample);
        }
    }
    trimTail(sound, stretchedFrames(frames, stretchOf(step)));
    if (isPlugin) { // its tail took many seconds of room, which the cache would not count
        std::ranges::for_each(sound.channels, [](Samples& channel) { channel.shrink_to_fit(); });
    }
    return sound;
}

} // namespace smalti
