#include "core/audio/lv2/Serve.h"

#include "core/audio/lv2/Describe.h"
#include "core/audio/lv2/Instance.h"

namespace smalti::lv2 {
namespace {

StartOutcome startInstances(World& world, const HostRequest& request, std::deque<Instance>& instances) {
    const LilvPlugin* plugin = world.findPlugin(request.uri);
    if (plugin == nullptr || versionOf(world, plugin) != std::pair(request.minorVersion, request.microVersion)) {
        return StartOutcome::Changed;
    }
    Owned<LilvState> state(nullptr, lilv_state_free);
    if (!request.statePreset.empty()) {
        state = world.loadState(world.node(request.statePreset));
        if (!state) {
            return StartOutcome::Changed;
        }
    }
    while (instances.size() < request.instances) {
        if (!instances.emplace_back(world, plugin, request, state.get()).isRunning()) {
            return StartOutcome::Refused;
        }
    }
    return StartOutcome::Running;
}

void streamSound(const MessageLink& link, std::deque<Instance>& instances) {
    const std::size_t inEach = instances.front().inputs() * kPluginChunkFrames;
    const std::size_t outEach = instances.front().outputs() * kPluginChunkFrames;
    std::vector<float> in(instances.size() * inEach);
    std::vector<float> out(instances.size() * outEach + 1);
    while (const std::optional<std::string> message = link.receive()) {
        if (!readSoundMessage(*message, in)) {
            return;
        }
        for (std::size_t i = 0; i < instances.size(); ++i) {
            instances[i].runChunk(std::span(in).subspan(i * inEach, inEach),
                                  std::span(out).subspan(i * outEach, outEach));
        }
        out.back() = instances.front().latency();
        if (!link.send(soundMessage(out))) {
            return;
        }
    }
}

} // namespace

void serve(const MessageLink& link) {
    std::optional<World> world;
    std::deque<Instance> instances;
    while (const std::optional<std::string> message = link.receive()) {
        const auto request = nlohmann::json::parse(*message).get<HostRequest>();
        if (!world) {
            world.emplace(request.searchPath);
        }
        nlohmann::json answer;
        if (request.kind == HostRequest::Kind::List) {
            answer = world->pluginUris();
        } else if (request.kind == HostRequest::Kind::Describe) {
            const LilvPlugin* plugin = world->findPlugin(request.uri);
            answer = plugin != nullptr ? describePlugin(*world, plugin) : PluginFacts();
        } else {
            answer = startInstances(*world, request, instances);
        }
        if (!link.send(jsonMessage(answer))) {
            return;
        }
        if (!instances.empty() && instances.back().isRunning()) {
            return streamSound(link, instances);
        }
    }
}

} // namespace smalti::lv2
