#pragma once

#include "core/tools/instrument/Cycles.h"
#include "core/tools/instrument/KernelModel.h"

namespace smalti {

/// Only so much of a note is learned.
inline constexpr double kLongestLearnedSeconds = 4;

/// The signals of the model of waves. The first three are the paper's score; Previous gives the particles' steps.
enum WaveAxis : std::uint8_t { FrequencyAxis, PhaseAxis, LagAxis, PreviousAxis, AmplitudeAxis };
/// The model of frames has FrequencyAxis and this.
inline constexpr std::size_t kAgeAxis = 1;

inline constexpr std::size_t kWavePhases = 512;
inline constexpr double kLagCycles = 0.25;

/// Age is time in a note: frames of about 5 ms through its attack, and then equal parts of the rest, so that notes of
/// any length line up.
inline constexpr std::size_t kNoteFrames = 220;
double ageAt(double time, double noteSeconds);

struct NoteFrame {
    Harmonics harmonics;
    Samples noise; ///< the power around each harmonic that does not repeat
};

struct LearnedNote {
    double hertz = 0;
    Samples samples; ///< as it was recorded, at kAnalysisRate
    double seconds = 0;
    float level = 0; ///< the RMS of its loudest part
    Harmonics mean;  ///< aligned with the other notes'
    std::vector<NoteFrame> frames;
};

struct LearnedInstrument {
    std::vector<LearnedNote> notes; ///< at least one, in rising order
    KernelModel waves;              ///< of cycles scaled to an RMS of 1; a label is a note
    KernelModel frames;             ///< a label is a note times kNoteFrames plus a frame

    [[nodiscard]] const LearnedNote& nearestTo(double hertz) const;
};

/// A recorded note, mono at kAnalysisRate, and its pitch within a few percent.
struct TrainingNote {
    Samples samples;
    double hertz = 0;
};

/// Throws an Error if there is no note.
LearnedInstrument learnInstrument(std::vector<TrainingNote> notes, Progress& progress);

} // namespace smalti
