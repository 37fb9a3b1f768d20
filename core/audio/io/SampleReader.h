#pragma once

#include "core/base/system/File.h"

#include <memory>
#include <span>
#include <string>
#include <vector>

namespace smalti {

/// One library's way through a sound file. Private to the decoder.
class SampleReader {
public:
    virtual ~SampleReader() = default;

    /// The next frames, interleaved, which last until the next call. Empty at the end.
    virtual std::span<float> read() = 0;
    /// Whether the file promised more than the `frames` that it gave.
    [[nodiscard]] virtual bool cutShort(std::size_t frames) const = 0;
    /// The frames at which it has cue points.
    [[nodiscard]] virtual std::vector<std::size_t> cues() const { return {}; }

    int rate = 0;
    int channels = 0;
    std::int64_t statedFrames = 0; ///< may be far too large
    std::vector<std::string> warnings;
};

struct OpenedReader {
    std::unique_ptr<SampleReader> reader;
    /// Why there is none, where the format was recognised.
    std::string problem;
    /// The library is known to misread such files, so another should be tried first.
    bool doubtful = false;
};

OpenedReader openWithSndFile(const InputFile& input);

/// A file as it is to be read: `head`, and then its own bytes from `resumeAt` on.
struct Splice {
    std::string head;
    std::int64_t resumeAt = 0;
};

/// Opens nothing else: no playlist is followed, and no protocol used. `input` must outlive the reader.
OpenedReader openWithFfmpeg(const InputFile& input, const Splice& splice);

} // namespace smalti
