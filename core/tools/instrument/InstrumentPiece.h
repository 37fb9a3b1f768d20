#pragma once

#include "core/tools/instrument/InstrumentNotes.h"
#include "core/tools/instrument/Playing.h"
#include "core/tools/piece/PieceKind.h"
#include "core/tools/piece/WrittenNotes.h"

namespace smalti {

/// Its result is the notes that it learns from, and its one input, if any, the instrument that it is blended with. Its
/// sound is its note list, or without one each pitch that it has learned. Its rendering's details are an Instruments.
const PieceKind& instrumentKind();

/// Throws an Error that names the piece if its result is damaged.
std::vector<InstrumentNote> notesOf(const Piece& piece);
PieceResult resultOf(std::span<const InstrumentNote> notes);

/// Throws an Error that lists the corpus's instruments if none has that name.
const Piece& instrumentCalled(const Corpus& corpus, const std::string& name);

/// The input that blends an instrument with `other`: its notes as they are now.
PieceInput blendPartner(const Piece& other);

/// The models of a piece and of the one that it is blended with.
struct Instruments {
    std::shared_ptr<const LearnedInstrument> first;
    std::shared_ptr<const LearnedInstrument> second; ///< may be null

    [[nodiscard]] Ensemble ensemble() const { return {*first, second.get()}; }
};

/// From the context's memos where they can be.
Instruments learnInstruments(const Piece& piece, const MakeContext& context);

} // namespace smalti
