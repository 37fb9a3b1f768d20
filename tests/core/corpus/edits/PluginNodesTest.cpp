#include "core/audio/effects/Registry.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/edits/Merge.h"
#include "core/corpus/edits/PluginEdits.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/TagEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "tests/support/TestPlugins.h"

namespace smalti::test {

class PluginNodesTest : public QObject {
    Q_OBJECT

    static void hang(Corpus& corpus, std::int64_t parent, const EffectStep& step) {
        workOn(corpus, [&](const EditContext& context) {
            return addVariants(context, std::array{NodeId{parent}}, {.effects = {step}});
        });
    }

    /// A tone, at half its level through the plug-in as node 2, and that reversed as node 3. All have the tag 4.
    static Corpus family(const Scratch& scratch) {
        Corpus corpus = corpusOf({scratch.write("in/tone.wav", sine(440, 0.2, 0.4))}, kTenthSeconds);
        const std::vector<UnitId> units(corpus.units().ids().begin(), corpus.units().ids().end());
        corpus.apply(tagUnits(corpus, units, tagFromText(corpus, "4")));
        hang(corpus, 1, testPlugin("gain", {"gain=0.5"}));
        hang(corpus, 2, parseEffectStep("reverse", {}));
        return corpus;
    }

    static QString missingOnes(Corpus& corpus) {
        corpus.apply({.putNodes = surveyFiles(corpus)});
        QString ids;
        for (const Node& node : corpus.nodes()) {
            ids += node.missing ? QString::number(toNumber(node.id)) : "";
        }
        return ids;
    }

private slots:
    void withoutItsPluginANodeIsMissingAndNeverDry() {
        const TestPlugins plugins;
        const Scratch scratch;
        Corpus corpus = family(scratch);
        const Recipe recipe = recipeOf(corpus, NodeId{3});
        const auto store = std::make_shared<RenderStore>(scratch / "renders", 1U << 26U);
        const auto heard = [&] { return strength(*SoundCache(1U << 26U, store).get(recipe, 44'100), 440); };

        plugins.remove();
        QCOMPARE(missingOnes(corpus), "23");
        QVERIFY(missingFiles(corpus).empty());
        QVERIFY(!hasChanged(corpus, corpus.node(NodeId{2})));
        QVERIFY(!canBeFound(corpus, recipe));
        QCOMPARE(cutsOf(corpus, 3), "0-0.1:4 0.1-0.2:4");
        VERIFY_CONTAINS(failureOf(heard), "urn:test:gain: the plug-in cannot be used: it is not installed");

        plugins.install();
        QCOMPARE(missingOnes(corpus), "");
        VERIFY_NEAR(heard(), 0.2, 0.002);
    }

    void anUpdateIsTakenWithTheUnitsAndTags() {
        const TestPlugins plugins;
        const Scratch scratch;
        Corpus corpus = family(scratch);
        const Corpus before = corpus;
        plugins.install(4);
        QCOMPARE(missingOnes(corpus), "23");
        VERIFY_CONTAINS(failureOf([&] { soundOf(corpus, NodeId{2}); }), "changed from version 2.0 to 4.0");

        std::vector<std::string> notes;
        workOn(corpus, [&](const EditContext& context) { return adoptUpdatedPlugins(context, notes); });
        VERIFY_CONTAINS(text(notes.at(0)), "made again");
        QCOMPARE(missingOnes(corpus), "");
        QVERIFY(recipeOf(corpus, NodeId{3}).key() != recipeOf(before, NodeId{3}).key());
        VERIFY_NEAR(strength(soundOf(corpus, NodeId{3}), 440), 0.4, 0.004);
        const Unit unit = unitsOf(corpus, NodeId{3}).at(0);
        const Unit earlier = unitsOf(before, NodeId{3}).at(0);
        QCOMPARE(unit.id, earlier.id);
        VERIFY_NEAR(unit.descriptors[Descriptor::Power] - earlier.descriptors[Descriptor::Power], 6.02, 0.01);
        QCOMPARE(cutsOf(corpus, 3), "0-0.1:4 0.1-0.2:4");
    }

    void anUpdateOrAChangedFileWaitsForAPluginThatIsGone() {
        const TestPlugins plugins;
        const Scratch scratch;
        Corpus corpus = family(scratch);
        hang(corpus, 1, testPlugin("gain", {"gain=0.25"}));
        Node orphan = corpus.node(NodeId{3});
        orphan.effect = EffectStep{.name = "urn:test:gone"};
        corpus.apply({.putNodes = {orphan}});
        plugins.install(4);
        std::vector<std::string> notes;
        workOn(corpus, [&](const EditContext& context) { return adoptUpdatedPlugins(context, notes); });
        VERIFY_CONTAINS(text(notes.at(0)), "wait for a missing file or plug-in");
        QCOMPARE(missingOnes(corpus), "23");

        const std::array changed{scratch.write("in/tone.wav", sine(880, 0.25))};
        std::vector<FileProblem> unread;
        workOn(corpus, [&](const EditContext& context) { return adoptChangedFiles(context, changed, unread); });
        VERIFY_CONTAINS(text(unread.at(0).reason), "urn:test:gone");
        QCOMPARE(idsWhere(corpus, "tag=4").size(), 8U);
    }

    void aMergeNeedsNoPluginAndAddsNoNodeTwice() {
        const TestPlugins plugins;
        const Scratch scratch;
        Corpus ours = family(scratch);
        Corpus theirs = ours;
        hang(theirs, 1, testPlugin("needy", {"preset=Room"}));
        CorpusFile::create(scratch / "theirs.smalti", theirs);
        plugins.remove();
        std::vector<std::string> notes;
        ours.apply(mergeCorpus(ours, CorpusFile(scratch / "theirs.smalti").corpus(), notes));
        QCOMPARE(missingOnes(ours), "234");
        plugins.install();
        QCOMPARE(missingOnes(ours), "");
        VERIFY_NEAR(strength(soundOf(ours, NodeId{4}), 440), 0.1, 0.001);
    }

    void theCommandsFollowAPluginThatGoesAndComesBackUpdated() {
        const TestPlugins plugins;
        const Scratch scratch;
        const fs::path tone = scratch.write("tone.wav", sine(440, 0.5, 0.2));
        const fs::path corpus = scratch / "c.smalti";
        const fs::path score = scratch / "score.json";
        const fs::path out = scratch / "out.wav";
        QCOMPARE(cli({"add", corpus, tone}).status, 0);
        const std::string untouched = bytesOf(corpus);
        VERIFY_CONTAINS(cli({"effect", corpus, "--node", "1", "urn:test:faulty", "fault=1"}).err, "crashed");
        QVERIFY(bytesOf(corpus) == untouched);
        QCOMPARE(cli({"effect", corpus, "--node", "1", "urn:test:gain", "gain=0.5"}).out, "2\n");
        QCOMPARE(cli({"mosaic", corpus, tone, "-o", out, "--where", "node=2", "--score", score}).status, 0);
        const double level = rms(decode(out).sound.channels[0]);

        plugins.remove();
        const Outcome listed = cli({"nodes", corpus});
        VERIFY_CONTAINS(listed.out, "Test Gain, Half as loud (missing)");
        VERIFY_CONTAINS(listed.err, "urn:test:gain: the plug-in cannot be used");
        QVERIFY(!listed.err.contains("tone.wav"));
        QCOMPARE(cli({"mosaic", corpus, tone, "-o", out}).status, 0);
        VERIFY_CONTAINS(cli({"render", corpus, score, "-o", out}).err, "it is not installed");
        QCOMPARE(cli({"export-corpusdb", corpus, "-o", scratch / "db.json"}).status, 0);

        plugins.install(4);
        VERIFY_CONTAINS(cli({"render", corpus, score, "-o", out}).err, "from version 2.0 to 4.0");
        QCOMPARE(cli({"render", corpus, score, "-o", out, "--accept-changed"}).status, 0);
        VERIFY_NEAR(rms(decode(out).sound.channels[0]) / level, 2, 0.01);
        VERIFY_CONTAINS(cli({"analyse", corpus}).err, "made again");
        QCOMPARE(cli({"nodes", corpus}).err, "");

        QCOMPARE(cli({"import-corpusdb", scratch / "back.smalti", scratch / "db.json"}).status, 0);
        VERIFY_NEAR(strength(soundOf(CorpusFile(scratch / "back.smalti").corpus(), NodeId{2}), 440), 0.2, 0.002);
    }
};

SMALTI_TEST(PluginNodesTest)

} // namespace smalti::test

#include "PluginNodesTest.moc"
