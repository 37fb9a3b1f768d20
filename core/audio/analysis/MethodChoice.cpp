#include "core/audio/analysis/MethodChoice.h"

#include "core/audio/analysis/Attacks.h"
#include "core/audio/analysis/PitchContour.h"

namespace smalti {
namespace {

struct ChoiceExcerpt {
    FrameIndex first = 0;
    OnsetCurves curves;

    [[nodiscard]] FrameIndex size() const { return std::ssize(curves.power); }
    [[nodiscard]] float loudest() const { return highestOf(curves.power, 0, size()); }
};

/// Up to half a minute, spread evenly over the sound. Those that fall in pauses are left out.
std::vector<ChoiceExcerpt> takeExcerpts(const AnalysisSignal& signal, const Progress& progress) {
    constexpr FrameIndex kLongestExcerpt = framesIn(5.1);
    constexpr FrameIndex kMostExcerpts = 6;
    constexpr float kPauseDb = 30;
    const FrameIndex frames = frameCountOf(signal);
    const FrameIndex count = std::min(kMostExcerpts, (frames + kLongestExcerpt - 1) / kLongestExcerpt);
    const FrameIndex spacing = frames / count;
    std::vector<ChoiceExcerpt> excerpts;
    float loudest = kNoValue;
    for (FrameIndex i = 0; i < count; ++i) {
        progress.throwIfCancelled();
        const FrameIndex first = i * spacing;
        excerpts.push_back({first, onsetCurves(signal, first, first + std::min(spacing, kLongestExcerpt))});
        loudest = std::max(loudest, excerpts.back().loudest());
    }
    std::erase_if(excerpts, [&](const ChoiceExcerpt& excerpt) { return excerpt.loudest() < loudest - kPauseDb; });
    return excerpts;
}

/// Those that lift the whole spectrum, less the one with which any sound starts.
double sharpAttacksASecond(std::span<const ChoiceExcerpt> excerpts) {
    constexpr float kSharpFluxDb = 6;
    std::ptrdiff_t count = -1;
    FrameIndex frames = 0;
    for (const ChoiceExcerpt& excerpt : excerpts) {
        frames += excerpt.size();
        count += std::ranges::count_if(findAttacks(excerpt.curves, kSensitivity.initial), [](const Attack& attack) {
            return attack.isSure() && attack.flux > kSharpFluxDb;
        });
    }
    return static_cast<double>(count) * kAnalysisRate / static_cast<double>(frames * kCutHop);
}

/// Counts of the excerpts' loud frames, taken 93 ms apart.
struct PitchCensus {
    double loud = 0;
    Samples keys;      ///< of those that are voiced
    double pairs = 0;  ///< voiced, like the one before
    double fading = 0; ///< pairs in which the level falls
    double fixed = 0;  ///< pairs in which the pitch stays as still as a string's or a bar's
    double fixedFading = 0;

