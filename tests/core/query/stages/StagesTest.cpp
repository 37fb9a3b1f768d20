#include "app/cli/listings/References.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/TagEdits.h"
#include "core/query/neighbours/Similarity.h"
#include "core/query/stages/SearchPresets.h"
#include "core/query/stages/SearchRunner.h"
#include "tests/support/Fixtures.h"

#include <numeric>

namespace smalti::test {

class StagesTest : public QObject {
    Q_OBJECT

    using Rows = std::vector<Row>;

    Progress progress_;

    SearchRunner runnerOf(const Corpus& corpus, std::string_view stages) {
        return {corpus, poolWhere(corpus, ""), parseSearch(stages), 1, progress_};
    }
    static Target unitAt(const Corpus& corpus, Row row) { return targetOfUnit(corpus, UnitOrder(corpus.units()), row); }
    static Rows rowsIn(const Found& found) {
        Rows rows(found.matches.size());
        std::ranges::transform(found.matches, rows.begin(), &Match::row);
        return rows;
    }
    Rows rowsFor(const Corpus& corpus, std::string_view stages, const Target& target) {
        return rowsIn(runnerOf(corpus, stages).search(target, 10'000));
    }

    /// One sound whose units have these values of the first MFCC and of power, and nothing else.
    static Corpus onALine(const std::vector<std::pair<float, float>>& places) {
        NewSound sound{.node = {.name = "line", .seconds = static_cast<double>(places.size())}};
        for (const auto& [timbre, power] : places) {
            sound.units.push_back({.segment = {static_cast<double>(sound.units.size()), 1},
                                   .descriptors = at(timbre, power).descriptors});
        }
        Corpus corpus;
        corpus.apply(addSounds(corpus, {sound}));
        return corpus;
    }
    static Target at(float timbre, float power = 0) {
        Target target{.duration = 1};
        target.descriptors[mfcc(0)] = timbre;
        target.descriptors[Descriptor::Power] = power;
        return target;
    }
    static double squaredApart(const Corpus& corpus, Row one, Row other) {
        double sum = 0;
        for (std::size_t coefficient = 0; coefficient < kMfccCount; ++coefficient) {
            const auto column = corpus.units().column(mfcc(coefficient));
            sum += std::pow(column[one] - column[other], 2);
        }
        return sum;
    }
    static Corpus transposedLoops() {
        Corpus corpus = corpusOf({demoSounds() / "loop_tabla.flac", demoSounds() / "loop_amen_full.flac"},
                                 {.method = SegmentMethod::Fixed, .unitMs = 15});
        workOn(corpus, [](const EditContext& context) {
            return addVariants(context, std::array{NodeId{1}, NodeId{2}}, {.transpositions = {1.5}});
        });
        return corpus;
    }

private slots:
    void figureSixEqualsANaiveSearchAndPoolsFollowTheTarget() {
        const Corpus corpus = transposedLoops();
        const UnitTable& units = corpus.units();
        const auto power = units.column(Descriptor::Power);
        const auto nodeOf = [&](Row row) { return corpus.node(units.unit(row).node); };
        for (Row target = 5; target < units.size(); target += 397) {
            Rows naive(units.size());
            std::iota(naive.begin(), naive.end(), 0);
            std::erase_if(naive, [&](Row row) {
                return row == target || nodeOf(row).transposition != nodeOf(target).transposition;
            });
            QVERIFY(naive.size() > 1'000);
            std::ranges::stable_sort(naive, {}, [&](Row row) { return squaredApart(corpus, row, target); });
            naive.resize(1'000);
            std::ranges::stable_sort(naive, {}, [&](Row row) { return std::abs(power[row] - power[target]); });
            std::erase_if(naive, [&](Row row) { return power[row] < power[target] - 3; });
            QCOMPARE(rowsFor(corpus, searchText(loadSearch("figure-6")), unitAt(corpus, target)), naive);
        }
        const Rows parts = rowsFor(corpus, "relative relation=another-file\nrank\npartition by=transposition count=2",
                                   unitAt(corpus, 0));
        QCOMPARE(parts.size(), 4U);
        QVERIFY(std::ranges::all_of(parts, [&](Row row) { return nodeOf(row).file.hash != nodeOf(0).file.hash; }));
        QCOMPARE(std::ranges::count(parts, 1.5, [&](Row row) { return nodeOf(row).transposition; }), 2);
    }

    void anEmptyPoolNamesItsStageUnlessAMinimumGivesWay() {
        const Corpus corpus = onALine({{1, -10}, {2, -20}, {3, -30}});
        const Found found = runnerOf(corpus, "rank\nlimit count=2\nwhere power<-25\nby-power").search(at(0), 5);
        QCOMPARE(found.survivors, (std::vector<std::size_t>{3, 2, 0, 0}));
        VERIFY_CONTAINS(failureOf([&] { found.requireMatches(); }), "stage 3 (where power<-25) leaves none of 2 units");
        QCOMPARE(rowsFor(corpus, "where power<-25\nminimum count=2\nrank", at(0)), (Rows{0, 1, 2}));
        QCOMPARE(rowsFor(corpus, "where power<-15\nminimum count=2\nrank", at(0)), (Rows{1, 2}));
        QCOMPARE(rowsFor(corpus, "where power<-25\nminimum count=2 else=stop\nrank", at(0)), Rows());
    }

    void searchesCombineByMeanRankOrByVote() {
        const Corpus corpus = onALine({{1, 9}, {2, 8}, {3, 7}, {4, 4}, {8, 3}, {9, 2}, {10, 1}});
        const std::string both = "rank\nlimit count=4\nbranch\nrank power=1\nlimit count=4\ncombine by=";
        QCOMPARE(rowsFor(corpus, both + "mean-rank", at(0)), (Rows{0, 6, 1, 5, 2, 3, 4}));
        QCOMPARE(rowsFor(corpus, both + "vote", at(0)), (Rows{3, 0, 6, 1, 5, 2, 4}));
    }

    void chanceFollowsItsWeightsAndAdapts() {
        const Corpus corpus = onALine({{1, 0}, {3, 0}});
        const std::vector<Target> same(2'000, at(0));
        const auto shareOfNearest = [&](const std::string& how) {
            return static_cast<double>(
                       std::ranges::count(rowsIn(runnerOf(corpus, "rank\nchoose " + how).searchSequence(same)), 0U)) /
                   2'000;
        };
        QCOMPARE(shareOfNearest("by=nearest"), 1.0);
        VERIFY_NEAR(shareOfNearest("by=rank"), 2.0 / 3, 0.03);
        VERIFY_NEAR(shareOfNearest("by=distance"), 0.9, 0.03);
        QVERIFY(shareOfNearest("by=distance adapt=50") < 0.75);
    }

    void noRepeatsTakesTheOldestWhenItMust() {
        const Corpus corpus = onALine({{1, 0}, {2, 0}, {3, 0}});
        const std::vector<Target> same(5, at(0));
        SearchRunner roomy = runnerOf(corpus, "rank\nno-repeats within=1");
        QCOMPARE(rowsIn(roomy.searchSequence(same)), (Rows{0, 1, 0, 1, 0}));
        QVERIFY(roomy.notes().empty());
        SearchRunner tight = runnerOf(corpus, "rank\nno-repeats within=8");
        QCOMPARE(rowsIn(tight.searchSequence(same)), (Rows{0, 1, 2, 0, 1}));
        VERIFY_CONTAINS(text(tight.notes().at(0)), "gave way");
    }

    void aUnitThatEveryTargetFindsIsCurbed() {
        const Corpus corpus = onALine({{0, 0}, {5, 0}, {-5, 0}, {0, 5}, {0, -5}});
        const std::vector targets{at(2), at(-2), at(0, 2), at(0, -2)};
        const std::string search = "rank mfcc=1,power=1\nlimit count=2\n";
        QCOMPARE(rowsIn(runnerOf(corpus, search).searchSequence(targets)), (Rows{0, 0, 0, 0}));
        for (const std::string action : {"overuse action=penalise", "overuse action=remove"}) {
            QCOMPARE(rowsIn(runnerOf(corpus, search + action).searchSequence(targets)), (Rows{1, 2, 3, 4}));
        }
    }

    void aSequenceFindsItsPhraseAndSwapsInARegion() {
        const Corpus corpus = onALine({{10, 0}, {90, 0}, {70, 0}, {11, 0}, {21, 0}, {31, 0}, {20, 0}, {30, 0}});
        std::vector phrase{at(10), at(20), at(30)};
        linkTargets(phrase);
        QCOMPARE(rowsIn(runnerOf(corpus, "rank").searchSequence(phrase)), (Rows{0, 6, 7}));
        QCOMPARE(rowsIn(runnerOf(corpus, "rank\nsequence").searchSequence(phrase)), (Rows{3, 4, 5}));
        QCOMPARE(rowsIn(runnerOf(corpus, "rank\nby-continuity").searchSequence(phrase)), (Rows{0, 1, 2}));
    }

    void eachResultIsTheNextTargetAndAMeanIsOneToo() {
        const Corpus corpus = onALine({{0, 0}, {-3, 0}, {2, 0}, {5, 0}, {9, 0}});
        QCOMPARE(rowsIn(runnerOf(corpus, "rank\nno-repeats").searchOnwards(unitAt(corpus, 0), 4)), (Rows{2, 3, 4, 1}));
        QCOMPARE(rowsFor(corpus, "rank\nlimit count=1", meanTarget(corpus, Rows{0, 4})), Rows{3});
    }

    void neighbourListsAreKeptUntilAnEdit() {
        Corpus corpus = onALine({{0, 0}, {1, 0}, {5, 0}});
        NeighbourCache cache;
        const auto lists = [&] { return cache.listsFor(corpus, poolWhere(corpus, "tag=0"), {}); };
        QCOMPARE(lists()->nearestTo(0, 1).at(0).row, 1U);
        QCOMPARE(lists()->nearestTo(0, 1).at(0).row, 1U);
        QCOMPARE(lists()->searches(), 1U);
        corpus.apply(tagUnits(corpus, std::array{UnitId{2}}, plainTag(TagId{1})));
        QCOMPARE(lists()->nearestTo(0, 1).at(0).row, 2U);
    }

    void aReducedMatrixHoldsTheExactRootMeanSquare() {
        const Corpus corpus = randomCorpus(8, 3);
        const Rows all{0, 1, 2, 3, 4, 5, 6, 7};
        VERIFY_NEAR(distanceGrid(corpus.units(), all, all, 8).distances.at(8 + 5),
                    std::sqrt(squaredApart(corpus, 1, 5)), 1e-2);
        const DistanceGrid reduced = distanceGrid(corpus.units(), all, all, 4);
        QCOMPARE(reduced.distances.size(), 16U);
        const double sum = squaredApart(corpus, 0, 2) + squaredApart(corpus, 0, 3) + squaredApart(corpus, 1, 2) +
                           squaredApart(corpus, 1, 3);
        VERIFY_NEAR(reduced.distances[1], std::sqrt(sum / 4), 1e-2);
    }

    void presetsAreSavedAndBadOnesNameTheirLine() {
        const Scratch scratch;
        const Search stages =
            parseSearch("# mine\nwhere tag=1 and pitch>0\n\nrank standardise=yes mfcc=1,power=4\nlimit count=7");
        QCOMPARE(saveSearch("My Search", stages), std::string("my-search"));
        QVERIFY(loadSearch("my-search") == stages);
        QCOMPARE(searchPresetNames().back(), std::string("my-search"));
        VERIFY_CONTAINS(failureOf([&] { saveSearch("figure-6", stages); }), "built-in");
        const QString problem = failureOf([&] { loadSearch(scratch.write("bad.search", "rank\nlimit count=0")); });
        VERIFY_CONTAINS(problem, "bad.search");
        VERIFY_CONTAINS(problem, "line 2");
    }

    void theReferencePageIsUpToDate() {
        QVERIFY2(bytesOf(sourceFolder() / "docs/stages.md") == stageReference(),
                 "run: smalti-cli stages >docs/stages.md");
    }
};

SMALTI_TEST(StagesTest)

} // namespace smalti::test

#include "StagesTest.moc"
