#pragma once

#include "core/audio/effects/Effect.h"
#include "core/audio/effects/plugins/PluginFacts.h"

#include <string_view>

namespace smalti {

/// An LV2 plug-in as an effect of the registry. The effect's key is the URI, and its texts point into the facts.
class Plugin {
public:
    explicit Plugin(PluginFacts described);
    /// One of which nothing is known but why it cannot be had.
    Plugin(const std::string& uri, std::string reason);
    Plugin(const Plugin&) = delete;
    Plugin& operator=(const Plugin&) = delete;
    ~Plugin() = default;

    [[nodiscard]] bool isUsable() const { return obstacle.empty(); }
    /// Null if it has none of that symbol.
    [[nodiscard]] const PluginPort* findPort(std::string_view symbol) const;

    PluginFacts facts;
    std::string obstacle; ///< why it cannot serve as an effect, for the user; empty if it can
    const char* category; ///< a label, to be translated
    /// A parameter for each port, then kPluginMix and kPluginGain; and a preset for each of the facts', in their order.
    Effect effect;
};

/// The category of a plug-in that states none.
inline constexpr const char* kOtherPlugins = "Other"_tr;

// No port's symbol can hold a hyphen, and many are called "mix" or "gain".
inline constexpr Parameter kPluginMix{"node-mix",
                                      "Final Mix"_tr,
                                      "How much is the effect, the rest being the sound as it was"_tr,
                                      Quantity::Percent,
                                      0,
                                      100,
                                      100};
inline constexpr Parameter kPluginGain{
    "node-gain", "Final Gain"_tr, "The level afterwards"_tr, Quantity::Decibels, -60, 40, 0};

/// Whether an effect's name is a plug-in's URI. A colon is not enough, since an unknown synth from CorpusDB may have
/// one.
inline bool namesPlugin(std::string_view effect) {
    return effect.find("://") != std::string_view::npos || effect.starts_with("urn:");
}

} // namespace smalti
