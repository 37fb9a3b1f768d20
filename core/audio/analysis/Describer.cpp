#include "core/audio/analysis/Describer.h"

#include "core/audio/analysis/UnitAnalysis.h"
#include "core/base/Parallel.h"

#include <algorithm>

namespace smalti {

DescriptorValues describeSegment(const AnalysisSignal& signal, Segment segment, FamilySet wanted) {
    UnitAnalysis unit(signal, segment);
    DescriptorValues described;
    for (std::size_t family = 0; family < wanted.size(); ++family) {
        if (wanted[family]) {
            kDescriptorFamilies[family].measure(unit, described.ofFamily(family));
        } else {
            std::ranges::fill(described.ofFamily(family), kUnmeasured);
        }
    }
    return described;
}

std::vector<DescriptorValues> describeSegments(const AnalysisSignal& signal, std::span<const Segment> segments,
                                               const Progress& progress, FamilySet wanted) {
    std::vector<DescriptorValues> described(segments.size());
    parallelFor(segments.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        described[i] = describeSegment(signal, segments[i], wanted);
    });
    return described;
}

DescriptorValues describeSound(const Sound& sound) {
    const AnalysisSignal signal(sound);
    return describeSegment(signal, {0, static_cast<double>(signal.samples().size()) / kAnalysisRate});
}

} // namespace smalti
