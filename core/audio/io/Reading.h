#pragma once

#include "core/audio/io/Channels.h"
#include "core/base/Marked.h"

#include <array>
#include <string_view>

namespace smalti {

/// What the user says that a file's channels are, where it has over two.
enum class ChannelChoice : std::uint8_t { AsTheFileSays, AmbiX, FuMa, Surround, Film, Pairs, Mono };

struct ChannelChoiceNames {
    const char* key;
    const char* label;
};

/// In the order of ChannelChoice.
inline constexpr std::array<ChannelChoiceNames, 7> kChannelChoices{{
    {"file", "As the file says"_tr},
    {"ambix", "AmbiX (W Y Z X)"_tr},
    {"fuma", "FuMa (W X Y Z)"_tr},
    {"surround", "Surround (L R C LFE Ls Rs)"_tr},
    {"film", "Surround in film order (L C R Ls Rs LFE)"_tr},
    {"pairs", "Stereo pairs (L R L R)"_tr},
    {"mono", "Separate tracks, all in the middle"_tr},
}};

/// Throws an Error that lists the keys.
ChannelChoice parseChannelChoice(std::string_view key);

ChannelLayout chosenLayout(ChannelChoice choice, const ChannelLayout& stated, std::size_t channels);

/// How a file's samples become its sound. It is stored with each use of the file, so that what was made from it keeps
/// its sound. The default is how the first release read every file.
struct Reading {
    bool trimmed = false; ///< without its codec's padding
    ChannelChoice channels = ChannelChoice::AsTheFileSays;

    /// Such as "trimmed ambix". Empty for the default.
    [[nodiscard]] std::string text() const;
    /// Throws an Error for a word that it does not know.
    static Reading fromText(std::string_view text);

    bool operator==(const Reading&) const = default;
};

/// For a file that nothing has been made from yet.
inline constexpr Reading kFreshReading{.trimmed = true};

} // namespace smalti
