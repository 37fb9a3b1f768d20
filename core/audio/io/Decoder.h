#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/audio/io/Markers.h"
#include "core/audio/io/Reading.h"
#include "core/base/Progress.h"

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace smalti {

/// The file's content is not in any sound format that can be read, as opposed to a sound that is damaged.
class UnknownFormat : public FileError {
public:
    using FileError::FileError;
};

inline constexpr int kMostChannels = 256;
inline constexpr int kLongestFileHours = 12;

struct Decoded {
    Sound sound; ///< every channel, at the file's rate; at least one frame; all samples finite
    std::vector<std::string> warnings;
    std::string samplesHash; ///< as in DecodedFile, and so is the next
    Reading reading;

    /// Mono or stereo.
    [[nodiscard]] Sound folded() && { return foldToStereo(std::move(sound)); }
};

struct DecodedFile {
    int rate = 0;
    int channels = 0;
    std::size_t frames = 0;
    std::vector<FileMarker> markers; ///< those that begin within the sound
    std::vector<std::string> warnings;
    std::string samplesHash; ///< of the rate, the channels and every sample, and so the same whatever the file's tags
    Reading reading; ///< as much of the one that was asked for as made a difference. The hash is the same for any

    /// In seconds and in order, where each marker begins and each region ends.
    [[nodiscard]] std::vector<double> markedTimes() const;
};

/// Takes the next few thousand frames, and a guess at how many there will be in all.
using BlockTaker = std::function<void(Sound block, std::size_t expectedFrames)>;

/// As decode(), but it keeps none of the sound.
DecodedFile decodeInBlocks(const std::filesystem::path& path, const BlockTaker& take, const Progress& progress,
                           Reading reading = kFreshReading);

/// Reads a whole sound file, going by its content and not its name. Throws a FileError that gives the reason.
Decoded decode(const std::filesystem::path& path, const Progress& progress = Progress::unwatched(),
               Reading reading = kFreshReading);

} // namespace smalti
