#include "core/audio/effects/diffusion/Diffusion.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Stretcher.h"
#include "core/audio/dsp/Voice.h"
#include "core/base/Translation.h"

namespace smalti {
namespace {

/// The amount at each sample. It dips at each attack, from just before it, and comes back as the attack dies away.
Samples amountsOf(std::size_t frames, int rate, const std::vector<double>& attacks, const DiffusionSettings& settings) {
    constexpr double kBefore = 0.02;
    constexpr double kHeld = 0.015;
    constexpr double kAfter = 0.05;
    constexpr float kDepth = 0.95F;
    const auto amount = static_cast<float>(settings.amount);
    Samples amounts(frames, amount);
    if (settings.preserveTransients == 0) {
        return amounts;
    }
    for (const double attack : attacks) {
        const double time = attack * settings.stretch;
        const std::int64_t end = std::min(std::ssize(amounts), toFrames(time + kHeld + kAfter, rate));
        for (std::int64_t i = std::max<std::int64_t>(0, toFrames(time - kBefore, rate)); i < end; ++i) {
            const double since = static_cast<double>(i) / rate - time;
            const float onset = fadeCurve(1.5 * (1 + since / kBefore)); // whole with a third of kBefore to spare
            const float release = fadeCurve(1 - (since - kHeld) / kAfter);
            const float dip = onset * release;
            amounts[i] = std::min(amounts[i], amount * (1 - kDepth * dip));
        }
    }
    return amounts;
}

double meanPowerOf(const Sound& sound) {
    double power = 0;
    for (const Samples& channel : sound.channels) {
        power += meanSquare(channel);
    }
    return power;
}

} // namespace

Diffused diffuse(const Sound& sound, const DiffusionSettings& settings, const Progress& progress) {
    checkFields(settings, kDiffusionFields);
    if (settings.stretch > 1 && sound.seconds() * settings.stretch > kLongestStretchedSeconds) {
        throw Error(phrase("stretched {} times, the sound would last over {} hours", settings.stretch,
                           kLongestStretchedSeconds / 3600));
    }
    const std::size_t frames = stretchedFrames(sound.frames(), settings.stretch);
    Diffused result{.learned = learnSound(sound, settings, progress),
                    .frames = scatterFramesFor(settings, std::min(frames, sound.frames()))};
    result.walks = walkCodes(result.learned->codes, result.learned->latent, settings);
    result.sound = scatterPhases(sound, frames, *result.learned, result.walks, settings, progress);

    const Samples amounts = amountsOf(frames, sound.rate, result.learned->attacks, settings);
    const bool needsStretching = settings.stretch != 1 && std::ranges::min(amounts) < 1;
    const Sound stretched = needsStretching ? stretchTime(sound, settings.stretch, progress) : Sound();
    const Sound& dry = needsStretching ? stretched : sound;
    for (std::size_t channel = 0; channel < sound.channels.size(); ++channel) {
        Samples& samples = result.sound.channels[channel];
        // At equal power, since the two are unrelated in phase.
        for (std::size_t i = 0; i < std::min(frames, dry.frames()); ++i) {
            samples[i] = std::sqrt(amounts[i]) * samples[i] + std::sqrt(1 - amounts[i]) * dry.channels[channel][i];
        }
    }
    constexpr double kMostGain = 3;
    const double power = meanPowerOf(result.sound);
    result.gain = power > 0 ? std::min(kMostGain, std::sqrt(meanPowerOf(sound) / power)) : 1;
    for (Samples& channel : result.sound.channels) {
        std::ranges::transform(channel, channel.begin(),
                               [gain = static_cast<float>(result.gain)](float sample) { return sample * gain; });
    }
    result.sound.markers = sound.markers;
    for (double& marker : result.sound.markers) {
        marker *= settings.stretch;
    }
    return result;
}

} // namespace smalti
