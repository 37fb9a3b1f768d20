#pragma once

#include "core/audio/effects/diffusion/DiffusionSettings.h"
#include "core/audio/effects/diffusion/Events.h"

#include <functional>
#include <memory>

namespace smalti {

/// What an autoencoder has learned of one sound.
struct LearnedSound {
    std::vector<double> attacks;
    std::vector<Segment> events;
    std::vector<double> losses; ///< at each step of the training
    std::size_t hidden = 0;
    std::size_t latent = 0;
    Samples codes; ///< of each event, centred and scaled so that their deviation is 1
    /// How well each mel band is rebuilt: 1 for the best, such as steady tones, and 0 for the worst, such as noise.
    MelBands coherence{};
    /// The magnitudes of the mel bands that a code stands for, over its patch.
    std::function<MelBands(std::span<const float> code)> envelopeOf;
};

/// Trains on the sound, unless one of the last few calls did so with the same latent size, training steps and seed.
std::shared_ptr<const LearnedSound> learnSound(const Sound& sound, const DiffusionSettings& settings,
                                               const Progress& progress);

} // namespace smalti
