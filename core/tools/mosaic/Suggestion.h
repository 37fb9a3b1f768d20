#pragma once

#include "core/audio/analysis/AnalysisSignal.h"

namespace smalti {

/// The preset that suits the target: "melody" for one voice or instrument, "harmony" for chords and other mixtures of
/// tones, and otherwise "default". It listens to a few seconds from all over the target.
const char* suggestedPreset(const AnalysisSignal& target);

} // namespace smalti
