#include "core/audio/playback/Mixer.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/playback/Player.h"

#include <limits>

namespace smalti {
namespace {

constexpr std::size_t kVoiceSlots = 2 * Player::kMostVoices; // the spare ones are for voices that are fading out
constexpr double kMidwayFadeFrames = 96;                     // for a voice that starts in the middle of its grain

} // namespace

Mixer::Mixer(PlayerGauges& gauges, const SpeakerLayout& layout, int rate)
    : gauges_(gauges), rate_(rate), volume_(gauges.volume), panner_(std::make_shared<const Panner>(layout)),
      frontSends_(panner_->frontSends()), master_(layout, rate), meters_(*panner_),
      mix_(panner_->busChannels(), kChunk), fading_(panner_->busChannels(), kChunk) {
    slots_.reserve(kVoiceSlots);
}

void Mixer::takeStarts() {
    for (Playing* start = nullptr; starts_.try_dequeue(start);) {
        if (slots_.size() == kVoiceSlots) {
            // A voice that has yet to sound can go without a click; failing that, the newcomer is turned away.
            const auto unheard = std::ranges::find_if(slots_, [](const Slot& slot) { return slot.position <= 0; });
            if (unheard == slots_.end()) {
                start->times->ended = true;
                continue;
            }
            unheard->playing->times->ended = true;
            slots_.erase(unheard);
        }
        const std::int64_t at = start->feed ? start->feed->plan().at : 0;
        slots_.push_back({start, std::min<std::int64_t>(0, gauges_.clock - at)});
    }
}

/// Begins to fade out the voices that were told to stop, and steals the oldest of those beyond kMostVoices.
void Mixer::releaseVoices() {
    std::size_t held = 0;
    for (auto slot = slots_.rbegin(); slot != slots_.rend(); ++slot) {
        if (slot->released >= 0) {
            continue;
        }
        const bool stopped = slot->playing->stopAt <= gauges_.clock;
        const bool competes = !stopped && slot->playing->feed; // a stream is never stolen
        held += competes ? 1 : 0;
        if (stopped || (competes && held > Player::kMostVoices)) {
            slot->released = 0;
            slot->playing->times->released = gauges_.clock.load();
        }
    }
}

void Mixer::add(const Slot& slot, std::span<const float> input, const Bus& bus) {
    Playing& playing = *slot.playing;
    if (playing.feed) {
        if (!playing.feed->mixInto(slot.position, bus)) {
            playing.starved = true;
        }
    } else if (playing.grains) {
        playing.grains->mixInto(bus);
    } else if (playing.loop) {
        playing.loop->mixInto(beats_, gauges_.clock, bus);
    } else {
        const Bus stereo = stereo_.first(bus.frames());
        stereo.clear();
        playing.stream->mixInto(input, stereo[0], stereo[1]);
        for (const Send& send : frontSends_) {
            addScaled(stereo[send.from], send.gain, bus[send.to]);
        }
    }
}

bool Mixer::mix(Slot& slot, std::span<const float> input, const Bus& bus) {
    const double releaseFrames = Player::kReleaseSeconds * rate_;
    const auto count = static_cast<std::int64_t>(bus.frames());
    const std::optional<Feed>& feed = slot.playing->feed;
    const bool fadesIn = feed && feed->plan().from > 0 && static_cast<double>(slot.position) < kMidwayFadeFrames;
    if (slot.released >= 0 && slot.position <= 0) {
        return true;
    }
    if (slot.released < 0 && !fadesIn) {
        add(slot, input, bus);
    } else {
        const Bus own = fading_.first(count);
        own.clear();
        add(slot, input, own);
        std::array<float, kChunk> gains;
        for (std::int64_t i = 0; i < count; ++i) {
            gains[i] = slot.released < 0 ? fadeCurve(static_cast<double>(slot.position + i) / kMidwayFadeFrames)
                                         : 1 - fadeCurve(static_cast<double>(slot.released++) / releaseFrames);
        }
        for (std::size_t channel = 0; channel < bus.channels(); ++channel) {
            for (std::int64_t i = 0; i < count; ++i) {
                bus[channel][i] += own[channel][i] * gains[i];
            }
        }
    }
    if (slot.position <= 0 && slot.position + count > 0) {
        slot.playing->times->started = gauges_.clock - slot.position;
    }
    slot.position += count;
    if (const std::shared_ptr<LockedLoop>& loop = slot.playing->loop) {
        slot.playing->seconds = loop->seconds();
    } else {
        slot.playing->seconds = feed ? feed->secondsAt(slot.position) : static_cast<double>(slot.position) / rate_;
    }
    return (feed && feed->isOverAt(slot.position)) || static_cast<double>(slot.released) >= releaseFrames;
}

void Mixer::renderChunk(std::span<const float> given, const Bus& out) {
    std::array<float, kChunk> input{};
    std::transform(given.begin(), given.end(), input.begin(),
                   [](float sample) { return std::abs(sample) < kLargestSample ? sample : 0; }); // NaN too
    const Bus bus = mix_.first(out.frames());
    bus.clear();
    std::erase_if(slots_, [&](Slot& slot) {
        const bool over = mix(slot, std::span(input).first(bus.frames()), bus);
        if (over) {
            slot.playing->times->ended = true;
        }
        return over;
    });
    gauges_.clock += static_cast<std::int64_t>(bus.frames());

    const float wanted = gauges_.volume;
    const float step = 50.0F / static_cast<float>(rate_); // the whole range in 20 ms
    std::array<float, kChunk> volumes;
    for (float& volume : std::span(volumes).first(bus.frames())) {
        volume = volume_ += std::clamp(wanted - volume_, -step, step);
    }
    for (std::size_t channel = 0; channel < bus.channels(); ++channel) {
        std::ranges::transform(bus[channel], std::span(volumes).first(bus.frames()), bus[channel].begin(),
                               std::multiplies());
    }
    meters_.hear(bus);
    master_.process(bus, out);
}

void Mixer::render(const Bus& out, std::span<const float> input) {
    gauges_.bufferFrames = static_cast<std::int64_t>(out.frames());
    gauges_.nextBuffer = gauges_.clock + gauges_.bufferFrames;
    start_.follow(steadySeconds(), gauges_.clock, gauges_.bufferFrames);
    gauges_.clockStart = start_.smoothed();
    gauges_.foundStart = start_.found();
    beats_ = gauges_.beats.read();
    beats_.rate = rate_;
    takeStarts();
    releaseVoices();
    for (std::size_t at = 0; at < out.frames(); at += kChunk) {
        const std::size_t count = std::min(kChunk, out.frames() - at);
        renderChunk(clampedSpan(input, at, count), out.part(at, count));
    }
    for (std::size_t channel = 0; channel < out.channels(); ++channel) {
        gauges_.peak = std::max(gauges_.peak.load(), peakOf(out[channel]));
    }
}

} // namespace smalti
