#include "core/tools/perform/MidiPorts.h"

#include "core/audio/playback/JackRouter.h"
#include "core/base/Error.h"
#include "core/base/Translation.h"

#include <RtMidi.h>

#include <algorithm>

namespace smalti {

namespace {

/// An RtMidiIn that keeps its last complaint, where RtMidi would print or throw it.
struct MidiClient {
    /// Throws an RtMidiError if the system cannot be reached.
    explicit MidiClient(RtMidi::Api api) : midi(api, "Smalti MIDI") {
        const auto keep = [](RtMidiError::Type, const std::string& text, void* kept) {
            *static_cast<std::string*>(kept) = text;
        };
        midi.setErrorCallback(keep, &complaint);
    }

    std::vector<std::string> addresses() {
        std::vector<std::string> found(midi.getPortCount());
        for (unsigned port = 0; port < found.size(); ++port) {
            found[port] = midi.getPortName(port);
        }
        return found;
    }

    std::string complaint;
    MidiPorts::Receive receive;
    RtMidiIn midi; ///< last, so that its thread stops before the rest goes
};

/// Null if RtMidi was built without that system, or cannot reach it.
std::unique_ptr<MidiClient> midiClientOf(RtMidi::Api api) {
    std::vector<RtMidi::Api> built;
    RtMidi::getCompiledApi(built);
    try {
        return std::ranges::count(built, api) > 0 ? std::make_unique<MidiClient>(api) : nullptr;
    } catch (const RtMidiError&) {
        return nullptr;
    }
}

class RtMidiPorts : public MidiPorts {
public:
    std::vector<std::string> list() override {
        api_ = RtMidi::LINUX_ALSA;
        std::vector<std::string> found = alsa_ ? alsa_->addresses() : std::vector<std::string>();
        if (found.empty() && jackIsRunning()) {
            api_ = RtMidi::UNIX_JACK;
            // A client does not outlive its server, so each look takes a new one.
            if (const std::unique_ptr<MidiClient> jack = midiClientOf(api_)) {
                found = jack->addresses();
            }
        }
        std::erase(found, std::string()); // a port that went while it was being listed
        return found;
    }

    Connection open(const std::string& address, Receive receive) override {
        const std::shared_ptr<MidiClient> client = midiClientOf(api_);
        const std::vector<std::string> addresses = client ? client->addresses() : std::vector<std::string>();
        const auto port = std::ranges::find(addresses, address);
        if (!client || port == addresses.end()) {
            throw Error(phrase("\"{}\" is gone", address));
        }
        client->receive = std::move(receive);
        const auto forward = [](double /*time*/, std::vector<unsigned char>* message, void* to) {
            (*static_cast<Receive*>(to))(*message);
        };
        client->midi.setCallback(forward, &client->receive);
        client->complaint.clear();
        client->midi.openPort(static_cast<unsigned>(port - addresses.begin()), "input");
        if (!client->complaint.empty()) {
            throw Error(client->complaint);
        }
        return client;
    }

private:
    std::unique_ptr<MidiClient> alsa_ = midiClientOf(RtMidi::LINUX_ALSA);
    RtMidi::Api api_ = RtMidi::LINUX_ALSA; ///< of the last list
};

} // namespace

std::unique_ptr<MidiPorts> systemMidiPorts() {
    return std::make_unique<RtMidiPorts>();
}

} // namespace smalti
