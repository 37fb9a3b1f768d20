#pragma once

#include "core/audio/io/Reading.h"

#include <filesystem>

namespace smalti {

/// An open file from which any range of a sound can be read. One thread at a time.
class RangeReader {
public:
    RangeReader() = default;
    virtual ~RangeReader() = default;
    RangeReader(const RangeReader&) = delete;
    RangeReader& operator=(const RangeReader&) = delete;

    /// A window with no frames.
    [[nodiscard]] virtual const Sound& shape() const = 0;
    /// A window on as much of the range as there is. Throws a FileError if the file has gone, changed or is damaged.
    virtual Sound read(FrameRange range) = 0;
};

/// Its samples are those of decode(). Null unless the file can be sought exactly, as uncompressed ones and FLAC can.
/// Throws a FileError if it cannot be opened.
std::unique_ptr<RangeReader> openSeekable(const std::filesystem::path& path, Reading reading);

} // namespace smalti
