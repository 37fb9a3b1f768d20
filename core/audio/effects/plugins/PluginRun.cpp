#include "core/audio/effects/plugins/PluginRun.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/effects/Biquad.h"
#include "core/audio/effects/Tail.h"
#include "core/audio/effects/plugins/HostProcess.h"
#include "core/audio/effects/plugins/PluginStep.h"

#include <cmath>

namespace smalti {
namespace {

/// LV2 does not say how long a plug-in rings, so its tail is listened to, a stretch of this length at a time. That is
/// also the longest silence that an echo may follow, and the longest latency.
constexpr double kTailStretchSeconds = 10;
constexpr std::size_t kMostTailStretches = 6;

/// Over full scale, or over a sound that is louder than that. Only an unstable or a broken plug-in gets there.
constexpr float kRunawayGain = 1e6F;

/// Which instance of the plug-in takes which channels. Each takes as many as it has both inputs and outputs for.
struct PluginRouting {
    PluginRouting(const PluginFacts& plugin, std::size_t soundChannels)
        : inputs(plugin.audioInputs), outputs(plugin.audioOutputs), channels(soundChannels),
          width(std::min(inputs, outputs)), instances((channels + width - 1) / width),
          wetChannels(channels == 1 && outputs > 1 ? 2 : channels) {}

    /// Inputs that are left over hear the instance's channels again.
    [[nodiscard]] std::size_t channelInto(std::size_t instance, std::size_t input) const {
        const std::size_t first = instance * width;
        return first + input % std::min(width, channels - first);
    }

    /// Counting through the outputs of all instances.
    [[nodiscard]] std::size_t outputOf(std::size_t channel) const {
        if (channels == 1) {
            return channel;
        }
        // From mono to stereo, a left channel keeps its instance's left output, and a right one the right.
        return channel / width * outputs + channel % (inputs == 1 && outputs > 1 ? 2 : width);
    }

    std::size_t inputs;
    std::size_t outputs;
    std::size_t channels;
    std::size_t width;
    std::size_t instances;
    std::size_t wetChannels;
};

/// Feeds a plug-in the sound and then silence, and gathers what it gives.
class PluginStream {
public:
    PluginStream(const PluginFacts& plugin, const EffectValues& values, const Sound& dry, const Progress& progress)
        : wet{.rate = dry.rate, .markers = dry.markers, .layout = dry.layout}, dry_(dry),
          routing_(plugin, dry.channels.size()), subject_(phrase("the plug-in \"{}\"", plugin.name)),
          host_(subject_, progress), sent_(routing_.instances * routing_.inputs * kPluginChunkFrames),
          received_(routing_.instances * routing_.outputs * kPluginChunkFrames + 1) {
        wet.channels.resize(routing_.wetChannels);
        for (const Samples& channel : dry.channels) {
            loudestSane_ = std::max(loudestSane_, kRunawayGain * peakOf(channel));
        }
        for (Samples& channel : wet.channels) {
            channel.reserve(dry.frames() + 2 * (toFrames(kTailStretchSeconds, dry.rate) + kPluginChunkFrames));
        }
        const auto outcome = host_.ask<StartOutcome>({.kind = HostRequest::Kind::Start,
                                                      .uri = plugin.uri,
                                                      .minorVersion = plugin.minorVersion,
                                                      .microVersion = plugin.microVersion,
                                                      .rate = dry.rate,
                                                      .instances = routing_.instances,
                                                      .values = values,
                                                      .statePreset = statePresetIn(values)});
        if (outcome == StartOutcome::Changed) {
            throw Error(phrase("{} has just been removed or replaced", subject_));
        }
        if (outcome != StartOutcome::Running) {
            const std::string words = host_.lastWords();
            throw Error(phrase("{} would not start at {} Hz", subject_, dry.rate) +
                        (words.empty() ? "" : ": " + words));
        }
    }

    /// Goes on until there are at least that many frames. Returns the peak of those that are new.
    float runTo(std::size_t frames) {
        float peak = 0;
        while (wet.frames() < frames) {
            fillChunk();
            if (!readSoundMessage(host_.exchange(soundMessage(sent_)), received_)) {
                host_.failAsGarbled();
            }
            peak = std::max(peak, takeChunk());
        }
        return peak;
    }

    /// In frames, as the plug-in last reported it.
    [[nodiscard]] std::size_t latency() const {
        const double reported = received_.back();
        return reported > 0 ? std::llround(std::min(reported, kTailStretchSeconds * dry_.rate)) : 0;
    }

    Sound wet;

private:
    void fillChunk() {
        std::ranges::fill(sent_, 0.0F);
        auto place = sent_.begin();
        for (std::size_t instance = 0; instance < routing_.instances; ++instance) {
            for (std::size_t input = 0; input < routing_.inputs; ++input, place += kPluginChunkFrames) {
                const Samples& channel = dry_.channels[routing_.channelInto(instance, input)];
                std::ranges::copy(clampedSpan(channel, wet.frames(), kPluginChunkFrames), place);
            }
        }
    }

