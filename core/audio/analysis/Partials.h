#pragma once

#include "core/base/Progress.h"

#include <span>
#include <vector>

namespace smalti {

/// The steady partials of a sound, summed over time on an axis of pitch.
struct Partials {
    static constexpr int kStepsPerSemitone = 10;

    std::vector<double> magnitudes; ///< the index is a MIDI key times kStepsPerSemitone
    double share = 0;               ///< how much of the spectrum they make up, from 0 to 1
};

/// From the sharp peaks of spectra a third of a second long, between 40 Hz and 4.3 kHz. `samples` are mono.
Partials findPartials(std::span<const float> samples, int rate, const Progress& progress);

} // namespace smalti
