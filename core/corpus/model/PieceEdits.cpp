#include "core/corpus/model/PieceEdits.h"

#include "core/base/Text.h"

#include <fmt/format.h>

namespace smalti {

std::string unusedPieceName(const Corpus& corpus, const std::string& name, PieceId own) {
    const auto taken = [&](const std::string& wanted) {
        return std::ranges::any_of(
            corpus.pieces(), [&](const auto& entry) { return entry.first != own && entry.second->name == wanted; });
    };
    std::string unused = name;
    for (int number = 2; taken(unused); ++number) {
        unused = fmt::format("{} {}", name, number);
    }
    return unused;
}

const Piece* pieceOfKind(const Corpus& corpus, std::string_view kind, std::string_view name) {
    for (const auto& [id, piece] : corpus.pieces()) {
        if (piece->kind == kind && piece->name == name) {
            return &*piece;
        }
    }
    return nullptr;
}

Edit addPiece(const Corpus& corpus, Piece piece) {
    piece.id = corpus.freshIds().piece();
    piece.name = unusedPieceName(corpus, piece.name);
    return putPiece(std::move(piece));
}

Edit putPiece(Piece piece) {
    return {.putPieces = {Shared(std::move(piece))}};
}

Edit renamePiece(const Corpus& corpus, PieceId id, std::string_view name) {
    Piece piece = corpus.piece(id);
    if (trimmed(name).empty() || trimmed(name) == piece.name) {
        return {};
    }
    piece.name = unusedPieceName(corpus, std::string(trimmed(name)), id);
    return putPiece(std::move(piece));
}

} // namespace smalti
