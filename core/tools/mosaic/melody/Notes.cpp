#include "core/tools/mosaic/melody/Notes.h"
#include "core/audio/dsp/Pitch.h"

namespace smalti {
namespace {

/// `frames` are the voiced ones.
MelodyNote noteOfFrames(const PitchContour& contour, std::span<const FrameIndex> frames, Segment segment) {
    // A note that is voiced within this much of its segment's end takes that end.
    constexpr double kNearEnough = 0.05;
    constexpr float kWidestGlide = 7; // a frame that lies further off is a fault of the pitch tracker
    const double first = static_cast<double>(frames.front()) * kContourStep;
    const double last = static_cast<double>(frames.back()) * kContourStep;
    const double onset = first - segment.onset < kNearEnough ? segment.onset : first - kContourStep;
    const double end = segment.end() - last < kNearEnough ? segment.end() : last + kContourStep;

    Samples keys = contour.keysAt(frames);
    const float key = medianOf(keys, 0, std::ssize(keys));
    for (float& each : keys) {
        each -= std::abs(each - key) > kWidestGlide ? 12 * std::round((each - key) / 12) : 0;
    }
    MelodyNote note{{onset, end - onset}, key};
    const std::size_t stride = keys.size() / (kMostBendPoints / 2) + 1;
    for (std::size_t i = 0; i < keys.size(); i += stride) {
        const FrameIndex before = std::max<FrameIndex>(static_cast<FrameIndex>(i) - 1, 0);
        const double semitones = medianOf(keys, before, before + 2) - key;
        const double time = std::max(0.0, static_cast<double>(frames[i]) * kContourStep - onset);
        note.bend.push_back({time, std::exp2(semitones / 12)});
    }
    return note;
}

/// Where the pitch steps by over a semitone and then stays, which a cut by level can miss; 0 if it never does.
std::size_t stepIn(const PitchContour& contour, std::span<const FrameIndex> frames) {
    constexpr std::size_t kShortestSide = 8;
    constexpr double kLeastStep = 1.3;
    constexpr double kLeastExplained = 0.7; // of the variance, which a vibrato does not reach
    std::vector<double> sums{0};
    double squares = 0;
    for (const FrameIndex frame : frames) {
        const double key = contour.keys[frame] - contour.keys[frames.front()];
        sums.push_back(sums.back() + key);
        squares += key * key;
    }
    const auto count = static_cast<double>(frames.size());
    std::pair<double, std::size_t> best{kLeastExplained * (squares - sums.back() * sums.back() / count), 0};
    for (std::size_t split = kShortestSide; split + kShortestSide <= frames.size(); ++split) {
        const auto before = static_cast<double>(split);
        const double step = std::abs(sums[split] / before - (sums.back() - sums[split]) / (count - before));
        const bool isOctaveFault = std::abs(step - 12) < 1;
        if (step > kLeastStep && !isOctaveFault) {
            best = std::max(best, {step * step * before * (count - before) / count, split});
        }
    }
    return best.second;
}

void addNotes(std::vector<MelodyNote>& notes, const PitchContour& contour, std::span<const FrameIndex> frames,
              Segment segment) {
    const std::size_t split = stepIn(contour, frames);
    if (split == 0) {
        notes.push_back(noteOfFrames(contour, frames, segment));
        return;
    }
    const double time = static_cast<double>(frames[split]) * kContourStep;
    addNotes(notes, contour, frames.first(split), {segment.onset, time - segment.onset});
    addNotes(notes, contour, frames.subspan(split), {time, segment.end() - time});
}

/// Each bit is a semitone over the tonic.
unsigned degreesOf(Tuning tuning) {
    switch (tuning) {
    case Tuning::Major:
        return 0b1010'1011'0101U;
    case Tuning::Minor:
        return 0b0101'1010'1101U;
    case Tuning::Pentatonic:
        return 0b0010'1001'0101U;
    default:
        return 0b1111'1111'1111U;
    }
}

double nearestInScale(double key, unsigned degrees, int tonic) {
    double nearest = 0;
    for (auto tried = static_cast<int>(key) - 2; tried <= static_cast<int>(key) + 3; ++tried) {
        const auto degree = static_cast<unsigned>((tried - tonic + 120) % 12);
        if ((degrees >> degree & 1U) != 0 && std::abs(tried - key) < std::abs(nearest - key)) {
            nearest = tried;
        }
    }
    return nearest;
}

/// The one that moves the notes least, with each counted by its length.
int likeliestTonic(const std::vector<MelodyNote>& notes, unsigned degrees) {
    std::array<double, 12> movements{};
    for (int tonic = 0; tonic < 12; ++tonic) {
        for (const MelodyNote& note : notes) {
            movements[tonic] += note.when.duration * std::abs(nearestInScale(note.key, degrees, tonic) - note.key);
        }
    }
    return static_cast<int>(std::ranges::min_element(movements) - movements.begin());
}

} // namespace

std::vector<MelodyNote> notesIn(const PitchContour& contour, std::span<const Segment> segments) {
    constexpr std::size_t kFewestFrames = 4;
    constexpr FrameIndex kLongestGap = 8; // a consonant or a catch in the voice
    constexpr float kDepthDb = 45;        // hum that lies further under the loudest note is no note
    const float quietest = contour.size() > 0 ? std::ranges::max(contour.level) - kDepthDb : 0;
    std::vector<MelodyNote> notes;
    for (const Segment& segment : segments) {
        std::vector<FrameIndex> frames;
        const auto close = [&] {
            if (frames.size() >= kFewestFrames) {
                addNotes(notes, contour, frames, segment);
            }
            frames.clear();
        };
        const FrameIndex end = std::min<FrameIndex>(contour.size(), std::llround(segment.end() / kContourStep));
        for (FrameIndex frame = std::llround(segment.onset / kContourStep); frame < end; ++frame) {
            if (contour.isVoiced(frame) && contour.level[frame] > quietest) {
                if (!frames.empty() && frame - frames.back() > kLongestGap) {
                    close();
                }
                frames.push_back(frame);
            }
        }
        close();
    }
    return notes;
}

std::vector<MelodyNote> notesAsWritten(std::span<const ListedNote> written) {
    constexpr double kLegato = 0.03; // a player's overlap, which makes no second voice
    std::vector<MelodyNote> notes;
    for (const ListedNote& note : written) {
        notes.push_back({.when = {note.time, note.seconds}, .key = keyOfHertz(note.hertz), .gain = note.gain});
    }
    std::ranges::stable_sort(notes, {}, [](const MelodyNote& note) { return std::pair(note.when.onset, -note.key); });
    std::vector<double> ends;
    for (MelodyNote& note : notes) {
        auto voice = std::ranges::find_if(ends, [&](double end) { return end <= note.when.onset + kLegato; });
        voice = voice != ends.end() ? voice : ends.emplace(voice);
        *voice = note.when.end();
        note.voice = static_cast<int>(voice - ends.begin());
    }
    return notes;
}

std::vector<Segment> segmentsBeside(std::span<const MelodyNote> notes, std::span<const Segment> segments) {
    constexpr double kShortestWorthATile = 0.015;
    std::vector<Segment> left;
    const auto keep = [&](double from, double to) {
        if (to - from >= kShortestWorthATile || (notes.empty() && to > from)) {
            left.push_back({from, to - from});
        }
    };
    for (const Segment& segment : segments) {
        double from = segment.onset;
        auto note =
            std::ranges::partition_point(notes, [from](const MelodyNote& each) { return each.when.end() <= from; });
        for (; note != notes.end() && note->when.onset < segment.end(); ++note) {
            keep(from, note->when.onset);
            from = note->when.end();
        }
        keep(from, segment.end());
    }
    return left;
}

void tune(std::vector<MelodyNote>& notes, const MosaicSettings& settings) {
    const auto tuning = static_cast<Tuning>(std::lround(settings.tuning));
    if (tuning == Tuning::Bends) {
        return;
    }
    const unsigned degrees = degreesOf(tuning);
    const int tonic = settings.tonic > 0 ? static_cast<int>(settings.tonic) - 1 : likeliestTonic(notes, degrees);
    for (MelodyNote& note : notes) {
        note.bend.clear();
        note.key = tuning == Tuning::Steady ? note.key : nearestInScale(note.key, degrees, tonic);
    }
}

} // namespace smalti
