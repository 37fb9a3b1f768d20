#pragma once

#include "core/audio/io/Markers.h"
#include "core/audio/io/SampleSpool.h"
#include "core/corpus/sounds/SoundCache.h"

namespace smalti {

struct StreamedSignal {
    SourceFile file;
    AnalysisSignal signal;
    std::vector<std::string> warnings;
    std::vector<FileMarker> markers;
};

/// What the analysis hears of a file at a transposition. The file is read a block at a time, so the memory that this
/// takes is bounded.
StreamedSignal streamSignal(const std::filesystem::path& path, Reading reading, double transposition,
                            const Progress& progress, std::size_t mostInMemory = SampleSpool::kMostInMemory);

/// What the analysis hears of any recipe. A long sound is never held whole for it.
AnalysisSignal signalOfRecipe(const Recipe& recipe, const SoundCache& cache, const Progress& progress);

} // namespace smalti
