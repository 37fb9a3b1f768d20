#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"
#include "core/score/session/Session.h"

#include <filesystem>

namespace smalti {

/// Makes the folder that `path` lies in an Ardour session, whose range is the whole Score. Each tile is a region with
/// its name, gain, envelope and fades. A region has no rate, direction or pan of its own, so a tile that needs one
/// plays a file that is made for it, with some more of its sound on either side.
void writeArdourSession(const Score& score, const SessionExtras& extras, const SessionOptions& options,
                        const Corpus& corpus, const SoundCache& cache, const std::filesystem::path& path,
                        Progress& progress);

/// Throws a FileError if Ardour would not open a session of that name.
void checkArdourName(const std::filesystem::path& path);

} // namespace smalti
