#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "core/base/Text.h"
#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/edits/PluginEdits.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/Export.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"
#include "core/tools/perform/TakeJournal.h"
#include "core/tools/registry/Making.h"

#include <fmt/format.h>
#include <iostream>

namespace smalti::cli {
namespace {

/// By name, or else by id. Pieces of different kinds may share a name, and then the kind that is listed first has it.
const Piece* findPiece(const Corpus& corpus, const std::string& name) {
    for (const PieceKind* kind : pieceKinds()) {
        for (const auto& [id, piece] : corpus.pieces()) {
            if (piece->name == name && piece->kind == kind->key) {
                return &*piece;
            }
        }
    }
    for (const auto& [id, piece] : corpus.pieces()) {
        if (piece->name == name || std::to_string(toNumber(id)) == name) {
            return &*piece;
        }
    }
    return nullptr;
}

} // namespace

void runPieces(const Arguments& arguments) {
    listPieces(std::cout, CorpusFile(arguments.corpus).corpus(), arguments.listing);
}

void runRender(const Arguments& arguments) {
    const SpeakerLayout speakers = speakerLayoutCalled(arguments.speakers);
    Corpus corpus = CorpusFile(arguments.corpus).corpus();
    if (arguments.acceptChanged) {
        corpus.apply(acceptChangesInPieces(corpus, Progress::unwatched()));
    }
    checkAudioOutput(arguments, corpus);
    const std::shared_ptr<SoundCache> cache = SoundCache::usual();
    ShownProgress progress("rendering");

    if (stampOf(arguments.score)) {
        const bool isTake = arguments.score.extension() == std::string(".") + kTakeSuffix;
        Score score = isTake ? readTake(arguments.score) : readScore(arguments.score);
        score.rate = arguments.rate.value_or(score.rate);
        for (auto& [key, source] : score.sources) {
            if (arguments.acceptChanged && acceptChange(corpus, source.recipe.file, progress)) {
                say("warning: " + source.recipe.file.path.string() + " has changed, and is played as it is now");
            }
            if (arguments.acceptChanged && acceptUpdatedPlugins(source.recipe)) {
                say("warning: " + source.name + " is played with the plug-in as it is now");
            }
        }
        warnOfGuessedEncoding(arguments.score);
        if (const std::size_t cut = tilesPastTheEnd(score); cut > 0) {
            say(fmt::format("warning: {}: it ends at {} s, which cuts off {}; raise \"seconds\" in it",
                            arguments.score.string(), score.seconds, counted(cut, "tile")));
        }
        sayEach(exportScore(score, corpus, *cache, arguments.output, arguments.sampleFormat(), progress, speakers,
                            {arguments.stems, arguments.session}));
        return;
    }
    const Piece* piece = findPiece(corpus, arguments.score.string());
    if (piece == nullptr) {
        throw FileError(arguments.score, "no such file or directory, and the corpus has no piece of that name");
    }
    Memos memos;
    MakeContext context = makeContext(corpus, *cache, memos, progress);
    context.rate = arguments.rate;
    sayEach(exportPiece(
        *piece, context,
        {arguments.output, arguments.sampleFormat(), {}, {}, speakers, arguments.stems, arguments.session}));
}

} // namespace smalti::cli
