#pragma once

#include "core/audio/dsp/Sound.h"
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
};

struct DecodedFile {
    int rate = 0;
    int channels = 0;
    std::size_t frames = 0;
    std::vector<double> markers;
    std::vector<std::string> warnings;
};

/// Takes the next few thousand frames, and a guess at how many there will be in all.
using BlockTaker = std::function<void(Sound block, std::size_t expectedFrames)>;

/// As decode(), but it keeps none of the sound.
DecodedFile decodeInBlocks(const std::filesystem::path& path, const BlockTaker& take, const Progress& progress);

/// Reads a whole sound file, going by its content and not its name. Throws a FileError that gives the reason.
Decoded decode(const std::filesystem::path& path, const Progress& progress = Progress::unwatched());

} // namespace smalti
