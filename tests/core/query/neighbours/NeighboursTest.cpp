#include "core/base/Random.h"
#include "core/query/neighbours/NeighbourFinder.h"
#include "core/query/neighbours/PrincipalComponents.h"
#include "core/query/neighbours/Statistics.h"
#include "tests/support/Fixtures.h"

#include <hwy/targets.h>

namespace smalti::test {

class NeighboursTest : public QObject {
    Q_OBJECT

    static std::vector<ScanHit> plainLoop(const std::vector<ScanTerm>& terms, std::size_t rows, const RowMask& mask,
                                          std::size_t count) {
        std::vector<ScanHit> hits;
        for (Row row = 0; row < rows; ++row) {
            float sum = 0;
            for (const ScanTerm& term : terms) {
                sum += (term.column[row] - term.target) * (term.column[row] - term.target) * term.weight;
            }
            if (mask[row] != 0) {
                hits.push_back({sum, row});
            }
        }
        std::sort(hits.begin(), hits.end());
        hits.resize(std::min(count, hits.size()));
        return hits;
    }

private slots:
    void theIndexGivesTheScansAnswerBitForBit() {
        Corpus corpus = randomCorpus(9000, 3);
        Edit copies; // ties, and one unit so far out that the rest are rounded coarsely
        for (std::int64_t i = 1; i <= 300; ++i) {
            copies.addUnits.push_back(corpus.units().unit(i % 3));
            copies.addUnits.back().id = UnitId{10'000 + i};
        }
        copies.addUnits.back().descriptors[mfcc(2)] = 3e4F;
        corpus.apply(copies);
        const Pool pool = poolWhere(corpus, "id!=2 and id<5000 or id>5555");
        for (const Metric& metric :
             {Metric(), Metric{parseWeights("mfcc=1,chroma=30,power=0.01"), true}, Metric{parseWeights("pitch=1")}}) {
            const NeighbourFinder scanning(corpus, pool, metric, NeighbourFinder::Indexing::Never);
            const NeighbourFinder indexed(corpus, pool, metric);
            indexed.expect(1000);
            for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
                hwy::SetSupportedTargetsForTest(target);
                for (Row row = 0; row < corpus.units().size(); row += row < 4 ? 1 : 715) {
                    for (const std::size_t count : {1, 10, 150}) {
                        QVERIFY(std::ranges::equal(indexed.nearestTo(row, count), scanning.nearestTo(row, count),
                                                   [](const Match& one, const Match& other) {
                                                       return one.row == other.row && one.distance == other.distance;
                                                   }));
                    }
                }
            }
            hwy::SetSupportedTargetsForTest(0);
            QCOMPARE(indexed.nearest({}, 99'999).size(), pool.size());
        }
    }
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void everyInstructionSetEqualsThePlainLoop() {
        const Corpus corpus = randomCorpus(2'000, 3);
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            Random random(1);
            for (const std::size_t rows : {0, 1, 5, 63, 64, 65, 1'000, 1'999}) {
                for (const double share : {1.0, 0.5, 0.01}) {
                    std::vector<ScanTerm> terms(1 + random.below(kDescriptorCount));
                    for (std::size_t i = 0; i < terms.size(); ++i) {
                        const std::span<const float> column = corpus.units().column(static_cast<Descriptor>(i));
                        terms[i] = {column.data(), column.back(), static_cast<float>(random.between(0, 3))};
                    }
                    RowMask mask(rows);
                    std::generate(mask.begin(), mask.end(), [&] { return random.uniform() < share; });
                    const std::size_t count = 1 + random.below(30);
                    QVERIFY2(scanNearest(terms, rows, mask, count) == plainLoop(terms, rows, mask, count),
                             hwy::TargetName(target));
                }
            }
        }
    }

    void equalUnitsComeInOrderOfId() {
        const std::vector<float> column(500, 1);
        const std::vector<ScanHit> hits = scanNearest(std::array{ScanTerm{column.data(), 0, 1}}, column.size(), {}, 3);
        QVERIFY((hits == std::vector<ScanHit>{{1, 0}, {1, 1}, {1, 2}}));
    }

    void weightsMasksAndStandardisationFollowTheirDefinition() {
        const Corpus corpus = randomCorpus(300, 4);
        const Pool pool = poolWhere(corpus, "id>100");
        const Metric metric{parseWeights("mfcc1=2, centroid=0.5"), true};
        const std::vector<Match> matches = NeighbourFinder(corpus, pool, metric).nearestTo(150, 1'000);
        QCOMPARE(matches.size(), 199U);
        for (const Match& match : matches) {
            double sum = 0;
            for (const Descriptor descriptor : {mfcc(0), Descriptor::Centroid}) {
                const std::span<const float> column = corpus.units().column(descriptor);
                const double mean = std::accumulate(column.begin() + 100, column.end(), 0.0) / 200;
                const double variance = std::pow(rms(column.subspan(100)), 2) - mean * mean;
                sum += metric.weights[descriptor] * std::pow(column[match.row] - column[150], 2) / variance;
            }
            QVERIFY(match.row >= 100 && match.row != 150);
            VERIFY_NEAR(match.distance, std::sqrt(sum), 1e-4);
        }
    }

    void weightsAreRead() {
        QCOMPARE(parseWeights(""), Metric::timbreWeights());
        QCOMPARE(parseWeights("pitch=1")[mfcc(0)], 0.0F);
        QCOMPARE(parseWeights("mfcc=1,mfcc2=0")[mfcc(23)], 1.0F);
        QCOMPARE(parseWeights("mfcc2=0"), parseWeights("mfcc=1,mfcc2=0"));
        VERIFY_CONTAINS(failureOf([] { parseWeights("loud=1"); }), "no descriptor is called \"loud\"");
        VERIFY_CONTAINS(failureOf([] { parseWeights("pitch=-1"); }), "from 0");
        VERIFY_CONTAINS(failureOf([] { parseWeights("mfcc=0"); }), "nothing to compare");
    }

    void principalComponentsKeepDistancesAndFallInVariance() {
        const Corpus corpus = randomCorpus(500, 5);
        const PrincipalComponents components(corpus.units());
        const Match match = NeighbourFinder(corpus, Pool(corpus), {}).nearestTo(0, 1).front();
        double lastVariance = 1e30;
        double squaredDistance = 0;
        for (std::size_t k = 0; k < kMfccCount; ++k) {
            const std::vector<float> positions = components.project(corpus.units(), k);
            const Moments moments = momentsOf(positions, Pool(corpus));
            VERIFY_NEAR(moments.mean, 0, 1e-3);
            QVERIFY(moments.variance < lastVariance);
            lastVariance = moments.variance;
            squaredDistance += std::pow(positions[0] - positions[match.row], 2);
        }
        VERIFY_NEAR(std::sqrt(squaredDistance), match.distance, 1e-3);
    }

    void standardisingEqualUnitsGivesNoNan() {
        const Scratch scratch;
        for (const char* name : {"a.wav", "b.wav", "c.wav"}) {
            scratch.write(name, sine(440, 0.1));
        }
        const Corpus corpus = corpusOf({scratch.path()});
        const std::vector<Match> matches = NeighbourFinder(corpus, Pool(corpus), {.standardise = true}).nearestTo(1, 5);
        QCOMPARE(matches.size(), 2U);
        QCOMPARE(matches[0].distance, 0.0F);
    }
};

SMALTI_TEST(NeighboursTest)

} // namespace smalti::test

#include "NeighboursTest.moc"
