#pragma once

#include "core/audio/io/SampleReader.h"

#include <vector>

namespace smalti {

/// Ways to read a file round a damaged tag, for one that no reader will open: an ID3 tag, a FLAC or RIFF or AIFF block
/// of the wrong size, or an Ogg comment header. The likeliest comes first.
std::vector<Splice> splicesAroundTags(const InputFile& input);

} // namespace smalti
