#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace smalti {

/// The speakers of a WAVE_FORMAT_EXTENSIBLE channel mask, each by the place of its bit.
enum class SpeakerRole : std::uint8_t {
    FrontLeft,
    FrontRight,
    Centre,
    Lfe,
    BackLeft,
    BackRight,
    InnerLeft,
    InnerRight,
    BackCentre,
    SideLeft,
    SideRight,
    Top,
    TopFrontLeft,
    TopFront,
    TopFrontRight,
    TopBackLeft,
    TopBack,
    TopBackRight
};

/// What is known of a sound's channels, where it has over two.
struct ChannelLayout {
    enum class Kind : std::uint8_t {
        Speakers,
        AmbiX, ///< ambisonics in the order W Y Z X, normalised as SN3D
        FuMa,  ///< in the order W X Y Z, with W 3 dB down
        Mixed, ///< a mix for the player's own speakers, to be passed on as it is
    };

    Kind kind = Kind::Speakers;
    /// For each speaker, L or R for its side, or C for the middle. It repeats if it is short, and is empty
    /// where the file does not say.
    std::string sides;
    /// For each of the first channels. Empty where no more than the sides is known.
    std::vector<SpeakerRole> roles;

    bool operator==(const ChannelLayout&) const = default;
};

/// From a channel mask, whose bits FLAC and FFmpeg share. Channels beyond it are in the middle.
ChannelLayout layoutOfMask(std::uint64_t mask, std::size_t channels);
std::uint32_t maskOf(const std::vector<SpeakerRole>& roles);
/// What FLAC takes so many channels for, and most programs a WAV that does not say. 0 beyond eight.
std::uint32_t usualMask(std::size_t channels);

} // namespace smalti
