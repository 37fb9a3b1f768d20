#include "core/tools/registry/Kinds.h"

#include "core/tools/diffusion/DiffusionPiece.h"
#include "core/tools/instrument/InstrumentPiece.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "core/tools/perform/PerformancePieces.h"
#include "core/tools/texture/TexturePiece.h"
#include "core/tools/vocoder/VocodingPiece.h"

namespace smalti {

std::span<const PieceKind* const> pieceKinds() {
    static const std::array all{&mosaicKind(),    &performanceKind(), &vocodingKind(), &textureKind(),
                                &diffusionKind(), &instrumentKind(),  &setupKind()};
    return all;
}

const PieceKind* findKind(std::string_view key) {
    const std::span<const PieceKind* const> all = pieceKinds();
    const auto found = std::ranges::find(all, key, &PieceKind::key);
    return found != all.end() ? *found : nullptr;
}

const PieceKind& kindOf(const Piece& piece) {
    const PieceKind* kind = findKind(piece.kind);
    if (kind == nullptr) {
        throw Error(
            phrase("the piece \"{}\" is of a kind that only a newer Smalti knows ({})", piece.name, piece.kind));
    }
    return *kind;
}

} // namespace smalti
