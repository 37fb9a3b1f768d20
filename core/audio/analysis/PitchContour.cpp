#include "core/audio/analysis/PitchContour.h"

#include "core/audio/analysis/MelSpectrum.h"
#include "core/audio/analysis/Mfcc.h"
#include "core/audio/analysis/PitchTracker.h"
#include "core/audio/dsp/Pitch.h"

#include <numeric>

namespace smalti {

PitchContour pitchContour(const AnalysisSignal& signal, FrameIndex first, FrameIndex end, FrameIndex stride) {
    constexpr std::size_t kVowelBins = 3000 * kFrameSize / kAnalysisRate;
    HeardFrames frames(signal, kFrameSize);
    PitchTracker tracker;
    MelSpectrum spectrum(kFrameSize);
    PitchContour contour;
    for (FrameIndex frame = first; frame < end; frame += stride) {
        const std::span<const float> heard = frames.at(frame);
        const PitchEstimate pitch = tracker.estimate(heard);
        spectrum.analyse(heard);
        const std::span<const float> vowel = spectrum.power().first(kVowelBins);
        contour.keys.push_back(pitch.hertz > 0 ? static_cast<float>(keyOfHertz(pitch.hertz)) : 0);
        contour.clarity.push_back(pitch.clarity);
        contour.level.push_back(unflooredDb(std::accumulate(vowel.begin(), vowel.end(), 0.0F)));
    }
    return contour;
}

PitchContour pitchContour(const AnalysisSignal& signal, const Progress& progress) {
    const FrameIndex count = frameCountOf(signal);
    PitchContour contour{Samples(count), Samples(count), Samples(count)};
    forRunsOfFrames(count, progress, [&](FrameIndex first, FrameIndex end) {
        const PitchContour run = pitchContour(signal, first, end);
        std::ranges::copy(run.keys, &contour.keys[first]);
        std::ranges::copy(run.clarity, &contour.clarity[first]);
        std::ranges::copy(run.level, &contour.level[first]);
    });
    return contour;
}

} // namespace smalti
