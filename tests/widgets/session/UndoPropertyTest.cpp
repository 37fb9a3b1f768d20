#include "core/audio/effects/Registry.h"
#include "core/base/Random.h"
#include "core/corpus/edits/BoundaryEdits.h"
#include "core/corpus/edits/Merge.h"
#include "core/corpus/edits/RoleTags.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/model/PieceEdits.h"
#include "core/corpus/model/TagEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/query/layout/StoredLayout.h"
#include "core/score/Sources.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"
#include "core/tools/registry/Kinds.h"
#include "tests/support/Fixtures.h"
#include "widgets/session/Document.h"

namespace smalti::test {

class UndoPropertyTest : public QObject {
    Q_OBJECT

    /// Of any kind, with every sort of input, and with a result that names sounds and units.
    static Piece randomPiece(const Corpus& corpus, Random& random, const std::vector<UnitId>& some) {
        Piece piece = blankPiece(*pieceKinds()[random.below(pieceKinds().size())]);
        const Node& node = corpus.nodes()[random.below(corpus.nodes().size())];
        const Pool pool = poolOf(corpus, {.units = some});
        piece.name = std::array{"p", "q"}[random.below(2)];
        piece.seed = random.below(1'000);
        piece.pool = chooseUnits(corpus, pool, UnitChoice::Origin::Selection);
        piece.result = resultOf(scoreOfUnits(corpus, pool.rows()));
        piece.outdated = random.uniform() < 0.3;
        piece.inputs = {
            inputOfNode(corpus, node.id), {.files = {node.file}}, {.units = piece.pool}, inputOfPiece(piece)};
        return piece;
    }

    /// A corpus with sounds, tags, a piece and a layout of its own, to be merged in.
    static Corpus otherCorpus(Random& random, const fs::path& sounds) {
        Corpus other = corpusOf({sounds.parent_path() / "other.wav", sounds / "b.wav"}, kTenthSeconds);
        const std::vector some{UnitId{1}, UnitId{3}};
        other.apply(tagUnits(other, some, plainTag(TagId{2})));
        other.apply(addPiece(other, randomPiece(other, random, some)));
        other.apply(putLayout(other, usualPlaces(other.units()), {}));
        return other;
    }

    static Edit randomPieceEdit(const EditContext& context, Random& random, const fs::path& sounds) {
        const Corpus& corpus = context.corpus;
        std::vector<UnitId> some;
        std::ranges::copy_if(corpus.units().ids(), std::back_inserter(some),
                             [&](UnitId) { return random.uniform() < 0.4; });
        Piece piece = randomPiece(corpus, random, some);
        if (corpus.pieces().empty()) {
            return addPiece(corpus, piece);
        }
        piece.id = std::next(corpus.pieces().begin(), static_cast<std::ptrdiff_t>(random.below(corpus.pieces().size())))
                       ->first;
        std::vector<std::string> notes;
        const std::vector<std::function<Edit()>> edits{
            [&] { return addPiece(corpus, piece); },
            [&] { return putPiece(piece); },
            [&] { return addPiece(corpus, corpus.piece(piece.id)); },
            [&] { return renamePiece(corpus, piece.id, "r"); },
            [&] { return Edit{.removePieces = {piece.id}}; },
            [&] { return putLayout(corpus, principalPlaces(corpus.units()), {}); },
            [&] { return Edit{.settings = {{"search", Shared("limit count=" + std::to_string(piece.seed + 1))}}}; },
            [&] { return mergeCorpus(corpus, otherCorpus(random, sounds), notes); }};
        return edits[random.below(edits.size())]();
    }

    /// Any of the edits that the window can make, on whatever the corpus now holds.
    static Edit randomEdit(const EditContext& context, Random& random, const fs::path& sounds) {
        const Corpus& corpus = context.corpus;
        if (corpus.units().size() == 0) {
            return corpus.nodes().empty() ? importEdit(corpus, {sounds}, kTenthSeconds)
                                          : removeNodes(corpus, std::array{corpus.nodes()[0].id});
        }
        if (random.uniform() < 0.35) {
            return randomPieceEdit(context, random, sounds);
        }
        const auto anyNode = [&] { return corpus.nodes()[random.below(corpus.nodes().size())].id; };
        const Unit unit = corpus.units().unit(random.below(corpus.units().size()));
        const std::array node{unit.node};
        std::vector<UnitId> some;
        std::copy_if(corpus.units().ids().begin(), corpus.units().ids().end(), std::back_inserter(some),
                     [&](UnitId) { return random.uniform() < 0.4; });
        const std::array names{"gain", "reverse", "comb", "lowpass", "reverb"};
        const EffectStep effect = stepOf(*findEffect(names[random.below(names.size())]),
                                         {{"decay", random.between(0.02, 0.2)}, {"gain", random.between(-6, 0)}});
        const TagId tag{static_cast<std::int32_t>(random.below(4))};
        const std::string name = std::array{"p", "q", "Q", "r"}[random.below(4)];
        const double ratio = random.between(0.7, 1.5);
        const std::vector<std::function<Edit()>> edits{
            [&] { return importEdit(corpus, {sounds}); },
            [&] { return tagUnits(corpus, some, plainTag(tag)); },
            [&] { return defineTag(corpus, {tag, name, 0x102030}); },
            [&] { return removeTag(corpus, tag); },
            [&] { return joinGroup(corpus, name, some); },
            [&] { return leaveGroup(corpus, name, some); },
            [&] { return addTag(corpus, some, tagFromText(corpus, name)); },
            [&] { return addTag(corpus, some, {TagId::Star}); },
            [&] { return takeTagAway(corpus, some, TagId{1}); },
            [&] { return tagByFolder(corpus, some); },
            [&] { return renameGroup(corpus, "q", name); },
            [&] { return removeGroup(corpus, name); },
            [&] { return setHidden(corpus, node, random.uniform() < 0.5); },
            [&] { return renameNode(corpus, unit.node, name); },
            [&] { return duplicateNodes(corpus, node); },
            [&] { return removeNodes(corpus, node); },
            [&] { return Edit{.removeUnits = {unit.id}}; },
            [&] { return addVariants(context, node, {.effects = {effect}}); },
            [&] { return addVariants(context, node, {.transpositions = {ratio}, .effects = {effect}}); },
            [&] { return setEffect(context, unit.node, effect); },
            [&] { return setTransposition(context, unit.node, ratio); },
            [&] { return moveNodes(context, std::array{anyNode(), unit.node}, anyNode()); },
            [&] { return moveBoundary(context, unit.node, unit.segment.end(), unit.segment.end() * ratio); },
            [&] { return splitAt(context, unit.node, unit.segment.onset + unit.segment.duration / 2); },
            [&] { return mergeUnits(context, some); },
            [&] { return segmentAgain(context, node, {.method = SegmentMethod::Fixed, .unitMs = 80 * ratio}); },
            [&] { return inheritAgain(context, node); },
            [&] { return tagHeadBodyTail(context, node); }};
        return edits[random.below(edits.size())]();
    }

    static bool holdsTogether(const Corpus& corpus) {
        const std::span<const UnitId> ids = corpus.units().ids();
        bool sound = std::adjacent_find(ids.begin(), ids.end(), std::greater_equal()) == ids.end();
        for (Row row = 0; row < ids.size(); ++row) {
            const Unit unit = corpus.units().unit(row);
            sound = sound && unit.segment.onset >= 0 && unit.segment.duration > 0 &&
                    unit.segment.end() <= corpus.node(unit.node).seconds + 1e-6 &&
                    std::ranges::all_of(unit.tags.all(), [&](TagId tag) { return corpus.knowsTag(tag); });
        }
        return sound;
    }

private slots:
    void anyEditsUndoneRestoreTheCorpusAndReopeningGivesWhatWasThere_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= 12; ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }

