#pragma once

#include "core/audio/analysis/HeardFrames.h"

namespace smalti {

/// What attacks are found in: one value for each frame of 1024 samples. All but the last are in dB.
struct OnsetCurves {
    /// The detection function: how far the mean mel band has risen above its recent past. As in SuperFlux (Böck and
    /// Widmer 2013), the past is spread over the neighbouring bands, so that vibrato is no rise.
    Samples flux;
    /// The sum of the bands' amplitudes. Like the ear, and unlike the power, it notices a hi-hat over a bass note.
    Samples loudness;
    Samples power;
    /// From 0 to 1, the share of the loudness that has moved to other bands, as when one note replaces another.
    Samples turnover;
};

OnsetCurves onsetCurves(const AnalysisSignal& signal, const Progress& progress);
/// Of the frames from `first` up to `end` alone.
OnsetCurves onsetCurves(const AnalysisSignal& signal, FrameIndex first, FrameIndex end);

} // namespace smalti
