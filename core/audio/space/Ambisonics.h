#pragma once

#include "core/audio/dsp/Bus.h"
#include "core/audio/space/SpeakerLayout.h"

namespace smalti {

inline constexpr int kHighestAmbisonicOrder = 3;

/// The order that an ACN channel belongs to.
int orderOfChannel(std::size_t channel);

/// The real spherical harmonics up to that order, as AmbiX has them: in ACN order and normalised as SN3D (Nachbar,
/// Zotter, Deleflie and Sontacchi 2011).
std::vector<double> ambixGains(Bearing bearing, int order);

/// Leads the channels of an ambisonic sound to those of AmbiX, leaving out any beyond its last whole order.
std::vector<Send> sendsToAmbix(ChannelLayout::Kind kind, std::size_t channels);

/// One of many evenly spread directions, and its signal as a mix of AmbiX channels.
struct VirtualSpeaker {
    Bearing bearing;
    std::vector<double> weights;
};

/// The mode-matching decoder of that order: encoding its speakers again gives the same field.
const std::vector<VirtualSpeaker>& virtualSpeakers(int order);

/// The max-rE weight of an order, which makes a decoder's beams narrow and their side lobes small (Daniel 2000).
double maxReWeight(int order, int highest);

} // namespace smalti
