#include "core/audio/analysis/Attacks.h"

namespace smalti {
namespace {

/// The loudness that an attack at `frame` reaches.
float loudnessReached(const OnsetCurves& curves, FrameIndex frame) {
    return highestOf(curves.loudness, frame, frame + 2);
}

/// The loudest of the last `span` frames, but for the one that overlaps `frame`.
float loudnessBefore(const OnsetCurves& curves, FrameIndex frame, FrameIndex span) {
    return highestOf(curves.loudness, frame - span, frame - 2);
}

/// The flux that a stronger attack nearby hides: a stick or a pedal is heard before a loud blow, and a rattle after it.
float maskedFlux(const OnsetCurves& curves, FrameIndex frame) {
    constexpr float kShareOfEarlierFlux = 0.1F;
    constexpr float kShareOfLaterExcess = 0.2F;
    constexpr float kHarmlessExcessDb = 6;
    constexpr float kFullFluxDb = 20; // more says only that it was quiet before
    const float earlierFlux = std::clamp(highestOf(curves.flux, frame - framesIn(0.1), frame - 1), 0.0F, kFullFluxDb);
    const float laterExcess =
        highestOf(curves.loudness, frame, frame + framesIn(0.15)) - loudnessReached(curves, frame);
    return std::max(kShareOfEarlierFlux * earlierFlux, kShareOfLaterExcess * (laterExcess - kHarmlessExcessDb));
}

/// A faint noise just ahead of a far louder sound.
bool isForerunner(const OnsetCurves& curves, FrameIndex frame) {
    constexpr float kFarLouderDb = 30;
    return highestOf(curves.loudness, frame, frame + framesIn(0.12)) > loudnessReached(curves, frame) + kFarLouderDb;
}

/// A sound that stops dead splashes across the spectrum just as an attack does. So does a click, but that stands
/// above the sound before it.
bool isDeadStop(const OnsetCurves& curves, FrameIndex frame) {
    constexpr float kFallDb = 10;
    constexpr float kClickDb = 3;
    const float before = highestOf(curves.power, frame - 4, frame - 2);
    return highestOf(curves.power, frame + 2, frame + 3) < before - kFallDb &&
           highestOf(curves.power, frame - 1, frame + 1) < before + kClickDb;
}

/// At the end of a long decay, a file's lowest bit flickers on and off in digital silence.
bool isLastBitFlicker(const OnsetCurves& curves, FrameIndex frame) {
    constexpr float kDecayDb = 70;
    const float power = highestOf(curves.power, frame, frame + 2);
    constexpr float kStandsOutDb = 10;
    return power < highestOf(curves.power, frame - framesIn(0.5), frame - 2) + kStandsOutDb &&
           power < highestOf(curves.power, frame - framesIn(10), frame) - kDecayDb;
}

/// A tremolo or a beating falls as steeply as it rises. A blow rises faster than anything fell before it.
bool risesAbruptly(const OnsetCurves& curves, FrameIndex frame) {
    constexpr float kTooSteepForTremoloDb = 12; // in two frames
    constexpr float kSteeperThanTheFall = 1.5F;
    const auto step = [&](FrameIndex to) {
        return highestOf(curves.loudness, to, to) - highestOf(curves.loudness, to - 2, to - 2);
    };
    const float rise = std::max({step(frame), step(frame + 1), step(frame + 2)});
    float fall = 0;
    for (FrameIndex to = frame - framesIn(0.07); to <= frame; ++to) {
        fall = std::max(fall, -step(to));
    }
    return rise > std::min(kTooSteepForTremoloDb, kSteeperThanTheFall * fall);
}

/// In dB, how far the sound rises above the last `span` frames within `within` more.
float riseAt(const OnsetCurves& curves, FrameIndex frame, FrameIndex span, FrameIndex within) {
    // A pure tone over a hiss shows more in the power, but a room's rumble makes that flutter.
    constexpr float kPowerFlutterDb = 6;
    const auto riseOf = [&](const Samples& curve) {
        return highestOf(curve, frame, frame + within) - highestOf(curve, frame - span, frame - 2);
    };
    return std::max(riseOf(curves.loudness), riseOf(curves.power) - kPowerFlutterDb);
}

/// What a rise needs in addition, in dB. The further under the sound of the last `span` frames it stays, the more
/// likely it is that sound's release.
float shadowAt(const OnsetCurves& curves, FrameIndex frame, FrameIndex span) {
    constexpr float kRiseForEachDbUnder = 0.25F;
    constexpr float kDeepestShadowDb = 10;
    const float under = loudnessBefore(curves, frame, span) - loudnessReached(curves, frame);
    return std::clamp(kRiseForEachDbUnder * under, 0.0F, kDeepestShadowDb);
}

/// One sound gives way to another that is as loud, as the notes of an organ or a sequencer do.
bool isReplacement(const OnsetCurves& curves, FrameIndex frame, float strictness) {
    constexpr float kLeastTurnover = 1.0F / 3;
    constexpr float kAsLoudWithinDb = 6;
    const float after = medianOf(curves.loudness, frame + 3, frame + framesIn(0.1));
    return highestOf(curves.turnover, frame, frame + 2) > kLeastTurnover * strictness &&
           after > loudnessBefore(curves, frame, framesIn(4)) - kAsLoudWithinDb;
}

/// Something new is heard over a louder sound, as a hi-hat is over a pad: much of the spectrum rises by more than the
/// whole does.
bool isOverlay(const OnsetCurves& curves, FrameIndex frame, float strictness) {
    constexpr float kBeyondTheWholeDb = 3;
    const float whole = curves.loudness[frame] - lowestOf(curves.loudness, frame - 3, frame - 2);
    return curves.flux[frame] - std::max(0.0F, whole) > kBeyondTheWholeDb * strictness;
}

/// `clearFlux` says that the flux is well above its threshold.
AttackEvidence evidenceAt(const OnsetCurves& curves, FrameIndex frame, bool clearFlux, float strictness) {
    constexpr float kBlowDb = 3;
    constexpr float kSoftStartDb = 6; // above all of the last quarter second, and so above a tremolo's last crest
    float spare = riseAt(curves, frame, framesIn(0.25), 4) / strictness - kSoftStartDb;
    const bool isAbrupt = clearFlux && risesAbruptly(curves, frame);
    if (isAbrupt) {
        spare = std::max(spare, riseAt(curves, frame, 3, 2) / strictness - kBlowDb);
    }
    if (spare > shadowAt(curves, frame, framesIn(4))) {
        return AttackEvidence::Sure;
    }
    const bool isLikely =
        spare > shadowAt(curves, frame, framesIn(0.5)) ||
        (clearFlux && (isReplacement(curves, frame, strictness) || isOverlay(curves, frame, strictness)));
    return isLikely ? AttackEvidence::Likely : AttackEvidence::Faint;
}

} // namespace

// Peak picking with an adaptive threshold (Bello et al. 2005): a margin above a multiple of the moving median.
std::vector<Attack> findAttacks(const OnsetCurves& curves, double sensitivity) {
    constexpr float kFaintMarginDb = 0.5F;
    constexpr float kFaintMedianWeight = 1.5F;
    constexpr float kClearToFaint = 2;
    constexpr FrameIndex kMedianReach = framesIn(0.1);
    const float strictness = strictnessAt(sensitivity);
    const float margin = kFaintMarginDb * strictness;
    std::vector<Attack> attacks;
    for (FrameIndex frame = 0; frame < std::ssize(curves.flux); ++frame) {
        const float flux = curves.flux[frame];
        if (flux < margin || flux < highestOf(curves.flux, frame - 2, frame + 2)) {
            continue;
        }
        const float median = medianOf(curves.flux, frame - kMedianReach, frame + kMedianReach);
        const float threshold = margin + kFaintMedianWeight * median;
        if (flux < threshold + std::min(strictness, 1.0F) * maskedFlux(curves, frame) || isForerunner(curves, frame) ||
            isDeadStop(curves, frame) || isLastBitFlicker(curves, frame)) {
            continue;
        }
        // The other thresholds follow the sensitivity only half as steeply.
        const AttackEvidence evidence =
            evidenceAt(curves, frame, flux > kClearToFaint * threshold, std::sqrt(strictness));
        attacks.push_back({frame, flux, evidence});
    }
    return attacks;
}

} // namespace smalti
