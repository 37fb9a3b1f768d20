#include "core/audio/analysis/Segmentation.h"

#include "core/audio/analysis/Beats.h"
#include "core/audio/analysis/MethodChoice.h"
#include "core/audio/analysis/NoteCuts.h"
#include "core/audio/analysis/NoveltyCuts.h"
#include "core/audio/analysis/OnsetCuts.h"
#include "core/audio/dsp/Level.h"

#include <algorithm>

namespace smalti {
namespace {

std::size_t millisecondsToSamples(double milliseconds) {
    return static_cast<std::size_t>(toFrames(milliseconds / 1000, kAnalysisRate));
}

std::vector<SampleRange> cutAtSilences(const AnalysisSignal& signal, const Segmentation& settings,
                                       const Progress& progress) {
    constexpr std::size_t kBlock = 256;
    const std::size_t length = signal.samples().size();
    std::vector<double> powers;
    Samples heard;
    for (std::size_t start = 0; start < length; start += kBlock) {
        progress.throwIfCancelled();
        heard.resize(std::min(kBlock, length - start));
        signal.readHeard(static_cast<std::int64_t>(start), heard);
        powers.push_back(meanSquare(heard));
    }
    if (powers.empty()) {
        return {};
    }
    const double threshold = *std::max_element(powers.begin(), powers.end()) * dbToPower(settings.silenceDb);
    const std::size_t shortestPause = millisecondsToSamples(settings.shortestMs);
    std::vector<SampleRange> ranges;
    for (std::size_t block = 0; block < powers.size(); ++block) {
        if (powers[block] <= threshold) {
            continue;
        }
        const SampleRange loud{block * kBlock, std::min(length, (block + 1) * kBlock)};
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
    segments.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        segments.push_back({.onset = static_cast<double>(i) * unitMs / 1000, .duration = unitMs / 1000});
    }
    if (std::abs(segments.back().end() - seconds) > 1e-9) {
        segments.back().duration = seconds - segments.back().onset;
    }
    return segments;
}

std::vector<SampleRange> cutAtBeats(std::span<const float> samples, const Segmentation& settings,
                                    const Progress& progress) {
    const std::vector<std::size_t> cuts = beatCuts(trackBeats(samples, kAnalysisRate, progress),
                                                   static_cast<std::size_t>(settings.beats), samples.size());
    std::vector<SampleRange> ranges;
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        ranges.push_back({cuts[i - 1], cuts[i]});
    }
    return ranges;
}

/// No ranges stand for the whole sound.
std::vector<Segment> segmentsOf(std::vector<SampleRange> ranges, const AnalysisSignal& signal) {
    const std::size_t length = signal.samples().size();
    if (ranges.empty()) {
        ranges.push_back({0, length});
    }
    std::vector<Segment> segments;
    for (const SampleRange& range : ranges) {
        const double onset = static_cast<double>(range.begin) / kAnalysisRate;
        const double end = range.end == length ? signal.seconds() : static_cast<double>(range.end) / kAnalysisRate;
        segments.push_back({.onset = onset, .duration = end - onset});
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
    const std::size_t shortest = millisecondsToSamples(settings.shortestMs);
    switch (settings.method == SegmentMethod::Auto ? chooseSegmentMethod(signal, progress) : settings.method) {
    case SegmentMethod::Onset:
        return segmentsOf(cutAtOnsets(signal, settings.sensitivity, shortest, progress), signal);
    case SegmentMethod::Notes:
        return segmentsOf(cutAtNotes(signal, settings.sensitivity, shortest, progress), signal);
    case SegmentMethod::Novelty:
        return segmentsOf(cutAtNovelty(signal, settings.sensitivity, shortest, progress), signal);
    case SegmentMethod::Silence:
        return segmentsOf(cutAtSilences(signal, settings, progress), signal);
    case SegmentMethod::Beat:
        return segmentsOf(cutAtBeats(signal.samples(), settings, progress), signal);
    case SegmentMethod::Fixed:
        return cutEvenly(signal.seconds(), settings.unitMs);
    case SegmentMethod::Markers:
        return cutAtMarkers(signal);
    case SegmentMethod::Whole:
    case SegmentMethod::Auto:
        break;
    }
    return segmentsOf({}, signal);
}

} // namespace smalti
