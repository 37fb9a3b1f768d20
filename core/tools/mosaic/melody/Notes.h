#pragma once

#include "core/audio/analysis/PitchContour.h"
#include "core/audio/dsp/Voice.h"
#include "core/tools/mosaic/MosaicSettings.h"

namespace smalti {

/// A pitched stretch of the target.
struct MelodyNote {
    Segment when;
    double key = 0;              ///< as in MIDI, with fractions
    std::vector<GainPoint> bend; ///< the ratio of its pitch to the key's, from its start on
};

/// The voiced stretches of each segment, in order. The segments are those of the sound whose contour it is.
std::vector<MelodyNote> notesIn(const PitchContour& contour, std::span<const Segment> segments);

/// What the notes leave of the segments.
std::vector<Segment> segmentsBeside(std::span<const MelodyNote> notes, std::span<const Segment> segments);

/// Takes the bends out, and snaps the keys, as the settings' tuning and tonic say.
void tune(std::vector<MelodyNote>& notes, const MosaicSettings& settings);

} // namespace smalti
