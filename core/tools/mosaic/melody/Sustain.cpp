#include "core/tools/mosaic/melody/Sustain.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Pitch.h"
#include "core/tools/mosaic/TileChanges.h"

#include <numeric>

namespace smalti {
namespace {

/// The first frame and the end of the longest run in which `holds` is true.
template <typename Test>
std::pair<FrameIndex, FrameIndex> longestRunOf(FrameIndex count, const Test& holds) {
    std::pair<FrameIndex, FrameIndex> longest;
    for (FrameIndex first = 0, frame = 0; frame < count; ++frame) {
        first = holds(frame) ? first : frame + 1;
        if (frame + 1 - first > longest.second - longest.first) {
            longest = {first, frame + 1};
        }
    }
    return longest;
}

/// When the grain has played `reach` seconds of its sound, by bisection; its length if it never does.
double timeToReach(const Grain& grain, double reach) {
    double early = 0;
    double late = grain.length;
    for (int round = 0; round < 40 && grain.reach() > reach; ++round) {
        const double middle = (early + late) / 2;
        (grain.reachAt(middle) < reach ? early : late) = middle;
    }
    return late;
}

/// The place within a period after `near` from which the sound correlates best with what follows `model`.
double placeInPhaseWith(const Sound& sound, double model, double near, double period, double seconds) {
    const Samples wanted = mixToMono(excerpt(sound, model, seconds));
    const Samples offered = mixToMono(excerpt(sound, near, seconds + period));
    std::pair<double, std::size_t> best{-1, 0};
    for (std::size_t lag = 0; lag + wanted.size() <= offered.size(); ++lag) {
        const std::span<const float> tried = std::span(offered).subspan(lag, wanted.size());
        const double product = std::transform_reduce(wanted.begin(), wanted.end(), tried.begin(), 0.0);
        best = std::max(best, {product / std::sqrt(meanSquare(tried) + 1e-30), lag});
    }
    return static_cast<double>(toFrames(near, sound.rate) + static_cast<std::int64_t>(best.second)) / sound.rate;
}

} // namespace

std::optional<Sustain> findSustain(const Sound& sound, Segment unit) {
    constexpr float kDepthDb = 20;      // further down, a decay has lost its colour and gained noise
    constexpr float kAttackDepthDb = 9; // an attack counts as over this near to the peak
    constexpr double kWidestWobble = 0.7;
    constexpr double kSlowestAttack = 0.04;
    constexpr FrameIndex kFewestFrames = 3;
    const Sound looked = excerpt(sound, unit.onset, std::min(unit.duration, kLongestSustain));
    const PitchContour contour = pitchContour(AnalysisSignal(looked));
    const float peak = contour.size() > 0 ? std::ranges::max(contour.level) : 0;
    const auto isHeard = [&](FrameIndex frame) {
        return contour.isVoiced(frame) && contour.level[frame] > peak - kDepthDb;
    };
    std::vector<FrameIndex> frames(contour.size());
    std::iota(frames.begin(), frames.end(), 0);
    std::erase_if(frames, std::not_fn(isHeard));
    if (frames.empty()) {
        return std::nullopt;
    }
    const double usual = medianOf(contour.keysAt(frames), 0, std::ssize(frames));
    auto [first, end] = longestRunOf(contour.size(), [&](FrameIndex frame) {
        return isHeard(frame) && std::abs(contour.keys[frame] - usual) < kWidestWobble;
    });
    if (end - first < kFewestFrames) {
        return std::nullopt;
    }
    while (contour.level[first] < peak - kAttackDepthDb && first < end / 2 && end - first > kFewestFrames) {
        ++first;
    }

    Sustain sustain{.key = medianOf(contour.keys, first, end - 1)};
    for (const float key : framesOf(contour.keys, first, end - 1)) {
        sustain.wobble += std::abs(key - sustain.key) / static_cast<double>(end - first);
    }
    const double onset = static_cast<double>(first) * kContourStep;
    sustain.start = unit.onset + std::max(0.0, onset - kSlowestAttack);
    sustain.steady = {unit.onset + onset, std::min(looked.seconds(), static_cast<double>(end) * kContourStep) - onset};
    return sustain;
}

std::vector<TimedGrain> holdNote(const MelodyNote& note, const Sustain& sustain, const Sound& sound, double release) {
    constexpr double kAttackFade = 0.004;
    constexpr double kLongestSplice = 0.05;
    constexpr double kMostOctaves = 3;
    double octaves = (note.key - sustain.key) / 12;
    octaves -= std::trunc(std::max(0.0, std::abs(octaves) + 1 - kMostOctaves)) * std::copysign(1.0, octaves);
    const double length = note.when.duration + release;
    const Segment steady = sustain.steady;
    // In seconds of the sound. What is played again begins well after the attack.
    const double splice = std::min(kLongestSplice, steady.duration / 4);
    const double again = steady.onset + steady.duration / 5;
    const double period = std::min(1 / hertzOfKey(sustain.key), steady.duration / 4);

    std::vector<TimedGrain> grains;
    Grain grain{.offset = sustain.start, .fadeIn = kAttackFade, .transposition = std::exp2(octaves)};
    for (double time = 0;;) {
        grain.length = length - time;
        grain.bend = curveWithin(note.bend, {time, grain.length});
        const double left = steady.end() - grain.offset;
        if (grain.reach() <= left) {
            grain.fadeOut = std::min(release, grain.length);
            grains.push_back({note.when.onset + time, grain});
            return grains;
        }
        const double handover = timeToReach(grain, left - splice);
        grain.length = timeToReach(grain, left);
        grain.fadeOut = grain.length - handover;
        grain.bend = curveWithin(grain.bend, {0, grain.length});
        grains.push_back({note.when.onset + time, grain});

        time += handover;
        grain.offset = placeInPhaseWith(sound, steady.end() - splice, again, period, splice);
        grain.fadeIn = grain.fadeOut;
    }
}

} // namespace smalti
