#pragma once

#include "core/audio/dsp/Metre.h"
#include "core/audio/dsp/SoundSource.h"

namespace smalti {

/// A stretch of a sound, as a loop of so many beats.
struct LoopFit {
    /// Every loop is a whole number of these, which are sixteenth notes.
    static constexpr double kStepBeats = 0.25;

    double tempo = 120; ///< the sound's own
    double beats = 4;
    double phase = 0; ///< how many beats into a bar it begins

    [[nodiscard]] double seconds() const { return beats * 60 / tempo; }
};

/// A stretch of a bar or more is filled up with silence to whole bars, so that it stays on the bar. One that is just
/// too long is cut instead. `metre` must have a tempo.
LoopFit fitToBars(double onset, double seconds, const Metre& metre);

/// For a sound that is a loop as it stands, in whatever metre: the nearest whole number of beats.
LoopFit fitToBeats(double seconds, double tempo);

/// One round of the loop at `tempo` and `rate`, and at its own pitch.
Sound soundOfLoop(const SharedSource& source, const Grain& grain, const LoopFit& fit, double tempo, int rate,
                  const Progress& progress);

} // namespace smalti
