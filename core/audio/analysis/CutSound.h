#pragma once

#include "core/audio/analysis/Segmentation.h"

#include <optional>
#include <vector>

namespace smalti {

struct CutSound {
    std::vector<Segment> segments;
    std::optional<SegmentMethod> chosen; ///< only where the settings left the method open
};

/// As segment(), for whoever is to say which method was used.
CutSound cutSound(const AnalysisSignal& signal, Segmentation settings, const Progress& progress);

} // namespace smalti
