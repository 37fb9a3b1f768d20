#include "core/audio/analysis/KMeans.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/query/layout/ExtentKernel.h"
#include "core/query/layout/StoredLayout.h"
#include "tests/support/Fixtures.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <numeric>

namespace smalti::test {

class LayoutTest : public QObject {
    Q_OBJECT

    Progress progress_;

    /// 1 less Venna and Kaski's trustworthiness: how far down in the MFCCs' ranks each unit's 15 nearest on the map
    /// lie.
    static double lossOfTrust(const Corpus& corpus, const Places& places) {
        const Outcome outcome = [&] {
            const Scratch scratch;
            std::string table;
            for (Row row = 0; row < places.x.size(); ++row) {
                table.append(std::to_string(places.x[row])).append(" ").append(std::to_string(places.y[row]));
                for (std::size_t k = 0; k < kMfccCount; ++k) {
                    table.append(" ").append(std::to_string(corpus.units().column(mfcc(k))[row]));
                }
                table += '\n';
            }
            return run("/usr/bin/python3",
                       {sourceFolder() / "tests/tools/measure.py", "trust", scratch.write("places.txt", table)});
        }();
        return outcome.status == 0 ? outcome.out.toDouble() : NAN;
    }

private slots:
    void theExtentIsThatOfThePoolAlone() {
        const Corpus corpus = randomCorpus(1'003, 1);
        const std::span<const float> values = corpus.units().column(mfcc(1));
        for (const char* where : {"", "mfcc3>0", "id=1003"}) {
            const Pool pool = poolWhere(corpus, where);
            std::vector<float> inPool;
            std::ranges::transform(pool.rows(), std::back_inserter(inPool), [&](Row row) { return values[row]; });
            const Extent extent = extentOf(values, pool.mask());
            QCOMPARE(extent.least, std::ranges::min(inPool));
            QCOMPARE(extent.greatest, std::ranges::max(inPool));
        }
    }

    void umapLosesAtMostHalfAsMuchTrustAsPca() {
        const Corpus corpus = corpusOf({demoSounds()}, kTenthSeconds);
        QVERIFY(corpus.units().size() > 3000);
        const double umap = lossOfTrust(corpus, layOutByUmap(corpus, {}, progress_));
        const double pca = lossOfTrust(corpus, principalPlaces(corpus.units()));
        qInfo("%zu units: UMAP loses %.4f, and PCA %.4f", corpus.units().size(), umap, pca);
        QVERIFY(umap <= pca / 2);
    }

    void newUnitsArePlacedAmongTheirLikeAndTheOldStay() {
        Corpus corpus = randomCorpus(300, 1);
        const Places before = layOutByUmap(corpus, {.neighbours = 10}, progress_);
        QVERIFY(before.x == layOutByUmap(corpus, {.neighbours = 10}, progress_).x);
        QVERIFY(before.x != layOutByUmap(corpus, {.neighbours = 10, .seed = 2}, progress_).x);
        QVERIFY(!storedPlaces(corpus, progress_));
        corpus.apply(putLayout(corpus, before, {.neighbours = 10}));
        QCOMPARE(storedUmapSettings(corpus).neighbours, 10.0);
        Unit twin = corpus.units().unit(7);
        twin.id = UnitId{1000};
        twin.descriptors[mfcc(0)] += 0.01F;
        corpus.apply({.addUnits = {twin}});
        Places after = storedPlaces(corpus, progress_).value();
        QVERIFY(std::hypot(after.x.back() - before.x[7], after.y.back() - before.y[7]) < 0.1);
        after.x.pop_back();
        after.y.pop_back();
        QVERIFY(after.x == before.x && after.y == before.y);
    }

    void fewOrEqualUnitsGetAMapAndSpreadingPartsThem() {
        for (const std::size_t count : {0, 1, 2, 5, 50}) {
            Corpus corpus = randomCorpus(1, 1);
            Unit copy = corpus.units().unit(0);
            corpus.apply({.removeUnits = {copy.id}});
            for (std::size_t i = 0; i < count; ++i) {
                copy.id = UnitId{static_cast<std::int64_t>(i) + 2};
                corpus.apply({.addUnits = {copy}});
            }
            const Places umap = layOutByUmap(corpus, {}, progress_);
            QVERIFY(
                std::isfinite(std::reduce(umap.x.begin(), umap.x.end()) + std::reduce(umap.y.begin(), umap.y.end())));
            Places spread = principalPlaces(corpus.units());
            spreadPlaces(spread.x, spread.y);
            for (std::size_t i = 0; i < count * count; ++i) {
                QVERIFY(i / count == i % count || std::hypot(spread.x[i / count] - spread.x[i % count],
                                                             spread.y[i / count] - spread.y[i % count]) > 0.04);
            }
        }
    }

    void theBulkLeavesOutSilentUnitsButNoneOfAnEvenSpread() {
        for (const std::size_t count : {12, 200, 30'000}) {
            const Pool all(randomCorpus(count, 1));
            Samples levels(count);
            for (std::size_t i = 0; i < count; ++i) {
                levels[i] = -40 + 30 * static_cast<float>(i) / static_cast<float>(count);
            }
            QVERIFY(bulkOf(levels, all).low <= levels.front() && bulkOf(levels, all).high >= levels.back());
            std::fill_n(levels.begin(), count / 30 + 1, -120);
            QVERIFY(bulkOf(levels, all).low > -42);
        }
    }

    void clustersBecomeTags() {
        Corpus corpus = randomCorpus(6, 1);
        corpus.apply(tagClusters(corpus, poolWhere(corpus, "id!=6"), Samples{0, 9, 0.1F, 9.1F, 0.2F, 9},
                                 Samples{0, 5, 0, 5, 0, 5}, 2));
        const auto tags = corpus.units().tags();
        QVERIFY(tags[0] == tags[2] && tags[0] == tags[4] && tags[1] == tags[3] && tags[0] != tags[1] &&
                tags[5].empty());
        QCOMPARE(idsWhere(corpus, "tag=cluster1 or tag=cluster2").size(), 5U);
    }

    void theCommandLineProjectsAndStores() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        QCOMPARE(cli({"add", corpus, demoSounds() / "loop_amen.flac", "--unit-ms", "50"}).status, 0);
        const QJsonArray pca =
            QJsonDocument::fromJson(cli({"project", corpus, "--method", "pca", "--json"}).out.toUtf8()).array();
        QCOMPARE(pca.size(), 35);
        QCOMPARE(pca[0].toObject().keys(), (QStringList{"unit", "x", "y"}));
        const QString plain = cli({"project", corpus, "--method", "umap", "--json", "--threads", "1"}).out;
        QCOMPARE(cli({"project", corpus, "--method", "umap", "--json"}).out, plain);
        const QString stored =
            cli({"project", corpus, "--method", "umap", "--json", "--neighbours", "5", "--store"}).out;
        QVERIFY(stored != plain);
        QCOMPARE(cli({"project", corpus, "--method", "umap", "--json"}).out, stored);
    }
};

SMALTI_TEST(LayoutTest)

} // namespace smalti::test

#include "LayoutTest.moc"
