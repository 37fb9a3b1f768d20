#pragma once

#include "core/audio/playback/AudioDevices.h"
#include "core/audio/playback/Player.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace smalti {

struct OutputStatus {
    enum class State : std::uint8_t { Connecting, Running, Unavailable };

    State state = State::Connecting;
    DeviceSettings device; ///< while running
    std::string problem;   ///< while unavailable, or while running without the input that was asked for

    std::string speakersProblem; ///< while running in stereo instead of what was asked for

    bool operator==(const OutputStatus&) const = default;
};

/// Keeps a Player connected to a device. A thread of its own opens the device, notices when it is lost, and tries
/// again until it is back, so no caller ever waits for one.
class AudioOutput {
public:
    /// `player` must outlive this object.
    AudioOutput(Player& player, DeviceSettings settings);

    void setSettings(DeviceSettings settings);
    [[nodiscard]] OutputStatus status() const;

private:
    void supervise(const std::stop_token& stop);
    /// Plays until the settings change or the thread is stopped. Throws an Error if the device fails.
    void run(const DeviceSettings& settings, const std::stop_token& stop);
    /// Opens the output alone if the input cannot be had, and returns why it cannot.
    std::string open(std::optional<OutputStream>& stream, const DeviceSettings& settings);
    /// Returns when the stream is no longer well, or, as Well, when its settings are no longer wanted.
    StreamHealth watch(OutputStream& stream, const DeviceSettings& settings, const OutputStatus& running,
                       const std::stop_token& stop);
    /// False if the wait was cut short because `settings` are no longer wanted.
    bool rest(std::chrono::milliseconds time, const DeviceSettings& settings, const std::stop_token& stop);
    /// Dropped if those settings are no longer the wanted ones.
    void report(const DeviceSettings& settings, OutputStatus status);

    Player& player_;
    mutable std::mutex mutex_;
    std::condition_variable_any changed_;
    DeviceSettings wanted_;
    OutputStatus status_;
    Patching patching_; ///< the thread's own
    std::jthread thread_;
};

} // namespace smalti
