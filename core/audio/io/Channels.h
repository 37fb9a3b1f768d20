#pragma once

#include "core/audio/dsp/Sound.h"

#include <cstdint>
#include <string>
#include <vector>

namespace smalti {

/// What a file says of its channels.
struct ChannelLayout {
    enum class Kind : std::uint8_t {
        Speakers,
        AmbiX, ///< ambisonics in the order W Y Z X, normalised as SN3D
        FuMa,  ///< in the order W X Y Z, with W 3 dB down
    };

    Kind kind = Kind::Speakers;
    /// For each speaker, L or R for its side, or C for the middle. It repeats if it is short, and is empty
    /// where the file does not say.
    std::string sides;
};

/// From a WAVE_FORMAT_EXTENSIBLE channel mask, whose bits FLAC and FFmpeg share. Channels beyond it are in the middle.
ChannelLayout layoutOfMask(std::uint64_t mask, std::size_t channels);

/// For each channel in WAV order, its place in a Vorbis or Opus stream. Empty where the two orders agree.
std::vector<std::size_t> placesInVorbisOrder(std::size_t channels);

/// Leaves mono and stereo as they are. Ambisonics are heard through two cardioids that face left and right.
Sound foldToStereo(Sound sound, const ChannelLayout& layout = {});

/// Mixes the blocks of a file of over two channels to mono. Where they would cancel, as those of an ambisonic file
/// that is not marked do, it inverts some of them from there on.
class UncancellingMix {
public:
    Samples mix(const Sound& block, const ChannelLayout& layout);

private:
    void realign(const Sound& block, std::size_t start, std::size_t count);

    Samples polarities_; ///< 1 or −1 for each channel
};

} // namespace smalti
