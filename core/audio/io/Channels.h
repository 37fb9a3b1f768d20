#pragma once

#include "core/audio/dsp/Sound.h"

#include <cstdint>
#include <string>
#include <vector>

namespace smalti {

/// WAV has no flag for AmbiX. Smalti marks its own files with this comment, and knows them by it.
inline constexpr const char* kAmbixComment = "AmbiX (ACN, SN3D)";

/// For each channel in WAV order, its place in a Vorbis or Opus stream. Empty where the two orders agree.
std::vector<std::size_t> placesInVorbisOrder(std::size_t channels);

/// Leaves mono and stereo as they are. Ambisonics are heard through two cardioids that face left and right.
Sound foldToStereo(Sound sound);

/// Mixes the blocks of a file of over two channels to mono. Where they would cancel, as those of an ambisonic file
/// that is not marked do, it inverts some of them from there on.
class UncancellingMix {
public:
    Samples mix(const Sound& block);

private:
    void realign(const Sound& block, std::size_t start, std::size_t count);

    Samples polarities_; ///< 1 or −1 for each channel
};

} // namespace smalti
