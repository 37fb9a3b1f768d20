#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/system/File.h"

#include <optional>

namespace smalti {

/// A lossy codec works in blocks, so its decoder gives more than was recorded, or less. This is what a file tells of
/// it.
struct Padding {
    Samples lostStart;                  ///< interleaved frames that the decoder takes for its own delay, and are not
    std::optional<std::int64_t> frames; ///< how many are sound, counted from the first that the decoder gives
    std::int64_t mostExcess = 0;        ///< if more frames than this follow those, the file's count is wrong
};

/// From the fact chunk of an ADPCM or GSM WAV file. Nothing is known of any other.
Padding paddingOfWav(const InputFile& input);

/// How long an MP4 file's first track with that time scale is, in its own units. Its edit list, which FFmpeg goes by,
/// is often rounded to milliseconds.
std::optional<std::int64_t> mp4TrackLength(const InputFile& input, std::int64_t timeScale);

/// The number of frames in iTunes's gapless tag (iTunSMPB), which is the fourth of its hexadecimal fields.
std::optional<std::int64_t> framesInGaplessTag(std::string_view tag);

/// Passes blocks of interleaved frames on without their padding.
class PaddingTrimmer {
public:
    PaddingTrimmer(Padding padding, int channels);

    /// What is to be passed on now. It lasts until the next call.
    std::span<const float> trim(std::span<const float> block);
    /// At the end, whether it has made any difference.
    [[nodiscard]] bool changedAnything() const { return restored_ || !held_.empty(); }

private:
    Samples lostStart_;
    std::optional<std::size_t> samplesLeft_;
    std::size_t mostHeld_;
    Samples held_; ///< what lies beyond the stated end, until it is known to be padding
    Samples passed_;
    bool restored_ = false;
};

} // namespace smalti
