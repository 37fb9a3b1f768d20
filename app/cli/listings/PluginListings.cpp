#include "app/cli/listings/PluginListings.h"

#include "core/audio/effects/plugins/PluginStep.h"
#include "core/base/Json.h"
#include "core/base/Text.h"

#include <fmt/ranges.h>

#include <ostream>

namespace smalti {
namespace {

nlohmann::ordered_json pluginToJson(const Plugin& plugin) {
    const PluginFacts& facts = plugin.facts;
    return {{"uri", facts.uri},
            {"name", facts.name},
            {"author", facts.author},
            {"category", plugin.category},
            {"version", versionText(facts)},
            {"inputs", facts.audioInputs},
            {"outputs", facts.audioOutputs},
            {"usable", plugin.isUsable()},
            {"reason", plugin.isUsable() ? nlohmann::ordered_json() : nlohmann::ordered_json(plugin.obstacle)}};
}

nlohmann::ordered_json portToJson(const PluginPort& port) {
    auto points = nlohmann::ordered_json::array();
    for (const auto& [value, name] : port.scalePoints) {
        points.push_back({{"value", value}, {"name", name}});
    }
    return {{"symbol", port.symbol},
            {"name", port.name},
            {"min", port.toggled ? 0 : port.min},
            {"max", port.toggled ? 1 : port.max},
            {"default", port.initial},
            {"unit", port.unit},
            {"type", port.toggled       ? "toggle"
                     : port.enumeration ? "enumeration"
                     : port.integer     ? "integer"
                                        : "number"},
            {"logarithmic", port.logarithmic},
            {"points", points}};
}

std::string rangeOfPort(const PluginPort& port) {
    if (port.toggled) {
        return "0 (off) or 1 (on)";
    }
    if (port.enumeration) {
        std::vector<std::string> points;
        points.reserve(port.scalePoints.size());
        for (const auto& [value, name] : port.scalePoints) {
            points.push_back(fmt::format("{} ({})", value, name));
        }
        return fmt::format("{}", fmt::join(points, ", "));
    }
    const std::string range = fmt::format("{} to {} {}", port.min, port.max, port.unit);
    return std::string(trimmed(range)) + (port.integer ? ", whole" : "");
}

} // namespace

void listPlugins(std::ostream& out, std::span<const Plugin* const> plugins, ListingFormat format) {
    if (format == ListingFormat::Json) {
        std::vector<std::string> lines;
        std::ranges::transform(plugins, std::back_inserter(lines),
                               [](const Plugin* plugin) { return toJsonText(pluginToJson(*plugin)); });
        out << jsonArrayOfLines(lines) << '\n';
        return;
    }
    std::map<std::string_view, std::string> byCategory;
    std::string leftOut;
    for (const Plugin* plugin : plugins) {
        const std::string line = fmt::format("  {:36} {}", plugin->facts.name, plugin->facts.uri);
        if (plugin->isUsable()) {
            byCategory[plugin->category] += line + '\n';
        } else {
            leftOut += fmt::format("{}  ({})\n", line, plugin->obstacle);
        }
    }
    for (const auto& [category, lines] : byCategory) {
        out << category << '\n' << lines;
    }
    out << (leftOut.empty() ? "" : "Left out\n") << leftOut;
}

void describePlugin(std::ostream& out, const Plugin& plugin, ListingFormat format) {
    const PluginFacts& facts = plugin.facts;
    if (format == ListingFormat::Json) {
        nlohmann::ordered_json json = pluginToJson(plugin);
        json["ports"] = json["presets"] = nlohmann::ordered_json::array();
        std::ranges::transform(facts.ports, std::back_inserter(json["ports"]), portToJson);
        for (const PluginPreset& preset : facts.presets) {
            json["presets"].push_back({{"name", preset.name}, {"uri", preset.uri}, {"values", preset.values}});
        }
        out << toJsonText(json) << '\n';
        return;
    }
    out << fmt::format("{}, version {}{}{}\n", facts.name, versionText(facts), facts.author.empty() ? "" : ", by ",
                       facts.author);
    out << (facts.comment.empty() ? "" : facts.comment + '\n');
    out << fmt::format("{}, with {} and {}\n", plugin.category, counted(facts.audioInputs, "input"),
                       counted(facts.audioOutputs, "output"));
    out << fmt::format("\n{:20} {:28} {:>10}  range\n", "port", "name", "default");
    for (const PluginPort& port : facts.ports) {
        out << fmt::format("{:20} {:28} {:10}  {}\n", port.symbol, port.name, port.initial, rangeOfPort(port));
    }
    for (const Parameter& own : {kPluginMix, kPluginGain}) {
        out << fmt::format("{:20} {:28} {:10}  {} to {} {}\n", own.key, own.label, own.initial, own.min, own.max,
                           symbolOf(own.quantity));
    }
    out << (facts.presets.empty() ? "" : "\npresets\n");
    for (const PluginPreset& preset : facts.presets) {
        out << "  " << preset.name << '\n';
    }
}

} // namespace smalti
