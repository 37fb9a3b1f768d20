#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace smalti {

/// Faults of WAV files that can be got round.
struct WavFaults {
    /// The data's size is 0 though samples follow, as a recorder leaves it that stopped badly.
    bool unfinished = false;
    /// Where an Ogg stream begins that a WAV header only wraps.
    std::optional<std::int64_t> oggStart;
};

/// `head` is the start of a file of `fileSize` bytes. A file that is no WAV has no faults.
WavFaults inspectWav(std::string_view head, std::int64_t fileSize);

} // namespace smalti
