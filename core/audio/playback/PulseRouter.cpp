#include "core/audio/playback/PulseRouter.h"

#include "core/audio/playback/PulseStream.h"
#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/base/system/Process.h"

#include <fmt/ranges.h>
#include <pulse/pulseaudio.h>

#include <algorithm>
#include <map>

namespace smalti {

namespace {

/// Asks the server one thing at a time, and waits for the answer. Without a server, nothing is ever answered.
class PulseLink {
public:
    PulseLink()
        : loop_(pa_mainloop_new(), &pa_mainloop_free),
          context_(pa_context_new(pa_mainloop_get_api(loop_.get()), "Smalti router"), &pa_context_unref) {
        if (pa_context_connect(context(), nullptr, PA_CONTEXT_NOFLAGS, nullptr) >= 0) {
            while (PA_CONTEXT_IS_GOOD(pa_context_get_state(context())) && !ready() && turn()) {
            }
        }
    }
    ~PulseLink() { pa_context_disconnect(context()); }
    PulseLink(const PulseLink&) = delete;
    PulseLink& operator=(const PulseLink&) = delete;

    [[nodiscard]] pa_context* context() const { return context_.get(); }
    [[nodiscard]] bool ready() const { return pa_context_get_state(context()) == PA_CONTEXT_READY; }

    void await(pa_operation* operation) {
        if (operation != nullptr) {
            while (pa_operation_get_state(operation) == PA_OPERATION_RUNNING && turn()) {
            }
            pa_operation_unref(operation);
        }
    }

    /// `list` is one of libpulse's pa_context_get_…_list functions.
    template <typename Info, typename Take>
    void forEach(pa_operation* (*list)(pa_context*, void (*)(pa_context*, const Info*, int, void*), void*), Take take) {
        const auto receive = [](pa_context*, const Info* info, int end, void* data) {
            if (end == 0) {
                (*static_cast<Take*>(data))(*info);
            }
        };
        await(list(context(), receive, &take));
    }

private:
    bool turn() { return pa_mainloop_iterate(loop_.get(), 1, nullptr) >= 0; }

    std::unique_ptr<pa_mainloop, decltype(&pa_mainloop_free)> loop_;
    std::unique_ptr<pa_context, decltype(&pa_context_unref)> context_;
};

std::string textOrEmpty(const char* text) {
    return text != nullptr ? text : "";
}

bool isOurStream(const pa_proplist* properties) {
    return textOrEmpty(pa_proplist_gets(properties, PA_PROP_APPLICATION_NAME)) == "Smalti" &&
           textOrEmpty(pa_proplist_gets(properties, PA_PROP_APPLICATION_PROCESS_ID)) == std::to_string(processId());
}

std::vector<std::optional<SpeakerRole>> rolesOfMap(const pa_channel_map& map) {
    // In the order of SpeakerRole.
    constexpr std::array kPositions{PA_CHANNEL_POSITION_FRONT_LEFT,
                                    PA_CHANNEL_POSITION_FRONT_RIGHT,
                                    PA_CHANNEL_POSITION_FRONT_CENTER,
                                    PA_CHANNEL_POSITION_LFE,
                                    PA_CHANNEL_POSITION_REAR_LEFT,
                                    PA_CHANNEL_POSITION_REAR_RIGHT,
                                    PA_CHANNEL_POSITION_FRONT_LEFT_OF_CENTER,
                                    PA_CHANNEL_POSITION_FRONT_RIGHT_OF_CENTER,
                                    PA_CHANNEL_POSITION_REAR_CENTER,
                                    PA_CHANNEL_POSITION_SIDE_LEFT,
                                    PA_CHANNEL_POSITION_SIDE_RIGHT};
    std::vector<std::optional<SpeakerRole>> roles(map.channels);
    for (std::size_t channel = 0; channel < roles.size(); ++channel) {
        if (const auto* found = std::ranges::find(kPositions, map.map[channel]); found != kPositions.end()) {
            roles[channel] = static_cast<SpeakerRole>(found - kPositions.begin());
        }
    }
    return roles;
}

/// Whether asking for left and right, as RtAudio does, would reach the route's channels.
bool isLeftAndRight(const Route& route) {
    const std::vector<int>& channels = route.outputChannels;
    return route.output.channels <= 2 ||
           (channels == std::vector{0, 1} && route.output.roles[0] == SpeakerRole::FrontLeft &&
            route.output.roles[1] == SpeakerRole::FrontRight);
}

class PulseRouter : public Router {
public:
    using Router::Router;
    ~PulseRouter() override {
        if (remapModule_ != PA_INVALID_INDEX) {
            link_.await(pa_context_unload_module(link_.context(), remapModule_, nullptr, nullptr));
        }
    }
    PulseRouter(const PulseRouter&) = delete;
    PulseRouter& operator=(const PulseRouter&) = delete;

