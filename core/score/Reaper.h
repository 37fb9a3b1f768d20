#pragma once

#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"

#include <filesystem>

namespace smalti {

/// Writes the Score as a Reaper project: each tile an item with its gain, envelope, fades and rate, on as many tracks
/// as it takes for none to overlap. Items refer to the original files where Reaper can play those as Smalti does; other
/// sounds, such as those of effects, are rendered into the folder "NAME media" beside the project.
void writeReaperProject(const Score& score, const Corpus& corpus, SoundCache& cache, const std::filesystem::path& path,
                        Progress& progress);

} // namespace smalti
