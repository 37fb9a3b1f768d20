#pragma once

#include "core/audio/io/RangeReader.h"
#include "core/base/system/File.h"

namespace smalti {

// The files of a RenderStore: blocks of floats that each have a checksum, and then what they are. All is in the
// machine's own byte order.

/// Writes one as its sound comes, and leaves nothing behind unless it is finished. Failures are FileErrors.
class StoredSoundWriter {
public:
    explicit StoredSoundWriter(const std::filesystem::path& path) : file_(path) {}

    /// Each has the same rate and channels.
    void append(const Sound& sound);
    /// How large the file will be at most, if nothing more is appended.
    [[nodiscard]] std::uintmax_t bytes() const;
    void finish();

private:
    void writeBlock();

    PendingFile file_;
    Sound block_; ///< what has yet to be written
    std::uintmax_t written_ = 0;
};

/// Throws a FileError if it is gone or damaged.
std::unique_ptr<RangeReader> openStoredSound(const std::filesystem::path& path);

} // namespace smalti
