#pragma once

#include "core/audio/io/Encoder.h"
#include "core/audio/space/SpeakerLayout.h"
#include "core/corpus/model/Corpus.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"
#include "core/score/session/Session.h"

#include <filesystem>

namespace smalti {

/// Whether the path is that of a Score, of a project for Reaper or Ardour, or of a MIDI file.
bool isScoreFormat(const std::filesystem::path& path);

/// Whether it is one of the last three, which carry SessionExtras.
bool isForADaw(const std::filesystem::path& path);

/// Throws a FileError unless the path is one of those, or ends in a sound format that can hold `format`.
void checkExportable(const std::filesystem::path& path, SampleFormat format, const SpeakerLayout& speakers = {});

/// What a Score's export takes beside its format.
struct ScoreExport {
    std::optional<Grouping> stems; ///< for audio
    SessionOptions options;
    SessionExtras extras;
};

/// Writes the Score in the format that the path's extension names; never over one of its sounds. Only audio is for
/// `speakers`. Returns what the user should know of the file.
std::vector<std::string> exportScore(const Score& score, const Corpus& corpus, SoundCache& cache,
                                     const std::filesystem::path& path, SampleFormat format, Progress& progress,
                                     const SpeakerLayout& speakers = {}, const ScoreExport& wanted = {});

} // namespace smalti
