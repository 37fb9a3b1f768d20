#pragma once

#include "core/audio/effects/plugins/Plugin.h"

#include <optional>
#include <span>

namespace smalti {

// A plug-in's EffectStep has the URI as its name. Its values are the ports' and, under keys that no port can have, the
// plug-in's version and any preset whose state it loads. So whatever stores, compares or hashes a recipe covers those.

/// Such as "2.4".
std::string versionText(const PluginFacts& facts);

EffectValues valuesOfPreset(const PluginPreset& preset);
/// The URI of the preset whose state is to be loaded; empty if there is none.
std::string statePresetIn(const EffectValues& values);
/// Adds to the step the installed version of the plug-in, and of the state that `given` names.
void stampPluginStep(EffectStep& step, const EffectValues& given);

/// Why a step cannot give the sound that it stands for.
struct PluginTrouble {
    std::string plugin; ///< its name, or its URI where it cannot be used
    std::string reason;
    /// It is there in another version, which stepOf() would take. Otherwise it is absent or unusable.
    bool updated = false;

    [[nodiscard]] std::string message() const { return plugin + ": " + reason; }
    bool operator==(const PluginTrouble&) const = default;
    auto operator<=>(const PluginTrouble& other) const { return message() <=> other.message(); }
};

/// Nothing for a step that can be rendered, as every built-in one can.
std::optional<PluginTrouble> troubleWith(const EffectStep& step);
/// That of the first step that has any.
std::optional<PluginTrouble> troubleWith(std::span<const EffectStep> steps);
/// Throws that as a FileError, so that it is passed over wherever a missing file is. The step must be a plug-in's.
const Plugin& requirePlugin(const EffectStep& step);
/// The same for any steps.
void requirePlugins(std::span<const EffectStep> steps);

/// Reads "SYMBOL=VALUE" settings and "preset=NAME". Throws an Error that lists what there is to choose from.
EffectStep parsePluginStep(std::string_view uri, std::span<const std::string> settings);

/// The place of the preset that the step's ports and state are set to, if any.
std::optional<std::size_t> presetOfStep(const Plugin& plugin, const EffectStep& step);
/// Such as "MDA Delay", "MDA Delay, Feedback 0.8" or, with a preset, "Calf Reverb, Large Hall".
std::string pluginStepName(const EffectStep& step);

} // namespace smalti
