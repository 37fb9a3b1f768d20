#pragma once

#include "core/tools/vocoder/BandIndex.h"

namespace smalti::test {

/// The paper's equations 2 and 3 as they are written, one segment after another. It is the measure of the vector
/// code's answers and of its speed.
BandIndex::Winner plainDtwWinner(const BandFrames& input, std::span<const BandFrames> segments);

} // namespace smalti::test
