#include "core/tools/mosaic/TileEdits.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/playback/GrainStream.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"
#include "core/tools/mosaic/BeatGrid.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "core/tools/mosaic/Reroll.h"
#include "tests/core/audio/analysis/DrumPatterns.h"
#include "tests/core/audio/playback/HeapWatch.h"
#include "tests/core/tools/mosaic/MosaicRig.h"

namespace smalti::test {

class TileEditsTest : public QObject, MosaicRig {
    Q_OBJECT

    Scratch scratch_;
    /// One low glide, so that any slip in time shows.
    Corpus corpus_ = corpusOf(
        {scratch_.write("glide.wav",
                        generate(3, [](double time) { return 0.3 * std::sin(500 * time + 90 * time * time); }))},
        kWholeFiles);

    [[nodiscard]] Score scoreWith(std::vector<Tile> tiles) const {
        Score score{.seconds = 2, .tiles = std::move(tiles)};
        const NodeId node = enterSource(score, corpus_, NodeId{1});
        for (Tile& tile : score.tiles) {
            tile.node = node;
        }
        return score;
    }
    Samples heard(std::vector<Tile> tiles) { return rendered(corpus_, scoreWith(std::move(tiles))).channels[0]; }

    /// With everything that a tile can have.
    static Tile shapedTile(bool reversed, bool bent) {
        return {.time = 0.2,
                .grain = {.offset = 0.5,
                          .length = 1,
                          .gain = 0.8,
                          .fadeIn = 0.05,
                          .fadeOut = 0.1,
                          .transposition = 1.25,
                          .envelope = {{0.1, 1}, {0.5, 0.3}, {0.9, 1.2}},
                          .reversed = reversed,
                          .bend = bent ? std::vector<GainPoint>{{0.1, 0.9}, {0.8, 1.2}} : std::vector<GainPoint>()}};
    }

private slots:
    void aBendChangesThePitchAsItSaysWhateverTheBlockSize() {
        const Sound tone = sine(400, 2);
        const Grain grain{.length = 1, .bend = {{0.2, 1}, {0.6, 1.5}}};
        const Sound whole = soundOfGrain(tone, grain, tone.rate);
        VERIFY_NEAR(frequencyOf(during(whole, 0.05, 0.15), whole.rate), 400, 0.1);
        VERIFY_NEAR(frequencyOf(during(whole, 0.38, 0.42), whole.rate), 500, 2);
        VERIFY_NEAR(frequencyOf(during(whole, 0.7, 0.9), whole.rate), 600, 0.1);
        VERIFY_NEAR(grain.reach(), 1.3, 1e-9);
        std::array<Samples, 2> part{Samples(77), Samples(77)};
        Voice(tone, grain, tone.rate).mixInto(20'001, part[0], part[1]);
        QVERIFY(largestDifference(part[0], std::span(whole.channels[0]).subspan(20'001, 77)) < 1e-6);
    }

    void aSplitTileSoundsAsItDidAndAReversedOneBackwards() {
        for (const bool reversed : {false, true}) {
            for (const bool bent : {false, true}) {
                const Tile tile = shapedTile(reversed, bent);
                const Samples whole = heard({tile});
                const std::array<Tile, 2> parts = splitTile(tile, 0.63).value();
                QVERIFY(largestDifference(heard({parts[0], parts[1]}), whole) < 0.01);
                Samples backwards = heard({reversedTile(tile)});
                std::reverse(backwards.begin() + 8820, backwards.begin() + 52'920);
                QVERIFY(largestDifference(backwards, whole) < 0.01);
            }
        }
        QVERIFY(!splitTile(shapedTile(false, false), 0.201));
    }

    void aPieceKeepsAllThatATileHas() {
        Tile full = shapedTile(true, true);
        full.layer = 3;
        full.locked = full.muted = true;
        full.grain.pan = -1.0 / 3;
        full.grain.gain = 1e-7;
        const EditedScore edited{scoreWith({{.grain = {.length = 1}}, full}), {{1, {0.5, 0.25}}}, {{2}, {3}}};
        QVERIFY(editedScoreOf({.result = resultOf(edited)}) == edited);
        QVERIFY(editedScoreOf({.result = resultOf(EditedScore())}) == EditedScore());
    }

    void aTransposedTilePlaysNoMoreOfItsSound() {
        const Tile tile = shapedTile(false, false);
        const Tile higher = transposedTile(tile, 12);
        QCOMPARE(higher.grain.transposition, 2.5);
        QCOMPARE(higher.grain.reach(), tile.grain.reach());
        QCOMPARE(transposedTile(tile, -12).grain.length, 1.0);
        QCOMPARE(transposedTile(tile, 96).grain.transposition, kWidestTileRatio);
    }

    void aFadeRunsAcrossSeveralTiles() {
        const Tile first{.grain = {.length = 1}};
        const Tile second{.time = 1, .grain = {.offset = 1, .length = 1}};
        const Sound out{44'100, {heard({fadedTile(first, {0, 2}, true), fadedTile(second, {0, 2}, true)})}};
        for (const double time : {0.5, 1.0, 1.5}) {
            VERIFY_NEAR(peakOf(during(out, time - 0.006, time + 0.006)), 0.3 * fadeCurve(time / 2), 0.006);
        }
    }

    void aRangeIsCutFreeAndStaysEmptyThroughANewRoll() {
        const Score score = scoreWith({{.grain = {.length = 1}}, {.time = 1, .grain = {.offset = 1, .length = 1}}});
        EditedScore edited{score};
        const TileIndices inner = isolateRange(edited.score, {0.6, 0.8});
        QCOMPARE(inner, (TileIndices{1, 2}));
        replaceTiles(edited, inner, {});
        const Sound out = rendered(corpus_, keepEdits(edited, score).score);
        QCOMPARE(peakOf(during(out, 0.61, 0.99)), 0.0F);
        QCOMPARE(peakOf(during(out, 1.01, 1.39)), 0.0F);
        QVERIFY(rms(during(out, 0.5, 0.59)) > 0.2 && rms(during(out, 1.41, 1.5)) > 0.2);
    }

    void rollingSomeTilesAgainLeavesTheRest_data() {
        QTest::addColumn<QString>("preset");
        for (const char* preset : {"default", "close", "harmony", "melody"}) {
            QTest::newRow(preset) << preset;
        }
    }

    void rollingSomeTilesAgainLeavesTheRest() {
        QFETCH(QString, preset);
        const Corpus corpus = corpusOf({demoSounds() / "loop_tabla.flac", demoSounds() / "loop_mika.flac"});
        const Sound target = played(kBreakbeat, 120, 4);
        const MosaicSettings settings = mosaicPreset(preset.toStdString(), {});
        EditedScore edited{scoreOf(corpus, target, settings)};
        const Sound before = rendered(corpus, edited.score);
        const Pool pool = poolWhere(corpus, "");
        const TileIndices range = isolateRange(edited.score, {1, 0.5});
        QVERIFY(!rollAgain({corpus, pool, {target}, settings, cache(), progress()}, edited, range, 1).empty());
        const Sound after = rendered(corpus, scoreFromJson(scoreToJson(edited.score)));
        QVERIFY(largestDifference(during(after, 0, 0.95), during(before, 0, 0.95)) < 1e-5);
        QVERIFY(largestDifference(during(after, 1, 1.5), during(before, 1, 1.5)) > 0.05);
        VERIFY_NEAR(decibels(rms(during(after, 1, 1.5)) / rms(during(before, 1, 1.5))), 0, 4);
    }

    void mixingOnlyWhatChangedGivesTheSamplesOfAWholeRender() {
        EditedScore edited{scoreOf(corpus_, noise(2), {.segmentation = kTenthSeconds, .variety = 100})};
        KeptMix mix;
        const auto agrees = [&] {
            return mix.render(edited.score, corpus_, cache(), 44'100, progress()).channels ==
                   rendered(corpus_, edited.score).channels;
        };
        QVERIFY(agrees());
        Tile moved = transposedTile(edited.score.tiles.at(1), 3);
        moved.time += 0.77;
        replaceTiles(edited, {1}, {moved});
        QVERIFY(agrees());
        replaceTiles(edited, {0, 2}, {});
        QVERIFY(agrees());
        moved.time = 2.5;
        replaceTiles(edited, {}, {moved});
        QVERIFY(agrees());
    }

    void tilesAreMixedAsTheyAreHeardWithoutTouchingTheHeap() {
        const Tile tile = shapedTile(true, true);
        const Samples whole = heard({tile});
        const auto sound = std::make_shared<const Sound>(soundOf(corpus_, NodeId{1}));
        GrainStream stream({{sound, tile.time, tile.grain}}, {.length = 1.5, .from = 1, .loops = true}, 44'100,
                           std::make_shared<const Panner>());
        std::array<Samples, 2> out{Samples(88'200), Samples(88'200)};
        const std::size_t calls = heapCalls();
        stream.mixInto({std::array{out[0].data(), out[1].data()}, out[0].size()});
        QCOMPARE(heapCalls(), calls);
        QVERIFY(largestDifference(std::span(out[0]).last(66'150), std::span(whole).first(66'150)) < 1e-5);
    }

    void theGridIsFoundOnTheTargetsBeats() {
        const BeatGrid grid = findGrid(joined({silence(0.3), played(kRock, 104, 32), silence(1)}), {}, progress());
        VERIFY_NEAR(grid.tempo, 104, 0.2);
        for (const int beat : {0, 13, 31}) {
            const double time = 0.3 + beat * 60.0 / 104;
            VERIFY_NEAR(grid.snapped(time + 0.04), time, 0.02);
        }
        QCOMPARE(findGrid(played(kRock, 104, 8), 208, progress()).tempo, 208.0);
        QVERIFY(!findGrid(silence(3), {}, progress()).exists());
    }

    void quantisingMovesAnAttackByItsStrength() {
        const Tile tile{.time = 1.03, .grain = {.length = 0.1, .fadeIn = 0.01}};
        VERIFY_NEAR(attackOf(BeatGrid{.tempo = 120}.quantised(tile)), 1, 1e-9);
        const BeatGrid half{.tempo = 120, .strength = 50};
        VERIFY_NEAR(attackOf(half.quantised(tile)), 1.02, 1e-9);
        const BeatGrid waltz{.tempo = 120, .downbeatMs = 100, .beatsInABar = 3, .step = 0};
        VERIFY_NEAR(attackOf(waltz.quantised(tile)), 1.6, 1e-9);
    }
};

SMALTI_TEST(TileEditsTest)

} // namespace smalti::test

#include "TileEditsTest.moc"
