#include "core/base/system/File.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/system/FileStamp.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>

namespace smalti {

namespace fs = std::filesystem;

namespace {

fs::path folderOf(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

/// So that a file's new name outlasts a power cut. Not every file system can do it, and none needs it to go on.
void flushFolderOf(const fs::path& path) {
    const FileDescriptor folder(::open(folderOf(path).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    if (folder.isOpen()) {
        ::fsync(folder.number());
    }
}

/// None if the name is taken.
FileDescriptor openExclusively(const fs::path& path) {
    return FileDescriptor(::open(path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
}

} // namespace

std::string lastSystemError() {
    return errno == ENOSPC ? phrase("the disk is full") : lowered(std::generic_category().message(errno));
}

bool lastErrorWasLackOfRoom() {
    return errno == ENOSPC || errno == EDQUOT || errno == EFBIG;
}

void failToWrite(const fs::path& path, const std::string& reason) {
    throw FileError(path, phrase("it cannot be written: {}", reason));
}

bool mayWrite(const fs::path& path) {
    return ::access(path.c_str(), W_OK) == 0;
}

fs::path resolvedPath(const fs::path& path) {
    std::error_code error;
    const fs::path absolute = fs::absolute(path, error);
    const fs::path resolved = fs::weakly_canonical(absolute, error);
    return error ? absolute.lexically_normal() : resolved;
}

fs::path unusedPath(const fs::path& folder, const std::string& name, const std::string& suffix) {
    fs::path path = folder / fmt::format("{}.{}", name, suffix);
    std::error_code error;
    for (int number = 2; fs::exists(path, error); ++number) {
        path = folder / fmt::format("{} {}.{}", name, number, suffix);
    }
    return path;
}

std::string safeFileName(std::string text) {
    std::size_t length = std::min<std::size_t>(text.size(), 120);
    while (length > 0 && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) {
        --length; // not within a character
    }
    text.resize(length);
    std::replace_if(
        text.begin(), text.end(),
        [](char letter) { return letter == '/' || letter == '`' || static_cast<unsigned char>(letter) < ' '; }, '_');
    return text;
}

FileDescriptor createNewFile(const fs::path& path) {
    FileDescriptor file = openExclusively(path);
    if (!file.isOpen()) {
        failToWrite(path);
    }
    return file;
}

// O_NONBLOCK, because opening a named pipe would otherwise wait for a writer.
InputFile::InputFile(const fs::path& path)
    : path_(path), descriptor_(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
    if (!descriptor_.isOpen()) {
        throw FileError(path, lastSystemError());
    }
    struct stat status{};
    if (::fstat(descriptor(), &status) != 0 || !S_ISREG(status.st_mode)) {
        throw FileError(path, S_ISDIR(status.st_mode) ? phrase("it is a folder, not a file")
                                                      : phrase("it is not an ordinary file"));
    }
    size_ = status.st_size;
}

std::string InputFile::read(std::size_t count) {
    std::string bytes(std::min(count, static_cast<std::size_t>(size_)), '\0');
    std::size_t filled = 0;
    while (filled < bytes.size()) {
        const ssize_t got = ::read(descriptor(), bytes.data() + filled, bytes.size() - filled);
        if (got == 0) {
            break;
        }
        if (got < 0 && errno != EINTR) {
            throw FileError(path_, lastSystemError());
        }
        filled += std::max<ssize_t>(0, got);
    }
    bytes.resize(filled);
    return bytes;
}

std::string InputFile::head(std::size_t count) const {
    std::string bytes(std::min(count, static_cast<std::size_t>(size_)), '\0');
    bytes.resize(readAt(0, std::as_writable_bytes(std::span(bytes))));
    return bytes;
}

std::size_t InputFile::readAt(std::int64_t offset, std::span<std::byte> bytes) const noexcept {
    return std::max<ssize_t>(0, ::pread(descriptor(), bytes.data(), bytes.size(), offset));
}

PendingFile::PendingFile(fs::path path, Naming naming) : path_(std::move(path)) {
    std::error_code error;
    if (const fs::file_status status = fs::status(path_, error); fs::exists(status) && !fs::is_regular_file(status)) {
        failToWrite(path_, phrase("it is a folder or a device, not a file"));
    }
    if (stampOf(path_) && ::access(path_.c_str(), W_OK) != 0) {
        failToWrite(path_, phrase("the file is read-only")); // which a rename would not heed
    }
    if (naming == Naming::Nameless && ::access("/proc/self/fd", X_OK) == 0) {
        descriptor_ = FileDescriptor(::open(folderOf(path_).c_str(), O_RDWR | O_TMPFILE | O_CLOEXEC, 0666));
    }
    if (!descriptor_.isOpen()) {
        takeName([this] {
            descriptor_ = openExclusively(temporary_);
            return descriptor_.isOpen();
        });
    }
}

void PendingFile::takeName(const std::function<bool()>& take) {
    static std::atomic<unsigned> serial = 0;
    while (true) {
        temporary_ = path_.parent_path() / fmt::format(".smalti-{}-{}.part", ::getpid(), serial++);
        if (take()) {
            return;
        }
        if (errno != EEXIST) {
            failToWrite(path_);
        }
    }
}

PendingFile::~PendingFile() {
    if (!temporary_.empty()) {
        ::unlink(temporary_.c_str());
    }
}

void PendingFile::write(std::string_view bytes) {
    if (!descriptor_.writeAll(std::as_bytes(std::span(bytes)))) {
        failToWrite(path_);
    }
}

void PendingFile::writeAt(std::int64_t offset, std::string_view bytes) {
    if (::pwrite(descriptor(), bytes.data(), bytes.size(), offset) != std::ssize(bytes)) {
        failToWrite(path_);
    }
}

std::string PendingFile::head(std::size_t count) const {
    std::string bytes(count, '\0');
    bytes.resize(std::max<ssize_t>(0, ::pread(descriptor(), bytes.data(), count, 0)));
    return bytes;
}

void PendingFile::prepare(Flush flush) {
    if (flush == Flush::Yes && ::fsync(descriptor()) != 0) {
        failToWrite(path_);
    }
    if (temporary_.empty()) {
        takeName([this, own = fmt::format("/proc/self/fd/{}", descriptor())] {
            return ::linkat(AT_FDCWD, own.c_str(), AT_FDCWD, temporary_.c_str(), AT_SYMLINK_FOLLOW) == 0;
        });
    }
}

void PendingFile::commit(Flush flush) {
    prepare(flush);
    if (::rename(temporary_.c_str(), path_.c_str()) != 0) {
        failToWrite(path_);
    }
    temporary_.clear();
    if (flush == Flush::Yes) {
        flushFolderOf(path_);
    }
}

bool PendingFile::commitIfNew() {
    prepare(Flush::Yes);
    if (::renameat2(AT_FDCWD, temporary_.c_str(), AT_FDCWD, path_.c_str(), RENAME_NOREPLACE) == 0) {
        temporary_.clear();
        flushFolderOf(path_);
    } else if (errno == EEXIST || stampOf(path_)) {
        return false;
    } else {
        commit(); // the file system has only the plain rename
    }
    return true;
}

} // namespace smalti
