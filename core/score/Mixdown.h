#pragma once

#include "core/audio/io/SoundWriter.h"
#include "core/score/Limiting.h"
#include "core/score/Mixing.h"

namespace smalti {

/// A Score that is ready to be mixed for any speakers, and a block at a time, so that its length costs no memory.
struct Mixdown {
    Score score; ///< at the rate to write it at
    LocatedSources sources;
    /// A mono or stereo sound that is blended in at equal power, after the Score's own limiter. May be null.
    SharedSound blended;
    double blend = 0; ///< its part of the power

    [[nodiscard]] float scoreGain() const { return static_cast<float>(std::sqrt(1 - blend)); }
    [[nodiscard]] Grain blendedGrain() const { return {.length = blended->seconds(), .gain = std::sqrt(blend)}; }
};

/// The corpus serves only to find files that have moved.
Mixdown mixdownOf(Score score, const Corpus& corpus);
/// Of nothing but a stereo sound.
Mixdown mixdownOf(const SharedSound& sound);

/// For the player: the panner's bus channels, ahead of its limiter.
SharedSource sourceOfMix(std::shared_ptr<const Mixdown> mixdown, const SoundCache& cache,
                         std::shared_ptr<const Panner> panner, int rate);

/// Writes it exactly as long as the Score says, and limited so that it never clips. In stereo, a plain Score has the
/// samples of renderScore(). Returns the SoundWriter's warnings. `limiting`, if given, takes down what the limiters
/// did.
std::vector<std::string> writeMixdown(const Mixdown& mixdown, const SoundCache& cache, const SpeakerLayout& speakers,
                                      const std::filesystem::path& path, SampleFormat format, Progress& progress,
                                      Limiting* limiting = nullptr);

/// What the limiters do to it in stereo.
Limiting limitingOf(const Mixdown& mixdown, const SoundCache& cache, Progress& progress);

/// Writes some of a Mixdown's tiles, or its blended sound alone, with the gains that the limiters gave the whole.
std::vector<std::string> writeStem(const Mixdown& part, const Limiting& limiting, const SoundCache& cache,
                                   const SpeakerLayout& speakers, const std::filesystem::path& path,
                                   SampleFormat format, const Progress& progress);

} // namespace smalti
