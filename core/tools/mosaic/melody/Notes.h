#pragma once

#include "core/audio/analysis/PitchContour.h"
#include "core/audio/dsp/Voice.h"
#include "core/tools/mosaic/MosaicSettings.h"
#include "core/tools/piece/NoteList.h"

namespace smalti {

/// A pitched stretch of the target.
struct MelodyNote {
    Segment when;
    double key = 0;              ///< as in MIDI, with fractions
    std::vector<GainPoint> bend; ///< the ratio of its pitch to the key's, from its start on
    std::optional<double> gain;  ///< of a note that is written
    int voice = 0;               ///< notes that are written to sound together have different ones
};

/// The voiced stretches of each segment, in order. The segments are those of the sound whose contour it is.
std::vector<MelodyNote> notesIn(const PitchContour& contour, std::span<const Segment> segments);

/// Each has the lowest voice that is free when it begins. Of a chord, the highest note chooses first.
std::vector<MelodyNote> notesAsWritten(std::span<const ListedNote> written);

/// What the notes leave of the segments.
std::vector<Segment> segmentsBeside(std::span<const MelodyNote> notes, std::span<const Segment> segments);

/// Takes the bends out, and snaps the keys, as the settings' tuning and tonic say.
void tune(std::vector<MelodyNote>& notes, const MosaicSettings& settings);

} // namespace smalti
