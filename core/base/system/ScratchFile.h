#pragma once

#include "core/base/system/FileDescriptor.h"

#include <filesystem>

namespace smalti {

/// A file with no name, which is written and then read as memory. Nothing of it outlasts the object, even if the
/// program is killed. After a failure, lastSystemError() gives the cause.
class ScratchFile {
public:
    ScratchFile() = default;
    ~ScratchFile();
    ScratchFile(const ScratchFile&) = delete;
    ScratchFile& operator=(const ScratchFile&) = delete;

    /// Makes it on the disk that holds `folder`. It may be tried again elsewhere until it succeeds.
    [[nodiscard]] bool open(const std::filesystem::path& folder);
    [[nodiscard]] bool isOpen() const { return descriptor_.isOpen(); }
    [[nodiscard]] bool append(std::span<const std::byte> bytes);

    /// All that was appended, for as long as the object lives; null for a failure. To be called once, after the last
    /// append().
    [[nodiscard]] const void* map();
    /// Gives back the memory that reading the mapping has taken up. Any thread, even while others read: a page comes
    /// back when it is next touched.
    void releasePages() const;

private:
    FileDescriptor descriptor_;
    std::size_t size_ = 0;
    void* mapped_ = nullptr;
};

} // namespace smalti
