#pragma once

#include "core/base/system/File.h"

#include <string>
#include <vector>

namespace smalti {

/// A cue point or a region of a sound file, in its frames.
struct FileMarker {
    std::size_t start = 0;
    std::size_t length = 0;     ///< 0 for a point
    std::string name;           ///< one line of UTF-8, or empty
    bool nameIsGuessed = false; ///< it was read as Windows-1252

    bool operator==(const FileMarker&) const = default;
};

/// Those of a WAV, RF64 or AIFF file, however many, in order of time. What cannot be read is left out.
std::vector<FileMarker> readMarkers(const InputFile& input);

} // namespace smalti
