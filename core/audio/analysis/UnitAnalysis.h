#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/Mfcc.h"
#include "core/audio/analysis/PitchTracker.h"
#include "core/audio/analysis/SpectralPeaks.h"

#include <optional>
#include <span>
#include <vector>

namespace smalti {

inline constexpr double kHertzPerBin = static_cast<double>(kAnalysisRate) / kFrameSize;
using PowerSpectrum = std::array<float, kFrameSize / 2 + 1>;

/// A unit's level over time, as mean squares.
struct UnitLevels {
    Samples blocks;  ///< equal blocks of about 23 ms
    Samples fine;    ///< eighths of those
    Samples treble;  ///< the same of the first difference, which tilts the spectrum up by 6 dB an octave
    double step = 0; ///< the seconds in each of `fine`
    bool hasRumble = false;
};

/// A unit's spectra, on Hann frames that lie wholly inside it and reach both of its ends. Silent frames are left out.
struct UnitSpectra {
    struct Frame {
        std::size_t start = 0; ///< in the unit
        /// In proportion to its amplitude, so that a long quiet tail does not outvote what is heard. They sum to 1.
        double weight = 0;
        MelBands bands{};
        Mfccs mfccs{};
        float flatness = 0;
    };
    /// One of a few frames that stand for the unit in the costly measures.
    struct Probe {
        std::size_t start = 0;
        PowerSpectrum power{};
    };

    std::vector<Frame> frames;
    std::vector<Probe> probes; ///< in order of time; a heavy frame comes more than once
    PowerSpectrum summed{};
};

/// What the measures of one unit share. Each part is worked out when it is first asked for. All but
/// recordedSpectra() are of what is heard, which is without offset and rumble. One thread.
class UnitAnalysis {
public:
    UnitAnalysis(const AnalysisSignal& signal, Segment segment);

    const UnitLevels& levels();
    const UnitSpectra& spectra();
    /// Of the samples as they are.
    const UnitSpectra& recordedSpectra();
    /// One for each probe.
    std::span<const PitchEstimate> pitches();
    /// The strongest spectral peaks around the middle probe, from the lowest up.
    std::span<const Partial> partials();

private:
    /// `count` samples from `start`, or as near there as the unit has them. They last until the next call.
    std::span<const float> heard(std::int64_t start, std::size_t count);
    UnitSpectra analyseSpectra(bool asRecorded);

    const AnalysisSignal& signal_;
    std::span<const float> recorded_;
    std::int64_t start_;
    Samples buffer_;
    std::optional<UnitLevels> levels_;
    std::optional<UnitSpectra> recordedSpectra_;
    std::optional<UnitSpectra> heardSpectra_;
    std::optional<std::vector<PitchEstimate>> pitches_;
    std::optional<std::vector<Partial>> partials_;
};

} // namespace smalti
