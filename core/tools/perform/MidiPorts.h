#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace smalti {

/// The MIDI inputs of a machine. One thread uses it at a time.
class MidiPorts {
public:
    /// `time` is the message's own, as steadySeconds().
    using Receive = std::function<void(std::span<const unsigned char> message, double time)>;
    /// The port is open for as long as this lives.
    using Connection = std::shared_ptr<void>;

    MidiPorts() = default;
    virtual ~MidiPorts() = default;
    MidiPorts(const MidiPorts&) = delete;
    MidiPorts& operator=(const MidiPorts&) = delete;

    /// The addresses of those that are there now. ALSA's end in numbers, such as "Keys:Keys MIDI 1 24:0".
    virtual std::vector<std::string> list() = 0;
    /// `receive` is called on a thread of the port's. Throws an Error that says why if it cannot be opened.
    virtual Connection open(const std::string& address, Receive receive) = 0;
};

/// ALSA's through RtMidi, or JACK's where ALSA has none. Never both, since they often show the same devices.
std::unique_ptr<MidiPorts> systemMidiPorts();

} // namespace smalti
