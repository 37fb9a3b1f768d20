#pragma once

#include "core/tools/piece/Director.h"

namespace smalti {

/// How a piece's grains get their directions. Any kind of piece may keep these among its settings.
struct Directions {
    DirectionSettings settings;
    DirectionPath path;

    bool operator==(const Directions&) const = default;
};

/// Throws an Error that names the piece if its path is damaged.
Directions directionsOf(const Piece& piece);
void setDirections(Piece& piece, const Directions& directions);
/// The settings that are left, which are those that the choice of units depends on.
PieceSettings withoutDirections(PieceSettings settings);

/// Gives the tiles, which are in order of time, their directions or takes them away. A descriptor's range, and the
/// map's, is that of their own units. Without `places`, the map is the one that the window starts with.
void directTiles(std::span<Tile> tiles, const Directions& directions, const Corpus& corpus,
                 std::shared_ptr<const Places> places, std::uint64_t seed);

/// Stores the directions in a piece whose result is a Score, and gives them to all its tiles.
void redirect(Piece& piece, const Directions& directions, const Corpus& corpus, std::shared_ptr<const Places> places);

} // namespace smalti
