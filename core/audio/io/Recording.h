#pragma once

#include "core/audio/dsp/Limiter.h"

#include <filesystem>
#include <memory>

namespace smalti {

/// A stereo WAV file that grows as a performance goes on, through a limiter. Its header is kept up to date, so what
/// has been written survives a crash or a full disk.
class Recording {
public:
    /// Throws a FileError if the file exists or cannot be made.
    Recording(std::filesystem::path path, int rate);
    ~Recording();
    Recording(const Recording&) = delete;
    Recording& operator=(const Recording&) = delete;

    /// Throws a FileError that gives the cause.
    void add(Samples left, Samples right);

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] double seconds() const { return static_cast<double>(frames_) / rate_; }

private:
    struct Handle;

    std::filesystem::path path_;
    int rate_;
    std::size_t frames_ = 0;
    Limiter limiter_;
    std::unique_ptr<Handle> handle_;
};

} // namespace smalti
