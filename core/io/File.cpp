#include "io/File.h"

#include "base/Error.h"
#include "base/Text.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>

namespace smalti {

namespace fs = std::filesystem;

std::string lastSystemError() {
    return lowered(std::generic_category().message(errno));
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

// O_NONBLOCK, because opening a named pipe would otherwise wait for a writer.
InputFile::InputFile(const fs::path& path)
    : path_(path), descriptor_(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
    if (descriptor_ < 0) {
        throw FileError(path, lastSystemError());
    }
    struct stat status {};
    if (::fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode)) {
        ::close(descriptor_);
        throw FileError(path, S_ISDIR(status.st_mode) ? "it is a folder, not a file" : "it is not an ordinary file");
    }
    size_ = status.st_size;
}

InputFile::~InputFile() {
    ::close(descriptor_);
}

std::string InputFile::read(std::size_t count) {
    std::string bytes(std::min(count, static_cast<std::size_t>(size_)), '\0');
    std::size_t filled = 0;
    while (filled < bytes.size()) {
        const ssize_t got = ::read(descriptor_, bytes.data() + filled, bytes.size() - filled);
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

PendingFile::PendingFile(fs::path path) : path_(std::move(path)) {
    std::error_code error;
    if (const fs::file_status status = fs::status(path_, error); fs::exists(status) && !fs::is_regular_file(status)) {
        throw FileError(path_, "it cannot be written: it is a folder or a device, not a file");
    }
    static std::atomic<unsigned> serial = 0;
    while (descriptor_ < 0) {
        temporary_ = path_.parent_path() / fmt::format(".smalti-{}-{}.part", ::getpid(), serial++);
        descriptor_ = ::open(temporary_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor_ < 0 && errno != EEXIST) {
            throw FileError(path_, "it cannot be written: " + lastSystemError());
        }
    }
}

PendingFile::~PendingFile() {
    ::close(descriptor_);
    if (!temporary_.empty()) {
        ::unlink(temporary_.c_str());
    }
}

void PendingFile::write(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            throw FileError(path_, "it cannot be written: " + lastSystemError());
        }
        bytes.remove_prefix(std::max<ssize_t>(0, written));
    }
}

void PendingFile::commit(Flush flush) {
    if ((flush == Flush::Yes && ::fsync(descriptor_) != 0) || ::rename(temporary_.c_str(), path_.c_str()) != 0) {
        throw FileError(path_, "it cannot be written: " + lastSystemError());
    }
    temporary_.clear();
}

} // namespace smalti