    void anyEditsUndoneRestoreTheCorpusAndReopeningGivesWhatWasThere() {
        QFETCH(int, seed);
        const Scratch scratch;
        scratch.write("sounds/a.wav", joined({pluck(300, 0.2), pluck(500, 0.15)}));
        scratch.write("sounds/b.wav", noise(0.25, 0.3, 1, 22'050));
        scratch.write("other.wav", pluck(700, 0.3));
        const fs::path path = scratch / "c.smalti";
        CorpusFile::create(path);
        Notices notices;
        Jobs jobs(notices);
        Document document(jobs, notices);
        document.setFile(std::make_unique<CorpusFile>(path));
        History& history = document.history();
        SoundCache cache;
        Progress progress;
        Random random(seed);

        std::vector<Corpus> states{document.corpus()}; // after each step of the history
        const auto isAsItWas = [&] {
            document.finishSaving();
            return sameContents(document.corpus(), states.at(history.stack().index())) &&
                   sameContents(CorpusFile(path).corpus(), document.corpus());
        };
        const int series = document.newSeries();
        while (states.size() <= 60) {
            if (const double dice = random.uniform(); dice < 0.15) {
                dice < 0.1 ? history.undo() : history.redo();
                QVERIFY(isAsItWas());
                continue;
            }
            Edit edit;
            const QString refusal =
                failureOf([&] { edit = randomEdit({document.corpus(), cache, progress}, random, scratch / "sounds"); });
            QVERIFY2(refusal.isEmpty() ||
                         refusal.contains(QRegularExpression("already called|no group|no effect to change|neighbours")),
                     qPrintable(refusal));
            if (edit.empty()) {
                continue;
            }
            // Changes to pieces in a row join into one step, as a controller's do.
            QVERIFY(document.apply("Edit", edit, edit.changesContents() || !edit.removePieces.empty() ? 0 : series));
            states.resize(history.stack().index());
            states.push_back(document.corpus());
            QVERIFY(holdsTogether(document.corpus()) && isAsItWas());
        }

        while (history.stack().canUndo()) {
            history.undo();
            QVERIFY(isAsItWas());
        }
        QVERIFY(sameContents(document.corpus(), Corpus()));
        while (history.stack().canRedo()) {
            history.redo();
            QVERIFY(isAsItWas());
        }
        QCOMPARE(history.stack().index(), 60);
    }
};

SMALTI_TEST(UndoPropertyTest)

} // namespace smalti::test

#include "UndoPropertyTest.moc"
