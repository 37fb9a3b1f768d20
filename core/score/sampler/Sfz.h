#pragma once

#include "core/score/session/MediaFolder.h"

namespace smalti {

inline constexpr int kMidiKeys = 128;
inline constexpr int kMidiVelocities = 127;

/// Both ends count.
struct MidiRange {
    int low = 0;
    int high = 0;
};

/// A sample, and the notes that play it.
struct SfzRegion {
    std::filesystem::path sample;
    MidiRange keys;
    MidiRange velocities{1, kMidiVelocities};
    double root = 60; ///< the sample's own pitch, as a key with fractions
};

enum class SfzManner : std::uint8_t {
    Held,   ///< a note fades when its key is let go
    Struck, ///< a sample plays to its end
    Placed, ///< the same, at the gain that placedGain() gives for the note's velocity
};

/// SFZ and SoundFont share the square law, and converters keep no other. It is raised by 6 dB, so that a sample at full
/// scale can have any of the top 38 velocities and still be heard at full scale.
double placedGain(int velocity);

/// An SFZ file, with its samples in the folder "NAME samples" beside it.
class SfzWriter {
public:
    SfzWriter(const std::filesystem::path& path, const Corpus& corpus, const Progress& progress);

    /// As MediaFolder::rendered(), in 24 bits, which every sampler reads, unless it would clip. Returns what a region
    /// calls it.
    std::filesystem::path addSample(const std::string& name, const std::string& key,
                                    const std::function<SharedSource()>& render);
    /// Returns the warnings of the samples' writers.
    std::vector<std::string> finish(std::span<const SfzRegion> regions, SfzManner manner);

private:
    std::filesystem::path folderName_;
    PendingFile file_;
    MediaFolder samples_;
};

/// The `index`th of `count` equal parts of the velocities, from the softest.
MidiRange velocitiesOfLayer(std::size_t index, std::size_t count);

/// For each of the roots, which rise, the keys that lie nearest to it. The outer ones reach an octave further.
std::vector<MidiRange> keysAround(std::span<const int> roots);

} // namespace smalti
