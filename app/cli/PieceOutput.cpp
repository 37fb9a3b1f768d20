#include "app/cli/PieceOutput.h"

#include "app/cli/Opening.h"
#include "core/base/system/File.h"
#include "core/corpus/model/Destination.h"
#include "core/corpus/model/PieceEdits.h"
#include "core/score/ScoreJson.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"

namespace smalti::cli {
namespace {

/// "out.wav" for number 0, and "out-3.wav" for number 3.
std::filesystem::path numbered(const std::filesystem::path& path, std::size_t number) {
    if (number == 0 || path.empty()) {
        return path;
    }
    return path.parent_path() /
           path.stem().concat("-").concat(std::to_string(number)).concat(path.extension().native());
}

} // namespace

PieceOutput::PieceOutput(const Arguments& arguments, Corpus corpus, const char* doing)
    : arguments_(arguments), corpus_(std::move(corpus)), speakers_(speakerLayoutCalled(arguments.speakers)),
      progress_(doing) {}

MakeContext PieceOutput::context() {
    MakeContext made = makeContext(corpus_, *cache_, memos_, progress_);
    made.rate = arguments_.rate;
    return made;
}

Piece PieceOutput::begin(const PieceKind& kind) const {
    Piece piece = blankPiece(kind);
    piece.name = arguments_.saveAs;
    if (!arguments_.output.empty()) {
        checkExport(piece, corpus_,
                    {arguments_.output,
                     arguments_.sampleFormat(),
                     {arguments_.corpus, arguments_.input},
                     {},
                     speakers_,
                     arguments_.stems});
    }
    if (pieceOfKind(corpus_, piece.kind, piece.name) != nullptr) {
        throw Error("the corpus already has " + std::string(piece.kind == "instrument" ? "an " : "a ") + piece.kind +
                    " called \"" + piece.name + '"');
    }
    if (kind.compose != nullptr && arguments_.instrument.empty()) {
        const Pool pool = poolWhere(corpus_, arguments_.where);
        pool.requireUnits();
        piece.pool = chooseUnits(corpus_, pool, UnitChoice::Origin::Map, arguments_.where);
        piece.outdated = true;
    }
    return piece;
}

PieceInput PieceOutput::read(const std::filesystem::path& file) {
    std::vector<std::string> warnings;
    PieceInput input = inputOfFile(file, *cache_, warnings, progress_);
    for (const std::string& warning : warnings) {
        say("warning: " + warning);
    }
    return input;
}

Piece PieceOutput::finish(Piece piece, std::size_t variation) {
    std::vector<std::string> notes;
    piece = composed(std::move(piece), context(), notes);

    PieceExport wanted{numbered(arguments_.output, variation),
                       arguments_.sampleFormat(),
                       {arguments_.corpus},
                       {},
                       speakers_,
                       arguments_.stems,
                       arguments_.session};
    std::optional<PendingFile> scoreFile; // written first, so that a bad path fails before any audio is
    if (!arguments_.score.empty()) {
        const std::filesystem::path path = numbered(arguments_.score, variation);
        std::vector inUse{arguments_.corpus};
        std::ranges::transform(filesOf(piece), std::back_inserter(inUse), &SourceFile::path);
        checkDestination(path, corpus_, inUse);
        Score score = scoreOf(piece);
        score.rate = arguments_.rate.value_or(score.rate);
        scoreFile.emplace(path).write(scoreToJson(score));
        wanted.inUse.push_back(path);
    }
    std::vector<std::string> warnings;
    if (!wanted.path.empty()) {
        warnings = exportPiece(piece, context(), wanted);
    }
    if (scoreFile) {
        scoreFile->commit();
    }

    if (!arguments_.saveAs.empty()) {
        GrowingCorpus stored(arguments_.corpus);
        Piece named = piece;
        named.id = stored.corpus().freshIds().piece();
        named.name = variation == 0
                         ? arguments_.saveAs
                         : unusedPieceName(stored.corpus(), arguments_.saveAs + '-' + std::to_string(variation));
        stored.apply(putPiece(std::move(named)));
        stored.save();
    }
    sayEach(notes);
    for (const std::string& warning : warnings) {
        say("warning: " + warning);
    }
    return piece;
}

} // namespace smalti::cli
