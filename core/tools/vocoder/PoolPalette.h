#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/score/Score.h"
#include "core/tools/piece/PieceKind.h"
#include "core/tools/vocoder/Palette.h"

namespace smalti {

/// The stretches of sound that a pool holds, as the tiles of a Score. Only their offsets and lengths mean anything.
/// Throws an Error if the pool is empty or too long.
Score paletteStretchesOf(const Corpus& corpus, Pool pool);

/// A palette that knows the units that it came from.
struct PoolPalette {
    std::shared_ptr<const Palette> palette;
    /// For each stretch, its units with their times in their sound. None where the sound has since been changed.
    std::vector<std::vector<Cue>> units;

    /// 0 for none.
    [[nodiscard]] UnitId unitAt(PaletteFrame place) const;
    /// The palette's notes, and any about the settings.
    [[nodiscard]] std::vector<std::string> notes(const VocoderSettings& settings) const;
};

/// Reads and analyses what paletteStretchesOf() gave, unless the context's memos have it.
PoolPalette makePalette(const Score& stretches, int rate, const PaletteLayout& layout, const MakeContext& context);

} // namespace smalti
