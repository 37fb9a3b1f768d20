#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"
#include "core/tools/instrument/Learned.h"

namespace smalti {

/// One note of an instrument. Like a tile it holds its sound's recipe, so it outlives any change to its unit.
struct InstrumentNote {
    UnitId unit{};
    NamedRecipe source;
    Segment segment;
    double hertz = 0; ///< as detected, or as the user corrected it

    bool operator==(const InstrumentNote&) const = default;
};

struct ChosenNotes {
    std::vector<InstrumentNote> notes;
    std::vector<std::string> leftOut; ///< each names a unit and the reason
};

/// The pool's pitched units, and of those on one key the best three. Throws an Error that says why if there is none.
ChosenNotes chooseNotes(const Corpus& corpus, const Pool& pool);

/// Throws a FileError if one of its files is gone.
LearnedInstrument learnInstrument(std::span<const InstrumentNote> chosen, const Corpus& corpus, SoundCache& cache,
                                  Progress& progress);

} // namespace smalti
