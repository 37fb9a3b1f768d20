#include "core/corpus/edits/Remeasure.h"
#include "core/audio/analysis/Describer.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/corpus/store/Schema.h"
#include "core/query/neighbours/NeighbourFinder.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

#include <nlohmann/json.hpp>

namespace smalti::test {

class RemeasureTest : public QObject {
    Q_OBJECT

    static Edit measureAll(const Corpus& corpus, std::vector<FileProblem>& unread) {
        SoundCache cache;
        Progress progress;
        return remeasure({corpus, cache, progress}, outdatedSounds(corpus, kAllNeeds), kAllNeeds, unread);
    }

    static void runSql(const fs::path& path, const std::string& sql) { Database(path, path).execute(sql); }

private slots:
    void aCorpusOfTheFirstReleaseGainsTheRestAndKeepsAllElse() {
        const Scratch scratch;
        const fs::path path = corpusOfFormat(scratch, 6);
        CorpusFile file(path);
        const Corpus before = file.corpus();
        QVERIFY(before.units().descriptors(0).lacking() == ~kBasicFamilies);
        QVERIFY(idsWhere(before, "attack>=0").empty());

        std::vector<FileProblem> unread;
        file.commit(measureAll(before, unread));
        const Corpus after = CorpusFile(path).corpus();
        QVERIFY(unread.empty() && outdatedSounds(after, kAllNeeds).empty());
        QVERIFY(after.pieces() == before.pieces() && after.tags() == before.tags() &&
                after.layouts() == before.layouts());
        QCOMPARE(after.units().size(), before.units().size());
        for (Row row = 0; row < after.units().size(); ++row) {
            const Unit unit = after.units().unit(row);
            const Unit old = before.units().unit(row);
            QVERIFY(unit.id == old.id && unit.segment == old.segment && unit.tags == old.tags);
            const DescriptorValues fresh = describeSegment(AnalysisSignal(soundOf(after, unit.node)), unit.segment);
            VERIFY_NEAR(unit.descriptors[Descriptor::Loudness], fresh[Descriptor::Loudness], 0.01);
            VERIFY_NEAR(unit.descriptors[Descriptor::Centroid], fresh[Descriptor::Centroid], 0.1);
            QVERIFY(std::ranges::equal(unit.descriptors.ofFamily(0),
                                       old.descriptors.ofFamily(0))); // timbre ranks as it did
        }
        QCOMPARE(idsWhere(after, "type=one-shot").size(), after.units().size());
    }

    void theUnitsOfAMissingFileAreSearchedByWhatTheyHave() {
        const Scratch scratch;
        const fs::path path = corpusOfFormat(scratch, 6);
        runSql(path, "UPDATE nodes SET path = '/gone/wood.flac', relative_path = 'wood.flac' WHERE id = 2");
        Corpus corpus = CorpusFile(path).corpus();
        std::vector<FileProblem> unread;
        corpus.apply(measureAll(corpus, unread));
        const Row lost = corpus.rowOf(UnitId{2});
        QVERIFY(corpus.units().descriptors(lost).lacking().any() && corpus.units().descriptors(0).lacking().none());

        const NeighbourFinder finder(corpus, Pool(corpus), alikeIn("sound"));
        for (const Row target : {Row{0}, lost}) {
            const std::vector<Match> matches = finder.nearest(corpus.units().descriptors(target), 99);
            QCOMPARE(matches.size(), corpus.units().size());
            QCOMPARE(matches.front().row, target);
            QVERIFY(std::ranges::is_sorted(matches, {}, &Match::distance) && matches.back().distance < 100);
        }
    }

    void anotherBuildsDescriptorsAreNoDamage() {
        const Scratch scratch;
        const fs::path path = corpusOfFormat(scratch, 9);
        const Corpus whole = CorpusFile(path).corpus();
        // This build has never heard of sparkle, and has a later way to measure the attack.
        runSql(path, R"(UPDATE descriptor_sets SET families =
                        replace(replace(families, '"decay"', '"sparkle"'), '"attack",1,1', '"attack",1,0'))");
        Corpus corpus = CorpusFile(path).corpus();
        QVERIFY(corpus.units().anyOutdated() == FamilySet().set(familyCalled("attack")).set(familyCalled("decay")));
        QCOMPARE(corpus.units().column(Descriptor::Attack)[0], whole.units().column(Descriptor::Attack)[0]);
        QVERIFY(!isMeasured(corpus.units().column(Descriptor::Decay)[0]));
        QCOMPARE(corpus.units().column(Descriptor::Midi)[0], whole.units().column(Descriptor::Midi)[0]);
        std::vector<FileProblem> unread;
        corpus.apply(measureAll(corpus, unread));
        QVERIFY(corpus.units().anyOutdated().none() && isMeasured(corpus.units().column(Descriptor::Decay)[0]));
    }

    void aCommandMeasuresWhatItNeedsAndOnlyAnalyseWrites() {
        const Scratch scratch;
        const fs::path path = corpusOfFormat(scratch, 6);
        const std::string bytes = bytesOf(path);
        const Outcome plain = cli({"search", path, "--unit", "1", "--json"});
        QVERIFY(plain.status == 0 && plain.err.isEmpty());
        QCOMPARE(cli({"search", path, "--unit", "1", "--json", "--alike", "timbre"}).out, plain.out);
        const Outcome bySound = cli({"search", path, "--unit", "1", "--json", "--alike", "sound"});
        VERIFY_CONTAINS(bySound.err, "measuring 3 sounds");
        QCOMPARE(nlohmann::json::parse(cli({"units", path, "--where", "attack>=0", "--json"}).out.toStdString()).size(),
                 5U);
        QVERIFY(bytesOf(path) == bytes);

        QCOMPARE(cli({"analyse", path}).status, 0);
        const Outcome later = cli({"search", path, "--unit", "1", "--json", "--alike", "sound"});
        QVERIFY(later.err.isEmpty() && later.out == bySound.out && later.out != plain.out);
        VERIFY_CONTAINS(cli({"search", path, "--unit", "1", "--alike", "smell"}).err, "smell");
    }
};

SMALTI_TEST(RemeasureTest)

} // namespace smalti::test

#include "RemeasureTest.moc"
