#pragma once

#include "core/audio/effects/Effect.h"

#include <optional>

namespace smalti {

/// A SuperCollider synth as CorpusDB names it, with its arguments.
using Synth = EffectStep;

/// Our nearest effect, with the values converted. Nothing for a synth that is not known.
std::optional<EffectStep> effectOfSynth(const Synth& synth);

/// The nearest synth of CorpusDB's current set. Nothing for an effect that has no like there.
std::optional<Synth> synthOfEffect(const EffectStep& effect, bool stereo);

} // namespace smalti
