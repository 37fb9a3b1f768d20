#pragma once

#include "core/audio/space/SpeakerLayout.h"

#include <optional>
#include <string>

namespace smalti {

/// One channel of an input, or two neighbours, which are heard as one.
struct InputChannels {
    int first = 0; ///< counted from 0
    int count = 2; ///< a pair that begins on the last channel is that channel alone

    bool operator==(const InputChannels&) const = default;
};

/// Systems and devices go by name, because their numbers change from run to run and between RtAudio's versions.
struct DeviceSettings {
    std::string system; ///< such as "pulse"; empty for the first that works
    std::string device; ///< empty for the system's default
    int rate = 0;       ///< 0 for the device's own
    int bufferFrames = 256;
    /// An input of the same system to open as well; empty for its default.
    std::optional<std::string> input;
    InputChannels inputChannels;
    SpeakerLayout speakers;
    /// The device's channel for each of the layout's, counted from 0. One alone is the first of a run. With none, the
    /// device's names for its channels decide, or else they run from its first.
    std::vector<int> outputChannels;

    bool operator==(const DeviceSettings&) const = default;
};

/// From a list as the user counts, from 1, such as "3" or "1-4, 7, 8". Throws an Error that says what is wrong.
std::vector<int> parseOutputChannels(std::string_view text);

} // namespace smalti