    [[nodiscard]] double voiced() const { return static_cast<double>(keys.size()); }
};

void addToCensus(PitchCensus& census, const AnalysisSignal& signal, const ChoiceExcerpt& excerpt) {
    constexpr FrameIndex kStride = 8;
    constexpr float kLoudWithinDb = 20;
    constexpr float kFixedSemitones = 0.05F;
    const PitchContour contour = pitchContour(signal, excerpt.first, excerpt.first + excerpt.size(), kStride);
    const float least = excerpt.loudest() - kLoudWithinDb;
    const auto isLoud = [&](FrameIndex i) { return excerpt.curves.power[i * kStride] > least; };
    for (FrameIndex i = 0; i < contour.size(); ++i) {
        census.loud += isLoud(i) ? 1 : 0;
        if (!isLoud(i) || !contour.isVoiced(i)) {
            continue;
        }
        census.keys.push_back(contour.keys[i]);
        if (i > 0 && isLoud(i - 1) && contour.isVoiced(i - 1)) {
            const bool fades = contour.level[i] < contour.level[i - 1];
            const bool isFixed = std::abs(contour.keys[i] - contour.keys[i - 1]) < kFixedSemitones;
            census.pairs += 1;
            census.fading += fades ? 1 : 0;
            census.fixed += isFixed ? 1 : 0;
            census.fixedFading += isFixed && fades ? 1 : 0;
        }
    }
}

bool hasSeveralNotes(const PitchCensus& census) {
    constexpr float kWiderThanVibrato = 1.25F; // semitones
    constexpr double kLeastShare = 0.15;
    const float usual = medianOf(census.keys, 0, std::ssize(census.keys));
    // An octave apart is more often the tracker's slip than another note.
    const auto others = std::ranges::count_if(
        census.keys, [&](float key) { return std::abs(std::remainder(key - usual, 12.0F)) > kWiderThanVibrato; });
    return static_cast<double>(others) > kLeastShare * census.voiced();
}

/// A plucked or struck note holds its pitch and fades, where a voice wavers and a bow keeps its level up. A tuned drum
/// bends, but does nothing other than fade.
bool isPluckedOrStruck(const PitchCensus& census) {
    constexpr double kFixedShare = 0.35;
    constexpr double kMostly = 2.0 / 3;
    constexpr double kNearlyAlways = 0.9;
    return (census.fixed > kFixedShare * census.pairs && census.fixedFading > kMostly * census.fixed) ||
           census.fading >= kNearlyAlways * census.pairs;
}

/// Whether each quarter is well under the one before, as when a chord or a bell rings out.
bool diesAway(std::span<const ChoiceExcerpt> excerpts) {
    constexpr float kUnderDb = 3;
    Samples loudness;
    for (const ChoiceExcerpt& excerpt : excerpts) {
        loudness.insert(loudness.end(), excerpt.curves.loudness.begin(), excerpt.curves.loudness.end());
    }
    const FrameIndex quarter = std::ssize(loudness) / 4;
    const auto loudestOf = [&](FrameIndex i) { return highestOf(loudness, i * quarter, (i + 1) * quarter); };
    return std::ranges::all_of(std::array{1, 2, 3}, [&](int i) { return loudestOf(i) < loudestOf(i - 1) - kUnderDb; });
}

/// Whether most excerpts keep near one loudness, rather than dying away or holding events far above their background.
bool isSustained(std::span<const ChoiceExcerpt> excerpts) {
    constexpr float kRangeDb = 18;
    const auto sustained = std::ranges::count_if(excerpts, [](const ChoiceExcerpt& excerpt) {
        const Samples& loudness = excerpt.curves.loudness;
        return highestOf(loudness, 0, excerpt.size()) < medianOf(loudness, 0, excerpt.size()) + kRangeDb;
    });
    return 2 * sustained > std::ssize(excerpts);
}

} // namespace

SegmentMethod chooseSegmentMethod(const AnalysisSignal& signal, const Progress& progress) {
    constexpr double kShortestPhrase = 1; // seconds
    constexpr double kShortestAmbience = 4;
    constexpr double kLongestNote = 20;
    constexpr double kFewAttacksASecond = 1;
    constexpr double kMoreAttacksThanAVoiceHas = 3;
    constexpr double kPitchedShare = 0.6;
    if (signal.seconds() < kShortestPhrase) {
        return SegmentMethod::Onset;
    }
    const std::vector<ChoiceExcerpt> excerpts = takeExcerpts(signal, progress);
    const double attacks = sharpAttacksASecond(excerpts);
    if (attacks > kMoreAttacksThanAVoiceHas) {
        return SegmentMethod::Onset;
    }
    PitchCensus census;
    for (const ChoiceExcerpt& excerpt : excerpts) {
        progress.throwIfCancelled();
        addToCensus(census, signal, excerpt);
    }
    const bool isPitched = census.voiced() > kPitchedShare * census.loud;
    if (isPitched && hasSeveralNotes(census)) {
        return isPluckedOrStruck(census) || diesAway(excerpts) ? SegmentMethod::Onset : SegmentMethod::Notes;
    }
    const bool isLong = signal.seconds() >= (isPitched ? kLongestNote : kShortestAmbience);
    const bool isAmbience = isLong && attacks < kFewAttacksASecond && isSustained(excerpts);
    return isAmbience ? SegmentMethod::Novelty : SegmentMethod::Onset;
}

} // namespace smalti
