#pragma once

#include "core/base/system/File.h"

namespace smalti {

/// Whether a FLAC file is one stream that ends at `frames`, and so neither cut short nor several joined end to end.
/// It looks at the last frame header and at a few along the way, where a search of the whole would take seconds.
bool isOneFlacStream(const InputFile& input, std::int64_t frames, int channels);

} // namespace smalti
