#pragma once

#include "core/audio/effects/diffusion/LatentWalk.h"

namespace smalti {

/// Changes a frame's magnitudes in place. `time` is the input's, in seconds. A model has state, so each channel takes a
/// copy, and gives it the frames in order.
using MagnitudeModel = std::function<void(Samples& magnitudes, double time)>;

// The three models of Cohen (2025). `coherence` is LearnedSound's, spread over the bins.

/// His "PCA" model, which has no PCA in it: each bin is turned down by how coherent it is.
MagnitudeModel thinningModel(const Samples& coherence, const DiffusionSettings& settings);

/// His "AR" model: a one-pole smoother along time in each bin, slower where the bin is both coherent and sustained.
/// `sustain` is from fitSustain().
MagnitudeModel smearingModel(const Samples& coherence, Samples sustain, const DiffusionSettings& settings);

/// Each bin's AR(1) coefficient, by least squares: how much of its magnitude it keeps from one frame to the next.
Samples fitSustain(const Sound& sound, std::size_t window, std::size_t hop, const Progress& progress);

/// His "latent" model: each frame is blended with the envelope that its event's walk decodes to, at the frame's own
/// level. `learned` and `spreader` must outlive it.
MagnitudeModel morphingModel(const LearnedSound& learned, const LatentWalks& walks, const MelSpreader& spreader,
                             float amount);

} // namespace smalti
