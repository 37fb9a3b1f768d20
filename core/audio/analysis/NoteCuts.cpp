#include "core/audio/analysis/NoteCuts.h"

#include "core/audio/analysis/Attacks.h"
#include "core/audio/analysis/OnsetCuts.h"
#include "core/audio/analysis/Slurs.h"

#include <numeric>

namespace smalti {
namespace {

/// The clarity of a single tone with nothing in its way.
constexpr float kUnbrokenClarity = 0.9F;

/// How much of a voice each frame has, in dB: its level, less what it lacks in clarity. It sinks at every consonant,
/// breath or change of bow.
Samples voicingOf(const PitchContour& contour) {
    constexpr float kClarityExponent = 4;
    constexpr float kLeastClarity = 0.1F;
    Samples raw;
    for (FrameIndex frame = 0; frame < contour.size(); ++frame) {
        const float clarity = std::max(contour.clarity[frame], kLeastClarity);
        raw.push_back(contour.level[frame] + kClarityExponent * unflooredDb(clarity));
    }
    Samples smooth;
    for (FrameIndex frame = 0; frame < contour.size(); ++frame) {
        const std::span<const float> near = framesOf(raw, frame - 1, frame + 1);
        smooth.push_back(std::accumulate(near.begin(), near.end(), 0.0F) / static_cast<float>(near.size()));
    }
    return smooth;
}

/// A rise of the voicing, from the bottom of a valley to the highest point before the next.
struct VoicingHill {
    FrameIndex foot = 0;
    FrameIndex top = 0;
};

/// The first hill's foot is the start of the sound.
std::vector<VoicingHill> findVoicingHills(const PitchContour& contour, const Samples& voicing, float strictness) {
    constexpr float kValleyDb = 8;
    constexpr float kTremoloValleyDb = 12; // where the tone goes on unbroken
    const auto depthAt = [&](FrameIndex valley) {
        const bool unbroken = lowestOf(contour.clarity, valley - 5, valley + 5) > kUnbrokenClarity;
        return strictness * (unbroken ? kTremoloValleyDb : kValleyDb);
    };
    std::vector<VoicingHill> hills{{}};
    FrameIndex valley = 0; // the lowest frame since the last top
    for (FrameIndex frame = 1; frame < contour.size(); ++frame) {
        FrameIndex& top = hills.back().top;
        if (std::min(voicing[top], voicing[frame]) - voicing[valley] > depthAt(valley)) {
            hills.push_back({valley, frame});
            valley = frame;
        } else if (voicing[frame] > voicing[top]) {
            top = frame;
            valley = frame;
        } else if (voicing[frame] < voicing[valley]) {
            valley = frame;
        }
    }
    return hills;
}

/// Those from `first` up to `end`, but for what is only an echo or a hum beside the singing around it.
std::vector<FrameIndex> sungFrames(const PitchContour& contour, FrameIndex first, FrameIndex end) {
    constexpr float kEchoDb = 25;
    constexpr FrameIndex kReach = framesIn(1);
    std::vector<FrameIndex> frames;
    for (FrameIndex frame = first; frame < end; ++frame) {
        if (contour.isVoiced(frame) &&
            contour.level[frame] > highestOf(contour.level, frame - kReach, frame + kReach) - kEchoDb) {
            frames.push_back(frame);
        }
    }
    return frames;
}

/// Where the note on `hill` begins, given the first frame at which it is sung.
FrameIndex noteStart(const PitchContour& contour, const Samples& voicing, VoicingHill hill, FrameIndex sung) {
    constexpr float kDeepestFootDb = 30;
    constexpr float kShareOfTheRise = 1.0F / 3;
    const float top = highestOf(voicing, sung, sung + framesIn(0.25));
    const float foot = std::max(voicing[hill.foot], top - kDeepestFootDb);
    FrameIndex start = hill.foot;
    while (start < sung && voicing[start] < foot + kShareOfTheRise * (top - foot)) {
        ++start;
    }

    // In legato the old note rings on under the new, and neither is clear. The new one began when the clarity went.
    constexpr FrameIndex kLongestOverlap = framesIn(0.2);
    constexpr float kBreakDb = 12;
    for (FrameIndex clear = hill.foot; clear > std::max<FrameIndex>(0, hill.foot - kLongestOverlap); --clear) {
        if (contour.clarity[clear] >= kUnbrokenClarity) {
            const float oldLevel = highestOf(contour.level, clear - framesIn(0.1), clear);
            return lowestOf(contour.level, clear, start) > oldLevel - kBreakDb ? clear + 1 : start;
        }
    }
    return start;
}

std::vector<FrameIndex> findNoteStarts(const PitchContour& contour, double sensitivity, const Progress& progress) {
    constexpr FrameIndex kLeastSung = framesIn(0.05);
    constexpr FrameIndex kLeastApart = framesIn(0.11);
    const float strictness = strictnessAt(sensitivity);
    const Samples voicing = voicingOf(contour);
    const std::vector<VoicingHill> hills = findVoicingHills(contour, voicing, std::sqrt(strictness));
    std::vector<FrameIndex> starts;
    const auto add = [&](FrameIndex start) {
        if (starts.empty() || start >= starts.back() + kLeastApart) {
            starts.push_back(start);
        }
    };
    for (std::size_t i = 0; i < hills.size(); ++i) {
        progress.throwIfCancelled();
        const FrameIndex end = i + 1 < hills.size() ? hills[i + 1].foot : contour.size();
        const std::vector<FrameIndex> sung = sungFrames(contour, hills[i].foot, end);
        if (std::ssize(sung) >= kLeastSung) {
            add(noteStart(contour, voicing, hills[i], sung.front()));
            std::ranges::for_each(findSlurs(contour, sung, strictness), add);
        }
    }
    return starts;
}

} // namespace

std::vector<SampleRange> cutAtNotes(const AnalysisSignal& signal, double sensitivity, std::size_t shortest,
                                    const Progress& progress) {
    const std::vector<FrameIndex> frames = findNoteStarts(pitchContour(signal, progress), sensitivity, progress);
    if (frames.empty()) {
        return {};
    }
    const OnsetCurves curves = onsetCurves(signal, progress);
    // A breath ahead of the first note is left out, but not something as loud as the note itself.
    constexpr float kBreathUnderDb = 6;
    const FrameIndex entry = frames.front();
    const float note = highestOf(curves.power, entry, entry + framesIn(0.5));
    std::vector<std::size_t> starts;
    if (highestOf(curves.power, 0, entry - 2) > note - kBreathUnderDb) {
        starts.push_back(0);
    }
    for (const FrameIndex frame : frames) {
        const std::size_t start = frame * kCutHop;
        if (starts.empty() || start >= starts.back() + shortest) {
            starts.push_back(start);
        }
    }
    return unitsFrom(starts, signal, curves, shortest);
}

} // namespace smalti
