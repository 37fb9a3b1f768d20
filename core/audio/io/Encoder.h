#pragma once

#include "core/audio/dsp/SoundSource.h"
#include "core/audio/io/SoundWriter.h"

#include <optional>

namespace smalti {

inline constexpr std::array<std::pair<std::string_view, SampleFormat>, 4> kSampleFormats{{
    {"pcm16", SampleFormat::Pcm16},
    {"pcm24", SampleFormat::Pcm24},
    {"pcm32", SampleFormat::Pcm32},
    {"float", SampleFormat::Float},
}};

/// How sounds are to be written where their names are not the user's to choose.
struct SoundFormat {
    std::string suffix = "wav";
    std::optional<SampleFormat> samples; ///< or else 24 bits, and floats for a sound that would clip
    std::optional<int> rate;             ///< or else each sound's own

    bool operator==(const SoundFormat&) const = default;
};

/// Writes the sound with a SoundWriter, and returns that one's warnings.
std::vector<std::string> encode(const Sound& sound, const std::filesystem::path& path,
                                SampleFormat format = SampleFormat::Pcm24,
                                const Progress& progress = Progress::unwatched());

/// The same, a block at a time. Without a format it has 24 bits, or floats if it would clip. The warnings call it
/// `shownPath`.
std::vector<std::string> encode(const SoundSource& source, const std::filesystem::path& path,
                                std::optional<SampleFormat> format, const std::filesystem::path& shownPath,
                                const Progress& progress);

} // namespace smalti
