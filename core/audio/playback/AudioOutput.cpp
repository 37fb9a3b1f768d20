#include "core/audio/playback/AudioOutput.h"

#include "core/base/Error.h"
#include "core/base/Translation.h"

#include <utility>

namespace smalti {

using namespace std::chrono_literals;

AudioOutput::AudioOutput(Player& player, DeviceSettings settings)
    : player_(player), wanted_(std::move(settings)), thread_([this](const std::stop_token& stop) { supervise(stop); }) {
}

void AudioOutput::setSettings(DeviceSettings settings) {
    const std::scoped_lock lock(mutex_);
    if (settings != wanted_ && status_.state == OutputStatus::State::Running) {
        status_ = {};
    }
    wanted_ = std::move(settings);
    changed_.notify_all();
}

OutputStatus AudioOutput::status() const {
    const std::scoped_lock lock(mutex_);
    return status_;
}

void AudioOutput::supervise(const std::stop_token& stop) {
    while (!stop.stop_requested()) {
        std::unique_lock lock(mutex_);
        const DeviceSettings settings = wanted_;
        lock.unlock();
        try {
            run(settings, stop);
            player_.halt();
        } catch (const std::exception& error) {
            player_.halt();
            report(settings, {.state = OutputStatus::State::Unavailable, .problem = error.what()});
            rest(1500ms, settings, stop);
        }
    }
}

std::string AudioOutput::open(std::optional<OutputStream>& stream, const DeviceSettings& settings) {
    try {
        stream.emplace(settings, patching_);
        return {};
    } catch (const Error& error) {
        if (!settings.input) {
            throw;
        }
        DeviceSettings outputOnly = settings;
        outputOnly.input.reset();
        stream.emplace(outputOnly, patching_);
        return error.what();
    }
}

void AudioOutput::run(const DeviceSettings& settings, const std::stop_token& stop) {
    bool keepsVoices = false;
    for (StreamHealth health = StreamHealth::Resized; health != StreamHealth::Well;) {
        std::optional<OutputStream> stream;
        const std::string inputProblem = open(stream, settings);
        const DeviceSettings& agreed = stream->settings();
        if (!keepsVoices || player_.rate() != agreed.rate || player_.panner()->layout() != agreed.speakers) {
            player_.start(agreed.rate, agreed.speakers);
        }
        stream->start([this, latency = stream->latency(),
                       jackFrame = stream->jackFrameReader()](const Bus& output, std::span<const float> input) {
            player_.noteDevice(latency, jackFrame());
            player_.render(output, input);
        });
        const OutputStatus running{OutputStatus::State::Running, agreed, inputProblem, stream->speakersProblem()};
        health = watch(*stream, settings, running, stop);

        // What listens to the input was made for the old size of buffer. And if only the input was lost, the
        // output can be had again at once.
        const bool hadInput = running.device.input.has_value();
        keepsVoices = health == StreamHealth::Resized && !hadInput;
        if (health == StreamHealth::Lost && !hadInput) {
            throw Error(phrase("the audio device was lost"));
        }
        if (hadInput) {
            report(settings, {});
        }
    }
}

StreamHealth AudioOutput::watch(OutputStream& stream, const DeviceSettings& settings, const OutputStatus& running,
                                const std::stop_token& stop) {
    report(settings, running);
    constexpr auto kLook = 50ms;
    constexpr int kStillLooksAllowed = 60; // a wireless device can take seconds to wake
    constexpr std::int64_t kSecondsAheadAllowed = 3;
    std::int64_t taken = 0;
    int stillLooks = 0;
    double secondsAhead = 0;
    for (auto lastLook = std::chrono::steady_clock::now(); rest(kLook, settings, stop);) {
        if (const StreamHealth health = stream.look(); health != StreamHealth::Well) {
            return health;
        }
        report(settings, running); // the settings may have been changed and changed back
        const auto now = std::chrono::steady_clock::now();
        const std::chrono::duration<double> passed = now - std::exchange(lastLook, now);
        const std::int64_t frames = stream.framesTaken() - taken;
        taken += frames;
        stillLooks = frames == 0 ? stillLooks + 1 : 0;
        // Twice the time that passed is allowed for, so that a card whose clock runs fast never adds up to a fault.
        secondsAhead =
            std::max(0.0, secondsAhead + static_cast<double>(frames) / running.device.rate - 2 * passed.count());
        if (stillLooks > kStillLooksAllowed || secondsAhead > kSecondsAheadAllowed) {
            throw Error(phrase("the audio device was lost"));
        }
    }
    return StreamHealth::Well;
}

bool AudioOutput::rest(std::chrono::milliseconds time, const DeviceSettings& settings, const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    return !changed_.wait_for(lock, stop, time, [&] { return wanted_ != settings; }) && !stop.stop_requested();
}

void AudioOutput::report(const DeviceSettings& settings, OutputStatus status) {
    const std::scoped_lock lock(mutex_);
    if (settings == wanted_) {
        status_ = std::move(status);
    }
}

} // namespace smalti
