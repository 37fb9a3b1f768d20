#pragma once

#include "app/cli/listings/Listings.h"
#include "core/audio/effects/plugins/Plugin.h"

namespace smalti {

/// The effects by category, and then the rest, each with why it is left out. There is no CSV form.
void listPlugins(std::ostream& out, std::span<const Plugin* const> plugins, ListingFormat format);
/// With its ports and presets.
void describePlugin(std::ostream& out, const Plugin& plugin, ListingFormat format);

} // namespace smalti
