#include "core/audio/space/Panner.h"

#include "core/audio/space/Ambisonics.h"
#include "core/audio/space/Binaural.h"

#include <numeric>

namespace smalti {
namespace {

constexpr double kFullCircle = 360;

void addGains(const std::vector<double>& part, double weight, std::vector<double>& sum) {
    for (std::size_t i = 0; i < sum.size(); ++i) {
        sum[i] += part[i] * weight;
    }
}

double powerOfGains(const std::vector<double>& gains) {
    return std::inner_product(gains.begin(), gains.end(), gains.begin(), 0.0);
}

void scaleMatrix(std::vector<std::vector<double>>& matrix, double factor) {
    for (std::vector<double>& gains : matrix) {
        std::ranges::transform(gains, gains.begin(), [factor](double gain) { return gain * factor; });
    }
}

std::vector<Send> sendsOfMatrix(const std::vector<std::vector<double>>& matrix) {
    constexpr double kInaudible = 1e-7;
    std::vector<Send> sends;
    for (std::size_t from = 0; from < matrix.size(); ++from) {
        for (std::size_t to = 0; to < matrix[from].size(); ++to) {
            if (std::abs(matrix[from][to]) > kInaudible) {
                sends.push_back({from, to, static_cast<float>(matrix[from][to])});
            }
        }
    }
    return sends;
}

/// Where a part of a recorded scene goes when the scene is narrowed to the aim's width, and its front is turned to the
/// aim's direction.
Bearing aimedBearing(Bearing recorded, const std::optional<Aim>& aim) {
    if (!aim) {
        return recorded;
    }
    const double part = aim->width / kFullCircle;
    const auto [front, left, up] = Bearing{recorded.azimuth * part, recorded.elevation * part}.vector();
    const auto [cosine, unused, sine] = Bearing{0, aim->elevation}.vector();
    const Bearing raised = Bearing::along({front * cosine - up * sine, left, front * sine + up * cosine});
    return {raised.azimuth + aim->azimuth, raised.elevation};
}

/// A speaker of its own, where there is one on that side and near enough, since a phantom source is duller.
Bearing speakerNear(Bearing wanted, const std::vector<Speaker>& speakers) {
    constexpr double kFarthest = 20;
    std::pair<double, Bearing> best{kFarthest, wanted};
    for (const Speaker& speaker : speakers) {
        const Bearing place = speaker.value_or(Bearing{180});
        const double away = std::hypot(std::remainder(place.azimuth - wanted.azimuth, kFullCircle), place.elevation);
        best = away < best.first ? std::pair(away, place) : best;
    }
    return best.second;
}

} // namespace

Panner::Panner(SpeakerLayout layout) : layout_(std::move(layout)), speakers_(layout_.speakers) {
    if (layout_.isStereo()) {
        speakers_.assign(front_.begin(), front_.end());
    } else if (!isAmbisonic()) {
        speakers_ = layout_.kind == SpeakerLayout::Kind::Binaural ? Binaural::speakers() : speakers_;
        vbap_.emplace(speakers_);
        front_ = {speakerNear(front_[0], speakers_), speakerNear(front_[1], speakers_)};
    }
}

std::size_t Panner::busChannels() const {
    return isAmbisonic() ? layout_.channels() : speakers_.size();
}

std::vector<Send> Panner::sendsFor(const Grain& grain, const Sound& sound) const {
    const std::size_t channels = sound.channels.size();
    if (sound.layout.kind == ChannelLayout::Kind::Mixed) {
        return straightSends(std::min(channels, busChannels()));
    }
    if (channels <= 2) {
        return sendsOfMatrix(grain.aim ? alongArc(*grain.aim, channels) : inFront(grain, channels));
    }
    const bool isSurround = sound.layout.kind == ChannelLayout::Kind::Speakers;
    return sendsOfMatrix(isSurround ? ofSurround(grain.aim, sound) : ofAmbisonics(grain.aim, sound));
}

std::vector<Send> Panner::frontSends() const {
    return sendsOfMatrix(inFront({}, 2));
}

Panner::Gains Panner::pointGains(Bearing bearing) const {
    if (vbap_) {
        return vbap_->gainsAt(bearing);
    }
    if (isAmbisonic()) {
        return ambixGains(bearing, layout_.order);
    }
    // Two speakers stand for the whole circle, so only the far left is on the left one alone. The power is constant.
    const double angle = std::numbers::pi / 4 * (1 - bearing.vector()[1]);
    return {std::cos(angle), std::sin(angle)};
}

Panner::GainMatrix Panner::inFront(const Grain& grain, std::size_t channels) const {
    GainMatrix matrix(channels, Gains(busChannels()));
    for (const Send& send : stereoSends(grain, channels)) {
        if (layout_.isStereo()) {
            matrix[send.from][send.to] = send.gain;
        } else {
            addGains(pointGains(front_[send.to]), send.gain, matrix[send.from]);
        }
    }
    return matrix;
}

/// Multiple-direction amplitude panning (Pulkki 1999). Of a stereo sound, each channel fills its half of the arc.
Panner::GainMatrix Panner::alongArc(const Aim& aim, std::size_t channels) const {
    constexpr double kDegreesAPoint = 5;
    const auto pointsAChannel = 1 + static_cast<std::size_t>(aim.width / kDegreesAPoint) / channels;
    const std::size_t points = pointsAChannel * channels;
    GainMatrix matrix(channels, Gains(busChannels()));
    Gains both(busChannels());
    for (std::size_t point = 0; point < points; ++point) {
        const double leftwards = 0.5 - (static_cast<double>(point) + 0.5) / static_cast<double>(points);
        const Gains gains = pointGains({aim.azimuth + leftwards * aim.width, aim.elevation});
        addGains(gains, 1, matrix[point / pointsAChannel]);
        addGains(gains, 1, both);
    }
    // What both channels have in common keeps its level, whatever the width.
    scaleMatrix(matrix, 1 / (isAmbisonic() ? both[0] : std::sqrt(powerOfGains(both))));
    return matrix;
}

Panner::GainMatrix Panner::ofSurround(const std::optional<Aim>& aim, const Sound& sound) const {
    const std::size_t channels = sound.channels.size();
    const bool takenForOurs = !aim && sound.layout.sides.empty() && channels == layout_.speakers.size();
    const auto lfe = std::ranges::find(speakers_, Speaker());
    GainMatrix matrix;
    for (const Speaker& speaker : takenForOurs ? speakers_ : speakersOf(sound.layout, channels)) {
        if (!speaker && lfe != speakers_.end()) {
            matrix.emplace_back(busChannels())[lfe - speakers_.begin()] = 1;
        } else {
            matrix.push_back(pointGains(aimedBearing(speaker.value_or(Bearing()), aim)));
        }
    }
    if (aim) { // channels that are drawn together would add up to more
        scaleMatrix(matrix, std::lerp(1 / std::sqrt(static_cast<double>(channels)), 1.0, aim->width / kFullCircle));
    }
    return matrix;
}

/// All-round ambisonic decoding (Zotter and Frank 2012): to many virtual speakers, each of which is then panned.
Panner::GainMatrix Panner::ofAmbisonics(const std::optional<Aim>& aim, const Sound& sound) const {
    const std::vector<Send> toAmbix = sendsToAmbix(sound.layout.kind, sound.channels.size());
    const int order = orderOfChannel(toAmbix.size() - 1);
    GainMatrix ambix(virtualSpeakers(order).front().weights.size(), Gains(busChannels()));
    if (isAmbisonic() && !aim) {
        for (std::size_t channel = 0; channel < std::min(ambix.size(), busChannels()); ++channel) {
            ambix[channel][channel] = 1;
        }
    } else {
        for (const auto& [bearing, weights] : virtualSpeakers(order)) {
            const Gains gains = pointGains(aimedBearing(bearing, aim));
            for (std::size_t channel = 0; channel < ambix.size(); ++channel) {
                addGains(gains, weights[channel], ambix[channel]);
            }
        }
    }
    if (!isAmbisonic()) {
        double meanPower = 0; // of a plane wave, over all directions
        for (std::size_t channel = 0; channel < ambix.size(); ++channel) {
            const double weight = maxReWeight(orderOfChannel(channel), order);
            std::ranges::transform(ambix[channel], ambix[channel].begin(),
                                   [weight](double gain) { return gain * weight; });
            meanPower += powerOfGains(ambix[channel]) / (2 * orderOfChannel(channel) + 1);
        }
        scaleMatrix(ambix, 1 / std::sqrt(meanPower));
    }
    GainMatrix matrix(toAmbix.size(), Gains(busChannels()));
    for (const Send& send : toAmbix) {
        addGains(ambix[send.to], send.gain, matrix[send.from]);
    }
    return matrix;
}

} // namespace smalti
