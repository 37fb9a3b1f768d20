#include "core/corpus/edits/PieceTransfer.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/corpus/model/PieceEdits.h"

#include <fmt/format.h>

#include <charconv>
#include <set>

namespace smalti {
namespace {

Shared<std::string> renumberedLayout(const std::string& layout, const Renumbering& ids) {
    const std::vector<std::string_view> lines = split(layout, '\n');
    std::string renumbered(lines.empty() ? "" : lines.front()); // its settings
    renumbered += '\n';
    for (std::size_t i = 1; i < lines.size(); ++i) {
        std::int64_t id = 0;
        const char* afterId = std::from_chars(lines[i].begin(), lines[i].end(), id).ptr;
        const std::string_view place(afterId, lines[i].end());
        for (const UnitId unit : id > 0 ? ids.unit(UnitId{id}) : std::vector<UnitId>()) {
            fmt::format_to(std::back_inserter(renumbered), "{}{}\n", toNumber(unit), place);
        }
    }
    return Shared(std::move(renumbered));
}

} // namespace

void mergePieces(const Corpus& corpus, const Corpus& other, const Renumbering& ids, Edit& edit,
                 std::vector<std::string>& notes) {
    Corpus grown = corpus; // so that the new pieces do not take one another's ids or names
    for (const auto& [id, theirs] : other.pieces()) {
        Piece piece = *theirs;
        renumber(piece, ids);
        // A copy of this corpus has the piece as it was before the renumbering, which drops the ids of what is gone.
        const auto isTheSame = [&, &original = *theirs](const auto& ours) {
            return sameWork(*ours.second, piece) || sameWork(*ours.second, original);
        };
        if (std::ranges::none_of(corpus.pieces(), isTheSame)) {
            const Edit addition = addPiece(grown, std::move(piece));
            grown.apply(addition);
            edit.merge(addition);
        }
    }

    for (const auto& [name, theirs] : other.layouts()) {
        if (!corpus.layouts().contains(name)) {
            edit.layouts[name] = renumberedLayout(*theirs, ids);
        } else if (!edit.addUnits.empty()) {
            // Two layouts have no axes in common, so they cannot be joined.
            notes.push_back(phrase("this corpus keeps its own UMAP layout, and the new units lie among their "
                                   "neighbours in it"));
        }
    }
    for (const auto& [name, theirs] : other.settings()) {
        if (!corpus.settings().contains(name)) {
            edit.settings[name] = theirs;
        }
    }
}

bool piecesConflict(const Edit& edit, const Corpus& base, const Corpus& now) {
    const auto hasChanged = [&](PieceId id) {
        return !now.pieces().contains(id) || now.pieces().at(id) != base.pieces().at(id);
    };
    const auto conflicts = [&](const Shared<Piece>& put) {
        return base.pieces().contains(put->id) ? hasChanged(put->id)
                                               : unusedPieceName(now, put->name) != unusedPieceName(base, put->name);
    };
    return std::ranges::any_of(edit.removePieces, hasChanged) || std::ranges::any_of(edit.putPieces, conflicts) ||
           inverseOfNamed(base.layouts(), edit.layouts) != inverseOfNamed(now.layouts(), edit.layouts) ||
           inverseOfNamed(base.settings(), edit.settings) != inverseOfNamed(now.settings(), edit.settings);
}

void rebasePieces(Edit& edit, const Corpus& base, const Corpus& now, const Renumbering& ids) {
    if (base.freshIds() == now.freshIds()) {
        return;
    }
    IdSource fresh = now.freshIds();
    for (Shared<Piece>& put : edit.putPieces) {
        Piece piece = *put;
        piece.id = base.pieces().contains(piece.id) ? piece.id : fresh.piece();
        renumber(piece, ids);
        put = Shared(std::move(piece));
    }
    for (auto& [name, layout] : edit.layouts) {
        if (layout) {
            layout = renumberedLayout(*layout, ids);
        }
    }
}

std::vector<SourceFile> filesOnlyInPieces(const Corpus& corpus) {
    std::map<std::pair<std::string, std::string>, SourceFile> files; // by path and hash
    for (const auto& [id, piece] : corpus.pieces()) {
        for (const SourceFile& file : filesOf(*piece)) {
            files.try_emplace({file.path.native(), file.hash}, file);
        }
    }
    for (auto node = corpus.nodes().begin(); node != corpus.nodes().end() && !files.empty(); ++node) {
        files.erase({node->file.path.native(), node->file.hash});
    }
    std::vector<SourceFile> list;
    list.reserve(files.size());
    for (auto& [identity, file] : files) {
        list.push_back(std::move(file));
    }
    return list;
}

std::vector<Shared<Piece>> repointPieces(const Corpus& corpus,
                                         const std::map<FileIdentity, std::filesystem::path>& moves) {
    std::vector<Shared<Piece>> moved;
    for (const auto& [id, original] : corpus.pieces()) {
        Piece piece = *original;
        changeFiles(piece, [&](SourceFile& file) {
            if (const auto move = moves.find({file.path, file.hash}); move != moves.end()) {
                file.path = move->second;
            }
        });
        if (piece != *original) {
            moved.emplace_back(std::move(piece));
        }
    }
    return moved;
}

} // namespace smalti