    std::vector<Endpoint> endpoints(Direction direction) override {
        std::vector<Endpoint> found;
        const auto add = [&](const auto& info, const char* monitorOf) {
            if (!textOrEmpty(info.name).starts_with(kRemapPrefix)) {
                found.push_back({.description = textOrEmpty(info.description),
                                 .id = textOrEmpty(info.name),
                                 .channels = info.sample_spec.channels,
                                 .rate = static_cast<int>(info.sample_spec.rate),
                                 .monitorOf = textOrEmpty(monitorOf),
                                 .roles = rolesOfMap(info.channel_map)});
                maps_[{direction, found.back().id}] = info.channel_map;
            }
        };
        if (direction == Direction::Out) {
            link_.forEach(pa_context_get_sink_info_list, [&](const pa_sink_info& sink) { add(sink, nullptr); });
        } else {
            link_.forEach(pa_context_get_source_info_list,
                          [&](const pa_source_info& source) { add(source, source.monitor_of_sink_name); });
        }
        const std::string usual = defaultId(direction);
        std::stable_partition(found.begin(), found.end(), [&](const Endpoint& each) { return each.id == usual; });
        return found;
    }

    void prepare(const Route& route, StreamPlan& plan) override {
        route_ = route;
        if (!isLeftAndRight(route)) {
            plan.output = route.output;
            plan.input = route.input;
            return;
        }
        plan.output = carrier(Direction::Out, route.output.description, plan.output.channels);
        if (plan.output.channels == 1) {
            plan.outputChannels = {0}; // RtAudio may know only a mono twin
        }
        if (!route.input) {
            return;
        }
        // RtAudio asks for left and right, and gets a mix of a source's other channels, or silence for nameless ones.
        const std::vector<std::string> positions = positionsOf(*route.input);
        if (positions.size() > 1 && positions != std::vector<std::string>{"front-left", "front-right"}) {
            route_.input = remapped(*route.input,
                                    std::span(positions).subspan(route.inputChannels.first, route.inputChannels.count));
            plan.inputChannels.first = 0;
        }
        plan.input = carrier(Direction::In, route_.input->description, route_.input->channels);
        if (plan.input->channels < plan.inputChannels.first + plan.inputChannels.count) {
            plan.inputChannels = {0, 1}; // RtAudio knows only a mono twin
        }
    }

    int open(const StreamPlan& plan, RtAudioSystem::Callback callback) override {
        if (!isLeftAndRight(route_)) {
            stream_.emplace(plan, maps_[{Direction::Out, plan.output.id}],
                            maps_[{Direction::In, plan.input.value_or(Endpoint()).id}], std::move(callback));
            return plan.bufferFrames;
        }
        const int frames = Router::open(plan, std::move(callback));
        moveFromTwins();
        return frames;
    }

    void start() override { stream_ ? stream_->start() : Router::start(); }
    void streamClosing() override { stream_.reset(); }

    StreamHealth look() override {
        if (stream_) {
            // When a device is unplugged, the server hands its streams to another, and mixes our channels for that.
            const std::optional<Link> playing = ourLink(Direction::Out);
            if (stream_->isLost() || !playing || playing->id != route_.output.id) {
                return StreamHealth::Lost;
            }
        }
        if (!route_.input || route_.input->monitorOf == route_.output.id) {
            return StreamHealth::Well;
        }
        // When a microphone is unplugged, the server hands its streams to whatever source is left.
        const std::optional<Link> heard = ourLink(Direction::In);
        return heard && heard->monitorOf != route_.output.id ? StreamHealth::Well : StreamHealth::Lost;
    }

private:
    static constexpr const char* kRemapPrefix = "Smalti_input_";

    /// One of our streams, and the device that it is on.
    struct Link {
        std::uint32_t stream = PA_INVALID_INDEX;
        std::string id;
        std::string monitorOf;
    };

