#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Random.h"
#include "core/base/system/File.h"

namespace smalti {

struct SndFile;

enum class SampleFormat : std::uint8_t { Pcm16, Pcm24, Pcm32, Float };

/// Throws a FileError unless the path's extension names a container (WAV, FLAC or AIFF) that can hold `format` and so
/// many channels.
void checkEncodable(const std::filesystem::path& path, SampleFormat format, std::size_t channels = 2);

/// Writes a sound file a block at a time: the whole file or nothing. It dithers to 16 bits, and the same sound gives
/// the same bytes. A WAV says which speaker each channel is for, and past 4 GB it is an RF64. Failures are FileErrors.
class SoundWriter {
public:
    /// `shape` tells the rate, the channels and the length that the blocks will have in all.
    SoundWriter(const std::filesystem::path& path, const Sound& shape, SampleFormat format);
    ~SoundWriter();
    SoundWriter(const SoundWriter&) = delete;
    SoundWriter& operator=(const SoundWriter&) = delete;

    /// What `sound` holds of those frames, as the next ones.
    void append(const Sound& sound, FrameRange range);
    /// Whether it has been given samples over full scale that its format cannot hold.
    [[nodiscard]] bool clipped() const { return format_ != SampleFormat::Float && peak_ > 1; }
    /// What the user should know of the file, which is called `shownPath` in that.
    [[nodiscard]] std::vector<std::string> warnings(const std::filesystem::path& shownPath) const;
    void finish();

private:
    void writeChannelMask();

    std::filesystem::path path_;
    SampleFormat format_;
    int container_;
    std::uint32_t mask_;
    std::vector<std::size_t> order_; ///< the sound's channel for each of the file's
    PendingFile output_;
    std::unique_ptr<SndFile> file_;
    Random dither_{1};
    float peak_ = 0;
};

} // namespace smalti
