#pragma once

#include "core/audio/effects/plugins/PluginFacts.h"

#include <nlohmann/json.hpp>

#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>

// What Smalti and smalti-lv2-host say to each other. Each message from Smalti gets one answer.
//
//   HostRequest, List       the URIs of all plug-ins
//   HostRequest, Describe   PluginFacts, whose URI is empty if there is no such plug-in
//   HostRequest, Start      StartOutcome. After Running, only sound follows:
//   a chunk of each input of each instance       the same of each output, and then the latency in frames
//
// Sound goes as plain floats, and the rest as JSON.

namespace smalti {

/// A plug-in is always run for this many frames, so it may ask for a fixed block length or for a power of two.
inline constexpr std::size_t kPluginBlockFrames = 64;
inline constexpr std::size_t kPluginChunkFrames = 128 * kPluginBlockFrames;

struct HostRequest {
    enum class Kind : std::uint8_t { List, Describe, Start };

    Kind kind = Kind::List;
    std::string searchPath; ///< as LV2_PATH
    std::string uri;
    // The rest is for Start.
    int minorVersion = 0;
    int microVersion = 0;
    int rate = 0;
    std::size_t instances = 0;
    std::map<std::string, double> values; ///< by symbol
    std::string statePreset;              ///< a URI, or empty
};

enum class StartOutcome : std::uint8_t {
    Running,
    Changed, ///< the plug-in or the preset is no longer what was described
    Refused,
};

// NOLINTBEGIN(readability-identifier-naming): the library's own names
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(HostRequest, kind, searchPath, uri, minorVersion, microVersion, rate, instances,
                                   values, statePreset)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PluginPort, symbol, name, comment, unit, min, max, initial, bounded, toggled,
                                   integer, enumeration, logarithmic, hidden, scalePoints)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PluginPreset, uri, name, values, stateHash)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PluginFacts, uri, name, author, comment, minorVersion, microVersion, classes,
                                   hasBinary, unmetNeeds, audioInputs, audioOutputs, ports, presets)
// NOLINTEND(readability-identifier-naming)

inline std::string jsonMessage(const nlohmann::json& json) {
    return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

inline std::string_view soundMessage(std::span<const float> samples) {
    return {reinterpret_cast<const char*>(samples.data()), samples.size_bytes()};
}

/// False unless the message holds exactly as many samples.
inline bool readSoundMessage(std::string_view message, std::span<float> samples) {
    if (message.size() != samples.size_bytes()) {
        return false;
    }
    std::memcpy(samples.data(), message.data(), message.size());
    return true;
}

} // namespace smalti
