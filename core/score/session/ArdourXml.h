#pragma once

#include "core/audio/dsp/Voice.h"
#include "core/score/session/Session.h"

#include <filesystem>

namespace smalti {

/// A file at the session's rate.
struct ArdourSource {
    std::filesystem::path file; ///< absolute, or else only its name in the session's folder of audio files
    int channels = 1;
    std::int64_t frames = 0;
};

/// Its times are in frames, but those of its grain.
struct ArdourRegion {
    std::string name;
    std::size_t source = 0;
    std::int64_t position = 0;
    std::int64_t start = 0; ///< in its source
    std::int64_t frames = 0;
    Grain shape; ///< for its gain, fades and envelope
    bool muted = false;
};

struct ArdourTrack {
    std::string name;
    std::uint32_t colour = 0;
    bool muted = false;
    std::vector<ArdourRegion> regions;
};

struct ArdourSession {
    std::string name;
    int rate = 44'100;
    std::int64_t frames = 0;
    Metre metre;
    std::vector<ArdourSource> sources;
    std::vector<ArdourTrack> tracks;
};

/// The session's file, in the format of Ardour 7. Every track is stereo and goes to a master bus, and regions that
/// overlap are all heard.
std::string ardourXml(const ArdourSession& session);

} // namespace smalti
