#pragma once

#include "core/tools/perform/MidiMap.h"
#include "core/tools/perform/MidiPorts.h"

#include <condition_variable>
#include <thread>

namespace smalti {

/// Listens to every MIDI input that there is. A thread of its own looks for those that come and go.
class MidiInput {
public:
    struct Port {
        std::string name;    ///< the same on every day and in every socket, so that bindings can hold it
        std::string problem; ///< empty if it is open

        bool operator==(const Port&) const = default;
    };

    struct Events {
        /// As MidiPorts::Receive.
        std::function<void(const std::string& port, std::span<const unsigned char> message, double time)> receive;
        std::function<void(const std::string& port)> unplugged = [](const std::string&) {};
        std::function<void()> changed = [] {};
    };

    /// A machine with no MIDI has no ports, which is no error.
    explicit MidiInput(Events events, std::unique_ptr<MidiPorts> system = systemMidiPorts());
    /// Queues the controls that `map` makes of the messages. The references must outlive it. `changed` is called on
    /// its thread when ports() has changed.
    MidiInput(MidiMap& map, ControlQueue& queue, std::function<void()> changed,
              std::unique_ptr<MidiPorts> system = systemMidiPorts());

    [[nodiscard]] std::vector<Port> ports() const;

private:
    struct Known {
        Port port;
        MidiPorts::Connection connection;
    };

    /// Returns whether ports() has changed.
    bool look();
    void watch(const std::stop_token& stop);

    [[nodiscard]] std::string freeName(const std::string& address) const;

    Events events_;
    std::unique_ptr<MidiPorts> system_;
    std::map<std::string, Known> known_; ///< by address
    mutable std::mutex mutex_;
    std::vector<Port> ports_;
    std::jthread thread_; ///< last, so that it stops before the rest goes
};

} // namespace smalti
