#include "core/audio/playback/JackRouter.h"

#include "core/audio/playback/JackClient.h"
#include "core/base/Error.h"
#include "core/base/Translation.h"

#include <jack/jack.h>

#include <algorithm>
#include <atomic>
#include <deque>
#include <mutex>
#include <numeric>

namespace smalti {

namespace {

constexpr const char* kRouterName = "Smalti router";

/// Frees the list, which may be null.
std::vector<std::string> takeNames(const char** list) {
    std::vector<std::string> names;
    for (const char** name = list; name != nullptr && *name != nullptr; ++name) {
        names.emplace_back(*name);
    }
    jack_free(static_cast<void*>(list));
    return names;
}

std::string clientOf(const std::string& port) {
    return port.substr(0, port.find(':'));
}

class JackRouter : public Router {
public:
    JackRouter(RtAudioSystem& system, Patching& patching)
        : Router(system), patching_(patching), client_(openJackClient(kRouterName)) {}

    std::vector<Endpoint> endpoints(Direction direction) override {
        std::vector<Endpoint> found;
        for (const std::string& port : devicePorts(direction)) {
            const std::string client = clientOf(port);
            auto endpoint = std::ranges::find(found, client, &Endpoint::id);
            if (endpoint == found.end()) {
                const auto rate = static_cast<int>(jack_get_sample_rate(client_.get()));
                endpoint = found.insert(endpoint, {.description = client, .id = client, .rate = rate});
            }
            ++endpoint->channels;
        }
        return found;
    }

    void prepare(const Route& route, StreamPlan& plan) override {
        jack_on_shutdown(
            client_.get(), [](void* gone) { *static_cast<std::atomic<bool>*>(gone) = true; }, &serverGone_);
        frames_ = jack_get_buffer_size(client_.get());
        const auto resize = [](jack_nframes_t frames, void* router) {
            static_cast<JackRouter*>(router)->takeBufferSize(frames);
            return 0;
        };
        jack_set_buffer_size_callback(client_.get(), resize, this);
        jack_activate(client_.get()); // only an active client is told of either
        name_ = freeClientName();
        plan.clientName = name_;
        plan.rate = route.output.rate;
        plan.output = carrier(Direction::Out, static_cast<int>(route.outputChannels.size()));
        std::iota(plan.outputChannels.begin(), plan.outputChannels.end(), 0);
        choosePorts(Direction::Out, route.output, route.outputChannels);
        if (route.input) {
            plan.input = carrier(Direction::In, route.inputChannels.count);
            plan.inputChannels.first = 0;
            std::vector<int> heard(route.inputChannels.count);
            std::iota(heard.begin(), heard.end(), route.inputChannels.first);
            choosePorts(Direction::In, *route.input, heard);
        }
    }

    int open(const StreamPlan& plan, RtAudioSystem::Callback callback) override {
        const int frames = Router::open(plan, std::move(callback));
        for (jack_port_t* anchor : anchors_) {
            jack_port_unregister(client_.get(), anchor);
        }
        return frames;
    }

    void start() override {
        Router::start();
        for (const auto& [direction, ports] : chosen_) {
            Patching::Side& side = patching_.sides[direction];
            const bool allGone = !side.connections.empty() &&
                                 std::ranges::none_of(side.connections, [this](const Patching::Connection& each) {
                                     return exists(each.port);
                                 });
            if (side.devicePorts != ports || allGone) {
                side = {.devicePorts = ports};
                for (std::size_t i = 0; i < ports.size(); ++i) {
                    side.connections.insert({static_cast<int>(i), ports[i]});
                }
            }
            for (const auto& [channel, other] : side.connections) {
                const std::string own = ownPort(direction, channel);
                const bool out = direction == Direction::Out;
                jack_connect(client_.get(), (out ? own : other).c_str(), (out ? other : own).c_str());
            }
        }
        started_ = true;
    }

    StreamHealth look() override {
        // A server that is stopping undoes the connections before it says so, which is not the user's doing. So what
        // is seen counts only once the server has outlived it.
        constexpr std::size_t kLooksToConfirm = 10;
        if (health() != StreamHealth::Lost) {
            Patching seen = unconfirmed_.empty() ? patching_ : unconfirmed_.back();
            for (const auto& [direction, ports] : chosen_) {
                readConnections(direction, seen.sides[direction]);
            }
            unconfirmed_.push_back(std::move(seen));
        }
        if (unconfirmed_.size() > kLooksToConfirm) {
            patching_ = std::move(unconfirmed_.front());
            unconfirmed_.pop_front();
        }
        return health();
    }

    [[nodiscard]] int latency(const StreamPlan& /*plan*/, int /*bufferFrames*/) const override {
        jack_latency_range_t range{};
        if (jack_port_t* port = jack_port_by_name(client_.get(), chosen_.at(Direction::Out).front().c_str())) {
            jack_port_get_latency_range(port, JackPlaybackLatency, &range);
        }
        return static_cast<int>(range.max);
    }

    [[nodiscard]] std::optional<std::uint32_t> jackFrame() const override {
        return jack_last_frame_time(client_.get());
    }

