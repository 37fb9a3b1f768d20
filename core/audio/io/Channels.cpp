#include "core/audio/io/Channels.h"

#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>

namespace smalti {
namespace {

/// The weights of a channel in the left and the right.
using StereoShare = std::array<float, 2>;

/// For a file that does not say: the usual surround formats in WAV order, or else left and right by turns.
std::string_view usualSides(std::size_t channels) {
    constexpr std::array<std::string_view, 9> kSides{"LR",    "LR",     "LR",      "LRC",     "LR",
                                                     "LRCLR", "LRCCLR", "LRCCCLR", "LRCCLRLR"};
    return channels < kSides.size() ? kSides[channels] : "LR";
}

std::vector<StereoShare> stereoShares(const ChannelLayout& layout, std::size_t channels) {
    std::vector<StereoShare> shares(channels);
    if (layout.kind != ChannelLayout::Kind::Speakers) {
        const bool isFuMa = layout.kind == ChannelLayout::Kind::FuMa;
        const float omni = isFuMa ? 1 / std::numbers::sqrt2_v<float> : 0.5F;
        shares[0] = {omni, omni};
        shares[isFuMa ? 2 : 1] = {0.5F, -0.5F}; // Y, which points left
        return shares;
    }
    const std::string_view sides = layout.sides.empty() ? usualSides(channels) : layout.sides;
    const float gain = std::sqrt(2.0F / static_cast<float>(channels)); // keeps the power of unrelated channels
    for (std::size_t channel = 0; channel < channels; ++channel) {
        const char side = sides[channel % sides.size()];
        const float share = side == 'C' ? gain / std::numbers::sqrt2_v<float> : gain;
        shares[channel] = {side != 'R' ? share : 0, side != 'L' ? share : 0};
    }
    return shares;
}

void addWeighted(std::span<const float> part, float weight, std::span<float> sum) {
    for (std::size_t i = 0; i < sum.size() && weight != 0; ++i) {
        sum[i] += part[i] * weight;
    }
}

} // namespace

std::vector<std::size_t> placesInVorbisOrder(std::size_t channels) {
    switch (channels) { // section 4.3.9 of the Vorbis I specification
    case 3:
        return {0, 2, 1};
    case 5:
        return {0, 2, 1, 3, 4};
    case 6:
        return {0, 2, 1, 5, 3, 4};
    case 7:
        return {0, 2, 1, 6, 5, 3, 4};
    case 8:
        return {0, 2, 1, 7, 5, 6, 3, 4};
    default:
        return {};
    }
}

Sound foldToStereo(Sound sound) {
    if (sound.channels.size() <= 2) {
        return sound;
    }
    const std::vector<StereoShare> shares = stereoShares(sound.layout, sound.channels.size());
    Sound stereo{sound.rate,   std::vector<Samples>(2, Samples(sound.frames())), sound.markers, {}, sound.skipped,
                 sound.omitted};
    for (std::size_t channel = 0; channel < shares.size(); ++channel) {
        addWeighted(sound.channels[channel], shares[channel][0], stereo.channels[0]);
        addWeighted(sound.channels[channel], shares[channel][1], stereo.channels[1]);
    }
    return stereo;
}

Samples UncancellingMix::mix(const Sound& block) {
    constexpr std::size_t kStretch = 512;
    constexpr std::size_t kCrossfade = 32;
    constexpr double kCancelled = 0.1; // of the power that unrelated channels would give
    const std::vector<StereoShare> shares = stereoShares(block.layout, block.channels.size());
    polarities_.resize(shares.size(), 1);
    Samples mono(block.frames());
    for (std::size_t start = 0; start < mono.size(); start += kStretch) {
        const std::span<float> sum = std::span(mono).subspan(start, std::min(kStretch, mono.size() - start));
        const auto mixInto = [&](std::span<float> out) {
            // By way of the two sides, which gives the very samples of the folded sound's mean.
            std::array<Samples, 2> sides{Samples(out.size()), Samples(out.size())};
            double unrelated = 0;
            for (std::size_t channel = 0; channel < shares.size(); ++channel) {
                const std::span<const float> part = clampedSpan(block.channels[channel], start, out.size());
                const auto [left, right] = shares[channel];
                addWeighted(part, polarities_[channel] * left, sides[0]);
                addWeighted(part, polarities_[channel] * right, sides[1]);
                unrelated += (left + right) * (left + right) / 4 * meanSquare(part);
            }
            addWeighted(sides[0], 0.5F, out);
            addWeighted(sides[1], 0.5F, out);
            return meanSquare(out) >= kCancelled * unrelated;
        };
        if (!mixInto(sum) && block.layout.kind == ChannelLayout::Kind::Speakers) {
            realign(block, start, sum.size());
            Samples aligned(sum.size());
            mixInto(aligned);
            for (std::size_t i = 0; i < sum.size(); ++i) {
                sum[i] = std::lerp(sum[i], aligned[i], std::min(1.0F, static_cast<float>(i) / kCrossfade));
            }
        }
    }
    return mono;
}

/// Gives each channel the polarity in which it adds to the loudest.
void UncancellingMix::realign(const Sound& block, std::size_t start, std::size_t count) {
    const auto part = [&](std::size_t channel) { return clampedSpan(block.channels[channel], start, count); };
    std::size_t loudest = 0;
    for (std::size_t channel = 1; channel < polarities_.size(); ++channel) {
        loudest = meanSquare(part(channel)) > meanSquare(part(loudest)) ? channel : loudest;
    }
    for (std::size_t channel = 0; channel < polarities_.size(); ++channel) {
        const std::span<const float> own = part(channel);
        const double agreement = std::inner_product(own.begin(), own.end(), part(loudest).begin(), 0.0);
        polarities_[channel] *= agreement * polarities_[channel] * polarities_[loudest] < 0 ? -1.0F : 1.0F;
    }
}

} // namespace smalti
