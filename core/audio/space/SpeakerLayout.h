#pragma once

#include "core/audio/dsp/ChannelLayout.h"
#include "core/base/Marked.h"

#include <array>
#include <optional>
#include <string_view>

namespace smalti {

inline constexpr std::size_t kMostSpeakers = 64;

/// A direction from the listener, in degrees.
struct Bearing {
    double azimuth = 0;   ///< anticlockwise from the front, so that 90 is left
    double elevation = 0; ///< 90 is overhead

    /// The unit vector: to the front, to the left, and up.
    [[nodiscard]] std::array<double, 3> vector() const;
    /// It need not have a length of 1.
    static Bearing along(const std::array<double, 3>& vector);

    bool operator==(const Bearing&) const = default;
};

/// Where a channel's speaker stands. Nothing for the LFE channel.
using Speaker = std::optional<Bearing>;

/// What sound is played through or exported for.
struct SpeakerLayout {
    enum class Kind : std::uint8_t { Stereo, Speakers, Ambisonic, Binaural };

    std::string name = "stereo"; ///< one of kSpeakerLayouts, or the path of a file
    Kind kind = Kind::Stereo;
    std::vector<Speaker> speakers; ///< for Kind::Speakers, in the order of the channels
    std::uint32_t mask = 0;        ///< where WAV has names for them
    int order = 0;                 ///< for Kind::Ambisonic

    [[nodiscard]] bool isStereo() const { return kind == Kind::Stereo; }
    [[nodiscard]] std::size_t channels() const;
    /// What a file of them is to say of itself.
    [[nodiscard]] ChannelLayout marking() const;

    bool operator==(const SpeakerLayout&) const = default;
};

struct SpeakerLayoutName {
    const char* key;
    const char* label;
};

inline constexpr std::array<SpeakerLayoutName, 8> kSpeakerLayouts{{
    {"stereo", "Stereo"_tr},
    {"binaural", "Headphones (binaural)"_tr},
    {"quad", "Quad"_tr},
    {"5.1", "5.1 surround"_tr},
    {"ring8", "Ring of 8"_tr},
    {"ambix", "AmbiX, first order"_tr},
    {"ambix2", "AmbiX, second order"_tr},
    {"ambix3", "AmbiX, third order"_tr},
}};

/// One of kSpeakerLayouts, or else a file. Throws an Error that says what is wrong.
SpeakerLayout speakerLayoutCalled(const std::string& name);

/// Where each channel of a sound for speakers belongs, as far as `layout` tells.
std::vector<Speaker> speakersOf(const ChannelLayout& layout, std::size_t channels);

} // namespace smalti
