#include "core/audio/effects/Registry.h"
#include "core/base/Random.h"
#include "core/corpus/edits/BoundaryEdits.h"
#include "core/corpus/edits/RoleTags.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/model/TagEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class UndoPropertyTest : public QObject {
    Q_OBJECT

    /// Any of the edits that the window can make, on whatever the corpus now holds.
    static Edit randomEdit(const EditContext& context, Random& random, const fs::path& sounds) {
        const Corpus& corpus = context.corpus;
        if (corpus.units().size() == 0) {
            return corpus.nodes().empty() ? importEdit(corpus, {sounds}, kTenthSeconds)
                                          : removeNodes(corpus, std::array{corpus.nodes()[0].id});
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
            [&] {
                return defineTag(corpus, {tag, name, 0x102030});
            },
            [&] { return removeTag(corpus, tag); },
            [&] { return joinGroup(corpus, name, some); },
            [&] { return leaveGroup(corpus, name, some); },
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
            [&] {
                return moveNodes(context, std::array{anyNode(), unit.node}, anyNode());
            },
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
                    (unit.tag == TagId::None || corpus.tags().contains(unit.tag));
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
        CorpusFile::create(scratch / "c.smalti");
        CorpusFile file(scratch / "c.smalti");
        SoundCache cache;
        Progress progress;
        Random random(seed);
        std::vector<std::pair<Corpus, Edit>> history; // each state, and the way back to it
        while (history.size() < 50) {
            Edit edit;
            const QString refusal = failureOf([&] {
                edit = randomEdit({file.corpus(), cache, progress}, random, scratch / "sounds");
            });
            QVERIFY2(refusal.isEmpty() ||
                         refusal.contains(QRegularExpression("already called|no group|no effect to change|neighbours")),
                     qPrintable(refusal));
            if (!edit.empty()) {
                history.emplace_back(file.corpus(), file.corpus().inverseOf(edit));
                file.commit(edit);
                QVERIFY(holdsTogether(file.corpus()));
                QVERIFY(sameContents(CorpusFile(file.path()).corpus(), file.corpus()));
            }
        }
        const Corpus last = file.corpus();
        std::vector<Edit> redo;
        for (; !history.empty(); history.pop_back()) {
            redo.insert(redo.begin(), file.corpus().inverseOf(history.back().second));
            file.commit(history.back().second);
            QVERIFY(sameContents(file.corpus(), history.back().first));
        }
        QVERIFY(sameContents(CorpusFile(file.path()).corpus(), Corpus()));
        file.commit(redo);
        QVERIFY(sameContents(CorpusFile(file.path()).corpus(), last));
    }
};

SMALTI_TEST(UndoPropertyTest)

} // namespace smalti::test

#include "UndoPropertyTest.moc"
