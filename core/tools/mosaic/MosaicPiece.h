#pragma once

#include "core/tools/mosaic/BeatGrid.h"
#include "core/tools/mosaic/Mosaic.h"
#include "core/tools/mosaic/MosaicSettings.h"
#include "core/tools/mosaic/TileEdits.h"
#include "core/tools/piece/PieceKind.h"

namespace smalti {

inline constexpr Parameter kBlend{
    "blend",
    "Blend"_tr,
    "How much of the target is mixed in, when it is played and when it is exported as audio"_tr,
    Quantity::Percent,
    0,
    100,
    0};

/// Its one input is the target; without one it is a plain sequence of tiles. Its result is an EditedScore.
const PieceKind& mosaicKind();

MosaicSettings mosaicSettingsOf(const Piece& piece);
void setMosaicSettings(Piece& piece, const MosaicSettings& settings);

/// Whether the way to cut the target has been set. Until it has, a new mosaic takes the corpus's.
bool hasSegmentation(const Piece& piece);
void setSegmentation(Piece& piece, const Segmentation& segmentation);
void setStages(Piece& piece, const Search& stages);

/// Throws an Error that names the piece if its result is damaged.
EditedScore editedScoreOf(const Piece& piece);
PieceResult resultOf(const EditedScore& edited);

/// The grid that the piece's target has of itself: the one that is written or stated, or else the one that is heard in
/// `sound`, which is the target's.
BeatGrid gridOfTarget(const PieceInput& target, const Sound& sound, const Corpus& corpus, const Progress& progress);

/// Calls `work` with the piece's target, pool and settings. The piece must have a target.
void withMosaicWork(const Piece& piece, const MakeContext& context, const std::function<void(const MosaicWork&)>& work);

} // namespace smalti
