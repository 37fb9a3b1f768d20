#include "core/audio/playback/AudioDevices.h"

#include "core/audio/playback/InputMix.h"
#include "core/audio/playback/PulseRouter.h"
#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/base/system/Process.h"

#include <algorithm>
#include <atomic>
#include <numeric>
#include <utility>

namespace smalti {

namespace {

/// The output is there but the input is not, so no other system is tried.
class InputError : public Error {
public:
    using Error::Error;
};

std::unique_ptr<Router> routerFor(const std::string& system, RtAudioSystem& audio, Patching& patching) {
    if (system == "jack") {
        return makeJackRouter(audio, patching);
    }
    return system == "pulse" ? makePulseRouter(audio) : std::make_unique<Router>(audio);
}

/// With no microphone, a sound server's default input is the monitor of an output. Ours would howl.
Endpoint chooseInput(const std::string& name, const std::vector<Endpoint>& inputs, const Endpoint& output) {
    if (!name.empty()) {
        if (std::optional<Endpoint> input = endpointCalled(name, inputs)) {
            return *input;
        }
        throw InputError(phrase("\"{}\" is gone", name));
    }
    if (!inputs.empty() && inputs.front().monitorOf != output.id) {
        return inputs.front();
    }
    const auto microphone = std::ranges::find(inputs, std::string(), &Endpoint::monitorOf);
    if (microphone == inputs.end()) {
        throw InputError(phrase("no microphone was found"));
    }
    return *microphone;
}

InputChannels channelsWithin(const Endpoint& input, InputChannels wanted) {
    if (wanted.first >= input.channels) {
        throw InputError(phrase("\"{}\" has no channel {}", input.description, wanted.first + 1));
    }
    return {wanted.first, std::min(wanted.count, input.channels - wanted.first)};
}

/// The output's channel for each of the layout's, if it has a name for them all.
std::optional<std::vector<int>> channelsByRole(const Endpoint& output, const SpeakerLayout& speakers) {
    std::vector<int> channels;
    for (const SpeakerRole role : speakers.marking().roles) {
        const auto found = std::ranges::find(output.roles, role);
        if (found == output.roles.end()) {
            return std::nullopt;
        }
        channels.push_back(static_cast<int>(found - output.roles.begin()));
    }
    return channels.empty() ? std::nullopt : std::optional(channels);
}

/// Throws an Error if the output has too few.
std::vector<int> outputChannelsWithin(const Endpoint& output, const SpeakerLayout& speakers, std::vector<int> wanted) {
    const std::string layout = std::filesystem::path(speakers.name).filename().string();
    if (wanted.empty() && speakers.isStereo() && output.channels == 1) {
        return {0};
    }
    if (std::cmp_less(output.channels, speakers.channels())) {
        throw Error(phrase("the layout {} needs {} channels, and \"{}\" has only {}", layout, speakers.channels(),
                           output.description, output.channels));
    }
    if (const std::optional<std::vector<int>> named = channelsByRole(output, speakers); named && wanted.empty()) {
        return *named;
    }
    if (wanted.size() <= 1) {
        wanted.resize(speakers.channels());
        std::iota(wanted.begin(), wanted.end(), int{wanted.front()});
    }
    if (wanted.size() != speakers.channels()) {
        throw Error(
            phrase("the layout {} needs {} channels, and {} are chosen", layout, speakers.channels(), wanted.size()));
    }
    if (const int last = std::ranges::max(wanted); last >= output.channels) {
        throw Error(phrase("\"{}\" has no channel {}", output.description, last + 1));
    }
    return wanted;
}

} // namespace

std::vector<AudioSystem> listAudioSystems() {
    const auto lock = RtAudioSystem::lockProbing();
    std::vector<AudioSystem> systems;
    for (const auto& [name, label] : RtAudioSystem::byPreference()) {
        AudioSystem system{.name = name, .label = label};
        try {
            RtAudioSystem audio(name);
            Patching none;
            const std::unique_ptr<Router> router = routerFor(name, audio, none);
            const std::vector<Endpoint> outputs = router->endpoints(Direction::Out);
            for (const Endpoint& output : outputs) {
                system.outputs.push_back(nameAmong(output, outputs));
            }
            const std::vector<Endpoint> inputs = router->endpoints(Direction::In);
            for (const Endpoint& input : inputs) {
                system.inputs.push_back({nameAmong(input, inputs), input.channels});
            }
        } catch (const std::exception&) {
            system.outputs.clear(); // a system that cannot be reached has no devices
        }
        systems.push_back(std::move(system));
    }
    return systems;
}

struct OutputStream::State {
    DeviceSettings settings;
    StreamPlan plan;
    Fill fill;
    std::atomic<std::int64_t> framesTaken = 0;
    std::string speakersProblem;
    std::vector<float*> starts; ///< of the layout's channels
    std::vector<float> spareRight;
    std::vector<float> monoInput;
    InputMix inputMix;
    std::unique_ptr<Router> router;
    std::unique_ptr<RtAudioSystem> audio; // last, so that the stream stops before the rest goes

