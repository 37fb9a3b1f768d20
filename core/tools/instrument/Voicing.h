#pragma once

#include "core/tools/instrument/Learned.h"

namespace smalti {

/// No partial is made at or above this part of the sample rate.
inline constexpr double kHighestPartial = 0.49;

/// An instrument, and its share of a blend.
struct InstrumentShare {
    const LearnedInstrument* instrument = nullptr;
    double share = 1;
};

/// One note to be made.
struct NoteWanted {
    double hertz = 0;
    std::size_t frames = 0;
    int rate = 0;
};

/// One kind of model of each instrument in a blend, given a pitch, as one model.
struct Voicing {
    /// `labelsPerNote` is how many labels each note has in that kind of model.
    Voicing(std::span<const InstrumentShare> blend, KernelModel LearnedInstrument::* kind, std::size_t labelsPerNote,
            double hertz);

    KernelModel model;                     ///< its labels count through `notes`
    std::vector<const LearnedNote*> notes; ///< of all the instruments
    std::vector<float> shares;             ///< of each note; they sum to 1
};

} // namespace smalti
