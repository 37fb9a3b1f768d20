#include "core/tools/piece/PieceInputs.h"

#include "core/audio/io/Decoder.h"
#include "core/audio/io/FileScan.h"
#include "core/base/system/File.h"
#include "core/score/Sources.h"
#include "core/score/sampler/MidiFile.h"
#include "core/tools/piece/ScoreResults.h"
#include "core/tools/piece/WrittenNotes.h"

#include <utility>

namespace smalti {
namespace {

/// Whether a file that has no sound's extension is one all the same.
bool turnsOutToBeSound(const std::filesystem::path& path, const Progress& progress) {
    try {
        decode(path, progress);
        return true;
    } catch (const UnknownFormat&) {
        return false;
    }
}

Rendering soundOfUnits(const UnitChoice& units, const MakeContext& context) {
    constexpr double kLongestExampleSeconds = 60;
    const Pool pool = poolOf(context.corpus, units);
    pool.requireUnits();
    std::vector<Row> rows;
    double seconds = 0;
    for (const Row row : UnitOrder(context.corpus.units()).rows()) {
        if (pool.contains(row) && seconds < kLongestExampleSeconds) {
            rows.push_back(row);
            seconds += context.corpus.units().segments()[row].duration;
        }
    }
    return renderingOf(scoreOfUnits(context.corpus, rows), context);
}

} // namespace

PieceInput inputOfNode(const Corpus& corpus, NodeId node) {
    return {.name = corpus.lineage(node).front()->name, .sound = recipeOf(corpus, node), .node = node};
}

PieceInput inputOfFile(const std::filesystem::path& path, SoundCache& cache, std::vector<std::string>& warnings,
                       const Progress& progress) {
    if (isMidiFile(path)) {
        return inputOfMidiFile(path, warnings);
    }
    return {.name = path.filename().string(), .sound = Recipe{.file = cache.read(path, warnings, progress)}};
}

PieceInput inputOfFiles(std::span<const std::filesystem::path> paths, std::vector<std::string>& warnings,
                        Progress& progress) {
    FileScan scan = scanFiles(paths, progress);
    PieceInput input{.name = paths.empty() ? "" : resolvedPath(paths.front()).filename().string()};
    progress.begin(scan.files.size());
    for (const auto& [path, expectedToBeSound] : scan.files) {
        try {
            if (expectedToBeSound || turnsOutToBeSound(path, progress)) {
                const FileStamp stamp = stampOf(path).value_or(FileStamp{});
                input.files.push_back({.path = path, .hash = hashOfFile(path, progress), .stamp = stamp});
            }
        } catch (const FileError& error) {
            scan.problems.push_back({path, error.reason()});
        }
        progress.advance();
    }
    if (input.files.empty() && !scan.problems.empty()) {
        throw FileError(scan.problems.front().path, phrase("the reference is empty: {}", scan.problems.front().reason));
    }
    if (input.files.empty()) {
        throw FileError(paths.empty() ? "" : paths.front(), phrase("the reference is empty: there is no sound there"));
    }
    for (const FileProblem& problem : scan.problems) {
        warnings.push_back(phrase("skipped {}: {}", problem.path.string(), problem.reason));
    }
    return input;
}

PieceInput inputOfPiece(Piece piece) {
    if (depthOf(piece) >= kDeepestPiece) {
        throw Error(phrase("pieces may be made of pieces only {} deep; add this one to the corpus, and use that sound",
                           kDeepestPiece));
    }
    PieceInput input{.name = std::exchange(piece.name, {})};
    piece.id = {};
    input.piece = Shared(std::move(piece));
    return input;
}

Rendering soundOfInput(const PieceInput& input, const MakeContext& context) {
    MakeContext atOwnRate = context;
    atOwnRate.rate.reset();
    atOwnRate.beingEdited = false;
    atOwnRate.longestHeld = kLongestScoreSeconds;
    if (input.piece) {
        Piece inner = *input.piece;
        inner.name = input.name;
        return context.renderAny(inner, atOwnRate);
    }
    if (!input.files.empty()) {
        const SourceFile file = located(context.corpus, {.file = input.files.front()}).file;
        return {.sound = std::make_shared<const Sound>(decode(file.path, context.progress, file.reading).folded())};
    }
    if (const std::vector<ListedNote> notes = writtenNotesOf(input); !notes.empty()) {
        return {.sound = std::make_shared<const Sound>(soundOfNotes(notes))};
    }
    if (!input.sound) {
        return soundOfUnits(input.units, atOwnRate);
    }

    const NodeId node = input.node.value_or(NodeId{});
    Rendering rendering{.sound = context.cache.get(located(context.corpus, *input.sound, node), SoundCache::kOwnRate,
                                                   context.progress)};
    if (input.node) {
        const Tile whole{.node = node, .grain = {.length = rendering.sound->seconds()}};
        rendering.cues = cuesOf({.sources = {{node, {input.name, *input.sound}}}, .tiles = {whole}}, context.corpus);
    }
    return rendering;
}

Pool poolToDrawOn(const Piece& piece, const Corpus& corpus) {
    return withoutTarget(corpus, poolOf(corpus, piece.pool),
                         piece.inputs.empty() ? std::nullopt : piece.inputs.front().node);
}

} // namespace smalti