    /// RtAudio takes devices of one description for one, so the stream may be on the twin. It is still silent.
    void moveFromTwins() {
        pa_context* context = link_.context();
        if (const std::optional<Link> playing = ourLink(Direction::Out); playing && playing->id != route_.output.id) {
            link_.await(pa_context_move_sink_input_by_name(context, playing->stream, route_.output.id.c_str(), nullptr,
                                                           nullptr));
        }
        if (const std::optional<Link> heard = ourLink(Direction::In); heard && heard->id != route_.input->id) {
            link_.await(pa_context_move_source_output_by_name(context, heard->stream, route_.input->id.c_str(), nullptr,
                                                              nullptr));
        }
    }

    std::string defaultId(Direction direction) {
        std::pair<std::string, std::string> ids;
        const auto receive = [](pa_context*, const pa_server_info* server, void* data) {
            if (server != nullptr) {
                *static_cast<decltype(ids)*>(data) = {textOrEmpty(server->default_sink_name),
                                                      textOrEmpty(server->default_source_name)};
            }
        };
        link_.await(pa_context_get_server_info(link_.context(), receive, &ids));
        return direction == Direction::Out ? ids.first : ids.second;
    }

    std::optional<Link> ourLink(Direction direction) {
        Link link;
        std::uint32_t device = PA_INVALID_INDEX;
        if (direction == Direction::Out) {
            link_.forEach(pa_context_get_sink_input_info_list, [&](const pa_sink_input_info& stream) {
                if (isOurStream(stream.proplist)) {
                    link.stream = stream.index;
                    device = stream.sink;
                }
            });
            link_.forEach(pa_context_get_sink_info_list, [&](const pa_sink_info& sink) {
                link.id = sink.index == device ? textOrEmpty(sink.name) : link.id;
            });
        } else if (route_.input) {
            link_.forEach(pa_context_get_source_output_info_list, [&](const pa_source_output_info& stream) {
                if (isOurStream(stream.proplist)) {
                    link.stream = stream.index;
                    device = stream.source;
                }
            });
            link_.forEach(pa_context_get_source_info_list, [&](const pa_source_info& source) {
                if (source.index == device) {
                    link.id = textOrEmpty(source.name);
                    link.monitorOf = textOrEmpty(source.monitor_of_sink_name);
                }
            });
        }
        return link.stream != PA_INVALID_INDEX ? std::optional(link) : std::nullopt;
    }

    /// RtAudio's device of that description, with at most `channels`.
    Endpoint carrier(Direction direction, const std::string& description, int channels) {
        std::optional<Endpoint> endpoint = endpointCalled(description, audio().endpoints(direction));
        if (!endpoint) {
            throw Error(phrase("\"{}\" is gone", description));
        }
        endpoint->channels = std::min(endpoint->channels, channels);
        return *endpoint;
    }

    /// PulseAudio's name for each of its channels, such as "front-left" or "aux0".
    std::vector<std::string> positionsOf(const Endpoint& input) {
        const pa_channel_map& map = maps_.at({Direction::In, input.id});
        std::vector<std::string> positions(map.channels);
        for (std::size_t i = 0; i < positions.size(); ++i) {
            positions[i] = textOrEmpty(pa_channel_position_to_string(map.map[i]));
        }
        return positions;
    }

    /// A new source that has only those channels of `input`. It lasts as long as the router.
    Endpoint remapped(const Endpoint& input, std::span<const std::string> positions) {
        const auto count = static_cast<int>(positions.size());
        const std::string name = kRemapPrefix + std::to_string(processId());
        const std::string arguments = fmt::format(
            "master=\"{0}\" source_name={1} source_properties=device.description={1} channels={2} "
            "master_channel_map={3} channel_map={4} remix=no",
            input.id, name, count, fmt::join(positions, ","), count == 1 ? "mono" : "front-left,front-right");
        const auto receive = [](pa_context*, std::uint32_t index, void* data) {
            *static_cast<std::uint32_t*>(data) = index;
        };
        link_.await(
            pa_context_load_module(link_.context(), "module-remap-source", arguments.c_str(), receive, &remapModule_));
        if (remapModule_ == PA_INVALID_INDEX) {
            throw Error(phrase("the sound server cannot give single channels of \"{}\"", input.description));
        }
        return {.description = name, .id = name, .channels = count, .monitorOf = input.monitorOf};
    }

    PulseLink link_;
    Route route_;
    std::uint32_t remapModule_ = PA_INVALID_INDEX;
    std::map<std::pair<Direction, std::string>, pa_channel_map> maps_; ///< of the devices that were listed, by id
    std::optional<PulseStream> stream_;                                ///< in place of RtAudio's
};

} // namespace

std::unique_ptr<Router> makePulseRouter(RtAudioSystem& audio) {
    return std::make_unique<PulseRouter>(audio);
}

} // namespace smalti
