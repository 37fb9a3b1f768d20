#include "core/corpus/edits/BoundaryEdits.h"
#include "core/corpus/edits/Merge.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/exchange/Labels.h"
#include "core/corpus/filter/Pool.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/TagEdits.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

#include <nlohmann/json.hpp>

namespace smalti::test {

class TagsTest : public QObject {
    Q_OBJECT

    using Ids = std::vector<std::int64_t>;

    static void give(Corpus& corpus, std::int64_t unit, const std::string& name) {
        corpus.apply(addTag(corpus, std::array{UnitId{unit}}, tagFromText(corpus, name)));
    }

private slots:
    void runsOfTagsGiveWhatUnitByUnitWould() {
        Corpus corpus = randomCorpus(3'000, 1);
        corpus.apply({.removeUnits = {UnitId{2}, UnitId{700}, UnitId{701}, UnitId{2'999}}});
        for (const std::string where : {"", "mfcc2>0", "id>500 and id<900", "mfcc3>10 or id>2000"}) {
            std::vector<UnitId> units = unitsIn(corpus, poolWhere(corpus, where));
            std::ranges::rotate(units, units.begin() + std::ssize(units) / 3); // a selection is in any order
            const Corpus before = corpus;
            const Tag tag = plainTag(unusedTagId(corpus));
            const Edit edit = addTag(corpus, units, tag);
            corpus.apply(edit);

            std::map<TagId, std::size_t> counted;
            for (const UnitId unit : units) {
                const Row row = corpus.rowOf(unit);
                QVERIFY(corpus.units().tags()[row] == before.units().tags()[row].with(TagList(tag.id)));
                std::ranges::for_each(corpus.units().tags()[row].all(), [&](TagId id) { ++counted[id]; });
            }
            QVERIFY(countTags(corpus, units) == counted);
            QCOMPARE(countTags(corpus).at(tag.id), units.size());

            Corpus undone = corpus;
            undone.apply(before.inverseOf(edit));
            QVERIFY(std::ranges::equal(undone.units().tags(), before.units().tags()));
        }
        VERIFY_CONTAINS(failureOf([&] { addTag(corpus, std::array{UnitId{699}, UnitId{700}}, plainTag(TagId{9})); }),
                        "no unit 700");
    }

    void theCommandLineAddsRemovesAndSets() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        scratch.write("in/Metal/a.wav", noise(0.1));
        scratch.write("in/808/b.wav", noise(0.1, 0.3, 2));
        QCOMPARE(cli({"add", corpus, scratch / "in", "--segment", "whole"}).status, 0);
        const auto after = [&](std::vector<std::string> change) {
            change.insert(change.begin(), {"tag", corpus, "--where", "a.wav"});
            const int status = cli(change).status;
            const auto unit =
                nlohmann::json::parse(cli({"units", corpus, "--where", "a.wav", "--json"}).out.toStdString()).at(0);
            return text(nlohmann::json{status, unit["tag"], unit["tags"], unit["star"]}.dump());
        };
        QCOMPARE(after({"--add", "7"}), "[0,7,[7],false]");
        QCOMPARE(after({"--add", "short", "--star"}), "[0,7,[7,1],true]");
        QCOMPARE(
            cli({"units", corpus, "--where", "tag=short tag=7 star=yes", "--csv"}).out.count("\"7; short\",1,in/Metal"),
            1);
        QCOMPARE(cli({"units", corpus, "--where", "a.wav (tag!=short or tag=0)", "--json"}).out, "[]\n");
        QCOMPARE(after({"--remove", "shrot"}), "[1,7,[7,1],true]");
        QCOMPARE(after({"--remove", "7", "--add", "5"}), "[0,1,[1,5],true]");
        QCOMPARE(after({"--set", "5"}), "[0,5,[5],true]");
        QCOMPARE(after({"--set", "0", "--unstar"}), "[0,0,[],false]");
        QCOMPARE(after({}), "[2,0,[],false]");
        QCOMPARE(cli({"tag", corpus, "--where", "", "--by-folder"}).status, 0);
        VERIFY_CONTAINS(cli({"units", corpus, "--where", "tag=metal"}).out, "a.wav");
        VERIFY_CONTAINS(cli({"units", corpus, "--where", "tag='(808)'"}).out, "b.wav");
    }

    void everyTagFollowsItsUnitThroughEditsAndLabels() {
        const Scratch scratch;
        Corpus corpus = corpusOf({scratch.write("a.wav", noise(0.2))}, kTenthSeconds);
        give(corpus, 1, "4");
        give(corpus, 1, "2");
        give(corpus, 2, "3");
        corpus.apply(addTag(corpus, std::array{UnitId{2}}, {TagId::Star}));
        const fs::path labels = scratch.write("a.txt", labelsOf(corpus, NodeId{1}));
        workOn(corpus, [&](const EditContext& context) { return importLabels(context, NodeId{1}, labels); });
        QCOMPARE(cutsOf(corpus, 1), "0-0.1:4:2 0.1-0.2:3");

        workOn(corpus, [](const EditContext& context) {
            return addVariants(context, std::array{NodeId{1}}, {.transpositions = {0.5}});
        });
        QCOMPARE(cutsOf(corpus, 2), "0-0.2:4:2 0.2-0.4:3");
        const Ids own = idsWhere(corpus, "node=1");
        workOn(corpus, [&](const EditContext& context) {
            return mergeUnits(context, std::array{UnitId{own.at(0)}, UnitId{own.at(1)}});
        });
        QCOMPARE(cutsOf(corpus, 1), "0-0.2:4:2:3");
        QCOMPARE(idsWhere(corpus, "star=yes"), idsWhere(corpus, "node=1"));
    }

    void mergingCorporaJoinsTheirTagsAndGroups() {
        const Scratch scratch;
        Corpus ours = corpusOf({scratch.write("a.wav", noise(0.2))}, kTenthSeconds);
        Corpus theirs = ours;
        give(ours, 1, "metallic");
        ours.apply(joinGroup(ours, "mine", std::array{UnitId{1}}));
        give(theirs, 1, "short");
        theirs.apply(joinGroup(theirs, "theirs", std::array{UnitId{2}}));
        std::vector<std::string> notes;
        ours.apply(mergeCorpus(ours, theirs, notes));
        QCOMPARE(cutsOf(ours, 1), "0-0.1:1:2 0.1-0.2");
        QCOMPARE(idsWhere(ours, "tag=metallic tag=short group=mine"), Ids{1});
        QCOMPARE(idsWhere(ours, "group=theirs tag=none"), Ids{2});
    }
};

SMALTI_TEST(TagsTest)

} // namespace smalti::test

#include "TagsTest.moc"
