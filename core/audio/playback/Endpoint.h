#pragma once

#include "core/audio/dsp/ChannelLayout.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string>

namespace smalti {

enum class Direction : std::uint8_t { In, Out };

/// One direction of a device.
struct Endpoint {
    std::string description; ///< for the user; two devices may share it
    std::string id;          ///< tells those two apart, and is the same from run to run
    int channels = 0;
    int rate = 0;                                  ///< 0 if it has none of its own
    std::string monitorOf;                         ///< for an input that only repeats an output, that output's id
    unsigned handle = 0;                           ///< RtAudio's number for it, if RtAudio listed it
    std::vector<std::optional<SpeakerRole>> roles; ///< of its channels, where the system names them
};

/// Its description, with its id in brackets if another of `all` has the same.
std::string nameAmong(const Endpoint& endpoint, std::span<const Endpoint> all);

/// The endpoint that nameAmong() gave this name, even if a twin has come or gone since.
std::optional<Endpoint> endpointCalled(const std::string& name, std::span<const Endpoint> all);

} // namespace smalti
