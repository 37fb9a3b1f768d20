#pragma once

#include "core/base/system/FileDescriptor.h"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace smalti {

/// The operating system's words for `errno`, in lower case.
std::string lastSystemError();
/// Whether `errno` tells of a full disk, a quota, or a limit on a file's size.
bool lastErrorWasLackOfRoom();

/// Throws a FileError that says why `path` cannot be written, by default as `errno` has it.
[[noreturn]] void failToWrite(const std::filesystem::path& path, const std::string& reason = lastSystemError());

/// Whether this user may write that file, or make files in that folder.
bool mayWrite(const std::filesystem::path& path);

/// Absolute, with links and dots resolved as far as the path exists.
std::filesystem::path resolvedPath(const std::filesystem::path& path);

/// "NAME.SUFFIX" in `folder`, or "NAME 2.SUFFIX" and so on if that is taken.
std::filesystem::path unusedPath(const std::filesystem::path& folder, const std::string& name,
                                 const std::string& suffix);

/// A user's text as part of a file's name: at most 120 bytes, with no slash, backquote or control character.
std::string safeFileName(std::string text);

/// Makes a file to read and write. Throws a FileError if it cannot, or if there is one already.
FileDescriptor createNewFile(const std::filesystem::path& path);

/// A regular file, open for reading only. Failures are FileErrors.
class InputFile {
public:
    explicit InputFile(const std::filesystem::path& path);

    [[nodiscard]] int descriptor() const { return descriptor_.number(); }
    [[nodiscard]] std::int64_t size() const { return size_; }

    /// The next `count` bytes, or fewer at the end of the file.
    std::string read(std::size_t count);
    /// The first `count` bytes at most, wherever reading has got to.
    [[nodiscard]] std::string head(std::size_t count) const;
    /// Fills `bytes` from `offset` on, wherever reading has got to, and returns how many it got: 0 at the end of the
    /// file or for a failure. It never throws, so a C library may call it.
    [[nodiscard]] std::size_t readAt(std::int64_t offset, std::span<std::byte> bytes) const noexcept;

private:
    std::filesystem::path path_;
    FileDescriptor descriptor_;
    std::int64_t size_ = 0;
};

/// A file that is written beside `path`, and takes that name only once it is whole.
class PendingFile {
public:
    /// One with no name leaves nothing behind even if the program is killed.
    enum class Naming : std::uint8_t { Nameless, Temporary };

    explicit PendingFile(std::filesystem::path path, Naming naming = Naming::Nameless);
    /// Removes the temporary file unless it was committed.
    ~PendingFile();
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;

    [[nodiscard]] int descriptor() const { return descriptor_.number(); }
    /// Only with Naming::Temporary.
    [[nodiscard]] const std::filesystem::path& temporaryPath() const { return temporary_; }

    void write(std::string_view bytes);
    /// Over what has been written there.
    void writeAt(std::int64_t offset, std::string_view bytes);
    /// The first `count` bytes at most of what has been written.
    [[nodiscard]] std::string head(std::size_t count) const;
    /// Without a flush it is quicker, but a power cut may leave the file damaged.
    enum class Flush : std::uint8_t { Yes, No };
    void commit(Flush flush = Flush::Yes);
    /// As commit(), but it returns false rather than replace a file.
    [[nodiscard]] bool commitIfNew();

private:
    /// Tries temporary names until `take` has one.
    void takeName(const std::function<bool()>& take);
    void prepare(Flush flush);
    std::filesystem::path path_;
    std::filesystem::path temporary_;
    FileDescriptor descriptor_;
};

} // namespace smalti
