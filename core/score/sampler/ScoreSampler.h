#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"
#include "core/score/session/Session.h"

#include <filesystem>

namespace smalti {

/// Writes the Score as a MIDI file, with the SFZ instrument that plays it beside that under the same name. Each tile
/// that is heard is a note, and each that sounds different a sample. A tile with a pitch lies on the key of that, and
/// each other unit has a key of its own while there are enough. The tiles of one key are its velocity layers, each at a
/// velocity that suits its level. Returns what the user should know.
std::vector<std::string> writeScoreSampler(const Score& score, const Metre& metre, Grouping grouping,
                                           const Corpus& corpus, const SoundCache& cache,
                                           const std::filesystem::path& path, Progress& progress);

} // namespace smalti
