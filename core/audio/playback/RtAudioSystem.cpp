#include "core/audio/playback/RtAudioSystem.h"

#include "core/audio/playback/JackLock.h"
#include "core/base/Error.h"

#include <RtAudio.h>
#ifdef SMALTI_HAS_ALSA
#include <alsa/asoundlib.h>
#endif

#include <algorithm>
#include <thread>

namespace smalti {

namespace {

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

RtAudio::StreamParameters parametersOf(const Endpoint& endpoint) {
    RtAudio::StreamParameters parameters;
    parameters.deviceId = endpoint.handle;
    parameters.nChannels = static_cast<unsigned>(endpoint.channels);
    return parameters;
}

} // namespace

std::vector<RtAudioSystem::Names> RtAudioSystem::byPreference() {
    std::vector<RtAudio::Api> apis;
    RtAudio::getCompiledApi(apis);
    std::erase(apis, RtAudio::RTAUDIO_DUMMY);
    std::stable_partition(apis.begin(), apis.end(), [](RtAudio::Api api) { return api != RtAudio::LINUX_ALSA; });
    std::stable_partition(apis.begin(), apis.end(), [](RtAudio::Api api) { return api == RtAudio::LINUX_PULSE; });
    std::vector<Names> names;
    names.reserve(apis.size());
    for (const RtAudio::Api api : apis) {
        names.push_back({RtAudio::getApiName(api), RtAudio::getApiDisplayName(api)});
    }
    return names;
}

std::unique_lock<std::mutex> RtAudioSystem::lockProbing() {
    static std::mutex mutex;
    std::unique_lock lock(mutex);
#ifdef SMALTI_HAS_ALSA
    // Otherwise alsa-lib prints dozens of lines for each look at a machine without a sound card.
    snd_lib_error_set_handler(ignoreAlsaError);
#endif
    return lock;
}

RtAudioSystem::RtAudioSystem(const std::string& name) : isJack_(name == "jack") {
    const auto lock = lockJackClients(isJack_);
    audio_ = connectTo(RtAudio::getCompiledApiByName(name));
    audio_->showWarnings(false);
}

RtAudioSystem::~RtAudioSystem() {
    const auto lock = lockJackClients(isJack_);
    audio_.reset();
}

std::vector<Endpoint> RtAudioSystem::endpoints(Direction direction, std::size_t most) {
    const auto lock = lockJackClients(isJack_);
    const bool out = direction == Direction::Out;
    std::vector<Endpoint> found;
    for (const unsigned handle : deviceHandles(*audio_)) {
        if (found.size() == most) {
            break;
        }
        const RtAudio::DeviceInfo info = audio_->getDeviceInfo(handle);
        const unsigned channels = out ? info.outputChannels : info.inputChannels;
        if (channels == 0) {
            continue;
        }
        const auto twinsBefore = std::ranges::count(found, info.name, &Endpoint::description);
        const bool isDefault = out ? info.isDefaultOutput : info.isDefaultInput;
        found.insert(isDefault ? found.begin() : found.end(), {.description = info.name,
                                                               .id = std::to_string(twinsBefore + 1),
                                                               .channels = static_cast<int>(channels),
                                                               .rate = static_cast<int>(info.preferredSampleRate),
                                                               .handle = handle});
    }
    return found;
}

int RtAudioSystem::open(const StreamPlan& plan, Callback callback) {
    callback_ = std::move(callback);
    const RtAudioCallback forward = [](void* output, void* input, unsigned frames, double /*time*/,
                                       RtAudioStreamStatus /*status*/, void* data) {
        (*static_cast<Callback*>(data))(static_cast<float*>(output), static_cast<const float*>(input), frames);
        return 0;
    };
    RtAudio::StreamParameters output = parametersOf(plan.output);
    RtAudio::StreamParameters input = parametersOf(plan.input.value_or(Endpoint()));
    RtAudio::StreamOptions options;
    options.flags = RTAUDIO_NONINTERLEAVED | RTAUDIO_JACK_DONT_CONNECT; // JackRouter connects
    options.numberOfBuffers = static_cast<unsigned>(plan.buffersInHand());
    options.streamName = plan.clientName;
    auto frames = static_cast<unsigned>(plan.bufferFrames);
    const auto lock = lockJackClients(isJack_);
    checked(*audio_, [&] {
        return audio_->openStream(&output, plan.input ? &input : nullptr, RTAUDIO_FLOAT32,
                                  static_cast<unsigned>(plan.rate), &frames, forward, &callback_, &options);
    });
    return static_cast<int>(frames);
}

void RtAudioSystem::start() {
    checked(*audio_, [this] { return audio_->startStream(); });
}

void RtAudioSystem::suspend() {
    // RtAudio's own ways to stop wait for the server, so this sets the state that they would set first.
    struct Front : RtAudio {
        static RtApi& apiOf(RtAudio& audio) { return *(audio.*&Front::rtapi_); }
    };
    struct Back : RtApi {
        static void markAsStopping(RtApi& api) { (api.*&Back::stream_).state = STREAM_STOPPING; }
    };
    if (audio_->isStreamRunning()) {
        Back::markAsStopping(Front::apiOf(*audio_));
    }
}

void RtAudioSystem::awaitClosing(std::chrono::milliseconds patience) {
    constexpr std::chrono::milliseconds kStep(10);
    for (; audio_->isStreamOpen() && patience.count() > 0; patience -= kStep) {
        std::this_thread::sleep_for(kStep);
    }
    std::this_thread::sleep_for(kStep); // the thread has a few fields left to clear
    if (audio_->isStreamOpen()) {
        suspend();
        std::ignore = audio_.release();
    }
}

} // namespace smalti
