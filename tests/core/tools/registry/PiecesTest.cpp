#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/BoundaryEdits.h"
#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/edits/Merge.h"
#include "core/corpus/edits/Rebase.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/filter/UnitChoices.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/model/PieceEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/query/layout/StoredLayout.h"
#include "core/tools/diffusion/DiffusionPiece.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"
#include "core/tools/registry/Making.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace smalti::test {

class PiecesTest : public QObject {
    Q_OBJECT

    /// A corpus of three sounds, and a piece of each kind that smalti-cli makes. Each has been written as NAME.wav, and
    /// the target and the reference are files outside the corpus.
    static fs::path makePieces(const Scratch& scratch) {
        scratch.write("in/a.wav", joined({pluck(220, 0.4), pluck(330, 0.4)}));
        scratch.write("in/b.wav", noise(0.6));
        scratch.write("in/c.wav", pluck(440, 0.5));
        const fs::path target = scratch / "out/target.wav"; // a link, since QProcess takes only UTF-8
        fs::create_symlink(scratch.write("out/caf\xE9.wav", joined({pluck(300, 0.3), noise(0.3, 0.2, 4)})), target);
        const fs::path reference = scratch.write("out/hiss/1.wav", noise(0.5, 0.3, 5)).parent_path();
        fs::path path = scratch / "home/c.smalti";
        CorpusFile::create(path, corpusOf({scratch / "in"}));
        const std::vector<std::vector<std::string>> commands{
            {"mosaic", path, target, "--blend", "30", "--where", "id!=1"},
            {"vocode", path, target, "--preset", "paper"},
            {"texture", path, reference, "--duration", "1"},
            {"diffuse", path, target, "--window", "1024"},
            {"instrument", path, "--notes", "A3:0.2 C4:0.2"}};
        for (std::vector<std::string> command : commands) {
            const std::string name = command.front();
            command.insert(command.end(), {"--save", name, "--format", "float", "-o", scratch / (name + ".wav")});
            if (const Outcome outcome = cli(command); outcome.status != 0) {
                throw Error(outcome.err.toStdString());
            }
        }
        return path;
    }

    static void checkSounds(const Scratch& scratch, const fs::path& path) {
        const Corpus corpus = CorpusFile(path).corpus();
        QCOMPARE(corpus.pieces().size(), 5U);
        for (const auto& [id, piece] : corpus.pieces()) {
            const Outcome outcome =
                cli({"render", path, piece->name, "--format", "float", "-o", scratch / "again.wav"});
            QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
            const Sound sound = decode(scratch / "again.wav").sound;
            QVERIFY2(sound.channels == decode(scratch / (piece->name + ".wav")).sound.channels, piece->name.c_str());
            QVERIFY(rms(sound.channels[0]) > 0.005);
        }
    }

    static Sound recomposed(const Corpus& corpus, const std::string& name) {
        Piece piece = pieceCalled(corpus, name);
        piece.outdated = true;
        return soundOf(corpus, piece);
    }

private slots:
    void everyKindIsListedAndKeepsItsSoundWhateverBecomesOfTheCorpus() {
        const Scratch scratch;
        const fs::path path = makePieces(scratch);
        QStringList listed;
        for (const QJsonValue piece : QJsonDocument::fromJson(cli({"pieces", path, "--json"}).out.toUtf8()).array()) {
            listed << QString::number(piece["id"].toInt()) + piece["kind"].toString() + ':' + piece["name"].toString();
        }
        QCOMPARE(listed.join(' '),
                 "1mosaic:mosaic 2vocoding:vocode 3texture:texture 4diffusion:diffuse 5instrument:instrument");
        checkSounds(scratch, path);

        Corpus corpus = CorpusFile(path).corpus();
        workOn(corpus, [](const EditContext& context) { return setTransposition(context, NodeId{1}, 0.5); });
        corpus.apply(removeNodes(corpus, std::array{NodeId{2}}));
        corpus.apply(importEdit(corpus, {scratch.write("d.wav", sine(300, 1))}));
        CorpusFile::create(path, corpus);
        checkSounds(scratch, path);
    }

    void whatCannotBeMadeOrWrittenIsRefusedByName() {
        const Scratch scratch;
        const fs::path path = makePieces(scratch);
        VERIFY_CONTAINS(cli({"render", path, "nothing", "-o", scratch / "x.wav"}).err, "has no piece of that name");
        QVERIFY(cli({"render", path, "vocode", "-o", scratch / "x.rpp"}).status != 0 && !fs::exists(scratch / "x.rpp"));
        VERIFY_CONTAINS(cli({"render", path, "mosaic", "-o", scratch / "out/hiss/1.wav"}).err,
                        "the piece \"texture\" uses it");
        VERIFY_CONTAINS(cli({"diffuse", path, scratch / "in/a.wav", "--save", "diffuse", "-o", scratch / "x.wav"}).err,
                        "already has");

        CorpusFile file(path);
        file.commit(addPiece(file.corpus(), {.kind = "setup", .name = "stage"}));
        file.commit(addPiece(file.corpus(), {.kind = "hologram", .name = "later"}));
        VERIFY_CONTAINS(cli({"render", path, "stage", "-o", scratch / "x.wav"}).err, "no sound of its own");
        VERIFY_CONTAINS(cli({"render", path, "later", "-o", scratch / "x.wav"}).err, "only a newer Smalti");
    }

