#pragma once

#include "core/score/Score.h"
#include "core/tools/texture/Grains.h"
#include "core/tools/texture/Histograms.h"

namespace smalti {

/// A reference, and how much it counts at the start of the texture and at its end.
struct WeightedReference {
    std::shared_ptr<const ReferenceFrames> frames;
    double weight = 1;
    double endWeight = 1;
};

/// A Score of the source's grains whose timbres are distributed like the references'.
struct Texture {
    Score score;
    Sound sound;
    GrainFormat format;
    Binning binning;
    Shares reference;          ///< P: the references mixed, over the whole duration
    Shares chosen;             ///< Q of the grains as they are in the source
    Shares heard;              ///< Q of `sound`, analysed again
    std::vector<double> curve; ///< the divergence after each greedy step
    double chosenKl = 0;       ///< unlike the curve's end, this is after any refinement
    double heardKl = 0;
    std::vector<std::string> notes; ///< such as where the source cannot cover the reference
};

/// There is at least one reference, analysed in the source's format. Throws an Error if all weights are 0.
Texture makeTexture(const SourceGrains& source, std::span<const WeightedReference> references,
                    const TextureSettings& settings, SoundCache& cache, Progress& progress);

} // namespace smalti
