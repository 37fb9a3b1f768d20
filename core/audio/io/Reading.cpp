#include "core/audio/io/Reading.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

namespace smalti {

namespace {

constexpr std::string_view kTrimmedWord = "trimmed";

/// As Pro Tools orders them. Four channels are L C R S.
ChannelLayout filmLayout(std::size_t channels) {
    using enum SpeakerRole;
    ChannelLayout layout{.sides = "LCRLR", .roles = {FrontLeft, Centre, FrontRight, BackLeft, BackRight, Lfe}};
    if (channels == 4) {
        layout = {.sides = "LCRC", .roles = {FrontLeft, Centre, FrontRight, BackCentre}};
    } else if (channels >= 7) {
        layout = {.sides = "LCRLRLR",
                  .roles = {FrontLeft, Centre, FrontRight, SideLeft, SideRight, BackLeft, BackRight, Lfe}};
    }
    layout.sides.resize(channels, 'C');
    layout.roles.resize(std::min(channels, layout.roles.size()));
    return layout;
}

} // namespace

ChannelChoice parseChannelChoice(std::string_view key) {
    std::string keys;
    for (std::size_t i = 0; i < kChannelChoices.size(); ++i) {
        if (key == kChannelChoices[i].key) {
            return static_cast<ChannelChoice>(i);
        }
        keys.append(i > 0 ? ", " : "").append(kChannelChoices[i].key);
    }
    throw Error(phrase("there is no layout of channels called \"{}\"; there are {}", key, keys));
}

ChannelLayout chosenLayout(ChannelChoice choice, const ChannelLayout& stated, std::size_t channels) {
    switch (choice) {
    case ChannelChoice::AmbiX:
        return {.kind = ChannelLayout::Kind::AmbiX};
    case ChannelChoice::FuMa:
        return {.kind = ChannelLayout::Kind::FuMa};
    case ChannelChoice::Surround:
        return {}; // which is what a file that does not say is taken for
    case ChannelChoice::Film:
        return filmLayout(channels);
    case ChannelChoice::Pairs:
        return {.sides = "LR"};
    case ChannelChoice::Mono:
        return {.sides = "C"};
    case ChannelChoice::AsTheFileSays:
        break;
    }
    return stated;
}

std::string Reading::text() const {
    std::string words(trimmed ? kTrimmedWord : "");
    if (channels != ChannelChoice::AsTheFileSays) {
        words.append(trimmed ? " " : "").append(kChannelChoices.at(static_cast<std::size_t>(channels)).key);
    }
    return words;
}

Reading Reading::fromText(std::string_view text) {
    Reading reading;
    for (const std::string_view word : split(text, ' ')) {
        if (word == kTrimmedWord) {
            reading.trimmed = true;
        } else if (!word.empty()) {
            reading.channels = parseChannelChoice(word);
        }
    }
    return reading;
}

} // namespace smalti
