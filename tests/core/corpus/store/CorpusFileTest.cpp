#include "core/corpus/store/CorpusFile.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/model/TagEdits.h"
#include "core/corpus/store/Schema.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class CorpusFileTest : public QObject {
    Q_OBJECT

    static CorpusFile filled(const Scratch& scratch, const fs::path& name = "work/c.smalti") {
        scratch.write("work/sounds/a.wav", noise(0.5));
        scratch.write("work/sounds/b.wav", sine(440, 0.3));
        CorpusFile::create(scratch / name);
        CorpusFile file(scratch / name);
        file.commit(importEdit(file.corpus(), {scratch / "work/sounds"}, kTenthSeconds));
        file.commit(
            tagUnits(file.corpus(), std::array{UnitId{2}, UnitId{7}}, tagFromText(file.corpus(), "it's <b>; --")));
        return file;
    }

private slots:
    void everyEditIsOnDiskAtOnceAndUndoes() {
        const Scratch scratch;
        CorpusFile file = filled(scratch);
        const Corpus start = file.corpus();
        std::vector<Edit> undo;
        const std::vector<std::function<Edit(const Corpus&)>> edits{
            [](const Corpus& corpus) { return setHidden(corpus, std::array{NodeId{2}}, true); },
            [](const Corpus& corpus) { return defineTag(corpus, {TagId{1}, "bright", 0x123456}); },
            [](const Corpus& corpus) { return removeNodes(corpus, std::array{NodeId{1}}); },
            [](const Corpus& corpus) { return removeTag(corpus, TagId{1}); }};
        for (const auto& make : edits) {
            const Edit edit = make(file.corpus());
            undo.push_back(file.corpus().inverseOf(edit));
            file.commit(edit);
            QVERIFY(!sameContents(file.corpus(), start));
            QVERIFY(sameContents(file.corpus(), CorpusFile(file.path()).corpus()));
        }
        for (; !undo.empty(); undo.pop_back()) {
            file.commit(undo.back());
        }
        QVERIFY(sameContents(file.corpus(), start));
        QVERIFY(sameContents(CorpusFile(file.path()).corpus(), start));
    }

    void aSnapshotIsUnmovedByLaterEdits() {
        Corpus corpus = randomCorpus(10, 1);
        Corpus snapshot = corpus;
        const auto grow = [](Corpus& grown, double onset) {
            grown.apply(addSounds(grown, {{{}, {{.segment = {onset, 1}}}}}));
        };
        grow(corpus, 100);
        snapshot = corpus;
        grow(corpus, 200);
        grow(snapshot, 300);
        corpus.apply(tagUnits(corpus, std::array{UnitId{1}}, plainTag(TagId{4})));
        QCOMPARE(corpus.units().segments().back().onset, 200.0);
        QCOMPARE(snapshot.units().segments().back().onset, 300.0);
        QVERIFY(snapshot.units().tags()[0].empty());
    }

    void idsAreNeverGivenOutTwice() {
        const Scratch scratch;
        CorpusFile file = filled(scratch);
        file.commit(removeNodes(file.corpus(), std::array{NodeId{2}}));
        const Edit again = importEdit(CorpusFile(file.path()).corpus(), {scratch / "work/sounds"});
        QCOMPARE(again.putNodes.at(0).id, NodeId{3});
        QCOMPARE(again.addUnits.at(0).id, UnitId{9});
    }

    void anEditThatFailsHalfWayChangesNothing() {
        const Scratch scratch;
        CorpusFile file = filled(scratch);
        const Corpus before = file.corpus();
        Database(file.path(), file.path())
            .execute("CREATE TRIGGER refuse BEFORE INSERT ON tag_blocks BEGIN SELECT RAISE(FAIL, 'no'); END");
        Edit edit = removeNodes(before, std::array{NodeId{1}});
        edit.retags.push_back({UnitId{8}, TagList(TagId{3})});
        QVERIFY_THROWS_EXCEPTION(FileError, file.commit(edit));
        QVERIFY(sameContents(file.corpus(), before));
        QVERIFY(sameContents(CorpusFile(file.path()).corpus(), before));
    }

    void newerAndForeignFilesAreRefusedUntouched() {
        const Scratch scratch;
        const fs::path newer = filled(scratch).path();
        Database(newer, newer).execute("PRAGMA user_version = " + std::to_string(corpusFormatVersion() + 1));
        const fs::path foreign = scratch.write("foreign.smalti", "");
        Database(foreign, foreign)
            .execute("PRAGMA journal_mode = WAL; CREATE TABLE nodes (id); PRAGMA user_version = 1");
        const std::vector<std::pair<fs::path, QString>> cases{
            {newer, "newer Smalti"},
            {foreign, "not a Smalti corpus"},
            {scratch.write("text.smalti", "hello"), "not a Smalti corpus"},
            {scratch / "work/sounds/a.wav", "not a Smalti corpus"}};
        for (const auto& refused : cases) {
            const std::string before = bytesOf(refused.first);
            const QString message = failureOf([&] { const CorpusFile opened(refused.first); });
            VERIFY_CONTAINS(message, refused.second);
            VERIFY_CONTAINS(message, text(refused.first));
            QCOMPARE(bytesOf(refused.first), before);
        }
    }

    void aDamagedFileIsSaidToBe() {
        const Scratch scratch;
        const fs::path path = corpusOfFormat(scratch, 12); // BlocksTest damages the present format
        Database(path, path).execute("UPDATE descriptors SET floats = x'00' WHERE unit = 3");
        VERIFY_CONTAINS(failureOf([&] { const CorpusFile opened(path); }), "damaged (unit 3");
        fs::resize_file(path, 5'000);
        VERIFY_CONTAINS(failureOf([&] { const CorpusFile opened(path); }), "damaged");
    }

    void anotherProgramsEditIsNeverOverwritten() {
        const Scratch scratch;
        CorpusFile first = filled(scratch);
        CorpusFile second(first.path());
        second.commit(removeNodes(second.corpus(), std::array{NodeId{1}}));
        QVERIFY_THROWS_EXCEPTION(ChangedElsewhere,
                                 first.commit(setHidden(first.corpus(), std::array{NodeId{1}}, true)));
        QVERIFY(sameContents(CorpusFile(first.path()).corpus(), second.corpus()));
    }

    void soundsAreFoundByRelativeThenAbsolutePath() {
        const Scratch scratch;
        filled(scratch);
        fs::copy_file(scratch / "work/c.smalti", scratch / "elsewhere/c.smalti");
        QCOMPARE(CorpusFile(scratch / "elsewhere/c.smalti").corpus().nodes()[0].file.path,
                 scratch / "work/sounds/a.wav");

        fs::rename(scratch / "work", scratch / "moved");
        const Node node = CorpusFile(scratch / "moved/c.smalti").corpus().nodes()[0];
        QVERIFY(!node.missing);
        QCOMPARE(node.file.path, scratch / "moved/sounds/a.wav");
    }

    void aMissingFileKeepsItsUnitsAndTags() {
        const Scratch scratch;
        const Corpus before = filled(scratch).corpus();
        fs::remove(scratch / "work/sounds/a.wav");
        const Corpus after = CorpusFile(scratch / "work/c.smalti").corpus();
        QVERIFY(after.nodes()[0].missing);
        QCOMPARE(after.units().size(), before.units().size());
        QCOMPARE(idsWhere(after, "tag=1"), idsWhere(before, "tag=1"));
    }

    void aCopyIsWhole() {
        const Scratch scratch;
        const Corpus corpus = filled(scratch).corpus();
        CorpusFile::create(scratch / "far/away/copy.smalti", corpus);
        QVERIFY(sameContents(CorpusFile(scratch / "far/away/copy.smalti").corpus(), corpus));
    }
};

SMALTI_TEST(CorpusFileTest)

} // namespace smalti::test

#include "CorpusFileTest.moc"