    /// Returns its peak.
    float takeChunk() {
        float peak = 0;
        for (std::size_t channel = 0; channel < wet.channels.size(); ++channel) {
            const auto chunk =
                std::span(received_).subspan(routing_.outputOf(channel) * kPluginChunkFrames, kPluginChunkFrames);
            if (!std::ranges::all_of(chunk, [](float sample) { return std::isfinite(sample); })) {
                throw Error(phrase("{} gave samples that are not numbers (NaN or infinity)", subject_));
            }
            wet.channels[channel].insert(wet.channels[channel].end(), chunk.begin(), chunk.end());
            peak = std::max(peak, peakOf(chunk));
        }
        if (peak > loudestSane_) {
            throw Error(phrase("{} ran away, to over 120 dB above full scale", subject_));
        }
        return peak;
    }

    const Sound& dry_;
    PluginRouting routing_;
    std::string subject_;
    HostProcess host_;
    Samples sent_;
    Samples received_;
    float loudestSane_ = kRunawayGain;
};

/// Cuts the sound `seconds` after that frame, and fades it out over those.
void fadeOutFrom(Sound& sound, std::size_t frame, double seconds) {
    const std::size_t fade = toFrames(seconds, sound.rate);
    for (Samples& channel : sound.channels) {
        channel.resize(frame + fade);
        for (std::size_t i = 0; i < fade; ++i) {
            channel[frame + i] *= static_cast<float>(fade - 1 - i) / static_cast<float>(fade);
        }
    }
}

/// The sound from that frame on, without what lies at 0 Hz and at half the rate. Some plug-ins are left with an offset,
/// and some waveguide reverbs with a whistle at the Nyquist frequency, for ever.
Sound audiblePartFrom(const Sound& sound, std::size_t frame) {
    constexpr double kLowestHertz = 10;
    const Biquad offsetBlocker{1, -1, 0, 1, angleOf(kLowestHertz, sound.rate) - 1, 0};
    const Biquad nyquistZeros{1, 2, 1, 4, 0, 0};
    Sound part{.rate = sound.rate};
    for (const Samples& channel : sound.channels) {
        Samples& samples =
            part.channels.emplace_back(channel.begin() + static_cast<std::ptrdiff_t>(frame), channel.end());
        for (const Biquad& filter : {offsetBlocker, nyquistZeros, nyquistZeros}) {
            filter.apply(samples);
        }
    }
    return part;
}

/// Runs on from `soundEnd` until the tail is over, and fades it out if it does not end in silence. `idlePeak` tells
/// what the plug-in gives without any sound.
void followTail(PluginStream& stream, std::size_t soundEnd, float peak, const std::function<float()>& idlePeak) {
    constexpr float kSteady = 0.9F; // of the stretch before
    constexpr float kNearIdle = 4;
    constexpr double kShortFadeSeconds = 0.05;
    constexpr double kLongFadeSeconds = 2;
    Sound& wet = stream.wet;
    const std::size_t stretchFrames = toFrames(kTailStretchSeconds, wet.rate);
    float level = 0; // of the latest stretch
    std::optional<float> idle;
    for (std::size_t stretches = 1; stretches <= kMostTailStretches; ++stretches) {
        const float before = std::exchange(level, stream.runTo(soundEnd + stretches * stretchFrames));
        peak = std::max(peak, level);
        const auto inaudible = static_cast<float>(peak * dbToGain(kInaudibleTailDb));
        if (level <= inaudible) {
            return;
        }
        if (stretches == 1) {
            continue;
        }
        const std::size_t heard = framesAbove(audiblePartFrom(wet, soundEnd), inaudible);
        if (heard <= (stretches - 1) * stretchFrames) {
            return fadeOutFrom(wet, soundEnd + heard, kShortFadeSeconds);
        }
        if (level > before * kSteady) {
            idle = idle ? idle : idlePeak();
            if (level <= *idle * kNearIdle) { // what is left is the plug-in's own hiss, hum or tone
                return fadeOutFrom(wet, std::max(soundEnd, framesAbove(wet, 2 * level)), kShortFadeSeconds);
            }
        }
    }
    fadeOutFrom(wet, soundEnd + kMostTailStretches * stretchFrames - toFrames(kLongFadeSeconds, wet.rate),
                kLongFadeSeconds);
}

} // namespace

Sound runPlugin(const PluginFacts& plugin, const EffectValues& values, const Sound& dry, const Progress& progress) {
    if (dry.channels.empty()) {
        return dry;
    }
    PluginStream stream(plugin, values, dry, progress);
    const float peak = stream.runTo(std::max<std::size_t>(1, dry.frames()));
    const std::size_t latency = stream.latency();
    const std::size_t soundEnd = dry.frames() + latency;
    followTail(stream, soundEnd, std::max(peak, stream.runTo(soundEnd)), [&] {
        const Sound silence{.rate = dry.rate, .channels = std::vector<Samples>(dry.channels.size())};
        return PluginStream(plugin, values, silence, progress).runTo(toFrames(kTailStretchSeconds, dry.rate));
    });
    for (Samples& channel : stream.wet.channels) {
        channel.erase(channel.begin(), channel.begin() + static_cast<std::ptrdiff_t>(latency));
    }
    return std::move(stream.wet);
}

} // namespace smalti
