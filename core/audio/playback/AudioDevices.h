#pragma once

#include "core/audio/dsp/Bus.h"
#include "core/audio/playback/JackRouter.h"

namespace smalti {

struct AudioSystem {
    struct Input {
        std::string name;
        int channels = 0;
    };

    std::string name;
    std::string label;
    std::vector<std::string> outputs;
    std::vector<Input> inputs;
};

/// The sound systems in order of preference, with their devices, the default first. It can take a second or so.
std::vector<AudioSystem> listAudioSystems();

/// An open output for a layout of speakers, and a mono input where one is asked for.
class OutputStream {
public:
    using Fill = std::function<void(const Bus& output, std::span<const float> input)>;

    /// Opens the device but does not start it. Throws an Error that says why if it cannot. `patching` must outlive it.
    OutputStream(const DeviceSettings& wanted, Patching& patching);
    ~OutputStream();
    OutputStream(const OutputStream&) = delete;
    OutputStream& operator=(const OutputStream&) = delete;

    /// What the device agreed to, with nothing left empty.
    [[nodiscard]] const DeviceSettings& settings() const;
    /// Why it plays stereo on the device's usual channels, where something else was asked for. Otherwise empty.
    [[nodiscard]] const std::string& speakersProblem() const;

    /// `fill` is called on the audio thread until the stream is destroyed.
    void start(Fill fill);

    /// To be asked several times a second, once it has been started.
    [[nodiscard]] StreamHealth look();
    /// How many frames the device has asked for. When a device goes without a word, this count races or stands still.
    [[nodiscard]] std::int64_t framesTaken() const;

    /// About how many frames pass until a buffer is heard.
    [[nodiscard]] int latency() const;
    /// Gives Router::jackFrame(). `fill` may call it even while the stream is being destroyed.
    [[nodiscard]] std::function<std::optional<std::uint32_t>()> jackFrameReader() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace smalti
