#include "core/audio/analysis/CutSound.h"

#include "core/audio/analysis/MethodChoice.h"

namespace smalti {

CutSound cutSound(const AnalysisSignal& signal, Segmentation settings, const Progress& progress) {
    if (settings.method != SegmentMethod::Auto) {
        return {segment(signal, settings, progress), {}};
    }
    settings.method = chooseSegmentMethod(signal, progress);
    return {segment(signal, settings, progress), settings.method};
}

} // namespace smalti
