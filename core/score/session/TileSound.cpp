#include "core/score/session/TileSound.h"

#include "core/base/Fingerprint.h"
#include "core/base/Json.h"
#include "core/score/ScoreJson.h"

#include <algorithm>
#include <set>

namespace smalti {

namespace {

/// A Voice begins on a whole frame of its sound. This is the longest handle, of at most `most` frames, from whose
/// start it comes to the grain's first frame in phase.
std::int64_t handleInPhase(std::int64_t most, double step) {
    constexpr double kInPhase = 1e-3;
    std::int64_t handle = most;
    while (handle > 0 && std::abs(std::remainder(static_cast<double>(handle) * step, 1)) > kInPhase) {
        --handle;
    }
    return handle;
}

} // namespace

SharedSource soundOfTile(const SharedSource& source, const Grain& grain, const Progress& progress) {
    if (grain.pan == 0) {
        return grainOf(source, grain);
    }
    const SharedSound sound =
        readFor(*source, grain, source->rate(), {0, toFrames(grain.length, source->rate())}, progress);
    return sourceOfSound(std::make_shared<const Sound>(soundOfGrain(*sound, grain, source->rate())));
}

std::string keyOfTileSound(const Recipe& recipe, const Grain& grain, int rate) {
    return hashOfText(fmt::format("{} {} {}", recipe.key(), rate, toJsonText(tileToJson({.grain = grain}))));
}

Grain withFadesApart(Grain grain, double seconds) {
    constexpr int kStepsInAFade = 32;
    if (grain.fadeIn + grain.fadeOut <= seconds + 1e-9) {
        return grain;
    }
    std::set<double> times;
    std::ranges::transform(grain.envelope, std::inserter(times, times.end()), &GainPoint::time);
    for (int step = 0; step <= kStepsInAFade; ++step) {
        const double part = static_cast<double>(step) / kStepsInAFade;
        times.insert({part * std::min(seconds, grain.fadeIn), seconds - part * std::min(seconds, grain.fadeOut)});
    }
    const auto fadeAt = [](double time, double fade) { return fade > 0 ? fadeCurve(time / fade) : 1.0; };
    std::vector<GainPoint> envelope;
    envelope.reserve(times.size());
    for (const double time : times) {
        envelope.push_back(
            {time, curveAt(grain.envelope, time) * fadeAt(time, grain.fadeIn) * fadeAt(seconds - time, grain.fadeOut)});
    }
    grain.envelope = std::move(envelope);
    grain.fadeIn = grain.fadeOut = 0;
    return grain;
}

HandledGrain withHandles(const Grain& grain, const Sound& shape) {
    constexpr double kShortestHandle = 0.1;
    constexpr double kLongestHandle = 1;
    const auto secondsOf = [&shape](double frames) { return frames / shape.rate; };
    const std::int64_t wanted = toFrames(std::clamp(grain.length, kShortestHandle, kLongestHandle), shape.rate);
    const auto fitting = [wanted](double framesLeft, double step) {
        return std::clamp(static_cast<std::int64_t>(framesLeft / step) - 1, std::int64_t{0}, wanted);
    };
    const std::int64_t frames = Voice(shape, grain, shape.rate).frames();
    const auto start = static_cast<double>(toFrames(grain.offset, shape.rate));
    const double seconds = secondsOf(static_cast<double>(frames));
    const double firstStep = grain.transposition * curveAt(grain.bend, 0);
    const double lastStep = grain.transposition * curveAt(grain.bend, seconds);
    const std::int64_t before = handleInPhase(fitting(start, firstStep), firstStep);
    const std::int64_t after =
        fitting(static_cast<double>(shape.wholeFrames()) - start - grain.reachAt(seconds) * shape.rate, lastStep);

    Grain longer{.offset = secondsOf(start - std::round(static_cast<double>(before) * firstStep)),
                 .length = secondsOf(static_cast<double>(before + frames + after)),
                 .transposition = grain.transposition,
                 .pan = grain.pan,
                 .reversed = grain.reversed,
                 .bend = grain.bend};
    for (GainPoint& point : longer.bend) {
        point.time += secondsOf(static_cast<double>(before));
    }
    return {std::move(longer), grain.reversed ? after : before, frames};
}

} // namespace smalti
