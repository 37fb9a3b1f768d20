#include "tests/support/JackSequencer.h"

#include "core/audio/playback/ClockStart.h"
#include "core/audio/playback/JackClient.h"
#include "core/base/Error.h"
#include "tests/support/JackServer.h"

#include <jack/midiport.h>
#include <jack/transport.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <mutex>

namespace smalti::test {

struct JackSequencer::State {
    static constexpr double kRate = JackServer::kRate;

    jack_client_t* handle = nullptr;
    jack_port_t* in = nullptr;
    jack_port_t* midi = nullptr;
    int latency = 0;

    std::mutex mutex;
    double tempo = 120;
    bool isMaster = false;
    double masterBeat = 0; ///< of the coming cycle
    double masterTempo = 120;
    jack_nframes_t masterFrame = 0;
    std::vector<std::vector<unsigned char>> unsent;
    bool ticks = false;
    bool goesByMidi = false;
    double midiBeat = 0;
    long counted = 0;
    std::deque<double> starts; ///< when the count was 0, by each of the latest cycles
    long quiet = 0;
    std::vector<Onset> onsets;

    JackClient client; // last, so that it stops before the rest goes

    void process(jack_nframes_t frames) {
        const double now = steadySeconds();
        const std::scoped_lock lock(mutex);
        starts.push_front(now - static_cast<double>(counted) / kRate);
        starts.resize(std::min<std::size_t>(starts.size(), 50));
        jack_position_t position{};
        jack_transport_query(handle, &position);
        const double beatsAFrame = (isMaster ? masterTempo : tempo) / 60 / kRate;
        const double transportBeat = isMaster ? masterBeat : position.frame * beatsAFrame;

        const auto* samples = static_cast<const float*>(jack_port_get_buffer(in, frames));
        for (jack_nframes_t i = 0; i < frames; ++i, ++quiet) {
            if (std::abs(samples[i]) > 1e-5 && std::exchange(quiet, 0) > 400) {
                onsets.push_back({(goesByMidi ? midiBeat : transportBeat) + i * beatsAFrame,
                                  std::ranges::min(starts) + static_cast<double>(counted + i + latency) / kRate});
            }
        }
        sendMidi(frames, beatsAFrame);
        counted += frames;
    }

    void sendMidi(jack_nframes_t frames, double beatsAFrame) {
        void* buffer = jack_port_get_buffer(midi, frames);
        jack_midi_clear_buffer(buffer);
        for (const std::vector<unsigned char>& message : std::exchange(unsent, {})) {
            jack_midi_event_write(buffer, 0, message.data(), message.size());
        }
        const double end = midiBeat + frames * beatsAFrame;
        const auto firstTickFrom = [](double beat) { return std::llround(std::ceil(beat * 24 - 1e-6)); };
        for (auto tick = firstTickFrom(midiBeat); ticks && tick < firstTickFrom(end); ++tick) {
            const unsigned char timingClock = 0xF8;
            const double frame =
                std::clamp((static_cast<double>(tick) / 24 - midiBeat) / beatsAFrame, 0.0, frames - 1.0);
            jack_midi_event_write(buffer, static_cast<jack_nframes_t>(frame), &timingClock, 1);
        }
        midiBeat = end;
    }

    /// JACK calls it after process(), for the next cycle.
    void tellPosition(jack_position_t& position, bool isNew) {
        const std::scoped_lock lock(mutex);
        masterBeat = isNew ? position.frame * tempo / 60 / kRate
                           : masterBeat + (position.frame - masterFrame) * masterTempo / 60 / kRate;
        masterFrame = position.frame;
        masterTempo = tempo;
        const auto tick = static_cast<int>(2 * masterBeat * 1920);
        position.valid = JackPositionBBT;
        position.beats_per_bar = 7;
        position.beat_type = 8;
        position.ticks_per_beat = 1920;
        position.beats_per_minute = 2 * tempo;
        position.bar = tick / 1920 / 7 + 1;
        position.beat = tick / 1920 % 7 + 1;
        position.tick = tick % 1920;
    }
};

JackSequencer::JackSequencer(double tempo) : state_(std::make_unique<State>()) {
    state_->client = openJackClient("Sequencer");
    jack_client_t* client = state_->handle = state_->client.get();
    if (client == nullptr) {
        throw Error("no JACK server is running");
    }
    state_->tempo = tempo;
    state_->in = jack_port_register(client, "in", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput, 0);
    state_->midi = jack_port_register(client, "clock", JACK_DEFAULT_MIDI_TYPE, JackPortIsOutput, 0);
    jack_latency_range_t range{};
    jack_port_get_latency_range(jack_port_by_name(client, "system:playback_1"), JackPlaybackLatency, &range);
    state_->latency = static_cast<int>(range.max);
    const auto process = [](jack_nframes_t frames, void* state) {
        static_cast<State*>(state)->process(frames);
        return 0;
    };
    jack_set_process_callback(client, process, state_.get());
    jack_activate(client);
}

JackSequencer::~JackSequencer() = default;

bool JackSequencer::listenTo(const char* port) {
    return jack_connect(state_->handle, port, "Sequencer:in") == 0;
}

std::vector<JackSequencer::Onset> JackSequencer::takeOnsets() {
    const std::scoped_lock lock(state_->mutex);
    return std::exchange(state_->onsets, {});
}

long JackSequencer::quietFrames() const {
    const std::scoped_lock lock(state_->mutex);
    return state_->quiet;
}

int JackSequencer::latency() const {
    return state_->latency;
}

void JackSequencer::setTempo(double tempo) {
    const std::scoped_lock lock(state_->mutex);
    state_->tempo = tempo;
}

bool JackSequencer::becomeMaster() {
    const auto tell = [](jack_transport_state_t, jack_nframes_t, jack_position_t* position, int isNew, void* state) {
        static_cast<State*>(state)->tellPosition(*position, isNew != 0);
    };
    const bool agreed = jack_set_timebase_callback(state_->handle, 0, tell, state_.get()) == 0;
    const std::scoped_lock lock(state_->mutex);
    state_->isMaster = agreed;
    return agreed;
}

void JackSequencer::roll(bool rolling) {
    rolling ? jack_transport_start(state_->handle) : jack_transport_stop(state_->handle);
}

void JackSequencer::locate(unsigned frame) {
    jack_transport_locate(state_->handle, frame);
}

void JackSequencer::startMidi(int sixteenths) {
    const std::scoped_lock lock(state_->mutex);
    state_->unsent.push_back(
        {0xF2, static_cast<unsigned char>(sixteenths % 128), static_cast<unsigned char>(sixteenths / 128)});
    state_->unsent.push_back({0xFB});
    state_->midiBeat = sixteenths / 4.0;
    state_->ticks = true;
    state_->goesByMidi = true;
}

void JackSequencer::stopMidi(bool saysSo) {
    const std::scoped_lock lock(state_->mutex);
    if (saysSo) {
        state_->unsent.push_back({0xFC});
    }
    state_->ticks = false;
}

} // namespace smalti::test
