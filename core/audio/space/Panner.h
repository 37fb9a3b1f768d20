#pragma once

#include "core/audio/dsp/Voice.h"
#include "core/audio/space/SpeakerLayout.h"
#include "core/audio/space/Vbap.h"

namespace smalti {

/// Works out how a grain's channels reach those of a layout. It never changes, so threads may share it.
///
/// Grains are mixed on a bus. That has the layout's own channels, except for headphones, where it has a dome of virtual
/// speakers that the Master then turns into two ears.
class Panner {
public:
    explicit Panner(SpeakerLayout layout = {});

    [[nodiscard]] const SpeakerLayout& layout() const { return layout_; }
    [[nodiscard]] std::size_t busChannels() const;
    /// Those of the bus. There are none for ambisonics.
    [[nodiscard]] const std::vector<Speaker>& speakers() const { return speakers_; }

    /// In order of the sound's channels. For the stereo layout, the sound has at most two.
    [[nodiscard]] std::vector<Send> sendsFor(const Grain& grain, const Sound& sound) const;
    /// For stereo that has no direction, such as the live vocoder's.
    [[nodiscard]] std::vector<Send> frontSends() const;

private:
    using Gains = std::vector<double>;     ///< for each channel of the bus
    using GainMatrix = std::vector<Gains>; ///< for each channel of a sound

    [[nodiscard]] bool isAmbisonic() const { return layout_.kind == SpeakerLayout::Kind::Ambisonic; }
    [[nodiscard]] Gains pointGains(Bearing bearing) const;
    [[nodiscard]] GainMatrix inFront(const Grain& grain, std::size_t channels) const;
    [[nodiscard]] GainMatrix alongArc(const Aim& aim, std::size_t channels) const;
    [[nodiscard]] GainMatrix ofSurround(const std::optional<Aim>& aim, const Sound& sound) const;
    [[nodiscard]] GainMatrix ofAmbisonics(const std::optional<Aim>& aim, const Sound& sound) const;

    SpeakerLayout layout_;
    std::vector<Speaker> speakers_;
    std::optional<Vbap> vbap_;
    std::array<Bearing, 2> front_{{{30}, {-30}}}; ///< where stereo is played
};

} // namespace smalti
