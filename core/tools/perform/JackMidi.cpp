#include "core/tools/perform/JackMidi.h"

#include "core/audio/playback/ClockStart.h"
#include "core/audio/playback/JackClient.h"
#include "core/base/Error.h"

#include <jack/midiport.h>

namespace smalti {
namespace {

class JackMidiListener {
public:
    JackMidiListener(JackClient client, const std::string& address, MidiPorts::Receive receive)
        : receive_(std::move(receive)), rate_(static_cast<int>(jack_get_sample_rate(client.get()))),
          port_(jack_port_register(client.get(), "input", JACK_DEFAULT_MIDI_TYPE, JackPortIsInput, 0)),
          client_(std::move(client)) {
        if (port_ == nullptr) {
            throw Error(phrase("JACK has no room for more ports"));
        }
        const auto process = [](jack_nframes_t frames, void* listener) {
            static_cast<JackMidiListener*>(listener)->listen(frames);
            return 0;
        };
        jack_set_process_callback(client_.get(), process, this);
        if (jack_activate(client_.get()) != 0 ||
            jack_connect(client_.get(), address.c_str(), jack_port_name(port_)) != 0) {
            throw Error(phrase("\"{}\" is gone", address));
        }
    }

private:
    void listen(jack_nframes_t frames) {
        start_.follow(steadySeconds(), counted_, frames);
        void* buffer = jack_port_get_buffer(port_, frames);
        for (std::uint32_t i = 0; i < jack_midi_get_event_count(buffer); ++i) {
            if (jack_midi_event_t event{}; jack_midi_event_get(&event, buffer, i) == 0) {
                receive_({event.buffer, event.size},
                         start_.found() + static_cast<double>(counted_ + event.time) / rate_);
            }
        }
        counted_ += frames;
    }

    MidiPorts::Receive receive_;
    int rate_;
    ClockStart start_{rate_, 0};
    std::int64_t counted_ = 0;
    jack_port_t* port_;
    JackClient client_; ///< after all that its callback uses
};

} // namespace

MidiPorts::Connection openJackMidi(const std::string& address, MidiPorts::Receive receive) {
    JackClient client = openJackClient("Smalti MIDI");
    if (!client) {
        throw Error(phrase("\"{}\" is gone", address));
    }
    return std::make_shared<JackMidiListener>(std::move(client), address, std::move(receive));
}

} // namespace smalti
