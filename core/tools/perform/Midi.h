#pragma once

#include "core/tools/perform/Control.h"

class RtMidiIn;

namespace smalti {

/// Turns MIDI messages into controls. Any thread.
class MidiMap {
public:
    /// For each controller number, on any channel: "x", "y", or a key of kPerformFields.
    using Bindings = std::map<int, std::string>;

    /// Nothing for a message that is cut short, is of another kind, or has no binding.
    std::optional<Control> read(std::span<const unsigned char> message);

    /// The next controller that moves is bound to `key`. An empty key stops waiting for one.
    void learn(std::string key);
    [[nodiscard]] bool learning() const;
    [[nodiscard]] Bindings bindings() const;
    void setBindings(Bindings bindings);

private:
    mutable std::mutex mutex_;
    Bindings bindings_;
    std::string learning_;
    MapPoint point_;
};

/// Listens to every MIDI input that there is, through RtMidi.
class MidiInput {
public:
    /// A machine with no MIDI has no ports, which is no error. The references must outlive it.
    MidiInput(MidiMap& map, ControlQueue& queue);
    ~MidiInput();
    MidiInput(const MidiInput&) = delete;
    MidiInput& operator=(const MidiInput&) = delete;

    [[nodiscard]] const std::vector<std::string>& ports() const { return ports_; }

private:
    MidiMap& map_;
    ControlQueue& queue_;
    std::vector<std::string> ports_;
    std::vector<std::unique_ptr<RtMidiIn>> inputs_;
};

} // namespace smalti
