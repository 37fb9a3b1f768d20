#pragma once

#include "core/corpus/sounds/SoundCache.h"
#include "core/tools/mosaic/units/SpectrumFit.h"

namespace smalti {

/// A sound's mel powers over time, from which those of any stretch can be read.
class MelGrid {
public:
    MelGrid() = default;
    /// `start` is the time at which the signal begins.
    explicit MelGrid(const AnalysisSignal& signal, double start = 0);
    /// It is cached like a render.
    MelGrid(const Recipe& recipe, SoundCache& cache, const Progress& progress);

    /// `count` frames of one `step` each, from the time `from`. Each is the mean of the grid at two points within it,
    /// and the grid is read by linear interpolation.
    [[nodiscard]] MelFrames framesFrom(double from, double step, std::size_t count) const;
    [[nodiscard]] float strongestBand() const;

private:
    SharedSound values_; ///< frames that are centred a hop apart from start_, one after another in a single channel
    double start_ = 0;
    double pace_ = 1; ///< the seconds of those in each of the sound's
};

} // namespace smalti
