#pragma once

#include "core/tools/mosaic/Mosaic.h"

namespace smalti {

class FrameBank;

/// Layers stretches of the pool whose spectra add up to the target's. Each is a whole waveform under a gain envelope.
Score makeHarmony(const MosaicWork& work, std::vector<std::string>& notes);

// A tile is one part of many, so these two go by its own timbre, pitch and level, and not by the target's.
std::vector<Match> alternativeStretches(const MosaicWork& work, const Tile& tile, std::size_t count);
void swapStretch(const MosaicWork& work, Score& score, std::size_t tile, Row unit);

/// Reads and analyses an audible pool, unless `memos` has that. It may be null.
std::shared_ptr<const FrameBank> bankOf(const Corpus& corpus, const Pool& pool, int rate, SoundCache& cache,
                                        Memos* memos, Progress& progress);

} // namespace smalti
