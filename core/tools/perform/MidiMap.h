#pragma once

#include "core/tools/perform/Control.h"

namespace smalti {

/// A controller of a MIDI device. Without a channel or a port, it stands for that controller on any.
struct Knob {
    int controller = 0;
    std::optional<int> channel; ///< from 1 to 16
    std::string port;

    auto operator<=>(const Knob&) const = default;
};

/// Turns MIDI messages into controls. Any thread.
class MidiMap {
public:
    /// For each knob: "x", "y", or a key of kPerformFields.
    using Bindings = std::map<Knob, std::string>;

    /// As General MIDI has it.
    static constexpr double kBendSemitones = 2;

    /// Nothing for a message that is cut short, is of another kind, or has no binding.
    std::optional<Control> read(std::span<const unsigned char> message, const std::string& port = {});

    /// Lifts the keys and the pedals of a port that has gone, and so never will.
    std::vector<Control> unplug(const std::string& port);

    /// The next knob that moves is bound to `key`. An empty key stops waiting for one.
    void learn(std::string key);
    [[nodiscard]] bool learning() const;
    [[nodiscard]] Bindings bindings() const;
    void setBindings(Bindings bindings);

private:
    /// `part` runs from 0 to 1.
    std::optional<Control> turn(const Knob& knob, double part);
    HeldKeys::Channel channelOf(const std::string& port, int channel);

    mutable std::mutex mutex_;
    Bindings bindings_;
    std::string learning_;
    MapPoint point_;
    std::map<std::string, int> portNumbers_;
};

} // namespace smalti
