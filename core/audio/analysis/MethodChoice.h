#pragma once

#include "core/audio/analysis/Segmentation.h"

namespace smalti {

/// What SegmentMethod::Auto does with this sound: Notes for singing and legato lines, Novelty for a long sound without
/// clear attacks, and Onset for all else. It looks at a few excerpts, however long the sound is.
SegmentMethod chooseSegmentMethod(const AnalysisSignal& signal, const Progress& progress = Progress::unwatched());

} // namespace smalti
