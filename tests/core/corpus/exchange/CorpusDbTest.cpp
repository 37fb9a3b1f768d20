#include "core/corpus/exchange/CorpusDb.h"
#include "core/audio/effects/Registry.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/exchange/Synths.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/TagEdits.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Parsers.h"

namespace smalti::test {

class CorpusDbTest : public QObject {
    Q_OBJECT

    std::vector<std::string> notes_;

    Corpus imported(const fs::path& path, const fs::path& sounds = {}, Corpus corpus = {}) {
        notes_.clear();
        workOn(corpus, [&](const EditContext& context) { return importCorpusDb(context, path, sounds, notes_); });
        return corpus;
    }

private slots:
    void theScrapedExampleImportsWholeAndAudible() {
        if (!fs::exists(outsideData("corpusdb"))) {
            QSKIP("../shared/data/corpusdb is absent");
        }
        const Corpus corpus = imported(outsideData("corpusdb/scraped/biped-scraped-exp24.json"));
        QCOMPARE(corpus.nodes().size(), 81U);
        QCOMPARE(corpus.units().size(), 1'427U);
        QCOMPARE(idsWhere(corpus, "tag=9 and onset=0").size(), 81U);
        QCOMPARE(idsWhere(corpus, "tag=99").size(), 81U);
        QVERIFY(notes_.empty());
        for (const Node& node : corpus.nodes()) {
            const Sound sound = soundOf(corpus, node.id);
            const Sound source = soundOf(corpus, node.parent.value_or(node.id));
            QVERIFY2(decibels(rms(sound.channels[0]) / rms(source.channels[0])) > -20, node.name.c_str());
            QVERIFY2(!node.parent || sound.channels != source.channels, node.name.c_str());
        }
        const Corpus both = imported(outsideData("corpusdb/amen/test_amen.json"), {}, corpus);
        QCOMPARE(both.nodes().size(), 82U);
        QCOMPARE(unitsOf(both, NodeId{82}).size(), 22U);
    }

    void theOlderLayoutImportsAndAnUnknownEffectIsKept() {
        const Scratch scratch;
        const fs::path json = scratch.write("json/c.json", kOlderCorpusDb);
        scratch.write("deep/wrong/a.wav", noise(1));
        VERIFY_CONTAINS(failureOf([&] { imported(json, scratch / "deep"); }), "so it is another sound");
        scratch.write("deep/zright/a.wav", sine(440, 0.2));
        const Corpus corpus = imported(json, scratch / "deep");
        QCOMPARE(cutsOf(corpus, 1), "0-0.1:9 0.1-0.4:99");
        QCOMPARE(cutsOf(corpus, 3), "0.2-0.4");
        QCOMPARE(corpus.node(NodeId{2}).name, std::string("comb 25 ms"));
        QCOMPARE(corpus.node(NodeId{3}).effect, (EffectStep{"warble", {{"depth", 3}}}));
        QCOMPARE(soundOf(corpus, NodeId{3}).channels, soundOf(corpus, NodeId{1}).channels);
        VERIFY_CONTAINS(text(notes_.at(0)), "\"warble\" is unknown");
        QVERIFY(sameContents(imported(json, scratch / "deep", corpus), corpus));
    }

    void everyCurrentSynthIsKnownAndComesBack() {
        const QString stems = "thru gain pvpartialsynth pvmagsmear pvbrickwall pvmagabove pvmagbelow pvmagclip "
                              "pvphaseshift pvphaseshifti freqshift "
                              "pitchshift monograin comb clipdist softclipdist decimatordist smoothdecimatordist "
                              "crossoverdist sineshaperdist ringz "
                              "resonz formlet bmoog lopass hipass blowpass blowpass4 bhipass bhipass4 bpeakeq "
                              "blowshelf bhishelf bbandstop ballpass";
        for (const QString& stem : stems.split(' ')) {
            const EffectValues given{{"gain", 0.5}, {"wipe", -0.5}, {"shift", 1}, {"thresh", 2}, {"mult", 2}};
            const std::optional<EffectStep> effect = effectOfSynth({("efx_" + stem + "_mn").toStdString(), given});
            QVERIFY2(effect.has_value(), qPrintable(stem));
            const EffectStep again = effectOfSynth(synthOfEffect(*effect, true).value()).value();
            for (const auto& [key, value] : effect->parameters) {
                QVERIFY(isNear(again.parameters.at(key), value, 1e-6, qPrintable(stem + ' ' + text(key)), __FILE__,
                               __LINE__));
            }
        }
        const EffectValues filter =
            effectOfSynth({"efx_blowpass4_mn", {{"center", 300}, {"rq", 0.25}, {"gain", 0.1}}}).value().parameters;
        QCOMPARE(filter, (EffectValues{{"cutoff", 300}, {"q", 4}, {"slope", 1}, {"mix", 100}, {"gain", -20}}));
    }

    void treeBoundariesAndTagsSurviveARoundTrip() {
        const Scratch scratch;
        Corpus corpus = corpusOf({scratch.write("snd/\"é\".wav", noise(0.25))}, kTenthSeconds);
        corpus.apply(tagUnits(corpus, std::array{UnitId{2}}, tagFromText(corpus, "named")));
        for (const std::int64_t node : {1, 3}) {
            workOn(corpus, [&](const EditContext& context) {
                return addVariants(
                    context, std::array{NodeId{node}},
                    {.transpositions = {1.5}, .effects = {stepOf(*findEffect(node == 1 ? "reverb" : "comb"))}});
            });
        }
        corpus.apply(joinGroup(corpus, "g", std::array{UnitId{1}}));
        std::vector<std::string> lost;
        const fs::path json = scratch.write("json/c.json", corpusDbJson(corpus, scratch / "json/c.json", lost));
        const Corpus back = imported(json);
        QCOMPARE(back.nodes().size(), corpus.nodes().size());
        for (const Node& node : corpus.nodes()) {
            QVERIFY(recipeOf(back, node.id) == recipeOf(corpus, node.id) && back.node(node.id).parent == node.parent);
            QCOMPARE(cutsOf(back, toNumber(node.id)), cutsOf(corpus, toNumber(node.id)));
        }
        QCOMPARE(back.tags(), corpus.tags());
        const QString said = text(std::accumulate(lost.begin(), lost.end(), std::string()));
        QVERIFY(said.contains("groups") && said.contains("nothing like \"reverb\"") &&
                said.contains("effects under effects"));
    }

    void malformedJsonSaysWhere() {
        const Scratch scratch;
        const auto problem = [&](const char* from, const char* to) {
            return failureOf(
                [&] { imported(scratch.write("c.json", QString(kOlderCorpusDb).replace(from, to).toStdString())); });
        };
        VERIFY_CONTAINS(problem("0.5, \"dur", "0.5 \"dur"), "c.json: it is not valid JSON: parse error at line 5");
        VERIFY_CONTAINS(problem("corpusunits", "units"), "has no \"corpusunits\"");
        VERIFY_CONTAINS(problem("\"tRatio\": 0.5", "\"tRatio\": 0"), "soundfiletree.0.tRatio must be a number from");
        VERIFY_CONTAINS(problem("\"2\": {\"parentID\": 0", "\"2\": {\"parentID\": 2"),
                        "soundfiletree.2.parentID leads round in a circle");
        VERIFY_CONTAINS(problem("\"2\": {\"parentID\": 0", "\"2\": {\"parentID\": 8"), "not in soundfiletree");
        VERIFY_CONTAINS(problem("[2, 0, 1,", "[2, 0, 6,"), "corpusunits.2 belongs to node 6");
        VERIFY_CONTAINS(problem("0, 0.4, 0.5, 0]", "x]"), "corpusunits.2 must have a number for its onset");
        VERIFY_CONTAINS(problem("[3], ", ""), "soundfiletree.2.params must hold a value for each key");
        VERIFY_CONTAINS(problem("nothing", "wrong"), "a.wav: the sound was not found");
    }
};

SMALTI_TEST(CorpusDbTest)

} // namespace smalti::test

#include "CorpusDbTest.moc"
