#include "core/tools/perform/MidiPorts.h"

#include "core/audio/playback/ClockStart.h"
#include "core/audio/playback/JackLock.h"
#include "core/audio/playback/JackRouter.h"
#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/tools/perform/JackMidi.h"

#include <RtMidi.h>

#include <algorithm>

namespace smalti {

namespace {

/// An RtMidiIn that keeps its last complaint, where RtMidi would print or throw it.
class MidiClient {
public:
    /// Throws an RtMidiError if the system cannot be reached.
    explicit MidiClient(RtMidi::Api api) : isJack_(api == RtMidi::UNIX_JACK) {
        const auto lock = lockJackClients(isJack_);
        midi_ = std::make_unique<RtMidiIn>(api, "Smalti MIDI");
        const auto keep = [](RtMidiError::Type, const std::string& text, void* kept) {
            *static_cast<std::string*>(kept) = text;
        };
        midi_->setErrorCallback(keep, &complaint_);
    }

    ~MidiClient() {
        const auto lock = lockJackClients(isJack_);
        midi_.reset();
    }

    MidiClient(const MidiClient&) = delete;
    MidiClient& operator=(const MidiClient&) = delete;

    std::vector<std::string> addresses() {
        const auto lock = lockJackClients(isJack_); // RtMidi connects here if it could not at first
        std::vector<std::string> found(midi_->getPortCount());
        for (unsigned port = 0; port < found.size(); ++port) {
            found[port] = midi_->getPortName(port);
        }
        return found;
    }

    /// `port` is a place among the addresses. Throws an Error that says why if it cannot be opened.
    void listen(unsigned port, MidiPorts::Receive receive) {
        receive_ = std::move(receive);
        const auto forward = [](double /*time*/, std::vector<unsigned char>* message, void* to) {
            (*static_cast<MidiPorts::Receive*>(to))(*message, steadySeconds());
        };
        midi_->setCallback(forward, &receive_);
        midi_->ignoreTypes(true, false, true); // System Exclusive and Active Sensing, but not the clock
        complaint_.clear();
        midi_->openPort(port, "input");
        if (!complaint_.empty()) {
            throw Error(complaint_);
        }
    }

private:
    bool isJack_;
    std::string complaint_;
    MidiPorts::Receive receive_;
    std::unique_ptr<RtMidiIn> midi_;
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
        if (api_ == RtMidi::UNIX_JACK) {
            return openJackMidi(address, std::move(receive));
        }
        const std::shared_ptr<MidiClient> client = midiClientOf(api_);
        const std::vector<std::string> addresses = client ? client->addresses() : std::vector<std::string>();
        const auto port = std::ranges::find(addresses, address);
        if (!client || port == addresses.end()) {
            throw Error(phrase("\"{}\" is gone", address));
        }
        client->listen(static_cast<unsigned>(port - addresses.begin()), std::move(receive));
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
