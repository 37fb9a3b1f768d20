#include "core/audio/io/RangeReader.h"

#include "core/audio/io/Decoder.h"
#include "core/audio/io/FlacFrames.h"
#include "core/audio/io/JoinedFiles.h"
#include "core/audio/io/RiffChunks.h"
#include "core/audio/io/SampleReader.h"
#include "core/base/Translation.h"
#include "core/base/system/FileStamp.h"

namespace smalti {
namespace {

/// Whether the stated frames are all that decode() would find.
bool endsAsStated(const InputFile& input, const SampleReader& reader) {
    if (reader.frameBytes == 0) {
        return isOneFlacStream(input, reader.statedFrames, reader.channels);
    }
    if (reader.readsThroughJoins) { // Wave64, whose header has the size of its first part
        return littleEndianAt(input.head(24), 16, 8) >= static_cast<std::uint64_t>(input.size());
    }
    return findJoinedParts(input, reader.statedFrames * reader.frameBytes).size() == 1;
}

class SeekingReader : public RangeReader {
public:
    SeekingReader(const std::filesystem::path& path, Reading reading)
        : path_(path), stamp_(stampOf(path)), input_(path) {
        OpenedReader opened = openWithSndFile(input_);
        SampleReader* reader = opened.reader.get();
        if (reader == nullptr || reader->rate < kLowestRate || reader->rate > kHighestRate ||
            reader->channels > kMostChannels || reader->statedFrames <= 0 ||
            reader->statedFrames > std::int64_t{kLongestFileHours} * 3600 * reader->rate) {
            return;
        }
        if (reader->seek(0) && !reader->read().empty() && endsAsStated(input_, *reader)) {
            shape_ = deinterleaved({}, reader->rate, reader->channels,
                                   chosenLayout(reading.channels, reader->layout, reader->channels));
            shape_.omitted = reader->statedFrames;
            reader_ = std::move(opened.reader);
        }
    }

    [[nodiscard]] bool canSeek() const { return reader_ != nullptr; }
    [[nodiscard]] const Sound& shape() const override { return shape_; }

    Sound read(FrameRange range) override {
        if (stampOf(path_) != stamp_) {
            throw FileError(path_, phrase("the file has changed since it was analysed"));
        }
        Sound window = silentWindow(shape_, range);
        const bool isThere = window.skipped == next_ || window.frames() == 0 || reader_->seek(window.skipped);
        for (next_ = window.frames() > 0 ? window.skipped : -1; window.frames() > 0 && next_ < window.window().end;) {
            const std::span<float> samples = isThere ? reader_->read() : std::span<float>();
            if (samples.empty()) {
                const double seconds = static_cast<double>(std::exchange(next_, -1)) / shape_.rate;
                throw FileError(path_, phrase("it could not be read at {:.1f} s", seconds));
            }
            zeroBadSamples(samples);
            Sound block = deinterleaved(samples, shape_.rate, shape_.channels.size(), {});
            block.skipped = next_;
            copyOverlap(block, window);
            next_ = block.window().end;
        }
        return window;
    }

private:
    std::filesystem::path path_;
    std::optional<FileStamp> stamp_;
    InputFile input_;
    std::unique_ptr<SampleReader> reader_;
    Sound shape_;
    std::int64_t next_ = -1; ///< the frame that the reader has got to, if that is known
};

} // namespace

std::unique_ptr<RangeReader> openSeekable(const std::filesystem::path& path, Reading reading) {
    auto reader = std::make_unique<SeekingReader>(path, reading);
    return reader->canSeek() ? std::move(reader) : nullptr;
}

} // namespace smalti
