#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"
#include "core/score/session/Session.h"

#include <filesystem>

namespace smalti {

/// Writes the Score as a Reaper project: each tile an item with its name, colour, gain, envelope, fades and rate. A
/// group whose tiles overlap has as many tracks as it takes for none to. Items refer to the original files where Reaper
/// can play those as Smalti does; other sounds, such as those of effects, go into the folder "NAME media" beside the
/// project.
void writeReaperProject(const Score& score, const SessionExtras& extras, const SessionOptions& options,
                        const Corpus& corpus, const SoundCache& cache, const std::filesystem::path& path,
                        Progress& progress);

} // namespace smalti
