#pragma once

#include "core/audio/io/Encoder.h"
#include "core/audio/space/SpeakerLayout.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"

namespace smalti {

/// Whether the path ends in .rpp or .json.
bool isScoreFormat(const std::filesystem::path& path);

/// Throws a FileError unless the path ends in .rpp or .json, or in a sound format that can hold `format`.
void checkExportable(const std::filesystem::path& path, SampleFormat format, const SpeakerLayout& speakers = {});

/// Writes the Score as audio, as JSON or as a Reaper project, by the path's extension; never over one of its sounds.
/// Only audio is for `speakers`. Returns what the user should know of the file.
std::vector<std::string> exportScore(const Score& score, const Corpus& corpus, SoundCache& cache,
                                     const std::filesystem::path& path, SampleFormat format, Progress& progress,
                                     const SpeakerLayout& speakers = {});

} // namespace smalti
