#pragma once

#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"

namespace smalti {

/// A tile's grain as a sound of its own. It is mono if its source is, and it is not panned.
SharedSource soundOfTile(const SharedSource& source, const Grain& grain, const Progress& progress);

/// Stands for all that such a sound is made from.
std::string keyOfTileSound(const Recipe& recipe, const Grain& grain, int rate);

/// The same sound with fades that do not overlap, which a DAW does not multiply: those that do become part of the
/// envelope. `seconds` is how long it is heard.
Grain withFadesApart(Grain grain, double seconds);

/// A grain with more of its sound on either side, as an editor needs to lengthen it.
struct HandledGrain {
    Grain grain;             ///< with no gain, fade or envelope
    std::int64_t first = 0;  ///< the frame of it at which the original begins
    std::int64_t frames = 0; ///< of the original, as it is heard
};

/// `shape` tells the length of its sound, and has the rate at which it is played.
HandledGrain withHandles(const Grain& grain, const Sound& shape);

} // namespace smalti
