#include "core/audio/lv2/Describe.h"

#include "core/audio/lv2/Features.h"
#include "core/audio/lv2/Ports.h"
#include "core/base/Fingerprint.h"
#include "core/base/Unicode.h"
#include "core/base/system/FileStamp.h"

#include <lv2/atom/atom.h>
#include <lv2/presets/presets.h>

#include <algorithm>
#include <cstring>
#include <optional>

namespace smalti::lv2 {
namespace {

/// Nothing unless the node names a file that is there.
std::optional<std::filesystem::path> fileAt(const LilvNode* uri) {
    char* parsed = textOf(uri).starts_with("file:") ? lilv_file_uri_parse(lilv_node_as_uri(uri), nullptr) : nullptr;
    const std::filesystem::path path = parsed != nullptr ? parsed : "";
    lilv_free(parsed);
    return stampOf(path) ? std::optional(path) : std::nullopt;
}

/// Of the files that describe a preset, as a number that a recipe can hold. Never 0.
double hashOfPreset(World& world, const LilvNode* preset) {
    constexpr std::size_t kDigits = 7;
    double hash = 1;
    for (const Owned<LilvNode>& uri :
         takeNodes(lilv_world_find_nodes(world.get(), preset, world.node(LILV_NS_RDFS "seeAlso"), nullptr))) {
        if (const std::optional<std::filesystem::path> file = fileAt(uri.get())) {
            hash += std::stoi(hashOfFile(*file).substr(0, kDigits), nullptr, 16);
        }
    }
    return hash;
}

template <typename Number>
float floatFrom(const void* bytes) {
    Number number{};
    std::memcpy(&number, bytes, sizeof number);
    return static_cast<float>(number);
}

std::map<std::string, double> portValuesOf(World& world, const LilvState* state) {
    struct Gathered {
        UridMap& urids;
        std::map<std::string, double> values;
    } gathered{world.urids};
    const auto take = [](const char* symbol, void* self, const void* value, std::uint32_t, std::uint32_t type) {
        auto& [urids, values] = *static_cast<Gathered*>(self);
        if (type == urids(LV2_ATOM__Float)) {
            values[symbol] = asWritten(floatFrom<float>(value));
        } else if (type == urids(LV2_ATOM__Double)) {
            values[symbol] = asWritten(floatFrom<double>(value));
        } else if (type == urids(LV2_ATOM__Int) || type == urids(LV2_ATOM__Bool)) {
            values[symbol] = floatFrom<std::int32_t>(value);
        } else if (type == urids(LV2_ATOM__Long)) {
            values[symbol] = floatFrom<std::int64_t>(value);
        }
    };
    lilv_state_emit_port_values(state, take, &gathered);
    return std::move(gathered.values);
}

std::vector<PluginPreset> presetsOf(World& world, const LilvPlugin* plugin) {
    std::vector<PluginPreset> presets;
    for (const Owned<LilvNode>& node : takeNodes(lilv_plugin_get_related(plugin, world.node(LV2_PRESETS__Preset)))) {
        const Owned<LilvState> state = world.loadState(node.get());
        if (!state) {
            continue;
        }
        const Owned<LilvNode> label(lilv_world_get(world.get(), node.get(), world.node(LILV_NS_RDFS "label"), nullptr),
                                    lilv_node_free);
        const bool holdsState = lilv_state_get_num_properties(state.get()) > 0;
        presets.push_back({.uri = textOf(node.get()),
                           .name = nameFrom(label ? label.get() : node.get()),
                           .values = portValuesOf(world, state.get()),
                           .stateHash = holdsState ? hashOfPreset(world, node.get()) : 0});
    }
    std::ranges::sort(presets, {},
                      [](const PluginPreset& preset) { return std::pair(naturalSortKey(preset.name), preset.uri); });
    return presets;
}

Owned<LilvNode> firstValueOf(World& world, const LilvPlugin* plugin, const char* predicate) {
    std::vector<Owned<LilvNode>> values = takeNodes(lilv_plugin_get_value(plugin, world.node(predicate)));
    return values.empty() ? Owned<LilvNode>(nullptr, lilv_node_free) : std::move(values.front());
}

} // namespace

std::pair<int, int> versionOf(World& world, const LilvPlugin* plugin) {
    const auto number = [&](const char* predicate) {
        const Owned<LilvNode> value = firstValueOf(world, plugin, predicate);
        return value ? lilv_node_as_int(value.get()) : 0;
    };
    return {number(LV2_CORE__minorVersion), number(LV2_CORE__microVersion)};
}

PluginFacts describePlugin(World& world, const LilvPlugin* plugin) {
    const Owned<LilvNode> name = firstValueOf(world, plugin, LILV_NS_DOAP "name");
    const Owned<LilvNode> author(lilv_plugin_get_author_name(plugin), lilv_node_free);
    const Owned<LilvNode> summary = firstValueOf(world, plugin, LILV_NS_DOAP "shortdesc");
    const Owned<LilvNode> comment = firstValueOf(world, plugin, LILV_NS_RDFS "comment");
    PluginFacts facts{.uri = textOf(lilv_plugin_get_uri(plugin)),
                      .name = nameFrom(name ? name.get() : lilv_plugin_get_uri(plugin)),
                      .author = nameFrom(author.get()),
                      .comment = commentFrom(summary ? summary.get() : comment.get()),
                      .hasBinary = fileAt(lilv_plugin_get_library_uri(plugin)).has_value(),
                      .presets = presetsOf(world, plugin)};
    std::tie(facts.minorVersion, facts.microVersion) = versionOf(world, plugin);

    constexpr std::string_view kCore = LV2_CORE_PREFIX;
    for (const Owned<LilvNode>& type : takeNodes(lilv_plugin_get_value(plugin, world.node(LILV_NS_RDF "type")))) {
        if (const std::string uri = textOf(type.get()); uri.starts_with(kCore)) {
            facts.classes.push_back(uri.substr(kCore.size()));
        }
    }
    for (const Owned<LilvNode>& feature : takeNodes(lilv_plugin_get_required_features(plugin))) {
        if (!Features::include(textOf(feature.get()))) {
            facts.unmetNeeds.push_back(nameFrom(feature.get()));
        }
    }
    std::ranges::sort(facts.classes); // lilv's order differs from run to run
    std::ranges::sort(facts.unmetNeeds);
    for (const Port& port : portsOf(world, plugin)) {
        const Port::Role role = port.role();
        facts.audioInputs += role == Port::Role::AudioIn ? 1 : 0;
        facts.audioOutputs += role == Port::Role::AudioOut ? 1 : 0;
        if (role == Port::Role::Control) {
            facts.ports.push_back(port.describe());
        } else if (role == Port::Role::Unknown) {
            facts.unmetNeeds.push_back(port.symbol());
        }
    }
    return facts;
}

} // namespace smalti::lv2
