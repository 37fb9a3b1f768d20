#include "core/audio/analysis/Segmentation.h"

#include "core/audio/analysis/Beats.h"
#include "core/audio/analysis/Onsets.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>

namespace smalti {
namespace {

/// Half-open, in samples at kAnalysisRate.
struct SampleRange {
    std::size_t begin = 0;
    std::size_t end = 0;
};

std::size_t millisecondsToSamples(double milliseconds) {
    return static_cast<std::size_t>(toFrames(milliseconds / 1000, kAnalysisRate));
}

/// The range without the samples at its ends that are no louder than `level`. Empty if that is all of them.
SampleRange audiblePart(std::span<const float> samples, SampleRange range, float level) {
    while (range.begin < range.end && std::abs(samples[range.begin]) <= level) {
        ++range.begin;
    }
    while (range.end > range.begin && std::abs(samples[range.end - 1]) <= level) {
        --range.end;
    }
    return range;
}

/// Each unit runs to the next attack, unless the sound dies into a long silence first.
std::vector<SampleRange> cutAtOnsets(std::span<const float> samples, const Segmentation& settings,
                                     const Progress& progress) {
    constexpr double kInaudibleDb = -66; // under the peak
    constexpr double kSnapToStartMs = 2;
    constexpr double kTailMs = 10; // kept after the last audible sample
    const std::size_t shortest = millisecondsToSamples(settings.shortestMs);
    const auto inaudible = static_cast<float>(peakOf(samples) * dbToGain(kInaudibleDb));
    const SampleRange audible = audiblePart(samples, {0, samples.size()}, inaudible);
    std::vector<std::size_t> cuts = findOnsets(samples, settings.sensitivity, shortest, progress);
    // What sounds before the first attack is a unit of its own, or the start of the first if it is too short for that.
    if (cuts.empty() || cuts.front() >= audible.begin + shortest) {
        cuts.insert(cuts.begin(), audible.begin);
    }
    cuts.front() = std::min(cuts.front(), audible.begin);
    if (cuts.front() < millisecondsToSamples(kSnapToStartMs)) {
        cuts.front() = 0;
    }
    if (cuts.size() > 1 && cuts.back() + shortest / 2 > samples.size()) {
        cuts.pop_back(); // the last unit would be a scrap
    }
    cuts.push_back(samples.size());

    std::vector<SampleRange> ranges;
    for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
        SampleRange range{cuts[i], cuts[i + 1]};
        const SampleRange heard = audiblePart(samples, range, inaudible);
        if (heard.begin == heard.end) {
            continue;
        }
        const std::size_t earliestEnd = std::max(heard.end + millisecondsToSamples(kTailMs), range.begin + shortest);
        if (earliestEnd + shortest < range.end) {
            range.end = earliestEnd;
        }
        ranges.push_back(range);
    }
    return ranges;
}

std::vector<SampleRange> cutAtSilences(std::span<const float> samples, const Segmentation& settings) {
    constexpr std::size_t kBlock = 256;
    std::vector<double> powers;
    for (std::size_t start = 0; start < samples.size(); start += kBlock) {
        powers.push_back(meanSquare(clampedSpan(samples, start, kBlock)));
    }
    const double threshold = *std::max_element(powers.begin(), powers.end()) * dbToPower(settings.silenceDb);
    const std::size_t shortestPause = millisecondsToSamples(settings.shortestMs);
    std::vector<SampleRange> ranges;
    for (std::size_t block = 0; block < powers.size(); ++block) {
        if (powers[block] <= threshold) {
            continue;
        }
        const SampleRange loud{block * kBlock, std::min(samples.size(), (block + 1) * kBlock)};
        if (!ranges.empty() && loud.begin < ranges.back().end + shortestPause) {
            ranges.back().end = loud.end;
        } else {
            ranges.push_back(loud);
        }
    }
    return ranges;
}

std::vector<Segment> cutAtMarkers(const AnalysisSignal& signal) {
    constexpr double kClosest = 0.001;
    std::vector<Segment> segments{{0, signal.seconds()}};
    for (const double marker : signal.markers()) {
        if (marker >= segments.back().onset + kClosest && marker <= signal.seconds() - kClosest) {
            segments.back().duration = marker - segments.back().onset;
            segments.push_back({marker, signal.seconds() - marker});
        }
    }
    return segments;
}

std::vector<Segment> cutEvenly(double seconds, double unitMs) {
    // A last scrap, under a tenth of a unit and under 10 ms, joins the unit before it.
    const double scrap = std::min(unitMs / 10, 10.0);
    const auto count = static_cast<std::size_t>(std::max(1.0, std::ceil((seconds * 1000 - scrap) / unitMs)));
    std::vector<Segment> segments;
    for (std::size_t i = 0; i < count; ++i) {
        segments.push_back({.onset = static_cast<double>(i) * unitMs / 1000, .duration = unitMs / 1000});
    }
    if (std::abs(segments.back().end() - seconds) > 1e-9) {
        segments.back().duration = seconds - segments.back().onset;
    }
    return segments;
}

} // namespace

std::optional<SegmentMethod> findSegmentMethod(std::string_view key) {
    for (const SegmentMethodInfo& info : kSegmentMethods) {
        if (key == info.key) {
            return info.method;
        }
    }
    return std::nullopt;
}

std::vector<Segment> segment(const AnalysisSignal& signal, const Segmentation& settings, const Progress& progress) {
    checkFields(settings, kSegmentationFields);
    const std::span<const float> samples = signal.samples();
    if (settings.method == SegmentMethod::Fixed) {
        return cutEvenly(signal.seconds(), settings.unitMs);
    }
    if (settings.method == SegmentMethod::Markers) {
        return cutAtMarkers(signal);
    }
    std::vector<SampleRange> ranges;
    if (settings.method == SegmentMethod::Onset) {
        ranges = cutAtOnsets(samples, settings, progress);
    } else if (settings.method == SegmentMethod::Silence && !samples.empty()) {
        ranges = cutAtSilences(samples, settings);
    } else if (settings.method == SegmentMethod::Beat) {
        const std::vector<std::size_t> cuts = beatCuts(trackBeats(samples, kAnalysisRate, progress),
                                                       static_cast<std::size_t>(settings.beats), samples.size());
        for (std::size_t i = 1; i < cuts.size(); ++i) {
            ranges.push_back({cuts[i - 1], cuts[i]});
        }
    }
    if (ranges.empty()) {
        ranges.push_back({0, samples.size()});
    }
    std::vector<Segment> segments;
    for (const SampleRange& range : ranges) {
        const double onset = static_cast<double>(range.begin) / kAnalysisRate;
        const double end =
            range.end == samples.size() ? signal.seconds() : static_cast<double>(range.end) / kAnalysisRate;
        segments.push_back({.onset = onset, .duration = end - onset});
    }
    return segments;
}

} // namespace smalti