    std::span<const float> hear(const float* input, std::size_t frames) {
        if (!plan.input) {
            return {};
        }
        const std::span first(input + plan.inputChannels.first * frames, frames);
        if (plan.inputChannels.count == 1) {
            return first;
        }
        const std::span mono = std::span(monoInput).first(frames);
        inputMix.mix(first, {first.data() + frames, frames}, plan.rate, mono);
        return mono;
    }

    void exchange(float* output, const float* input, std::size_t frames) {
        if (framesTaken == 0) {
            askForRealTime(); // RtAudio's own flag for this prints a line each time
        }
        std::fill_n(output, plan.output.channels * frames, 0.0F);
        std::ranges::transform(plan.outputChannels, starts.begin(),
                               [&](int channel) { return output + channel * frames; });
        fill({starts, frames}, hear(input, frames));
        if (plan.outputChannels.size() == 1) {
            std::transform(output, output + frames, spareRight.begin(), output,
                           [](float one, float other) { return (one + other) / 2; });
        }
        framesTaken += static_cast<std::int64_t>(frames);
    }

    /// Nothing if the system has no such output.
    std::optional<Route> chooseRoute(const DeviceSettings& wanted) {
        const std::vector<Endpoint> outputs = router->endpoints(Direction::Out);
        const std::optional<Endpoint> output =
            wanted.device.empty() && !outputs.empty() ? outputs.front() : endpointCalled(wanted.device, outputs);
        if (!output) {
            return std::nullopt;
        }
        Route route{.output = *output};
        settings.device = nameAmong(*output, outputs);
        try {
            route.outputChannels = outputChannelsWithin(*output, wanted.speakers, wanted.outputChannels);
            settings.speakers = wanted.speakers;
        } catch (const Error& error) {
            speakersProblem = error.what();
            route.outputChannels = outputChannelsWithin(*output, {}, {});
        }
        settings.outputChannels = route.outputChannels;
        if (wanted.input) {
            const std::vector<Endpoint> inputs = router->endpoints(Direction::In);
            route.input = chooseInput(*wanted.input, inputs, *output);
            route.inputChannels = channelsWithin(*route.input, wanted.inputChannels);
            settings.input = nameAmong(*route.input, inputs);
            settings.inputChannels = route.inputChannels;
        }
        return route;
    }

    /// False if the system has no such output.
    bool open(const std::string& system, const DeviceSettings& wanted, Patching& patching) {
        constexpr int kUsualRate = 48'000;
        settings = {.system = system};
        speakersProblem.clear();
        audio = std::make_unique<RtAudioSystem>(system);
        router = routerFor(system, *audio, patching);
        const std::optional<Route> route = chooseRoute(wanted);
        if (!route) {
            return false;
        }
        const int ownRate = route->output.rate > 0 ? route->output.rate : kUsualRate;
        plan = {.output = route->output,
                .input = route->input,
                .inputChannels = route->inputChannels,
                .rate = wanted.rate > 0 ? wanted.rate : ownRate,
                .bufferFrames = wanted.bufferFrames,
                .outputChannels = route->outputChannels};
        plan.output.channels = std::ranges::max(plan.outputChannels) + 1;
        if (plan.input) {
            plan.input->channels = plan.inputChannels.first + plan.inputChannels.count;
        }
        router->prepare(*route, plan);
        settings.rate = plan.rate;
        settings.bufferFrames = router->open(plan, std::bind_front(&State::exchange, this));
        spareRight.resize(settings.bufferFrames);
        monoInput.resize(settings.bufferFrames);
        starts.assign(settings.speakers.channels(), spareRight.data()); // which stays where the device is mono
        return true;
    }
};

OutputStream::OutputStream(const DeviceSettings& wanted, Patching& patching) : state_(std::make_unique<State>()) {
    const auto lock = RtAudioSystem::lockProbing();
    std::optional<std::string> firstFailure;
    for (const RtAudioSystem::Names& system : RtAudioSystem::byPreference()) {
        try {
            if ((wanted.system.empty() || wanted.system == system.name) &&
                state_->open(system.name, wanted, patching)) {
                return;
            }
        } catch (const InputError&) {
            throw;
        } catch (const std::exception& error) {
            firstFailure = firstFailure.value_or(phrase("the audio device could not be opened ({})", error.what()));
        }
    }
    throw Error(firstFailure.value_or(wanted.device.empty()
                                          ? phrase("no audio device was found")
                                          : phrase("the audio device \"{}\" was not found", wanted.device)));
}

OutputStream::~OutputStream() {
    state_->router->streamClosing();
}

const DeviceSettings& OutputStream::settings() const {
    return state_->settings;
}

const std::string& OutputStream::speakersProblem() const {
    return state_->speakersProblem;
}

void OutputStream::start(Fill fill) {
    state_->fill = std::move(fill);
    state_->router->start();
}

StreamHealth OutputStream::look() {
    return state_->router->look();
}

int OutputStream::latency() const {
    return state_->router->latency(state_->plan, state_->settings.bufferFrames);
}

std::function<std::optional<std::uint32_t>()> OutputStream::jackFrameReader() const {
    return std::bind_front(&Router::jackFrame, state_->router.get());
}

std::int64_t OutputStream::framesTaken() const {
    return state_->framesTaken;
}

} // namespace smalti
