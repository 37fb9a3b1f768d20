#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"
#include "core/tools/instrument/Learned.h"

namespace smalti {

/// One note of an instrument. Like a tile it holds its sound's recipe, so it outlives any change to its unit.
struct InstrumentNote {
    UnitId unit{};
    ScoreSource source;
    Segment segment;
    double hertz = 0; ///< as detected, or as the user corrected it

    bool operator==(const InstrumentNote&) const = default;
};

/// An instrument as the corpus keeps it: its notes, from which the model is learned anew.
struct StoredInstrument {
    std::vector<InstrumentNote> notes;

    [[nodiscard]] std::vector<std::filesystem::path> files() const;
    bool operator==(const StoredInstrument&) const = default;
};

struct ChosenNotes {
    StoredInstrument instrument;
    std::vector<std::string> leftOut; ///< each names a unit and the reason
};

/// The pool's pitched units, and of those on one key the best three. Throws an Error that says why if there is none.
ChosenNotes chooseNotes(const Corpus& corpus, const Pool& pool);

/// Throws a FileError if one of its files is gone.
LearnedInstrument learnInstrument(const StoredInstrument& instrument, const Corpus& corpus, SoundCache& cache,
                                  Progress& progress);

std::string instrumentToJson(const StoredInstrument& instrument);
/// Throws an Error that lists the corpus's instruments if none has that name.
StoredInstrument instrumentCalled(const Corpus& corpus, const std::string& name);
/// The edit that adds or replaces it.
Edit putInstrument(const std::string& name, const StoredInstrument& instrument);

} // namespace smalti
