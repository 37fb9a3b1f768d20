#pragma once

#include "core/audio/analysis/HeardFrames.h"

namespace smalti {

/// The seconds from one frame of a contour to the next.
inline constexpr double kContourStep = static_cast<double>(kCutHop) / kAnalysisRate;

/// The pitch and voicing of a single voice or instrument: one value for each frame, kCutHop samples apart.
struct PitchContour {
    Samples keys;    ///< as in MIDI, with fractions; without meaning where the frame is not voiced
    Samples clarity; ///< how exactly the frame repeats, from 0 to 1
    Samples level;   ///< in dB, the power under 3 kHz: that of the vowels, and little of the consonants

    [[nodiscard]] FrameIndex size() const { return std::ssize(keys); }
    [[nodiscard]] bool isVoiced(FrameIndex frame) const {
        constexpr float kVoicedClarity = 0.8F;
        return clarity[frame] >= kVoicedClarity;
    }
    [[nodiscard]] Samples keysAt(std::span<const FrameIndex> frames) const {
        Samples found(frames.size());
        std::ranges::transform(frames, found.begin(), [this](FrameIndex frame) { return keys[frame]; });
        return found;
    }
};

PitchContour pitchContour(const AnalysisSignal& signal, const Progress& progress = Progress::unwatched());
/// Of every `stride`th frame from `first` up to `end`.
PitchContour pitchContour(const AnalysisSignal& signal, FrameIndex first, FrameIndex end, FrameIndex stride = 1);

} // namespace smalti
