#include "core/audio/effects/plugins/PluginStep.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/Catalogue.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/Unicode.h"

#include <fmt/ranges.h>

namespace smalti {
namespace {

constexpr const char* kMinorVersionKey = "lv2-minor-version";
constexpr const char* kMicroVersionKey = "lv2-micro-version";
/// The preset's URI follows it, and the value is the hash of its state.
constexpr std::string_view kStateKeyStart = "lv2-state ";

std::string stateKeyOf(const std::string& preset) {
    return std::string(kStateKeyStart) + preset;
}

const PluginPreset* findStatePreset(const PluginFacts& facts, const std::string& uri) {
    const auto preset = std::ranges::find(facts.presets, uri, &PluginPreset::uri);
    return preset != facts.presets.end() && preset->stateHash != 0 ? &*preset : nullptr;
}

template <typename Items, typename Name>
std::string choicesAmong(const Items& items, Name name) {
    std::vector<std::string> names;
    std::ranges::transform(items, std::back_inserter(names), name);
    return names.empty() ? "none" : fmt::format("{}", fmt::join(names, ", "));
}

const EffectValues& presetCalled(const Plugin& plugin, std::string_view name) {
    const std::vector<PluginPreset>& presets = plugin.facts.presets;
    const auto found = std::ranges::find_if(presets, [&](const PluginPreset& preset) {
        return caseless(preset.name) == caseless(name) || preset.uri == name;
    });
    if (found == presets.end()) {
        throw Error(phrase("{} has no preset \"{}\"; it has {}", plugin.facts.name, name,
                           choicesAmong(presets, &PluginPreset::name)));
    }
    return plugin.effect.presets[found - presets.begin()].values;
}

/// A port comes before Smalti's own "mix" and "gain".
const Parameter& pluginParameterCalled(const Plugin& plugin, std::string_view key) {
    const std::vector<Parameter>& parameters = plugin.effect.parameters;
    for (const std::string& wanted : {std::string(key), "node-" + std::string(key)}) {
        const auto found = std::ranges::find_if(parameters, [&](const Parameter& each) { return each.key == wanted; });
        if (found != parameters.end()) {
            return *found;
        }
    }
    throw Error(phrase("{} has no parameter \"{}\"; it has {}", plugin.facts.name, key,
                       choicesAmong(parameters, &Parameter::key)));
}

/// An enumeration takes one of its scale points, by value or by name.
double parsePortValue(const Plugin& plugin, const Parameter& parameter, std::string_view text) {
    const PluginPort* port = plugin.findPort(parameter.key);
    if (port == nullptr || !port->enumeration) {
        return parameter.parse(text);
    }
    if (const std::optional<double> value = parseNumber(text); value && port->scalePoints.contains(*value)) {
        return *value;
    }
    for (const auto& [value, name] : port->scalePoints) {
        if (caseless(name) == caseless(text)) {
            return value;
        }
    }
    const auto shown = [](const auto& point) { return fmt::format("{} ({})", point.first, point.second); };
    throw Error(
        phrase("{} must be one of {}, not \"{}\"", parameter.key, choicesAmong(port->scalePoints, shown), text));
}

std::optional<PluginTrouble> troubleOfPlugin(const Plugin& plugin, const EffectStep& step) {
    if (!plugin.isUsable()) {
        return PluginTrouble{"LV2 " + step.name, phrase("the plug-in cannot be used: {}", plugin.obstacle)};
    }
    const EffectValues& values = step.parameters;
    if (const std::string uri = statePresetIn(values); !uri.empty()) {
        const PluginPreset* preset = findStatePreset(plugin.facts, uri);
        if (preset == nullptr) {
            return PluginTrouble{plugin.facts.name, phrase("the plug-in's preset {} is not installed", uri)};
        }
        if (preset->stateHash != values.at(stateKeyOf(uri))) {
            return PluginTrouble{plugin.facts.name, phrase("the plug-in's preset \"{}\" has changed", preset->name),
                                 true};
        }
    }
    // A Score that was written by hand may name no version, and then takes any.
    if (values.contains(kMinorVersionKey) && values.contains(kMicroVersionKey)) {
        const std::string made = fmt::format("{}.{}", values.at(kMinorVersionKey), values.at(kMicroVersionKey));
        if (const std::string now = versionText(plugin.facts); made != now) {
            return PluginTrouble{plugin.facts.name, phrase("the plug-in has changed from version {} to {}", made, now),
                                 true};
        }
    }
    return std::nullopt;
}

} // namespace

std::string versionText(const PluginFacts& facts) {
    return fmt::format("{}.{}", facts.minorVersion, facts.microVersion);
}

EffectValues valuesOfPreset(const PluginPreset& preset) {
    EffectValues values = preset.values;
    if (preset.stateHash != 0) {
        values[stateKeyOf(preset.uri)] = preset.stateHash;
    }
    return values;
}

std::string statePresetIn(const EffectValues& values) {
    const auto entry = values.lower_bound(std::string(kStateKeyStart));
    const bool isThere = entry != values.end() && entry->first.starts_with(kStateKeyStart);
    return isThere ? entry->first.substr(kStateKeyStart.size()) : "";
}

void stampPluginStep(EffectStep& step, const EffectValues& given) {
    const PluginFacts& facts = pluginCalled(step.name).facts;
    step.parameters[kMinorVersionKey] = facts.minorVersion;
    step.parameters[kMicroVersionKey] = facts.microVersion;
    if (const std::string uri = statePresetIn(given); !uri.empty()) {
        // One that has gone stays named, so that the step is missing and does not sound otherwise.
        const PluginPreset* preset = findStatePreset(facts, uri);
        step.parameters[stateKeyOf(uri)] = preset != nullptr ? preset->stateHash : given.at(stateKeyOf(uri));
    }
}

std::optional<PluginTrouble> troubleWith(const EffectStep& step) {
    return namesPlugin(step.name) ? troubleOfPlugin(pluginCalled(step.name), step) : std::nullopt;
}

std::optional<PluginTrouble> troubleWith(std::span<const EffectStep> steps) {
    for (const EffectStep& step : steps) {
        if (std::optional<PluginTrouble> trouble = troubleWith(step)) {
            return trouble;
        }
    }
    return std::nullopt;
}

const Plugin& requirePlugin(const EffectStep& step) {
    const Plugin& plugin = pluginCalled(step.name);
    if (const std::optional<PluginTrouble> trouble = troubleOfPlugin(plugin, step)) {
        throw FileError(trouble->plugin, trouble->reason);
    }
    return plugin;
}

void requirePlugins(std::span<const EffectStep> steps) {
    if (const std::optional<PluginTrouble> trouble = troubleWith(steps)) {
        throw FileError(trouble->plugin, trouble->reason);
    }
}

EffectStep parsePluginStep(std::string_view uri, std::span<const std::string> settings) {
    const EffectStep bare{.name = std::string(uri)};
    const Plugin& plugin = requirePlugin(bare);
    EffectValues preset;
    EffectValues given;
    for (const std::string_view setting : settings) {
        const std::size_t sign = setting.find('=');
        if (sign == std::string_view::npos) {
            throw Error(phrase("expected KEY=VALUE, not \"{}\"", setting));
        }
        const std::string_view key = setting.substr(0, sign);
        const std::string_view value = setting.substr(sign + 1);
        if (key == "preset" && (plugin.findPort(key) == nullptr || !parseNumber(value))) {
            preset = presetCalled(plugin, value);
        } else {
            const Parameter& parameter = pluginParameterCalled(plugin, key);
            given[parameter.key] = parsePortValue(plugin, parameter, value);
        }
    }
    given.merge(preset);
    return stepOf(plugin.effect, given);
}

std::optional<std::size_t> presetOfStep(const Plugin& plugin, const EffectStep& step) {
    EffectValues own = step.parameters;
    own.erase(kPluginMix.key);
    own.erase(kPluginGain.key);
    const EffectStep plain = stepOf(plugin.effect, own);
    for (std::size_t i = 0; i < plugin.effect.presets.size(); ++i) {
        if (stepOf(plugin.effect, plugin.effect.presets[i].values) == plain) {
            return i;
        }
    }
    return std::nullopt;
}

std::string pluginStepName(const EffectStep& step) {
    const Plugin& plugin = pluginCalled(step.name);
    const std::string& name = plugin.facts.name;
    if (const std::optional<std::size_t> preset = presetOfStep(plugin, step)) {
        return name + ", " + plugin.facts.presets[*preset].name;
    }
    for (const PluginPort& port : plugin.facts.ports) {
        const auto set = step.parameters.find(port.symbol);
        if (set == step.parameters.end() || set->second == port.initial) {
            continue;
        }
        const double value = set->second;
        const std::string number = std::abs(value) >= 100 ? fmt::format("{:.0f}", value) : fmt::format("{:.3g}", value);
        const std::string shown =
            port.scalePoints.contains(value) ? port.scalePoints.at(value) : number + ' ' + port.unit;
        return fmt::format("{}, {} {}", name, port.name, trimmed(shown));
    }
    return name;
}

} // namespace smalti
