#include "core/audio/playback/LockedLoop.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace smalti {
namespace {

/// Slices cross over in this time, just ahead of their step, so that an attack on the step is heard whole.
constexpr double kSpliceSeconds = 0.003;

/// From 0 up to `period`, for a negative number too.
std::int64_t wrappedInto(std::int64_t number, std::int64_t period) {
    return (number % period + period) % period;
}

} // namespace

void LockedLoop::offer(SharedSound sound, const LoopFit& fit, double origin) {
    for (const Round* oldest = oldestInUse_; oldest != nullptr && &rounds_.front() != oldest;) {
        rounds_.pop_front();
    }
    std::vector<Send> sends = panner_->sendsFor({}, *sound);
    rounds_.push_back({std::move(sound), std::move(sends), fit, origin});
    offered_ = &rounds_.back();
}

void LockedLoop::mixInto(const BeatLine& line, std::int64_t frame, const Bus& bus) {
    const Round* round = offered_;
    if (round == nullptr) {
        return;
    }
    const auto wanted = static_cast<std::int64_t>(bus.frames());
    for (std::int64_t done = 0; done < wanted;) {
        const std::int64_t count = std::min({kChunk, wanted - done, followLine(*round, line, frame + done)});
        mixHead(fading_, bus.part(done, count));
        mixHead(head_, bus.part(done, count));
        done += count;
    }
    if (hasBegun_) {
        const double rounds = (line.beatAt(static_cast<double>(frame + wanted)) - round->origin) / round->fit.beats;
        seconds_ = (rounds - std::floor(rounds)) * round->fit.seconds();
    }
    const Round* oldest = fading_.round != nullptr ? fading_.round : head_.round;
    oldestInUse_ = oldest != nullptr ? oldest : round;
}

std::int64_t LockedLoop::followLine(const Round& round, const BeatLine& line, std::int64_t frame) {
    const double ahead = static_cast<double>(frame) + kSpliceSeconds * line.rate;
    const double beat = line.beatAt(ahead);
    const auto step = static_cast<std::int64_t>(std::floor((beat - round.origin) / LoopFit::kStepBeats));
    // An origin that is farther off has been left behind by a relocation.
    const bool awaitsOrigin = !hasBegun_ && step < 0 && round.origin - beat <= 2 * line.beatsInABar;
    if (!line.rolling || beat < line.since || awaitsOrigin) {
        head_.left = 0;
        step_.reset();
    } else if (step_ != step && step_ != step + 1) { // a line that jitters may slip back over a step
        beginSlice(round, line, frame, step);
    }
    const double next = line.frameOf(round.origin + static_cast<double>(step + 1) * LoopFit::kStepBeats);
    return line.rolling ? std::max<std::int64_t>(1, std::llround(std::ceil(next - ahead))) : kChunk;
}

void LockedLoop::beginSlice(const Round& round, const BeatLine& line, std::int64_t frame, std::int64_t step) {
    constexpr double kSlackSeconds = 0.002;       // a slice may run on for this long, so a slight drift leaves no gap
    constexpr double kLargestDriftSeconds = 1e-4; // up to which no splice is made
    const auto frames = static_cast<std::int64_t>(round.sound->frames());
    const std::int64_t steps = std::llround(round.fit.beats / LoopFit::kStepBeats);
    const double sliceFrames = static_cast<double>(frames) / static_cast<double>(steps);
    const double beat = round.origin + static_cast<double>(step) * LoopFit::kStepBeats;

    const auto now = static_cast<double>(frame);
    const bool isFirstSinceStart = line.hasJustStartedAt(now) && std::abs(beat - line.since) < 1e-3;
    const double spliceFrames = kSpliceSeconds * line.rate;
    const double late = isFirstSinceStart ? -spliceFrames : now - line.frameOf(beat);
    const double place = static_cast<double>(wrappedInto(step, steps)) * sliceFrames + late;
    // Where there will be a gap, the slice must be over before the next one's attack shows in it.
    const double gap = LoopFit::kStepBeats * line.framesPerBeat() - sliceFrames;
    const double slack = gap <= kSlackSeconds * line.rate ? kSlackSeconds * line.rate : 0;
    const Head slice{.round = &round,
                     .place = wrappedInto(std::llround(place), frames),
                     .left = std::llround(sliceFrames - late - spliceFrames + slack)};

    const std::int64_t drift = wrappedInto(head_.place - slice.place + frames / 2, frames) - frames / 2;
    if (head_.round == &round && std::abs(drift) <= toFrames(kLargestDriftSeconds, line.rate)) {
        head_.left = slice.left;
    } else {
        fading_ = std::exchange(head_, slice);
        fading_.left = 0;
    }
    step_ = step;
    hasBegun_ = true;
}

void LockedLoop::mixHead(Head& head, const Bus& bus) {
    if (head.round == nullptr) {
        return;
    }
    const Sound& sound = *head.round->sound;
    const double slope = 1 / (kSpliceSeconds * sound.rate);
    std::array<float, kChunk> gains;
    for (float& gain : std::span(gains).first(bus.frames())) {
        head.level = std::clamp(head.level + (head.left-- > 0 ? slope : -slope), 0.0, 1.0);
        gain = fadeCurve(head.level);
    }
    const auto first = static_cast<std::size_t>(head.place);
    for (const Send& send : head.round->sends) {
        const Samples& from = sound.channels[send.from];
        const std::span<float> to = bus[send.to];
        for (std::size_t i = 0, at = first; i < to.size(); ++i) {
            to[i] += send.gain * gains[i] * from[at];
            at = at + 1 < from.size() ? at + 1 : 0;
        }
    }
    head.place = static_cast<std::int64_t>((first + bus.frames()) % sound.frames());
    if (head.level == 0) {
        head.round = nullptr;
    }
}

} // namespace smalti
