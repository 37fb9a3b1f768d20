#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/MelSpectrum.h"
#include "core/base/Progress.h"

namespace smalti {

inline constexpr std::size_t kPatchFrames = 16;
inline constexpr std::size_t kPatchSize = kMelBandCount * kPatchFrames;

/// A sound cut into events, each with a patch of its log-mel spectrum.
struct SoundEvents {
    std::vector<double> attacks; ///< in seconds; closer together than the events may be
    std::vector<Segment> events; ///< they cover the sound, and there are at least four
    Samples patches;             ///< in dB of power, event by event and frame by frame
};

/// Cuts at attacks into events of 0.1 to 2 s, or into equal parts where that would give fewer than four.
SoundEvents findEvents(const AnalysisSignal& signal, const Progress& progress);

/// Spreads values of the mel bands over `count` frequencies from 0 Hz on. Each gets the mean of the bands that cover
/// it, weighted by their triangles, so that the result does not picture the filter bank.
class MelSpreader {
public:
    MelSpreader(std::size_t count, double hertzPerBin);

    void spread(const MelBands& bands, std::span<float> bins) const;

private:
    std::vector<std::pair<std::size_t, float>> places_; ///< the band below, and the way to the next
};

} // namespace smalti
