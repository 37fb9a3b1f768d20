#include "core/audio/analysis/OnsetCuts.h"

#include "core/audio/analysis/Onsets.h"
#include "core/audio/analysis/RoomNoise.h"
#include "core/audio/dsp/Level.h"

#include <Eigen/Core>
#include <optional>

namespace smalti {
namespace {

FrameIndex frameAtSample(std::size_t sample) {
    return (static_cast<FrameIndex>(sample) + kCutHop / 2) / kCutHop;
}

/// The range without the ends that cannot be heard beside its own loudest part. Empty for digital silence.
SampleRange audiblePart(const AnalysisSignal& signal, const OnsetCurves& curves, SampleRange range) {
    constexpr float kInaudibleDb = -66;
    FrameIndex first = frameAtSample(range.begin);
    FrameIndex last = std::min(frameAtSample(range.end), std::ssize(curves.power) - 1);
    if (range.end < signal.samples().size()) {
        last = std::max(first, last - 2); // the frames after it hear the next attack
    }
    const float inaudible = highestOf(curves.power, first, last) + kInaudibleDb;
    const FrameIndex lastOfAll = last;
    while (first < last && curves.power[first] <= inaudible) {
        ++first;
    }
    while (last > first && curves.power[last] <= inaudible) {
        --last;
    }

    // The frames tell roughly where, and their samples exactly.
    const auto level = static_cast<float>(dbToGain(inaudible));
    const auto isAudible = [&](float sample) { return std::abs(sample) > level; };
    std::array<float, 2 * kCutHop> heard{};
    signal.readHeard((first - 1) * kCutHop, heard);
    const FrameIndex begin = (first - 1) * kCutHop + (std::ranges::find_if(heard, isAudible) - heard.begin());
    signal.readHeard((last - 1) * kCutHop, heard);
    const FrameIndex end =
        (last + 1) * kCutHop - (std::find_if(heard.rbegin(), heard.rend(), isAudible) - heard.rbegin());
    const auto within = [&](FrameIndex sample) {
        return std::clamp<std::size_t>(std::max<FrameIndex>(0, sample), range.begin, range.end);
    };
    const bool soundsToTheEnd = last == lastOfAll && begin < end;
    return {within(begin), soundsToTheEnd ? range.end : within(std::max(begin, end))};
}

/// Whether all that is heard in the range is what the removal of a far stronger rumble has left behind.
bool isLeftByRumble(const AnalysisSignal& signal, SampleRange range) {
    constexpr float kMinus50Db = 0.003F;
    constexpr std::size_t kBlock = 2048;
    constexpr std::size_t kReach = 4096; // half a cycle of 5 Hz
    std::array<float, kBlock> heard{};
    for (std::size_t start = range.begin; start < range.end; start += kBlock) {
        const std::span<float> block = std::span(heard).first(std::min(kBlock, range.end - start));
        signal.readHeard(static_cast<std::int64_t>(start), block);
        // Not beyond the range, where a loud neighbour may be.
        const std::size_t first = std::max(range.begin, start - std::min(start, kReach));
        const auto count = static_cast<Eigen::Index>(std::min(range.end, start + kReach) - first);
        const auto recorded = Eigen::ArrayXf::Map(&signal.samples()[first], count);
        if (std::sqrt(meanSquare(block)) > kMinus50Db * (recorded.maxCoeff() - recorded.minCoeff())) {
            return false;
        }
    }
    return true;
}

/// Where a sound swells out of the quiet in `range` without an attack, if one does.
std::optional<std::size_t> findSwell(const OnsetCurves& curves, SampleRange range) {
    constexpr FrameIndex kStretch = framesIn(0.25);
    constexpr float kSwellDb = 15;
    constexpr float kStillQuietDb = 3;
    float quietest = -kNoValue;
    FrameIndex lastQuiet = 0;
    // The last stretch is left out, since it may hold what leads in to the next attack.
    for (FrameIndex frame = frameAtSample(range.begin); frame + 2 * kStretch < frameAtSample(range.end);
         frame += kStretch) {
        const float level = highestOf(curves.power, frame, frame + kStretch);
        const bool lasts = medianOf(curves.power, frame, frame + kStretch) > quietest + kSwellDb;
        if (lasts) {
            return (lastQuiet + kStretch) * kCutHop;
        }
        quietest = std::min(quietest, level);
        if (level < quietest + kStillQuietDb) {
            lastQuiet = frame;
        }
    }
    return std::nullopt;
}

/// Where a note that is heard at `entry` first rose out of the room noise, which is there from `first` on.
FrameIndex footOfEntry(const OnsetCurves& curves, FrameIndex first, FrameIndex entry) {
    constexpr float kOutOfTheRoomDb = 3;
    const FrameIndex earliest = std::max((first + entry) / 2, entry - framesIn(0.25));
    const auto standsOut = [&](const Samples& curve, FrameIndex frame) {
        return curve[frame] > medianOf(curve, first, earliest) + kOutOfTheRoomDb;
    };
    while (entry > earliest && (standsOut(curves.power, entry - 1) || standsOut(curves.loudness, entry - 1))) {
        --entry;
    }
    return entry;
}

/// Where a note with no attack leaves the room noise that `range` begins with; or the range's start.
std::size_t entryAfterRoomNoise(const AnalysisSignal& signal, const OnsetCurves& curves, SampleRange range) {
    constexpr float kAboveTheRoomDb = 9;
    constexpr FrameIndex kLeastRoom = framesIn(0.07);
    const FrameIndex first = frameAtSample(range.begin);
    const float room = medianOf(curves.power, first, first + kLeastRoom);
    const FrameIndex end = std::min(frameAtSample(range.end), std::ssize(curves.power));
    FrameIndex entry = first;
    while (entry < end && curves.power[entry] < room + kAboveTheRoomDb) {
        ++entry;
    }
    if (entry == end || entry - first < kLeastRoom || !isRoomNoise(signal, curves, first, entry)) {
        return range.begin;
    }
    return (footOfEntry(curves, first, entry) - 1) * kCutHop;
}

/// What sounds ahead of the first attack is a unit too, unless it is the room's noise or the player's.
void placeFirstStart(std::vector<std::size_t>& starts, const AnalysisSignal& signal, const OnsetCurves& curves,
                     std::size_t shortest) {
    constexpr std::size_t kSnapToStart = kAnalysisRate / 500;
    const auto startOrEnd = [&](std::size_t i) { return i < starts.size() ? starts[i] : signal.samples().size(); };
    const SampleRange lead = audiblePart(signal, curves, {0, startOrEnd(0)});

    const FrameIndex first = frameAtSample(lead.begin);
    const FrameIndex entry = frameAtSample(startOrEnd(0));
    // In a piece of music, a start that is only a little softer than the first attack is music too.
    constexpr std::size_t kMostAttacksOfANote = 3;
    constexpr float kNoiseUnderMusicDb = 20;
    const bool mayBeNoise = starts.size() <= kMostAttacksOfANote ||
                            medianOf(curves.power, first, entry) <
                                highestOf(curves.power, entry, entry + framesIn(0.5)) - kNoiseUnderMusicDb;
    if (!starts.empty() && lead.begin + shortest > starts.front()) {
        // Too short for a unit, so it is part of the first, as far as it can be heard beside that.
        starts.front() = std::min(starts.front(), audiblePart(signal, curves, {0, startOrEnd(1)}).begin);
    } else if (!starts.empty() && mayBeNoise &&
               (isRoomNoise(signal, curves, first, entry) || isPlayersNoise(signal, curves, first, entry))) {
        // A slow note is under way before its flux peaks. One frame ahead, any attack is already in the window.
        if (const FrameIndex foot = footOfEntry(curves, first, entry - 1); foot < entry - 1) {
            starts.front() = foot * kCutHop;
        }
    } else {
        starts.insert(starts.begin(), lead.begin);
    }
    if (const std::size_t note = entryAfterRoomNoise(signal, curves, {starts.front(), startOrEnd(1)});
        mayBeNoise && note + shortest <= startOrEnd(1)) {
        starts.front() = note;
    }
    if (starts.front() < kSnapToStart) {
        starts.front() = 0;
    }
}

} // namespace

std::vector<SampleRange> unitsFrom(std::vector<std::size_t> starts, const AnalysisSignal& signal,
                                   const OnsetCurves& curves, std::size_t shortest) {
    constexpr std::size_t kTail = kAnalysisRate / 100; // kept after the last audible sample
    const std::size_t length = signal.samples().size();
    if (starts.size() > 1 && starts.back() + shortest / 2 > length) {
        starts.pop_back(); // the last unit would be a scrap
    }
    starts.push_back(length);

    std::vector<SampleRange> units;
    for (std::size_t i = 1; i < starts.size(); ++i) {
        for (std::optional<std::size_t> begin = starts[i - 1]; begin;) {
            const SampleRange heard = audiblePart(signal, curves, {*begin, starts[i]});
            if (heard.begin == heard.end) {
                break;
            }
            const std::size_t earliestEnd = std::max(heard.end + kTail, *begin + shortest);
            const std::size_t end = earliestEnd + shortest < starts[i] ? earliestEnd : starts[i];
            if (!isLeftByRumble(signal, {*begin, end})) {
                units.push_back({*begin, end});
            }
            // What is silence beside this unit may hold a sound of its own.
            begin = findSwell(curves, {end, starts[i]});
        }
    }
    return units;
}

std::vector<SampleRange> cutAtOnsets(const AnalysisSignal& signal, double sensitivity, std::size_t shortest,
                                     const Progress& progress) {
    const OnsetCurves curves = onsetCurves(signal, progress);
    std::vector<std::size_t> starts = findOnsets(signal, curves, sensitivity, shortest, progress);
    placeFirstStart(starts, signal, curves, shortest);
    return unitsFrom(std::move(starts), signal, curves, shortest);
}

} // namespace smalti
