#include "tests/support/JackServer.h"

#include "core/audio/playback/JackClient.h"
#include "core/audio/playback/JackLock.h"
#include "core/audio/playback/JackRouter.h"
#include "tests/support/Fixtures.h"

#include <jack/jack.h>
#include <jack/midiport.h>
#include <sys/prctl.h>

#include <csignal>
#include <mutex>
#include <numbers>

namespace smalti::test {
namespace {

constexpr int kJackPatienceMs = 20'000;

} // namespace

JackServer::JackServer() : formerName_(qgetenv("JACK_DEFAULT_SERVER")) {
    qputenv("JACK_DEFAULT_SERVER",
            QByteArray("smalti-tests-").append(QByteArray::number(QCoreApplication::applicationPid())));
}

JackServer::~JackServer() {
    stop();
    qputenv("JACK_DEFAULT_SERVER", formerName_);
}

bool JackServer::start(int outputs) {
    server_.setStandardOutputFile(QProcess::nullDevice());
    server_.setStandardErrorFile(QProcess::nullDevice());
    server_.setChildProcessModifier([] { ::prctl(PR_SET_PDEATHSIG, SIGTERM); }); // in case a test crashes
    // The long timeout keeps a busy machine from being taken for a client that hangs.
    server_.start("jackd", {"--no-realtime", "--timeout", "10000", "--name",
                            qEnvironmentVariable("JACK_DEFAULT_SERVER"), "-d", "dummy", "--rate",
                            QString::number(kRate), "--period", "1024", "--playback", QString::number(outputs)});
    // The server takes clients a moment before its driver has made its ports.
    const auto hasItsPorts = [last = "system:playback_" + std::to_string(outputs)] {
        const JackClient client = openJackClient("Waiting");
        return client && jack_port_by_name(client.get(), last.c_str()) != nullptr;
    };
    return QTest::qWaitFor(hasItsPorts, kJackPatienceMs);
}

void JackServer::stop() {
    server_.terminate(); // if it were killed, it would keep one of the machine's eight places for a server
    if (!server_.waitForFinished()) {
        server_.kill();
        server_.waitForFinished();
    }
}

struct JackDeck::State {
    jack_client_t* client = nullptr;
    jack_port_t* in = nullptr;
    std::vector<std::pair<jack_port_t*, double>> tones;
    jack_port_t* keys = nullptr;
    std::int64_t clock = 0;
    std::mutex mutex;
    Samples heard;
    std::vector<std::array<unsigned char, 3>> unsent;

    void process(jack_nframes_t frames) {
        const std::scoped_lock lock(mutex);
        const auto* input = static_cast<const float*>(jack_port_get_buffer(in, frames));
        heard.insert(heard.end(), input, input + frames);
        for (const auto& [port, hertz] : tones) {
            auto* output = static_cast<float*>(jack_port_get_buffer(port, frames));
            for (jack_nframes_t i = 0; i < frames; ++i) {
                const double time = static_cast<double>(clock + i) / JackServer::kRate;
                output[i] = static_cast<float>(0.25 * std::sin(2 * std::numbers::pi * hertz * time));
            }
        }
        clock += frames;
        void* midi = jack_port_get_buffer(keys, frames);
        jack_midi_clear_buffer(midi);
        for (const auto& message : std::exchange(unsent, {})) {
            jack_midi_event_write(midi, 0, message.data(), message.size());
        }
    }
};

JackDeck::JackDeck(const std::string& name) : state_(std::make_unique<State>()) {
    const auto lock = lockJackClients();
    state_->client = jack_client_open(name.c_str(), JackNoStartServer, nullptr);
    if (state_->client == nullptr) {
        throw Error("no JACK server is running");
    }
    const auto port = [this](const char* portName, const char* type, JackPortFlags flow) {
        return jack_port_register(state_->client, portName, type, flow, 0);
    };
    state_->in = port("in", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput);
    state_->tones = {{port("low", JACK_DEFAULT_AUDIO_TYPE, JackPortIsOutput), 300},
                     {port("high", JACK_DEFAULT_AUDIO_TYPE, JackPortIsOutput), 700}};
    state_->keys = port("keys", JACK_DEFAULT_MIDI_TYPE, JackPortIsOutput);
    const auto process = [](jack_nframes_t frames, void* state) {
        static_cast<State*>(state)->process(frames);
        return 0;
    };
    jack_set_process_callback(state_->client, process, state_.get());
    jack_activate(state_->client);
}

JackDeck::~JackDeck() {
    const auto lock = lockJackClients();
    jack_client_close(state_->client);
}

Sound JackDeck::hear(double seconds) {
    const auto take = [this] {
        const std::scoped_lock lock(state_->mutex);
        return std::exchange(state_->heard, {});
    };
    take();
    Samples samples;
    const auto isEnough = [&] {
        std::ranges::copy(take(), std::back_inserter(samples));
        return std::ssize(samples) >= toFrames(seconds, JackServer::kRate);
    };
    return {JackServer::kRate, {QTest::qWaitFor(isEnough, kJackPatienceMs) ? samples : Samples()}};
}

void JackDeck::send(const std::array<unsigned char, 3>& midi) {
    const std::scoped_lock lock(state_->mutex);
    state_->unsent.push_back(midi);
}

QString JackDeck::connectionsOf(const char* port) const {
    const jack_port_t* found = jack_port_by_name(state_->client, port);
    const char** list = found != nullptr ? jack_port_get_all_connections(state_->client, found) : nullptr;
    QStringList names;
    for (const char** name = list; name != nullptr && *name != nullptr; ++name) {
        names << *name;
    }
    jack_free(static_cast<void*>(list));
    names.sort();
    return names.join(',');
}

bool JackDeck::connect(const char* from, const char* to) {
    return jack_connect(state_->client, from, to) == 0;
}

bool JackDeck::disconnect(const char* from, const char* to) {
    return jack_disconnect(state_->client, from, to) == 0;
}

bool JackDeck::setBufferSize(unsigned frames) {
    return jack_set_buffer_size(state_->client, frames) == 0;
}

} // namespace smalti::test
