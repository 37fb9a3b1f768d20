#include "core/audio/effects/Registry.h"
#include "core/corpus/edits/Rebase.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/model/TagEdits.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class TreeTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    Corpus corpus_;

    static EffectStep step(const char* name, const EffectValues& values = {}) {
        return stepOf(*findEffect(name), values);
    }
    void grow(std::int64_t node, const Variants& variants) {
        workOn(corpus_,
               [&](const EditContext& context) { return addVariants(context, std::array{NodeId{node}}, variants); });
    }
    [[nodiscard]] float firstPitch(std::int64_t node) const {
        return unitsOf(corpus_, NodeId{node}).front().descriptors[Descriptor::Pitch];
    }

private slots:
    /// Node 1 is 300 Hz then 900 Hz, with its first unit tagged; node 2 is noise.
    void init() {
        corpus_ = corpusOf(
            {scratch_.write("a.wav", joined({sine(300, 0.2), sine(900, 0.1)})), scratch_.write("b.wav", noise(0.1))},
            {.method = SegmentMethod::Fixed, .unitMs = 200});
        corpus_.apply(tagUnits(corpus_, std::array{UnitId{1}}, plainTag(TagId{7})));
    }

    void variantsInheritBoundariesAndTagsInTheirOwnTime() {
        grow(1, {.transpositions = {0.5}, .effects = {step("reverse"), step("comb", {{"decay", 0.5}})}});
        QCOMPARE(corpus_.nodes().size(), 7U);
        QCOMPARE(corpus_.node(NodeId{3}).name, std::string("a.wav ×0.5"));
        QCOMPARE(cutsOf(corpus_, 3), "0-0.4:7 0.4-0.6");
        VERIFY_NEAR(firstPitch(3), 150, 0.5);
        QCOMPARE(cutsOf(corpus_, 4), "0-0.1 0.1-0.3:7");
        VERIFY_NEAR(firstPitch(4), 900, 0.5);
        QCOMPARE(cutsOf(corpus_, 6), "0-0.2 0.2-0.6:7");
        const Node& comb = corpus_.node(NodeId{5});
        QVERIFY(comb.seconds > 0.6);
        QCOMPARE(unitsOf(corpus_, comb.id).back().segment.end(), comb.seconds); // the last unit holds the tail

        const Corpus before = corpus_;
        grow(1, {.transpositions = {0.5}, .effects = {step("reverse")}});
        QVERIFY(sameContents(corpus_, before));
        grow(1, {.effects = {step("gain")}, .afresh = kTenthSeconds});
        QCOMPARE(cutsOf(corpus_, 8), "0-0.1 0.1-0.2 0.2-0.3");
    }

    void effectsStackToAnyDepth() {
        for (std::int64_t depth = 0; depth < 40; ++depth) {
            grow(depth == 0 ? 1 : depth + 2, {.effects = {step("gain", {{"gain", -1}})}});
        }
        VERIFY_NEAR(
            decibels(rms(soundOf(corpus_, NodeId{42}).channels[0]) / rms(soundOf(corpus_, NodeId{1}).channels[0])), -40,
            0.01);
        QCOMPARE(cutsOf(corpus_, 42), "0-0.2:7 0.2-0.3");
    }

    void aChangeRecomputesTheDescendantsAndKeepsTheirTags() {
        grow(1, {.effects = {step("frequency-shift", {{"shift", 100}})}});
        grow(3, {.effects = {step("reverse")}});
        const UnitId own = unitsOf(corpus_, NodeId{4}).front().id;
        corpus_.apply(tagUnits(corpus_, std::array{own}, plainTag(TagId{2})));
        corpus_.apply(joinGroup(corpus_, "g", std::array{own}));
        workOn(corpus_, [](const EditContext& context) {
            return setEffect(context, NodeId{3}, step("frequency-shift", {{"shift", 300}}));
        });
        QCOMPARE(corpus_.node(NodeId{3}).name, std::string("frequency-shift 300 Hz"));
        VERIFY_NEAR(firstPitch(4), 1200, 1);
        workOn(corpus_, [](const EditContext& context) { return setTransposition(context, NodeId{1}, 2); });
        VERIFY_NEAR(firstPitch(4), 2100, 2);
        QCOMPARE(cutsOf(corpus_, 4), "0-0.05:2 0.05-0.15:7");
        QCOMPARE(idsWhere(corpus_, "group=g and transposition=2"), std::vector{toNumber(own)});
    }

    void aTempoThatWasHeardFollowsTheTransposition() {
        corpus_ = corpusOf({demoSounds() / "loop_amen_full.flac"}, kWholeFiles);
        const auto tempoOf = [this](std::int64_t node) {
            return corpus_.node(NodeId{node}).traits.value().tempo.value();
        };
        const double own = tempoOf(1);
        grow(1, {.transpositions = {1.5}});
        VERIFY_NEAR(tempoOf(2), 1.5 * own, 0.01);
        workOn(corpus_, [](const EditContext& context) { return setTransposition(context, NodeId{1}, 0.4); });
        VERIFY_NEAR(tempoOf(1), 0.4 * own, 0.01);
    }

    void nodesAreMovedDuplicatedRenamedAndRemoved() {
        grow(1, {.effects = {step("gain"), step("reverse")}});
        grow(3, {.effects = {step("lowpass")}});
        QVERIFY(!canMove(corpus_, NodeId{3}, NodeId{5}) && !canMove(corpus_, NodeId{1}, NodeId{2}));
        const auto move = [&](std::int64_t parent) {
            workOn(corpus_, [&](const EditContext& context) {
                return moveNodes(context, std::array{NodeId{3}}, NodeId{parent});
            });
        };
        move(4);
        QCOMPARE(cutsOf(corpus_, 5), "0-0.1 0.1-0.3:7");
        corpus_.apply(duplicateNodes(corpus_, std::array{NodeId{3}}));
        QCOMPARE(corpus_.node(NodeId{7}).parent, NodeId{6});
        QCOMPARE(cutsOf(corpus_, 7), cutsOf(corpus_, 5));
        move(2);
        QCOMPARE(cutsOf(corpus_, 5), "0-0.1");
        QCOMPARE(firstPitch(5), 0.0F);
        corpus_.apply(renameNode(corpus_, NodeId{5}, "dull"));
        workOn(corpus_, [](const EditContext& context) {
            return setEffect(context, NodeId{5}, step("lowpass", {{"cutoff", 99}}));
        });
        QCOMPARE(corpus_.node(NodeId{5}).name, std::string("dull"));
        corpus_.apply(removeNodes(corpus_, std::array{NodeId{1}}));
        QCOMPARE(corpus_.nodes().size(), 3U);
        QCOMPARE(corpus_.units().size(), 3U);
    }

    void anEditFromASnapshotIsRenumberedOrRefused() {
        SoundCache cache;
        Progress progress;
        const Corpus base = corpus_;
        const Edit edit = addVariants({base, cache, progress}, std::array{NodeId{1}},
                                      {.transpositions = {2}, .effects = {step("gain")}});
        grow(2, {.effects = {step("reverse")}});
        Corpus direct = corpus_;
        workOn(direct, [](const EditContext& context) {
            return addVariants(context, std::array{NodeId{1}}, {.transpositions = {2}, .effects = {step("gain")}});
        });
        Corpus carried = corpus_;
        carried.apply(rebase(edit, base, corpus_).value());
        QVERIFY(sameContents(carried, direct));

        corpus_.apply(tagUnits(corpus_, std::array{UnitId{2}}, plainTag(TagId{7})));
        QVERIFY(!rebase(edit, base, corpus_));
    }

    void theRenderCacheIsUsedBoundedAndSafeToDelete() {
        const fs::path folder = scratch_.path() / "renders";
        const auto store = std::make_shared<RenderStore>(folder, 300'000);
        const auto render = [&](double gain) {
            Recipe recipe = recipeOf(corpus_, NodeId{1});
            recipe.effects = {step("gain", {{"gain", gain}})};
            return std::pair(SoundCache(SoundCache::kUsualLimit, store).get(recipe, SoundCache::kOwnRate)->channels,
                             recipe.key());
        };
        for (int gain = -20; gain < 0; ++gain) {
            render(gain);
            std::uintmax_t bytes = 0;
            for (const fs::directory_entry& file : fs::directory_iterator(folder)) {
                bytes += file.file_size();
            }
            QVERIFY(bytes > 0 && bytes <= 300'000);
        }
        const auto [right, key] = render(-1);
        store->save(key, noise(0.01));
        QCOMPARE(render(-1).first, noise(0.01).channels);
        for (const fs::directory_entry& file : fs::directory_iterator(folder)) {
            fs::resize_file(file, 1'000);
        }
        QCOMPARE(render(-1).first, right);
        fs::remove_all(folder);
        QCOMPARE(render(-1).first, right);
    }
};

SMALTI_TEST(TreeTest)

} // namespace smalti::test

#include "TreeTest.moc"
