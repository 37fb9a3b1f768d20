#pragma once

#include "core/audio/io/Encoder.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"

namespace smalti {

/// Whether the path ends in .rpp or .json.
bool isScoreFormat(const std::filesystem::path& path);

/// Throws a FileError unless the path ends in .rpp or .json, or in a sound format that can hold `format`.
void checkExportable(const std::filesystem::path& path, SampleFormat format);

/// Writes the Score as audio, as JSON or as a Reaper project, by the path's extension; never over one of its sounds.
void exportScore(const Score& score, const Corpus& corpus, SoundCache& cache, const std::filesystem::path& path,
                 SampleFormat format, Progress& progress);

/// Writes each unit as a WAV of its own, with short fades, at its file's rate. No file is replaced.
std::vector<std::filesystem::path> exportUnits(const Corpus& corpus, std::span<const Row> rows, SoundCache& cache,
                                               const std::filesystem::path& folder, Progress& progress);

} // namespace smalti