    void aPoolStaysAsItWasChosenAndKeepsASoundThatIsCutAgain() {
        const Scratch scratch;
        Corpus corpus =
            corpusOf({scratch.write("a.wav", noise(0.3)), scratch.write("b.wav", noise(0.3, 0.3, 2))}, kTenthSeconds);
        const UnitChoice choice = chooseUnits(corpus, poolWhere(corpus, "id<=4"), UnitChoice::Origin::Map);
        QCOMPARE(unitsIn(corpus, poolOf(corpus, choice)), unitsIn(corpus, poolWhere(corpus, "id<=4")));
        corpus.apply(importEdit(corpus, {scratch.write("c.wav", sine(200, 0.2))}));
        QCOMPARE(poolOf(corpus, choice).size(), 4U);
        workOn(corpus,
               [](const EditContext& context) { return segmentAgain(context, std::array{NodeId{1}}, kWholeFiles); });
        QCOMPARE(unitsIn(corpus, poolOf(corpus, choice)), unitsIn(corpus, poolWhere(corpus, "node=1 or id=4")));
    }

    void collectTakesEveryFileThatAPieceUses() {
        const Scratch scratch;
        const fs::path path = makePieces(scratch);
        {
            // Only pieces use this sound from now on, and one of those lies within another.
            CorpusFile file(path);
            file.commit(removeNodes(file.corpus(), std::array{NodeId{3}}));
        }
        const Corpus before = CorpusFile(path).corpus();
        Piece nested = blankPiece(diffusionKind());
        nested.inputs = {inputOfPiece(pieceCalled(before, "instrument"))};
        const Sound nestedSound = soundOf(before, nested);
        const Sound texture = recomposed(before, "texture");
        Edit adding = addPiece(before, nested);
        CorpusFile(path).commit(adding);

        QCOMPARE(cli({"collect", path}).err, QString());
        fs::remove_all(scratch / "in");
        fs::remove_all(scratch / "out");
        fs::rename(scratch / "home", scratch / "moved");
        CorpusFile moved(scratch / "moved/c.smalti");
        QVERIFY(missingFiles(moved.corpus()).empty() && missingPieceFiles(moved.corpus()).empty());
        QVERIFY(recomposed(moved.corpus(), "texture").channels == texture.channels);
        const PieceId id = adding.putPieces.front()->id;
        QVERIFY(soundOf(moved.corpus(), moved.corpus().piece(id)).channels == nestedSound.channels);
        moved.commit({.removePieces = {id}});
        checkSounds(scratch, moved.path());
    }

    void relinkFindsAFileThatOnlyPiecesUse() {
        const Scratch scratch;
        const fs::path path = makePieces(scratch);
        fs::rename(scratch / "out", scratch / "elsewhere");
        VERIFY_CONTAINS(cli({"render", path, "vocode", "-o", scratch / "x.wav"}).err, "the file is missing");
        VERIFY_CONTAINS(cli({"relink", path, scratch / "elsewhere"}).out, "found 2 of 2");
        checkSounds(scratch, path);
    }

    void aMergeRenumbersPiecesAndBringsTheLayout() {
        const Scratch scratch;
        Corpus theirs = CorpusFile(makePieces(scratch)).corpus();
        Piece ofNode = pieceCalled(theirs, "mosaic");
        ofNode.inputs = {inputOfNode(theirs, NodeId{3})};
        theirs.apply(putPiece(ofNode));
        const Places places = usualPlaces(theirs.units());
        theirs.apply(putLayout(theirs, places, {}));

        Corpus ours = corpusOf(
            {scratch.write("own/1.wav", noise(0.5, 0.3, 8)), scratch.write("own/2.wav", sine(90, 0.5))}, kTenthSeconds);
        ours.apply(addPiece(ours, {.kind = "setup", .name = "mosaic"}));
        const std::size_t own = ours.units().size();
        std::vector<std::string> notes;
        ours.apply(mergeCorpus(ours, theirs, notes));
        QCOMPARE(ours.pieces().size(), 6U);
        QVERIFY(mergeCorpus(ours, theirs, notes).empty());

        const Piece& merged = pieceCalled(ours, "mosaic 2");
        QCOMPARE(ours.node(merged.inputs.at(0).node.value()).name, std::string("c.wav"));
        QCOMPARE(poolOf(ours, merged.pool).size(), theirs.units().size() - 1);
        const Score score = scoreOf(merged);
        for (const Tile& tile : score.tiles) {
            QCOMPARE(ours.nodeOf(ours.rowOf(tile.unit)).file.hash, score.sources.at(tile.node).recipe.file.hash);
        }
        QVERIFY(recomposed(ours, "mosaic 2").channels == recomposed(theirs, "mosaic").channels);

        Progress progress;
        const std::vector<float> across = storedPlaces(ours, progress).value().x;
        QVERIFY(std::ranges::equal(std::span(across).subspan(own), places.x));
    }

    void aRebaseRenumbersNewPiecesAndNeverOverwritesAChangedOne() {
        const Scratch scratch;
        Corpus theirs = CorpusFile(makePieces(scratch)).corpus();
        theirs.apply(putLayout(theirs, usualPlaces(theirs.units()), {}));
        const Corpus base;
        std::vector<std::string> notes;
        const Edit merge = mergeCorpus(base, theirs, notes);

        Corpus now = corpusOf({scratch.write("own.wav", noise(0.5, 0.3, 8))}, kTenthSeconds);
        now.apply(addPiece(now, {.kind = "setup", .name = "stage"}));
        Corpus direct = now;
        direct.apply(mergeCorpus(now, theirs, notes));
        now.apply(rebase(merge, base, now).value());
        QVERIFY(sameContents(now, direct));

        const Edit rename = renamePiece(now, PieceId{1}, "one");
        Corpus later = now;
        later.apply(renamePiece(now, PieceId{2}, "two"));
        QVERIFY(rebase(rename, now, later));
        later.apply(renamePiece(now, PieceId{1}, "first"));
        QVERIFY(!rebase(rename, now, later));
    }
};

SMALTI_TEST(PiecesTest)

} // namespace smalti::test

#include "PiecesTest.moc"
