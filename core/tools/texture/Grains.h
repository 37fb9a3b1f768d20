#pragma once

#include "core/audio/io/FileScan.h"
#include "core/corpus/filter/Stretches.h"
#include "core/tools/texture/Features.h"

namespace smalti {

/// The source is held in memory, where four hours of stereo take 5 GB.
inline constexpr double kLongestSourceSeconds = 4 * 3600;

/// Every grain of a pool. None reaches outside the pool's units.
struct SourceGrains {
    struct Excerpt {
        Stretch stretch;
        SharedSound sound;
        float gain = 1; ///< what normalises its sound
        std::array<float, 2> monoWeights{};
    };
    struct Place {
        std::size_t excerpt = 0;
        std::size_t start = 0; ///< in samples of the sound
    };

    GrainFormat format;
    Corpus corpus;
    std::vector<Excerpt> excerpts;
    std::vector<Place> places; ///< in order of time within each excerpt
    FeatureRows features;
    std::vector<std::string> notes;
};

/// Throws an Error that says why if there is no grain.
SourceGrains analyseSource(const Corpus& corpus, Pool pool, const GrainFormat& format, SoundCache& cache,
                           Progress& progress);

/// What a texture is to resemble.
struct ReferenceFrames {
    FeatureRows features;
    std::vector<std::filesystem::path> files; ///< that were read from outside the corpus
    std::vector<FileProblem> skipped;
};

// Each throws an Error that says why if there is no frame.
ReferenceFrames analyseReference(std::span<const std::filesystem::path> paths, const GrainFormat& format,
                                 Progress& progress);
ReferenceFrames analyseReference(const Corpus& corpus, Pool pool, const GrainFormat& format, SoundCache& cache,
                                 Progress& progress);

} // namespace smalti
