#pragma once

#include "core/audio/effects/plugins/PluginFacts.h"
#include "core/audio/lv2/World.h"

namespace smalti::lv2 {

PluginFacts describePlugin(World& world, const LilvPlugin* plugin);

/// The minor and the micro version; 0 for one that the bundle does not state.
std::pair<int, int> versionOf(World& world, const LilvPlugin* plugin);

} // namespace smalti::lv2
