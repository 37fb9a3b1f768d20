#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace smalti {

/// Systems and devices go by name, because their numbers change from run to run and between RtAudio's versions.
struct DeviceSettings {
    std::string system; ///< such as "pulse"; empty for the first that works
    std::string device; ///< empty for the system's default
    int rate = 0;       ///< 0 for the device's own
    int bufferFrames = 256;
    /// An input of the same system to open as well; empty for its default.
    std::optional<std::string> input;

    bool operator==(const DeviceSettings&) const = default;
};

struct AudioSystem {
    std::string name;
    std::string label;
    std::vector<std::string> outputs;
    std::vector<std::string> inputs;
};

/// The sound systems in order of preference, with their devices. It can take a second or so.
std::vector<AudioSystem> listAudioSystems();

/// An open stereo output, and a mono input where one is asked for. This is the only code that knows RtAudio.
class OutputStream {
public:
    using Fill = std::function<void(std::span<float> left, std::span<float> right, std::span<const float> input)>;

    /// Opens the device but does not start it. Throws an Error that says why if it cannot.
    explicit OutputStream(const DeviceSettings& wanted);
    ~OutputStream();
    OutputStream(const OutputStream&) = delete;
    OutputStream& operator=(const OutputStream&) = delete;

    /// What the device agreed to, with nothing left empty.
    [[nodiscard]] const DeviceSettings& settings() const;

    /// `fill` is called on the audio thread until the stream is destroyed.
    void start(Fill fill);
    /// How many frames the device has asked for. Neither PulseAudio nor JACK reports its own death, but this count
    /// then races or stands still.
    [[nodiscard]] std::int64_t framesTaken() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace smalti
