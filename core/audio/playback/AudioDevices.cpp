#include "core/audio/playback/AudioDevices.h"

#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/base/system/Process.h"

#include <RtAudio.h>

#ifdef SMALTI_HAS_ALSA
#include <alsa/asoundlib.h>
#endif

#include <algorithm>
#include <atomic>
#include <mutex>
#include <optional>

namespace smalti {
namespace {

enum class Direction : std::uint8_t { In, Out };

struct FoundDevice {
    unsigned handle = 0;
    RtAudio::DeviceInfo info;
};

// RtAudio 6 returns error codes and numbers devices by id; RtAudio 5 throws and numbers them from 0.
#if defined(RTAUDIO_VERSION_MAJOR) && RTAUDIO_VERSION_MAJOR >= 6

std::unique_ptr<RtAudio> connectTo(RtAudio::Api api) {
    return std::make_unique<RtAudio>(api, [](RtAudioErrorType, const std::string&) {});
}

std::vector<unsigned> deviceHandles(RtAudio& audio) {
    return audio.getDeviceIds();
}

template <typename Call>
void checked(RtAudio& audio, Call call) {
    if (call() != RTAUDIO_NO_ERROR) {
        throw Error(audio.getErrorText());
    }
}

#else

std::unique_ptr<RtAudio> connectTo(RtAudio::Api api) {
    return std::make_unique<RtAudio>(api);
}

std::vector<unsigned> deviceHandles(RtAudio& audio) {
    std::vector<unsigned> handles(audio.getDeviceCount());
    std::generate(handles.begin(), handles.end(), [next = 0U]() mutable { return next++; });
    return handles;
}

template <typename Call>
void checked(RtAudio& /*audio*/, Call call) {
    try {
        call();
    } catch (const RtAudioError& error) {
        throw Error(error.what());
    }
}

#endif

#ifdef SMALTI_HAS_ALSA
void ignoreAlsaError(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                     const char* /*format*/, ...) {}
#endif

/// RtAudio's probing goes through globals, so only one thread may be in it.
std::unique_lock<std::mutex> lockProbing() {
    static std::mutex mutex;
    std::unique_lock lock(mutex);
#ifdef SMALTI_HAS_ALSA
    // Otherwise alsa-lib prints dozens of lines for each look at a machine without a sound card.
    snd_lib_error_set_handler(ignoreAlsaError);
#endif
    return lock;
}

/// Sound servers come before ALSA, which would keep the card from other programs.
std::vector<RtAudio::Api> apisByPreference() {
    std::vector<RtAudio::Api> apis;
    RtAudio::getCompiledApi(apis);
    std::erase(apis, RtAudio::RTAUDIO_DUMMY);
    std::stable_partition(apis.begin(), apis.end(), [](RtAudio::Api api) { return api != RtAudio::LINUX_ALSA; });
    std::stable_partition(apis.begin(), apis.end(), [](RtAudio::Api api) { return api == RtAudio::LINUX_PULSE; });
    return apis;
}

/// The default device comes first.
std::vector<FoundDevice> devicesOf(RtAudio& audio, Direction direction) {
    audio.showWarnings(false);
    const bool out = direction == Direction::Out;
    std::vector<FoundDevice> devices;
    for (const unsigned handle : deviceHandles(audio)) {
        if (RtAudio::DeviceInfo info = audio.getDeviceInfo(handle);
            (out ? info.outputChannels : info.inputChannels) > 0) {
            devices.push_back({handle, std::move(info)});
        }
    }
    std::stable_partition(devices.begin(), devices.end(), [out](const FoundDevice& device) {
        return out ? device.info.isDefaultOutput : device.info.isDefaultInput;
    });
    return devices;
}

/// The default for an empty name.
std::optional<FoundDevice> findDevice(RtAudio& audio, Direction direction, const std::string& name) {
    for (FoundDevice& device : devicesOf(audio, direction)) {
        if (name.empty() || device.info.name == name) {
            return std::move(device);
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<AudioSystem> listAudioSystems() {
    const auto lock = lockProbing();
    std::vector<AudioSystem> systems;
    for (const RtAudio::Api api : apisByPreference()) {
        AudioSystem system{.name = RtAudio::getApiName(api), .label = RtAudio::getApiDisplayName(api)};
        try {
            const std::unique_ptr<RtAudio> audio = connectTo(api);
            for (const Direction direction : {Direction::Out, Direction::In}) {
                for (const FoundDevice& device : devicesOf(*audio, direction)) {
                    (direction == Direction::Out ? system.outputs : system.inputs).push_back(device.info.name);
                }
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
    Fill fill;
    std::atomic<std::int64_t> framesTaken = 0;
    bool mono = false;
    std::vector<float> spareRight;
    unsigned inputChannels = 0;
    std::vector<float> monoInput;
    std::unique_ptr<RtAudio> audio; // last, so that the stream stops before the rest goes

    static int callback(void* output, void* input, unsigned frames, double /*time*/, RtAudioStreamStatus /*status*/,
                        void* data) {
        State& state = *static_cast<State*>(data);
        if (state.framesTaken == 0) {
            askForRealTime(); // RtAudio's own flag for this prints a line each time
        }
        const std::span left(static_cast<float*>(output), frames);
        const std::span heard = std::span(state.monoInput).first(state.inputChannels > 0 ? frames : 0);
        const auto* channels = static_cast<const float*>(input);
        for (std::size_t i = 0; i < heard.size(); ++i) {
            heard[i] = (channels[i] + channels[(state.inputChannels - 1) * heard.size() + i]) / 2;
        }
        if (state.mono) {
            state.fill(left, std::span(state.spareRight).first(frames), heard);
            std::transform(left.begin(), left.end(), state.spareRight.begin(), left.begin(),
                           [](float one, float other) { return (one + other) / 2; });
        } else {
            state.fill(left, {left.data() + frames, frames}, heard);
        }
        state.framesTaken += frames;
        return 0;
    }

    /// False if the system has no such device.
    bool open(RtAudio::Api api, const DeviceSettings& wanted) {
        audio = connectTo(api);
        const std::optional<FoundDevice> device = findDevice(*audio, Direction::Out, wanted.device);
        if (!device) {
            return false;
        }
        const std::optional<FoundDevice> source =
            wanted.input ? findDevice(*audio, Direction::In, *wanted.input) : std::nullopt;
        if (wanted.input && !source) {
            throw Error(wanted.input->empty() ? phrase("there is no input") : phrase("\"{}\" is gone", *wanted.input));
        }
        inputChannels = source ? std::min(2U, source->info.inputChannels) : 0;
        RtAudio::StreamParameters inputParameters;
        RtAudio::StreamParameters* inputs = source ? &inputParameters : nullptr;
        inputParameters.deviceId = source ? source->handle : 0;
        inputParameters.nChannels = inputChannels;
        constexpr unsigned kUsualRate = 48'000;
        const unsigned ownRate = device->info.preferredSampleRate > 0 ? device->info.preferredSampleRate : kUsualRate;
        const unsigned rate =
            wanted.rate > 0 && api != RtAudio::UNIX_JACK ? static_cast<unsigned>(wanted.rate) : ownRate;
        mono = device->info.outputChannels == 1;
        RtAudio::StreamParameters parameters;
        parameters.deviceId = device->handle;
        parameters.nChannels = mono ? 1 : 2;
        RtAudio::StreamOptions options;
        options.flags = RTAUDIO_NONINTERLEAVED;
        // PulseAudio's own choice is about 200 ms. With an input the thread also waits for that, and needs more in
        // hand.
        options.numberOfBuffers = source ? 8 : 4;
        options.streamName = "Smalti";
        auto frames = static_cast<unsigned>(wanted.bufferFrames);
        checked(*audio, [&] {
            return audio->openStream(&parameters, inputs, RTAUDIO_FLOAT32, rate, &frames, &callback, this, &options);
        });
        spareRight.resize(frames);
        monoInput.resize(frames);
        settings = {RtAudio::getApiName(api), device->info.name, static_cast<int>(rate), static_cast<int>(frames),
                    source ? std::optional(source->info.name) : std::nullopt};
        return true;
    }
};

OutputStream::OutputStream(const DeviceSettings& wanted) : state_(std::make_unique<State>()) {
    const auto lock = lockProbing();
    std::optional<std::string> firstFailure;
    for (const RtAudio::Api api : apisByPreference()) {
        try {
            if ((wanted.system.empty() || wanted.system == RtAudio::getApiName(api)) && state_->open(api, wanted)) {
                return;
            }
        } catch (const std::exception& error) {
            firstFailure = firstFailure.value_or(phrase("the audio device could not be opened ({})", error.what()));
        }
    }
    throw Error(firstFailure.value_or(wanted.device.empty()
                                          ? phrase("no audio device was found")
                                          : phrase("the audio device \"{}\" was not found", wanted.device)));
}

OutputStream::~OutputStream() = default;

const DeviceSettings& OutputStream::settings() const {
    return state_->settings;
}

void OutputStream::start(Fill fill) {
    state_->fill = std::move(fill);
    checked(*state_->audio, [&] { return state_->audio->startStream(); });
}

std::int64_t OutputStream::framesTaken() const {
    return state_->framesTaken;
}

} // namespace smalti
