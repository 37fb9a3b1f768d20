#include "core/base/Random.h"
#include "core/tools/vocoder/BandGains.h"
#include "core/tools/vocoder/Matcher.h"
#include "tests/support/Fixtures.h"
#include "tests/support/PlainDtw.h"

#include <hwy/targets.h>

namespace smalti::test {

class MatchingTest : public QObject {
    Q_OBJECT

    /// Levels over five decades, as real ones are, with some that repeat exactly.
    static Samples levels(std::size_t count, Random& random) {
        Samples values(count);
        float scale = 1;
        for (std::size_t i = 0; i < count; ++i) {
            scale = i % 50 == 0 ? static_cast<float>(std::pow(10, random.between(-3, 2))) : scale;
            values[i] = scale < 0.003F ? 0 : scale * static_cast<float>(random.uniform());
        }
        return values;
    }

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void theFiltersFollowEquationOneAndTheBandsAddUpToOne() {
        VERIFY_NEAR(FilterBank(30, 10).corner(1) * 22'050, 188.9, 0.1);
        FilterLevels ones{};
        ones.fill(1);
        for (const auto& [filters, bands] : {std::pair(30U, 10U), {31U, 4U}, {1U, 1U}, {120U, 40U}, {7U, 7U}}) {
            const FilterBank bank(filters, bands);
            Samples sum(kVocoderBins);
            std::size_t next = 0;
            for (std::size_t band = 0; band < bands; ++band) {
                QCOMPARE(bank.filtersOf(band).begin, std::exchange(next, bank.filtersOf(band).end));
                Samples mask(kVocoderBins);
                bank.spread(ones, bank.filtersOf(band), mask);
                std::ranges::transform(sum, mask, sum.begin(), std::plus());
            }
            QCOMPARE(next, filters);
            QVERIFY(largestDifference(sum, Samples(kVocoderBins, 1)) < 1e-5);
        }
    }

    void vectorDtwPicksThePlainWinners_data() {
        QTest::addColumn<int>("width");
        QTest::addColumn<int>("frames");
        QTest::addColumn<int>("longest"); // 0 for segments as long as the input
        QTest::newRow("the paper's load") << 4 << 8 << 0;
        QTest::newRow("test 1") << 3 << 2 << 0;
        QTest::newRow("one frame of one filter") << 1 << 1 << 0;
        QTest::newRow("unequal") << 7 << 5 << 12;
        QTest::newRow("measures") << 3 << 20 << 90;
    }

    void vectorDtwPicksThePlainWinners() {
        QFETCH(int, width);
        QFETCH(int, frames);
        QFETCH(int, longest);
        const auto wide = static_cast<std::size_t>(width);
        const auto count = static_cast<std::size_t>(frames);
        Random random(5);
        const Samples stock = levels(300 * 90 * wide, random);
        std::vector<BandFrames> segments;
        for (std::size_t at = 0; segments.size() < 203; at += segments.back().count * wide) {
            segments.push_back({&stock[at], longest == 0 ? count : 1 + random.below(longest), wide, wide});
        }
        const BandIndex index(segments);
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            for (int trial = 0; trial < 30; ++trial) {
                const Samples heard = levels(count * wide, random);
                const BandFrames input{heard.data(), count, wide, wide};
                Samples scratch;
                Samples rows;
                for (std::size_t frame = 0; frame < count; ++frame) {
                    index.advance({input[frame], 1, wide, wide}, frame == 0, rows);
                }
                const BandIndex::Winner plain = plainDtwWinner(input, segments);
                for (const BandIndex::Winner winner : {index.match(input, scratch), index.winnerOf(rows)}) {
                    QCOMPARE(winner.segment, plain.segment);
                    QVERIFY(winner.cost == plain.cost);
                }
            }
        }
    }

    void theWarpPathFollowsTheInputsTiming() {
        const Samples segment{1, 5, 9, 9, 9, 2};
        const Samples input{1, 1, 1, 5, 9, 2};
        std::vector<std::uint32_t> path(input.size());
        BandIndex(std::array{BandFrames{segment.data(), 6, 1, 1}}).warpPath({input.data(), 6, 1, 1}, 0, path);
        for (std::size_t i = 0; i < path.size(); ++i) {
            QCOMPARE(segment[path[i]], input[i]);
        }
        QVERIFY(std::ranges::is_sorted(path));
    }

    void frequencyWarpingMovesAResonance() {
        const FilterLevels palette{1, 1, 1, 8, 1, 1, 1, 1};
        const FilterLevels input{1, 1, 1, 1, 8, 1, 1, 1};
        FilterLevels gains{};
        warpEnvelope(palette, input, {0, 8}, gains);
        for (std::size_t filter = 0; filter < 8; ++filter) {
            VERIFY_NEAR(gains[filter] * palette[filter], input[filter], 1e-4);
        }
    }
};

SMALTI_TEST(MatchingTest)

} // namespace smalti::test

#include "MatchingTest.moc"
