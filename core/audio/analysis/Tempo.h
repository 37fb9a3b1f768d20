#pragma once

#include "core/audio/analysis/RhythmFlux.h"

#include <optional>

namespace smalti {

/// The normalised autocorrelation of an onset strength envelope.
class Periodicity {
public:
    Periodicity(const Samples& flux, double framesPerSecond);

    /// 1 at no lag, and tapering to 0 at the envelope's length. `lag` is in seconds.
    [[nodiscard]] double at(double lag) const;
    /// The same without the taper: near 1 wherever the envelope repeats.
    [[nodiscard]] double unbiasedAt(double lag) const;
    [[nodiscard]] double seconds() const { return static_cast<double>(values_.size()) / framesPerSecond_; }

private:
    Samples values_;
    double framesPerSecond_;
};

/// Finds one tempo for a whole sound: first the grid that its attacks lie on, then which level of it is the beat.
/// Tempi are in beats a minute.
class TempoFinder {
public:
    explicit TempoFinder(const RhythmFlux& flux);

    /// The likeliest tempo, whether or not there is a pulse.
    [[nodiscard]] double tempo() const { return beatLevelOf(grid_); }
    /// The tempo at which `seconds`, the sound's length, is whole measures, if the attacks bear one out.
    [[nodiscard]] std::optional<double> loopTempo(double seconds) const;
    /// From about 0 for attacks at random to 1 for a pattern that repeats exactly at `tempo`.
    [[nodiscard]] double pulseClarity(double tempo) const;

private:
    [[nodiscard]] double gridSupport(double tempo) const;
    [[nodiscard]] double combSupport(double tempo) const;
    [[nodiscard]] double refined(double tempo) const;
    [[nodiscard]] bool bearsOut(double grid, double leastShare) const;
    [[nodiscard]] double beatLevelOf(double tempo) const;

    Periodicity whole_;
    Periodicity bass_;
    Periodicity snare_;
    double grid_ = 0; ///< the tempo, or half or twice it
};

} // namespace smalti
