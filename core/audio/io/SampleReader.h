#pragma once

#include "core/audio/io/Channels.h"
#include "core/audio/io/Padding.h"
#include "core/base/system/File.h"

#include <memory>
#include <optional>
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
    /// Makes that frame the next. False if it cannot, or not exactly.
    virtual bool seek(std::int64_t /*frame*/) { return false; }
    int rate = 0;
    int channels = 0;
    std::int64_t statedFrames = 0;  ///< may be far too large
    std::int64_t frameBytes = 0;    ///< where it is not compressed
    bool readsThroughJoins = false; ///< it may go on into a second file that follows the first
    ChannelLayout layout;           ///< speakers come in WAV order, whatever the file has
    Padding padding;
    std::vector<std::string> warnings;
};

/// Returns how many were NaN, infinite or absurdly large.
std::size_t zeroBadSamples(std::span<float> samples);
Sound deinterleaved(std::span<const float> block, int rate, std::size_t channels, const ChannelLayout& layout);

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
    std::optional<std::int64_t> end; ///< of those bytes, if not the file's
};

/// Reads on from `first` through the other parts of a file, which begin at `starts`, for as long as their rate and
/// channels are the same. `input` must outlive the reader.
std::unique_ptr<SampleReader> joinedReader(std::unique_ptr<SampleReader> first, const InputFile& input,
                                           std::vector<std::int64_t> starts);

/// Opens nothing else: no playlist is followed, and no protocol used. `input` must outlive the reader.
OpenedReader openWithFfmpeg(const InputFile& input, const Splice& splice);

} // namespace smalti
