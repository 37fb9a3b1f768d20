#pragma once

#include "core/score/Mixdown.h"
#include "core/score/session/Session.h"

namespace smalti {

/// Writes the mix to `path`, and into the folder "NAME stems" beside it a file of the same length and format for each
/// group of tiles that is heard, and one for a blended target. They add up to the mix. Returns what the user should
/// know.
std::vector<std::string> writeMixAndStems(const Mixdown& mixdown, Grouping grouping, const Corpus& corpus,
                                          const SoundCache& cache, const SpeakerLayout& speakers,
                                          const std::filesystem::path& path, SampleFormat format, Progress& progress);

} // namespace smalti
