#pragma once

#include "core/tools/perform/MidiMap.h"
#include "core/tools/perform/Performer.h"
#include "core/tools/piece/PieceKind.h"

namespace smalti {

/// A recorded performance. Its result is a Score, and that is all that it has.
const PieceKind& performanceKind();

/// How the map plays: the settings of kPerformFields, the clock, the paths and the MIDI bindings. It has no sound of
/// its own.
const PieceKind& setupKind();

// Each throws an Error that names the piece if that part of it is damaged.
std::vector<MapPath> pathsOf(const Piece& setup);
/// Nothing for a set-up in which they have never been set.
std::optional<MidiMap::Bindings> bindingsOf(const Piece& setup);

void setPaths(Piece& setup, const std::vector<MapPath>& paths);
void setBindings(Piece& setup, const MidiMap::Bindings& bindings);

ClockChoices clockChoicesOf(const Piece& setup);
void setClockChoices(Piece& setup, const ClockChoices& choices);

/// Gives a performance the grid that it was played to, if any.
void setTakeGrid(Piece& take, const std::optional<Metre>& metre);

} // namespace smalti
