#pragma once

#include "core/audio/effects/Effect.h"
#include "core/audio/effects/plugins/PluginFacts.h"

namespace smalti {

/// The sound through the plug-in, in a child process: aligned with the input, and longer by its tail. A mono sound
/// becomes stereo if the plug-in has two outputs; any other keeps its channels. Throws an Error that names the plug-in
/// if that crashes, hangs, runs away, or gives what is not a number.
Sound runPlugin(const PluginFacts& plugin, const EffectValues& values, const Sound& dry, const Progress& progress);

} // namespace smalti
