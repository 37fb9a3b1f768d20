#include "core/audio/space/SpeakerLayout.h"

#include "core/audio/space/LayoutFile.h"
#include "core/base/Error.h"
#include "core/base/TextFile.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"
#include "core/base/system/FileStamp.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

namespace smalti {
namespace {

constexpr double kRadiansInADegree = std::numbers::pi / 180;
constexpr std::uint32_t kQuadMask = 0x33;
constexpr std::uint32_t kOctagonMask = 0x737;

/// The angles are those of ITU-R BS.2051, except in a square and an octagon, which are even.
Speaker speakerFor(SpeakerRole role, std::uint32_t mask) {
    const bool even = mask == kQuadMask || mask == kOctagonMask;
    const std::uint32_t both = maskOf({SpeakerRole::BackLeft, SpeakerRole::SideLeft});
    const bool twoPairsBehind = (mask & both) == both;
    const double front = even ? 45 : 30;
    const double back = even || twoPairsBehind ? 135 : 110;
    const double side = twoPairsBehind ? 90 : 110;
    const auto speakers = std::to_array<Speaker>(
        {Bearing{front}, Bearing{-front}, Bearing{0}, std::nullopt, Bearing{back}, Bearing{-back}, Bearing{15},
         Bearing{-15}, Bearing{180}, Bearing{side}, Bearing{-side}, Bearing{0, 90}, Bearing{30, 30}, Bearing{0, 30},
         Bearing{-30, 30}, Bearing{135, 30}, Bearing{180, 30}, Bearing{-135, 30}});
    return speakers.at(static_cast<std::size_t>(role));
}

SpeakerLayout layoutWithMask(const std::string& name, std::uint32_t mask) {
    const auto channels = static_cast<std::size_t>(std::popcount(mask));
    return {name, SpeakerLayout::Kind::Speakers, speakersOf(layoutOfMask(mask, channels), channels), mask};
}

SpeakerLayout readLayoutFile(const std::filesystem::path& path) {
    if (!stampOf(path)) {
        std::string keys;
        for (const SpeakerLayoutName& each : kSpeakerLayouts) {
            keys.append(keys.empty() ? "" : ", ").append(each.key);
        }
        throw FileError(path, phrase("there is no such file of speakers, and the built-in layouts are {}", keys));
    }
    const std::string text = readTextFile(path);
    try {
        return {resolvedPath(path).string(), SpeakerLayout::Kind::Speakers, parseSpeakers(text)};
    } catch (const Error& error) {
        throw FileError(path, error.what());
    }
}

} // namespace

std::array<double, 3> Bearing::vector() const {
    const double across = std::cos(elevation * kRadiansInADegree);
    return {across * std::cos(azimuth * kRadiansInADegree), across * std::sin(azimuth * kRadiansInADegree),
            std::sin(elevation * kRadiansInADegree)};
}

Bearing Bearing::along(const std::array<double, 3>& vector) {
    const auto [front, left, up] = vector;
    return {std::atan2(left, front) / kRadiansInADegree, std::atan2(up, std::hypot(front, left)) / kRadiansInADegree};
}

std::size_t SpeakerLayout::channels() const {
    if (kind == Kind::Ambisonic) {
        return static_cast<std::size_t>(order + 1) * (order + 1);
    }
    return kind == Kind::Speakers ? speakers.size() : 2;
}

ChannelLayout SpeakerLayout::marking() const {
    return kind == Kind::Ambisonic ? ChannelLayout{.kind = ChannelLayout::Kind::AmbiX} : layoutOfMask(mask, channels());
}

SpeakerLayout speakerLayoutCalled(const std::string& name) {
    using Kind = SpeakerLayout::Kind;
    const std::array<SpeakerLayout, kSpeakerLayouts.size()> builtIn{
        SpeakerLayout(),
        {.name = "binaural", .kind = Kind::Binaural},
        layoutWithMask("quad", kQuadMask),
        layoutWithMask("5.1", usualMask(6)),
        layoutWithMask("ring8", kOctagonMask),
        {.name = "ambix", .kind = Kind::Ambisonic, .order = 1},
        {.name = "ambix2", .kind = Kind::Ambisonic, .order = 2},
        {.name = "ambix3", .kind = Kind::Ambisonic, .order = 3}};
    const auto* found = std::ranges::find(builtIn, name, &SpeakerLayout::name);
    return found != builtIn.end() ? *found : readLayoutFile(name);
}

std::vector<Speaker> speakersOf(const ChannelLayout& layout, std::size_t channels) {
    const ChannelLayout known = layout.sides.empty() ? layoutOfMask(usualMask(channels), channels) : layout;
    const std::string sides = known.sides.empty() ? "LR" : known.sides;
    std::vector<Speaker> speakers;
    for (std::size_t channel = 0; channel < channels; ++channel) {
        const char side = sides[channel % sides.size()];
        const SpeakerRole bySide = side == 'L'   ? SpeakerRole::FrontLeft
                                   : side == 'R' ? SpeakerRole::FrontRight
                                                 : SpeakerRole::Centre;
        speakers.push_back(
            speakerFor(channel < known.roles.size() ? known.roles[channel] : bySide, maskOf(known.roles)));
    }
    return speakers;
}

} // namespace smalti
