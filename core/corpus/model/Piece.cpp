#include "core/corpus/model/Piece.h"

#include <algorithm>

namespace smalti {
namespace {

void renumberChoice(UnitChoice& choice, const Renumbering& ids) {
    UnitChoice renumbered{.origin = choice.origin, .name = choice.name};
    for (const NodeId node : choice.nodes) {
        if (const std::optional<NodeId> counterpart = ids.node(node)) {
            renumbered.nodes.push_back(*counterpart);
        }
    }
    for (const UnitId unit : choice.units) {
        std::ranges::copy(ids.unit(unit), std::back_inserter(renumbered.units));
    }
    std::ranges::sort(renumbered.nodes);
    std::ranges::sort(renumbered.units);
    choice = std::move(renumbered);
}

} // namespace

bool sameWork(const Piece& one, const Piece& other) {
    const auto work = [](const Piece& piece) {
        return std::tie(piece.kind, piece.inputs, piece.pool, piece.settings, piece.seed, piece.result, piece.outdated);
    };
    return work(one) == work(other);
}

std::size_t depthOf(const Piece& piece) {
    std::size_t below = 0;
    for (const PieceInput& input : piece.inputs) {
        below = std::max(below, input.piece ? depthOf(*input.piece) : 0);
    }
    return below + 1;
}

std::vector<SourceFile> filesOf(const Piece& piece) {
    std::vector<SourceFile> files;
    Piece bare{.inputs = piece.inputs, .result = {.sources = piece.result.sources}};
    changeFiles(bare, [&](const SourceFile& file) { files.push_back(file); });
    return files;
}

void changeFiles(Piece& piece, const std::function<void(SourceFile&)>& change) {
    for (PieceInput& input : piece.inputs) {
        if (input.sound) {
            change(input.sound->file);
        }
        std::ranges::for_each(input.files, change);
        if (input.piece) {
            Piece inner = *input.piece;
            changeFiles(inner, change);
            input.piece = Shared(std::move(inner));
        }
    }
    for (auto& [key, source] : piece.result.sources) {
        change(source.recipe.file);
    }
}

void renumber(Piece& piece, const Renumbering& ids) {
    for (PieceInput& input : piece.inputs) {
        input.node = input.node ? ids.node(*input.node) : std::nullopt;
        renumberChoice(input.units, ids);
        if (input.piece) {
            Piece inner = *input.piece;
            renumber(inner, ids);
            input.piece = Shared(std::move(inner));
        }
    }
    renumberChoice(piece.pool, ids);
    for (UnitId& unit : piece.result.units) {
        const std::vector<UnitId> counterparts = ids.unit(unit);
        unit = counterparts.empty() ? UnitId{} : counterparts.front();
    }
}

} // namespace smalti
