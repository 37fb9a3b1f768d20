#pragma once

#include "core/tools/mosaic/harmony/Spectra.h"

namespace smalti {

/// Fits a sum of spectra to one frame of the target. Powers add, since the parts' phases are unrelated, and gains
/// here are gains of power.
///
/// The cost is the generalised Kullback-Leibler divergence between magnitudes. Over the bins it is taken as a share of
/// the whole, so the partials that are heard count most. Over the bands each counts alike, which keeps the colour.
/// Gains follow the multiplicative updates of Lee and Seung (2001), and so are never negative.
class FrameFit {
public:
    struct Part {
        FitPowers powers;
        float gain = 0;
    };

    /// Whatever is under `floor`, a power, counts as silence.
    FrameFit(const FitPowers& target, float floor);

    [[nodiscard]] float costOf(const FitPowers& sum) const;
    /// The gain at which it would be as loud as the target by itself.
    [[nodiscard]] float gainAlone(const FitPowers& powers) const;

    /// What each part's gain is to be multiplied by, given the sum of them all.
    class Update {
    public:
        Update(const FrameFit& fit, const FitPowers& sum);
        [[nodiscard]] float factorFor(const FitPowers& powers) const;
        /// Never beyond the most boost.
        void applyTo(Part& part) const;

    private:
        FitPowers pull_;
        FitPowers push_;
    };

    /// Fits the newcomer's gain, and one gain for all the `others`. Returns the cost.
    float tryBeside(Part& newcomer, const FitPowers& others) const;
    /// The cost if the sum had the best gain.
    [[nodiscard]] float costAtBestOf(const FitPowers& sum) const;

private:
    float floor_;
    FitPowers inversePowers_;
    FitPowers weights_;
    FitPowers weighted_; ///< the target's magnitudes, times the weights
};

} // namespace smalti
