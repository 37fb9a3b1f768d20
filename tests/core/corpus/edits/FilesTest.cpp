#include "core/audio/effects/Registry.h"
#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/edits/Merge.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/TagEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class FilesTest : public QObject {
    Q_OBJECT

    /// Node 1 is sounds/a.wav with its second unit tagged "x", and node 2 is that reversed.
    static Corpus small(const Scratch& scratch) {
        Corpus corpus = corpusOf({scratch.write("sounds/a.wav", sine(440, 0.3))}, kTenthSeconds);
        corpus.apply(tagUnits(corpus, std::array{UnitId{2}}, tagFromText(corpus, "x")));
        workOn(corpus, [](const EditContext& context) {
            return addVariants(context, std::array{NodeId{1}}, {.effects = {stepOf(*findEffect("reverse"))}});
        });
        return corpus;
    }

    static void survey(Corpus& corpus) { corpus.apply({.putNodes = surveyFiles(corpus)}); }

private slots:
    void aMovedFileIsFoundByContentAndANamesakeIsNotTaken() {
        const Scratch scratch;
        Corpus corpus = small(scratch);
        fs::rename(scratch / "sounds/a.wav", scratch / "far/renamed.wav");
        scratch.write("near/a.wav", sine(441, 0.3)); // the same name and size
        survey(corpus);
        QVERIFY(corpus.node(NodeId{2}).missing);

        Progress progress;
        std::vector<FileProblem> unfound;
        QVERIFY(relink(corpus, scratch / "near", progress, unfound).empty());
        VERIFY_CONTAINS(text(unfound.at(0).reason), "near/a.wav has its name but other content");
        corpus.apply(relink(corpus, scratch.path(), progress, unfound));
        QCOMPARE(corpus.node(NodeId{2}).file.path, scratch / "far/renamed.wav");
        QVERIFY(missingFiles(corpus).empty());
        QCOMPARE(cutsOf(corpus, 2), "0-0.1 0.1-0.2:1 0.2-0.3");
    }

    void aChangedFileIsAnalysedAgainWithItsTags() {
        const Scratch scratch;
        Corpus corpus = small(scratch);
        const auto change = [&](const Sound& sound) {
            const fs::path path = scratch.write("sounds/a.wav", sound);
            fs::last_write_time(path, fs::last_write_time(path) + std::chrono::seconds(1));
            survey(corpus);
            const bool noticed = hasChanged(corpus, corpus.node(NodeId{1}));
            std::vector<FileProblem> unread;
            workOn(corpus,
                   [&](const EditContext& context) { return adoptChangedFiles(context, std::array{path}, unread); });
            return noticed && unread.empty() && surveyFiles(corpus).empty();
        };
        QVERIFY(change(sine(660, 0.3)));
        QCOMPARE(idsWhere(corpus, "pitch>659 and pitch<661"), (std::vector<std::int64_t>{1, 2, 3, 4, 5, 6}));
        QVERIFY(change(sine(660, 0.5)));
        QCOMPARE(cutsOf(corpus, 1), "0-0.1 0.1-0.2:1 0.2-0.3 0.3-0.4 0.4-0.5");
        QCOMPARE(cutsOf(corpus, 2), "0-0.1 0.1-0.2 0.2-0.3 0.3-0.4:1 0.4-0.5");
        QVERIFY(!change(sine(660, 0.05))); // too short for the tagged unit, which must not be lost unasked
        QCOMPARE(cutsOf(corpus, 1), "0-0.1 0.1-0.2:1 0.2-0.3 0.3-0.4 0.4-0.5");
    }

    void aCollectedCorpusMovesWithItsSoundsAndReplacesNothing() {
        const Scratch scratch;
        Corpus corpus = small(scratch);
        corpus.apply(importEdit(corpus, {scratch.write("other/a.wav", noise(0.1))}));
        const fs::path path = scratch / "piece/c.smalti";
        Progress progress;
        std::vector<FileProblem> uncopied;
        corpus.apply(collectSounds(corpus, collectionFolder(path), progress, uncopied));
        QVERIFY(collectSounds(corpus, collectionFolder(path), progress, uncopied).empty() && uncopied.empty());
        CorpusFile::create(path, corpus);
        QCOMPARE(bytesOf(scratch / "piece/c sounds/a 2.wav"), bytesOf(scratch / "other/a.wav"));

        fs::remove_all(scratch / "sounds");
        fs::rename(scratch / "piece", scratch / "elsewhere");
        const Corpus moved = CorpusFile(scratch / "elsewhere/c.smalti").corpus();
        QVERIFY(missingFiles(moved).empty());
        VERIFY_NEAR(frequencyOf(soundOf(moved, NodeId{2}).channels[0], 44'100), 440, 0.1);
    }

    void mergingJoinsTagsByNameAndAddsNothingTwice() {
        const Scratch scratch;
        Corpus corpus = small(scratch);
        Corpus other = corpusOf({scratch.write("b.wav", noise(0.2)), scratch / "sounds/a.wav"}, kTenthSeconds);
        other.apply(tagUnits(other, std::array{UnitId{1}, UnitId{3}, UnitId{4}}, tagFromText(other, "y")));
        other.apply(tagUnits(other, std::array{UnitId{2}}, tagFromText(other, "X")));
        other.apply(joinGroup(other, "g", std::array{UnitId{2}, UnitId{5}}));
        std::vector<std::string> notes;
        corpus.apply(mergeCorpus(corpus, other, notes));
        QCOMPARE(corpus.nodes().size(), 3U);
        QCOMPARE(corpus.tag(TagId{3}).name, std::string("y"));
        QCOMPARE(cutsOf(corpus, 1), "0-0.1:3 0.1-0.2:1:3 0.2-0.3");
        QCOMPARE(cutsOf(corpus, 3), "0-0.1:3 0.1-0.2:1");
        QCOMPARE(idsWhere(corpus, "group=g"), (std::vector<std::int64_t>{3, 8}));
        VERIFY_CONTAINS(text(notes.at(0)), "tag 1 (\"y\") became tag 3");
        QVERIFY(mergeCorpus(corpus, other, notes).empty());
    }
};

SMALTI_TEST(FilesTest)

} // namespace smalti::test

#include "FilesTest.moc"
