#pragma once

#include "core/audio/effects/plugins/Plugin.h"

namespace smalti {

// What is installed. A child process reads the bundles, so none is read until it is asked for, and a damaged one
// harms nothing. Any thread may call these, and a Plugin lasts as long as the program.

/// One that is not installed comes back with that as its obstacle. The first call for a URI waits for the child.
const Plugin& pluginCalled(std::string_view uri);

/// All that are installed now, usable or not, by name. The first call reads every bundle, which may take seconds.
std::vector<const Plugin*> installedPlugins(const Progress& progress = Progress::unwatched());

/// Has the two above take in what was installed, updated or removed since the last time.
void refreshPlugins();

} // namespace smalti
