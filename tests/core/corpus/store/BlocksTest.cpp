#include "core/corpus/store/Blocks.h"
#include "core/base/Random.h"
#include "core/corpus/store/CorpusFile.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class BlocksTest : public QObject {
    Q_OBJECT

    using PlainUnits = std::map<UnitId, Unit>;

    static PlainUnits plainUnitsOf(const Corpus& corpus) {
        PlainUnits units;
        for (Row row = 0; row < corpus.units().size(); ++row) {
            units[corpus.units().ids()[row]] = corpus.units().unit(row);
        }
        return units;
    }

    /// Removes a stretch of units, and brings back, replaces, adds and tags some others. It does the same to `units`.
    static Edit scatteredEdit(const Corpus& corpus, PlainUnits& units, std::vector<Unit>& removed, Random& random) {
        Edit edit{.addUnits = std::exchange(removed, {})};
        const auto first = static_cast<Row>(random.between(0, static_cast<double>(units.size())));
        const auto end = first + static_cast<Row>(random.between(0, 1.5 * kIdsInABlock));
        for (Row row = 0; row < corpus.units().size(); ++row) {
            Unit unit = corpus.units().unit(row);
            const double dice = random.uniform();
            if (row >= first && row < end) {
                edit.removeUnits.push_back(unit.id);
                removed.push_back(unit);
            } else if (dice < 0.001) {
                edit.removeUnits.push_back(unit.id);
                unit.descriptors[Descriptor::Power] += 1;
                unit.descriptors[Descriptor::Decay] = kUnmeasured;
                unit.outdated.set(familyCalled("decay"));
                edit.addUnits.push_back(unit);
            } else if (dice < 0.3 && row < first) {
                edit.retags.push_back({unit.id, dice < 0.1 ? TagList() : TagList({TagId{2}, TagId::Star})});
            }
        }
        edit.addUnits.emplace_back(corpus.units().unit(0)).id = corpus.freshIds().unit();

        std::ranges::for_each(edit.removeUnits, [&](UnitId id) { units.erase(id); });
        std::ranges::for_each(edit.addUnits, [&](const Unit& unit) { units[unit.id] = unit; });
        std::ranges::for_each(edit.retags, [&](const Retag& retag) { units.at(retag.unit).tags = retag.tags; });
        return edit;
    }

    static QString failureAfter(const Corpus& corpus, const std::string& sql) {
        const Scratch scratch;
        const fs::path path = scratch / "c.smalti";
        CorpusFile::create(path, corpus);
        Database(path, path).execute(sql);
        return failureOf([&] { const CorpusFile opened(path); });
    }

