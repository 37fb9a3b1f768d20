#include "core/audio/analysis/RoomNoise.h"

#include "core/audio/analysis/Mfcc.h"
#include "core/audio/analysis/PitchTracker.h"

namespace smalti {
namespace {

/// So many frames ahead of an entry may already hold the start of its sound.
constexpr FrameIndex kFramesOfAnEntry = 3;

float powerOfTheEntry(const OnsetCurves& curves, FrameIndex entry) {
    return highestOf(curves.power, entry, entry + framesIn(0.5));
}

bool holdsASoftNote(const AnalysisSignal& signal, FrameIndex first, FrameIndex last) {
    constexpr float kClarityOfANote = 0.9F;
    Samples middle(kFrameSize);
    signal.readHeard((first + last) * kCutHop / 2 - std::ssize(middle) / 2, middle);
    return PitchTracker().estimate(middle).clarity >= kClarityOfANote;
}

} // namespace

bool isRoomNoise(const AnalysisSignal& signal, const OnsetCurves& curves, FrameIndex first, FrameIndex entry) {
    // A quiet stretch that lasts may be an ambience, which is wanted unless it is very faint.
    constexpr FrameIndex kLongestWait = framesIn(2);
    constexpr float kUnderDb = 12;
    constexpr float kAmbienceUnderDb = 40;
    constexpr float kSteadyWithinDb = 5;
    const FrameIndex last = entry - kFramesOfAnEntry;
    if (last <= first) {
        return false;
    }
    const float under = powerOfTheEntry(curves, entry) - medianOf(curves.power, first, last);
    if (under < (entry - first > kLongestWait ? kAmbienceUnderDb : kUnderDb)) {
        return false;
    }
    // The sound's own first stirrings may lift the end of the stretch, so a peak is sought only ahead of them.
    const float usual = medianOf(curves.loudness, first, last);
    const float peak = highestOf(curves.loudness, first, std::max((first + last) / 2, last - framesIn(0.1)));
    if (peak > usual + kSteadyWithinDb || curves.loudness[last] < usual - kSteadyWithinDb) {
        return false;
    }
    return !holdsASoftNote(signal, first, last);
}

bool isPlayersNoise(const AnalysisSignal& signal, const OnsetCurves& curves, FrameIndex first, FrameIndex entry) {
    constexpr FrameIndex kLongest = framesIn(1);
    constexpr float kUnderDb = 18;
    const FrameIndex last = std::max(first, entry - kFramesOfAnEntry);
    return entry - first <= kLongest &&
           highestOf(curves.power, first, last) < powerOfTheEntry(curves, entry) - kUnderDb &&
           !holdsASoftNote(signal, first, last);
}

} // namespace smalti
