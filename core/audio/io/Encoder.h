#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Progress.h"

#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace smalti {

enum class SampleFormat : std::uint8_t { Pcm16, Pcm24, Pcm32, Float };

inline constexpr std::array<std::pair<std::string_view, SampleFormat>, 4> kSampleFormats{{
    {"pcm16", SampleFormat::Pcm16},
    {"pcm24", SampleFormat::Pcm24},
    {"pcm32", SampleFormat::Pcm32},
    {"float", SampleFormat::Float},
}};

/// Throws a FileError unless the path's extension names a container (WAV, FLAC or AIFF) that can hold `format`.
void checkEncodable(const std::filesystem::path& path, SampleFormat format);

/// Whether the sound goes over full scale, which only floats can hold.
bool wouldClip(const Sound& sound);

/// What to tell the user if the sound clips in that format.
std::optional<std::string> clippingWarning(const Sound& sound, const std::filesystem::path& path, SampleFormat format);

/// 24 bits, or floats for a sound that would clip.
SampleFormat unclippedFormat(const Sound& sound);

/// How sounds are to be written where their names are not the user's to choose.
struct SoundFormat {
    std::string suffix = "wav";
    std::optional<SampleFormat> samples; ///< or else unclippedFormat()
    std::optional<int> rate;             ///< or else each sound's own

    bool operator==(const SoundFormat&) const = default;
};

/// Writes the whole file or nothing, and dithers to 16 bits. The same sound gives the same bytes. Returns a warning for
/// the user if it has clipped.
std::optional<std::string> encode(const Sound& sound, const std::filesystem::path& path,
                                  SampleFormat format = SampleFormat::Pcm24,
                                  const Progress& progress = Progress::unwatched());

} // namespace smalti
