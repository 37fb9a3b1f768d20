#pragma once

#include "tests/support/Fixtures.h"

namespace smalti::test {

// The programs that Smalti's exports are meant for. Each throws, with the program's words, if that fails.

/// The session's range, as Ardour exports it.
Sound exportedByArdour(const fs::path& session, int rate = 44'100);

/// What a Lua script prints with the session open in Ardour.
QString askArdour(const fs::path& session, const std::string& script);

/// The MIDI file as FluidSynth plays it, dry, on the SFZ instrument as Polyphone converts it.
Sound playedByFluidSynth(const fs::path& sfz, const fs::path& midi);

/// The power of the difference over both channels, in dB relative to `wanted`.
double errorInDecibels(const Sound& got, const Sound& wanted);

} // namespace smalti::test