private slots:
    void editsAcrossBlocksGiveWhatAPlainListWould() {
        const Scratch scratch;
        CorpusFile::create(scratch / "c.smalti", randomCorpus(4 * kIdsInABlock, 1));
        CorpusFile file(scratch / "c.smalti");
        PlainUnits units = plainUnitsOf(file.corpus());
        std::vector<std::pair<Corpus, PlainUnits>> snapshots;
        std::vector<Unit> removed;
        Random random(3);
        for (std::size_t step = 0; step < 12; ++step) {
            file.commit(scatteredEdit(file.corpus(), units, removed, random));
            // Some columns are put in order now, and others only after further edits.
            const Descriptor read = mfcc(step % 3);
            QVERIFY(std::ranges::equal(file.corpus().units().column(read), units, {}, {},
                                       [read](const auto& entry) { return entry.second.descriptors[read]; }));
            QVERIFY(plainUnitsOf(CorpusFile(file.path()).corpus()) == units);
            snapshots.emplace_back(file.corpus(), units);
        }
        for (const auto& [snapshot, then] : snapshots) {
            QVERIFY(plainUnitsOf(snapshot) == then);
            QCOMPARE(snapshot.units().column(mfcc(9)).back(), then.rbegin()->second.descriptors[mfcc(9)]);
        }
    }

    void aCorpusThatIsReadInPartsComesBackWhole() {
        const Scratch scratch;
        const Corpus corpus = randomCorpus(70 * kIdsInABlock, 2);
        CorpusFile::create(scratch / "c.smalti", corpus);
        const UnitTable read = CorpusFile(scratch / "c.smalti").corpus().units();
        QVERIFY(std::ranges::equal(read.ids(), corpus.units().ids()));
        QVERIFY(std::ranges::equal(read.segments(), corpus.units().segments()));
        for (const DescriptorInfo& info : allDescriptors()) {
            QVERIFY(std::ranges::equal(read.column(info.descriptor), corpus.units().column(info.descriptor)));
        }
    }

    void descriptorsThatAreLeftForLaterComeWhenTheyAreAskedFor() {
        const Scratch scratch;
        const fs::path path = scratch / "c.smalti";
        const Corpus whole = randomCorpus(40 * kIdsInABlock, 2);
        CorpusFile::create(path, whole);
        CorpusFile file(path, Haste::ShowSoon);
        Corpus shorter = CorpusFile(path, Haste::ShowSoon).corpus(); // which outlives its file and its first rows
        shorter.apply({.removeUnits = {UnitId{1}}});
        QVERIFY(shorter.units().unit(5'000) == whole.units().unit(5'001));

        CorpusFile::create(path); // another program puts a new file in its place
        QVERIFY(std::ranges::equal(file.corpus().units().column(Descriptor::Decay),
                                   whole.units().column(Descriptor::Decay)));
        QVERIFY(file.corpus().units().unit(30'000) == whole.units().unit(30'000));
    }

    void damageThatIsFoundLaterIsNamedAndStopsEdits() {
        const Scratch scratch;
        const fs::path path = scratch / "c.smalti";
        CorpusFile::create(path, randomCorpus(40 * kIdsInABlock, 2));
        Database(path, path).execute("UPDATE unit_blocks SET later_floats = x'00' WHERE block = 1");
        const std::string bytes = bytesOf(path);
        CorpusFile file(path, Haste::ShowSoon);
        QCOMPARE(file.corpus().units().value(Descriptor::Decay, kIdsInABlock), 0.0F);
        VERIFY_CONTAINS(failureOf([&] { file.finishReading(); }), "damaged (unit 1024");
        VERIFY_CONTAINS(failureOf([&] { file.commit({.removeUnits = {UnitId{1}}}); }), "damaged (unit 1024");
        QVERIFY(bytesOf(path) == bytes);
    }

    void aDamagedBlockIsNamed() {
        Corpus corpus = randomCorpus(2 * kIdsInABlock, 1);
        corpus.apply({.retags = {{UnitId{5}, TagList(TagId{1})}}});
        const auto inBlockOne = [&](const std::string& change) {
            return failureAfter(corpus, "UPDATE unit_blocks SET " + change + " WHERE block = 1");
        };
        VERIFY_CONTAINS(inBlockOne("floats = x'00'"), "damaged (unit 1024");
        VERIFY_CONTAINS(inBlockOne("descriptor_set = 9"), "damaged (unit 1024");
        VERIFY_CONTAINS(inBlockOne("block = 7"), "damaged (unit 1024");
        VERIFY_CONTAINS(inBlockOne("units = substr(units, 2)"), "damaged");
        // The third unit's first MFCC becomes NaN.
        VERIFY_CONTAINS(inBlockOne("floats = CAST(substr(floats, 1, 8) || x'FFFFFFFF' || substr(floats, 13) AS BLOB)"),
                        "damaged (unit 1026");
        VERIFY_CONTAINS(failureAfter(corpus, "UPDATE tag_blocks SET runs = substr(runs, 1, 30)"), "damaged (unit 5");
    }

    void anotherBuildsBlocksAreNoDamage() {
        const Scratch scratch;
        const fs::path path = scratch / "c.smalti";
        const Corpus whole = randomCorpus(10, 1);
        CorpusFile::create(path, whole);
        Database(path, path).execute(R"(UPDATE descriptor_sets SET families =
                                        replace(replace(families, '"decay"', '"sparkle"'), '"attack",1,1', '"attack",1,0'))");
        CorpusFile file(path);
        file.commit({.removeUnits = {UnitId{1}}}); // which writes the block in this build's way
        const UnitTable units = CorpusFile(path).corpus().units();
        QVERIFY(units.anyOutdated() == FamilySet().set(familyCalled("attack")).set(familyCalled("decay")));
        QCOMPARE(units.column(Descriptor::Attack)[0], whole.units().column(Descriptor::Attack)[1]);
        QVERIFY(!isMeasured(units.column(Descriptor::Decay)[0]));
    }
};

SMALTI_TEST(BlocksTest)

} // namespace smalti::test

#include "BlocksTest.moc"
