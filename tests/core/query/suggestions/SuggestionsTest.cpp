#include "core/query/suggestions/Suggestions.h"
#include "core/corpus/model/Rejections.h"
#include "core/corpus/model/TagEdits.h"
#include "core/query/neighbours/NeighbourFinder.h"
#include "core/query/neighbours/SoundSpace.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

#include <nlohmann/json.hpp>

#include <numbers>

namespace smalti::test {

class SuggestionsTest : public QObject {
    Q_OBJECT

    static constexpr int kEach = 8;

    /// Units 1 to 8 are struck, 9 to 16 swell and 17 to 24 pulse. All are the same noise, so their timbre is alike.
    static Corpus threeKinds(const Scratch& scratch) {
        for (int i = 0; i < 3 * kEach; ++i) {
            const double pace = 1 + 0.05 * (i % kEach);
            Sound sound = noise(1, 0.3, i + 1);
            for (std::size_t n = 0; n < sound.frames(); ++n) {
                const double time = pace * static_cast<double>(n) / sound.rate;
                const std::array gains{std::exp(-6 * time), time * time / 2, std::pow(std::sin(25 * time), 4)};
                sound.channels[0][n] *= static_cast<float>(gains.at(i / kEach));
            }
            scratch.write("in/" + std::to_string(10 + i) + ".wav", sound);
        }
        return corpusOf({scratch / "in"}, kWholeFiles);
    }

    static std::int64_t kindOf(UnitId unit) { return (toNumber(unit) - 1) / kEach + 1; }

    static void tag(Corpus& corpus, const std::vector<UnitId>& units) {
        for (const UnitId unit : units) {
            corpus.apply(addTag(corpus, std::array{unit}, plainTag(TagId{kindOf(unit)})));
        }
    }

    static std::vector<Suggestion> suggested(const Corpus& corpus) {
        Progress progress;
        return suggestTags(corpus, Pool(corpus), progress);
    }

private slots:
    void soundTellsApartWhatTimbreCannot() {
        const Scratch scratch;
        const Corpus corpus = threeKinds(scratch);
        const auto rightMatches = [&](const char* likeness) {
            const NeighbourFinder finder(corpus, Pool(corpus), alikeIn(likeness));
            int right = 0;
            for (Row row = 0; row < corpus.units().size(); ++row) {
                for (const Match& match : finder.nearestTo(row, 5)) {
                    right += kindOf(match.unit) == kindOf(corpus.units().ids()[row]) ? 1 : 0;
                }
            }
            return right;
        };
        QCOMPARE(rightMatches("sound"), 3 * kEach * 5);
        QVERIFY(rightMatches("timbre") < 2 * kEach * 5);
    }

    void aSoundSearchIsExactWithOrWithoutItsIndex() {
        const Corpus corpus = corpusOf({demoSounds()}, {.method = SegmentMethod::Fixed, .unitMs = 60});
        QVERIFY(corpus.units().size() > 4096);
        const DescriptorValues weights = soundSpaceOf(corpus.units(), {}).weights;
        const NeighbourFinder finder(corpus, Pool(corpus), alikeIn("sound"));
        for (const std::size_t coming : {0, 1000}) {
            finder.expect(coming);
            for (Row target = 7; target < corpus.units().size(); target += 499) {
                std::vector<double> squares(corpus.units().size());
                for (const DescriptorInfo& info : allDescriptors()) {
                    const std::span<const float> column = corpus.units().column(info.descriptor);
                    for (Row row = 0; row < squares.size(); ++row) {
                        squares[row] += weights[info.descriptor] * std::pow(column[row] - column[target], 2);
                    }
                }
                std::ranges::sort(squares);
                const std::vector<Match> matches = finder.nearest(corpus.units().descriptors(target), 10);
                for (std::size_t i = 0; i < 10; ++i) {
                    VERIFY_NEAR(matches.at(i).distance, std::sqrt(squares[i]), 1e-4);
                }
            }
        }
    }

    void aFewTagsSpreadToTheRest() {
        const Scratch scratch;
        Corpus corpus = threeKinds(scratch);
        QVERIFY(suggested(corpus).empty());
        tag(corpus, {UnitId{2}, UnitId{6}, UnitId{10}, UnitId{14}, UnitId{18}, UnitId{22}});
        const std::vector<Suggestion> suggestions = suggested(corpus);
        QCOMPARE(suggestions.size(), 18U);
        for (const Suggestion& suggestion : suggestions) {
            QCOMPARE(toNumber(suggestion.tag), kindOf(suggestion.unit));
            QVERIFY(suggestion.confidence > 0.5 && suggestion.confidence <= 1);
        }
        corpus.apply(acceptSuggestions(corpus, suggestions));
        QCOMPARE(idsWhere(corpus, "tag=2").size(), 8U);
        QVERIFY(suggested(corpus).empty());
    }

    void oneTagAloneMeansMoreLikeThese() {
        const Scratch scratch;
        Corpus corpus = threeKinds(scratch);
        tag(corpus, {UnitId{12}});
        for (const Suggestion& suggestion : suggested(corpus)) {
            QCOMPARE(suggestion.confidence > 0.5, kindOf(suggestion.unit) == 2);
        }
    }

    void aRejectionIsNeverOfferedAgainAndWarnsOffItsLike() {
        const Scratch scratch;
        Corpus corpus = threeKinds(scratch);
        tag(corpus, {UnitId{1}});
        const auto confidenceOf = [&](std::int64_t unit) {
            const std::vector<Suggestion> all = suggested(corpus);
            const auto found = std::ranges::find(all, UnitId{unit}, &Suggestion::unit);
            return found != all.end() ? found->confidence : -1;
        };
        const float before = confidenceOf(7);
        corpus.apply(rejectSuggestions(corpus, std::array{Rejection{UnitId{8}, TagId{1}}}));
        QCOMPARE(confidenceOf(8), -1.0F);
        QVERIFY(confidenceOf(7) < before);
        corpus.apply(forgetRejections(corpus));
        QCOMPARE(confidenceOf(7), before);
    }

    void theCommandListsEveryUntaggedUnitAndChangesNothing() {
        const Scratch scratch;
        threeKinds(scratch);
        const fs::path path = scratch / "c.smalti";
        QCOMPARE(cli({"add", path, scratch / "in", "--segment", "whole"}).status, 0);
        QCOMPARE(cli({"tag", path, "--where", "id=3", "--set", "1"}).status, 0);
        QCOMPARE(cli({"tag", path, "--where", "id=11", "--set", "2"}).status, 0);
        const std::string bytes = bytesOf(path);
        const auto rows =
            nlohmann::json::parse(cli({"suggest-tags", path, "--where", "id<=16", "--json"}).out.toStdString());
        QCOMPARE(rows.size(), 14U);
        for (const nlohmann::json& row : rows) {
            QCOMPARE(row["tag"].get<std::int64_t>(), kindOf(UnitId{row["unit"].get<std::int64_t>()}));
            QVERIFY(row["confidence"].get<double>() > 0);
        }
        QVERIFY(bytesOf(path) == bytes);
    }
};

SMALTI_TEST(SuggestionsTest)

} // namespace smalti::test

#include "SuggestionsTest.moc"
