#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/score/Score.h"
#include "core/score/session/Session.h"

namespace smalti {

struct TrackTile {
    Tile tile;
    std::string name;         ///< its sound's
    std::uint32_t colour = 0; ///< 0xRRGGBB: its first tag's, or else its sound's
};

struct Track {
    std::string name; ///< one line, and no other track's
    std::uint32_t colour = 0;
    std::vector<TrackTile> tiles; ///< in order of time
};

/// Tracks of layers and of tags come in order of number, with the untagged tiles last, and those of sounds in the order
/// in which they are first heard. A tile's tag is the first tag of the unit that it mostly plays.
std::vector<Track> tracksOf(const Score& score, const Corpus& corpus, Grouping grouping);

/// The colour of a track that holds the target.
inline constexpr std::uint32_t kTargetColour = 0x808080;

/// With the pan and the gain that put it where its direction does in a stereo render.
Tile withPanForAim(Tile tile);

} // namespace smalti