    void streamClosing() override {
        const bool lost = started_ && look() == StreamHealth::Lost;
        std::unique_lock lock(mutex_);
        started_ = false;
        lock.unlock();
        if (lost && !resized_) {
            audio().awaitClosing(std::chrono::seconds(2));
        } else if (!lost && !unconfirmed_.empty()) {
            patching_ = unconfirmed_.back();
        }
    }

private:
    /// JACK calls this before the first buffer of a new size. RtAudio's callback would fail on that buffer, and
    /// JACK 1 would then stand still for seconds.
    void takeBufferSize(jack_nframes_t frames) {
        const std::scoped_lock lock(mutex_);
        if (started_ && frames != frames_) {
            audio().suspend();
            resized_ = true;
        }
    }

    [[nodiscard]] bool exists(const std::string& port) const {
        // Asked by name, JACK 1 still knows a port that has gone.
        return std::ranges::count(takeNames(jack_get_ports(client_.get(), nullptr, nullptr, 0)), port) > 0;
    }

    [[nodiscard]] bool isPhysical(const std::string& name) const {
        const jack_port_t* port = jack_port_by_name(client_.get(), name.c_str());
        return port != nullptr && (jack_port_flags(port) & JackPortIsPhysical) != 0;
    }

    /// Those of sound cards come first. Smalti's own are left out, and so are a card's copies of what it plays.
    [[nodiscard]] std::vector<std::string> devicePorts(Direction direction) const {
        if (!client_) {
            return {};
        }
        const JackPortFlags flow = direction == Direction::Out ? JackPortIsInput : JackPortIsOutput;
        std::vector<std::string> ports =
            takeNames(jack_get_ports(client_.get(), nullptr, JACK_DEFAULT_AUDIO_TYPE, flow));
        std::erase_if(ports, [](const std::string& port) {
            return port.starts_with("Smalti") || port.find(":monitor_") != std::string::npos;
        });
        std::stable_partition(ports.begin(), ports.end(), [this](const std::string& port) { return isPhysical(port); });
        return ports;
    }

    void choosePorts(Direction direction, const Endpoint& device, const std::vector<int>& channels) {
        std::vector<std::string> ports = devicePorts(direction);
        std::erase_if(ports, [&](const std::string& port) { return clientOf(port) != device.id; });
        if (std::ssize(ports) <= std::ranges::max(channels)) {
            throw Error(phrase("\"{}\" is gone", device.description));
        }
        for (const int channel : channels) {
            chosen_[direction].push_back(ports[channel]);
        }
    }

    /// JACK would rename a second "Smalti" by itself, but RtAudio does not tell the new name.
    [[nodiscard]] std::string freeClientName() const {
        std::string name = "Smalti";
        for (int number = 2; exists(name + ":outport 0"); ++number) {
            name = "Smalti " + std::to_string(number);
        }
        return name;
    }

    /// RtAudio insists on a device that it can list, though it connects nothing. A port of the router's own makes
    /// sure that there is one.
    Endpoint carrier(Direction direction, int channels) {
        const bool out = direction == Direction::Out;
        jack_port_t* anchor = jack_port_register(client_.get(), out ? "anchor in" : "anchor out",
                                                 JACK_DEFAULT_AUDIO_TYPE, out ? JackPortIsInput : JackPortIsOutput, 0);
        const std::vector<Endpoint> listed = audio().endpoints(direction, 1);
        if (anchor == nullptr || listed.empty()) {
            throw Error(phrase("JACK has no room for more ports"));
        }
        anchors_.push_back(anchor);
        Endpoint endpoint = listed.front();
        endpoint.channels = channels;
        return endpoint;
    }

    /// As RtAudio names them.
    [[nodiscard]] std::string ownPort(Direction direction, int channel) const {
        return name_ + (direction == Direction::Out ? ":outport " : ":inport ") + std::to_string(channel);
    }

    /// A connection to a port that has gone is kept, for when its program is back.
    void readConnections(Direction direction, Patching::Side& side) const {
        std::erase_if(side.connections, [this](const Patching::Connection& each) { return exists(each.port); });
        for (int channel = 0; channel < std::ssize(side.devicePorts); ++channel) {
            if (const jack_port_t* port = jack_port_by_name(client_.get(), ownPort(direction, channel).c_str())) {
                for (std::string& other : takeNames(jack_port_get_all_connections(client_.get(), port))) {
                    side.connections.insert({channel, std::move(other)});
                }
            }
        }
    }

    [[nodiscard]] StreamHealth health() const {
        if (serverGone_ || !exists(ownPort(Direction::Out, 0))) {
            return StreamHealth::Lost;
        }
        return resized_ ? StreamHealth::Resized : StreamHealth::Well;
    }

    Patching& patching_;
    std::deque<Patching> unconfirmed_;
    std::mutex mutex_; ///< keeps JACK's callback from a stream that is closing
    std::atomic<bool> started_ = false;
    std::atomic<bool> resized_ = false;
    std::atomic<bool> serverGone_ = false;
    jack_nframes_t frames_ = 0;
    JackClient client_; ///< after all that its callbacks use
    std::string name_;
    std::vector<jack_port_t*> anchors_;
    std::map<Direction, std::vector<std::string>> chosen_; ///< the device's port for each of the stream's channels
};

} // namespace

std::unique_ptr<Router> makeJackRouter(RtAudioSystem& audio, Patching& patching) {
    return std::make_unique<JackRouter>(audio, patching);
}

bool jackIsRunning() {
    return openJackClient(kRouterName) != nullptr;
}

} // namespace smalti
