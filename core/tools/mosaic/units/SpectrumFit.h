#pragma once

#include "core/audio/analysis/MelSpectrum.h"

#include <vector>

namespace smalti {

/// Mel band powers, frame after frame.
using MelFrames = std::vector<MelBands>;

/// A sum of layers, each with a power gain for every frame, fitted to a target's frames so that the difference in dB
/// is least.
class SpectrumFit {
public:
    /// Whatever is under `floor`, a power, counts as silence.
    SpectrumFit(MelFrames target, float floor);

    /// The mean difference in dB that adding `layer` would leave, over as many frames as it has if it is the first.
    [[nodiscard]] float trial(const MelFrames& layer) const;
    /// Adds it, and fits every layer's gains anew. The first layer cuts the target to its own length.
    void add(MelFrames layer);

    [[nodiscard]] float error() const { return error_; }
    /// What the target has beyond the sum, added up over the frames. Every band keeps a little, so it has a timbre.
    [[nodiscard]] MelBands residual() const;
    /// As amplitudes, for the frames that the layer has.
    [[nodiscard]] std::vector<double> gainsOf(std::size_t layer) const;

private:
    struct Layer {
        MelFrames frames;
        std::vector<float> gains;
        float mostGain = 0;
    };

    [[nodiscard]] Layer start(MelFrames frames) const;

    MelFrames target_;
    MelFrames targetDb_;
    float floor_;
    std::vector<Layer> layers_;
    MelFrames sum_;
    float error_ = 0;
};

} // namespace smalti
