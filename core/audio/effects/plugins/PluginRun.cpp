#include "core/audio/effects/plugins/PluginRun.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/effects/plugins/HostProcess.h"
#include "core/audio/effects/plugins/PluginStep.h"

#include <cmath>

namespace smalti {
namespace {

/// LV2 does not say how long a plug-in rings, so its tail is listened to, a stretch of this length at a time. That is
/// also the longest silence that an echo may follow, and the longest latency.
constexpr double kTailStretchSeconds = 10;
constexpr int kMostTailStretches = 6;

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
        : dry_(dry), routing_(plugin, dry.channels.size()), subject_(phrase("the plug-in \"{}\"", plugin.name)),
          host_(subject_, progress), sent_(routing_.instances * routing_.inputs * kPluginChunkFrames),
          received_(routing_.instances * routing_.outputs * kPluginChunkFrames + 1) {
        wet.channels.resize(routing_.wetChannels);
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
        return peak;
    }

    const Sound& dry_;
    PluginRouting routing_;
    std::string subject_;
    HostProcess host_;
    Samples sent_;
    Samples received_;
};

/// Ends a tail that never dies away where it sinks to `floor` for good, with a short fade.
void endTailAtFloor(Sound& sound, std::size_t shortest, float floor) {
    constexpr double kFadeSeconds = 0.05;
    std::size_t frames = shortest;
    for (const Samples& channel : sound.channels) {
        const auto last =
            std::find_if(channel.rbegin(), channel.rend(), [&](float sample) { return std::abs(sample) > floor; });
        frames = std::max(frames, static_cast<std::size_t>(channel.rend() - last));
    }
    const auto fade = static_cast<std::size_t>(toFrames(kFadeSeconds, sound.rate));
    for (Samples& channel : sound.channels) {
        channel.resize(frames + fade);
        for (std::size_t i = 0; i < fade; ++i) {
            channel[frames + i] *= static_cast<float>(fade - i) / static_cast<float>(fade);
        }
    }
}

} // namespace

Sound runPlugin(const PluginFacts& plugin, const EffectValues& values, const Sound& dry, const Progress& progress) {
    constexpr float kInaudible = 5e-4F; // 66 dB under the peak, where every effect's tail is cut
    constexpr float kSteady = 0.9F;     // of the stretch before
    if (dry.channels.empty()) {
        return dry;
    }
    PluginStream stream(plugin, values, dry, progress);
    float peak = stream.runTo(std::max<std::size_t>(1, dry.frames()));
    peak = std::max(peak, stream.runTo(dry.frames() + stream.latency()));

    float level = 0; // of the latest stretch
    for (int stretch = 0; stretch < kMostTailStretches; ++stretch) {
        const std::size_t end = stream.wet.frames() + toFrames(kTailStretchSeconds, dry.rate);
        const float before = std::exchange(level, stream.runTo(end));
        peak = std::max(peak, level);
        if (level <= peak * kInaudible || (stretch > 0 && level > before * kSteady)) {
            break;
        }
    }

    Sound wet{
        .rate = dry.rate, .channels = std::move(stream.wet.channels), .markers = dry.markers, .layout = dry.layout};
    for (Samples& channel : wet.channels) {
        channel.erase(channel.begin(), channel.begin() + static_cast<std::ptrdiff_t>(stream.latency()));
    }
    if (level > peak * kInaudible) { // the plug-in hisses, hums or oscillates by itself
        endTailAtFloor(wet, dry.frames(), 2 * level);
    }
    return wet;
}

} // namespace smalti
