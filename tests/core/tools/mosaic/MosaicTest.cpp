#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/model/TagEdits.h"
#include "core/score/ScoreJson.h"
#include "core/tools/mosaic/Suggestion.h"
#include "tests/core/audio/analysis/DrumPatterns.h"
#include "tests/core/tools/mosaic/MosaicRig.h"

namespace smalti::test {

class MosaicTest : public QObject, MosaicRig {
    Q_OBJECT

    static std::vector<fs::path> allButTheAmenLoops() {
        std::vector<fs::path> others(fs::directory_iterator(demoSounds()), {});
        std::erase_if(others, [](const fs::path& path) { return path.filename().string().starts_with("loop_amen"); });
        std::sort(others.begin(), others.end());
        return others;
    }

    static double shareOfTheTextbooksError(const fs::path& target, const Sound& mosaic,
                                           const std::vector<fs::path>& sources) {
        const Scratch scratch;
        const double ours = measure({"distance", target, scratch.write("mosaic.wav", mosaic)});
        std::vector<std::string> arguments{"textbook", target};
        arguments.insert(arguments.end(), sources.begin(), sources.end());
        const double textbook = measure(arguments);
        qInfo("%s: Smalti %.2f dB, textbook %.2f dB", target.filename().c_str(), ours, textbook);
        return ours / textbook;
    }

    void compareWithTextbook(const fs::path& target, const std::vector<fs::path>& sources) {
        const Corpus corpus = corpusOf(sources);
        QVERIFY(shareOfTheTextbooksError(target, rendered(corpus, scoreOf(corpus, decode(target).sound)), sources) <=
                1);
    }

private slots:
    void isCloserThanTheTextbookOnMusic() {
        if (!fs::exists(outsideData("vocoder/target.wav"))) {
            QSKIP("../shared/data/vocoder is absent");
        }
        compareWithTextbook(outsideData("vocoder/target.wav"), {demoSounds()});
    }

    void isCloserThanTheTextbookOnDrums() {
        compareWithTextbook(demoSounds() / "loop_amen_full.flac", allButTheAmenLoops());
    }

    void closeHasAtMostSixTenthsOfTheTextbooksError_data() {
        QTest::addColumn<QString>("material");
        for (const char* material : {"speech", "drums", "music"}) {
            QTest::newRow(material) << material;
        }
    }

    void closeHasAtMostSixTenthsOfTheTextbooksError() {
        QFETCH(QString, material);
        const Scratch scratch;
        fs::path target =
            material == "music" ? outsideData("vocoder/target.wav") : demoSounds() / "loop_amen_full.flac";
        if (material == "music" && !fs::exists(target)) {
            QSKIP("../shared/data/vocoder is absent");
        }
        if (material == "speech") {
            target = scratch / "speech.wav";
            QCOMPARE(run("espeak-ng",
                         {"-w", target, "A composer drops in sounds, and hears a voice rebuilt from drums and bells."})
                         .status,
                     0);
        }
        const std::vector<fs::path> sources = allButTheAmenLoops();
        const Score score =
            scoreOf(corpusOf(sources, kTenthSeconds), decode(target).sound, mosaicPreset("close", kTenthSeconds));
        const Sound out = rendered(Corpus(), scoreFromJson(scoreToJson(score)));
        QVERIFY(shareOfTheTextbooksError(target, out, sources) <= 0.6);
    }

    void eachPieceGetsItsLikeAtItsLevel() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("low.wav", sine(220, 1)),
                                        scratch.write("high.wav", sine(1760, 1)), scratch.write("hiss.wav", noise(1))});
        const Sound target = joined({sine(1700, 0.3, 0.1), silence(0.2), sine(230, 0.3, 0.7)});
        const Sound out = rendered(corpus, scoreOf(corpus, target));
        QCOMPARE(out.frames(), target.frames());
        QCOMPARE(out.channels[0], out.channels.at(1));
        VERIFY_NEAR(amplitudeAt(during(out, 0.05, 0.25), 1760, out.rate), 0.1, 0.005);
        QCOMPARE(peakOf(during(out, 0.32, 0.49)), 0.0F);
        VERIFY_NEAR(amplitudeAt(during(out, 0.55, 0.75), 220, out.rate), 0.7, 0.03);
        VERIFY_NEAR(amplitudeAt(during(rendered(corpus, scoreOf(corpus, target, {.followLevel = 0})), 0.05, 0.25), 1760,
                                out.rate),
                    0.5, 0.01);
    }

    void shortUnitsFillALongPieceAndFollowItsSwell() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("short.wav", noise(0.08))});
        const Sound target = generate(2, [](double time) { return (0.02 + 0.1 * time) * std::sin(3000 * time); });
        const Sound out = rendered(corpus, scoreOf(corpus, target, {.segmentation = kWholeFiles}));
        for (int step = 1; step < 195; ++step) {
            const double time = step * 0.01;
            VERIFY_NEAR(decibels(rms(during(out, time, time + 0.01)) / rms(during(target, time, time + 0.01))), 0, 4);
        }
    }

    void aLowSineJoinsWithoutClicks() {
        const Scratch scratch;
        const Segmentation odd{.method = SegmentMethod::Fixed, .unitMs = 73};
        const Corpus corpus = corpusOf(
            {scratch.write("bass.wav", generate(1, [](double time) { return 0.5 * std::cos(314.16 * time); }))}, odd);
        for (const Segmentation& cut : {odd, kTenthSeconds, Segmentation()}) {
            const Sound out =
                joined({silence(0.01),
                        rendered(corpus, scoreOf(corpus, sine(50, 1.005), {.segmentation = cut, .variety = 100})),
                        silence(0.01)});
            QVERIFY(rms(out.channels[0]) > 0.25);
            QVERIFY2(sharpestBend(out.channels[0]) < 0.002, qPrintable(QString::number(sharpestBend(out.channels[0]))));
        }
    }

    void pitchAndLengthSurviveAnyRates() {
        const Scratch scratch;
        for (const int corpusRate : {22'050, 44'100, 48'000, 96'000}) {
            const Corpus corpus = corpusOf({scratch.write("a.wav", sine(440, 1, 0.5, corpusRate))});
            for (const int targetRate : {22'050, 48'000}) {
                const Sound out = rendered(corpus, scoreOf(corpus, sine(440, 0.5, 0.5, targetRate)));
                QCOMPARE(out.rate, targetRate);
                QCOMPARE(out.seconds(), 0.5);
                VERIFY_NEAR(frequencyOf(during(out, 0.05, 0.45), out.rate), 440, 0.05);
            }
        }
    }

    void silenceRendersAsSilence() {
        const Scratch scratch;
        const Corpus silent = corpusOf({scratch.write("silent.wav", silence(1))});
        const Corpus loud = corpusOf({scratch.write("loud.wav", noise(1))});
        for (const auto& [corpus, target] : {std::pair(silent, noise(1)), {loud, silence(1)}, {silent, silence(1)}}) {
            QCOMPARE(rendered(corpus, scoreFromJson(scoreToJson(scoreOf(corpus, target)))).channels[0],
                     silence(1).channels[0]);
        }
    }

    void theShortestSoundsWorkAsCorpusAndAsTarget() {
        const Scratch scratch;
        const Sound single{44'100, {{0.5F}}};
        const Corpus corpus =
            corpusOf({scratch.write("one.wav", single), scratch.write("hundred.wav", noise(100 / 44'100.0))});
        for (const Sound& target : {single, noise(0.2)}) {
            const Sound out = rendered(corpus, scoreOf(corpus, target));
            QCOMPARE(out.frames(), target.frames());
            QVERIFY(std::isfinite(rms(out.channels[0])));
        }
    }

    void anExcludedUnitIsNeverHeardEvenInAFade() {
        const Scratch scratch;
        const Sound alternating = joined({sine(5000, 0.1), silence(0.001), sine(300, 0.099), sine(5000, 0.1)});
        Corpus corpus = corpusOf({scratch.write("a.wav", alternating)}, kTenthSeconds);
        corpus.apply(tagUnits(corpus, std::array{UnitId{1}, UnitId{3}}, plainTag(TagId{1})));
        const Sound out = rendered(
            corpus, scoreOf(corpus, sine(5000, 1), {.segmentation = kTenthSeconds, .crossfadeMs = 40}, "tag!=1"));
        QVERIFY(rms(out.channels[0]) > 0.2);
        QVERIFY(amplitudeAt(out.channels[0], 5000, out.rate) < 1e-4);
        VERIFY_CONTAINS(failureOf([&] { scoreOf(corpus, noise(1), {}, "tag=1 and pitch<100"); }),
                        "\"pitch<100\" leaves none");
    }

    void theSeedDecidesTheVariety() {
        const Corpus corpus = corpusOf({demoSounds() / "loop_tabla.flac"});
        const Sound target = decode(demoSounds() / "loop_amen.flac").sound;
        QVERIFY(scoreOf(corpus, target, {.variety = 50, .seed = 2}) ==
                scoreOf(corpus, target, {.variety = 50, .seed = 2}));
        QVERIFY(scoreOf(corpus, target, {.variety = 50, .seed = 2}) !=
                scoreOf(corpus, target, {.variety = 50, .seed = 3}));
    }

    void aSoundOfTheCorpusIsRebuiltAsItself() {
        const fs::path path = demoSounds() / "loop_tabla.flac";
        const Corpus corpus = corpusOf({demoSounds() / "loop_amen.flac", path}, kTenthSeconds);
        const Sound target = decode(path).sound;
        for (const char* preset : {"default", "close"}) {
            const Score score = scoreOf(corpus, target, mosaicPreset(preset, kTenthSeconds));
            QVERIFY(std::ranges::all_of(score.tiles, [](const Tile& tile) { return tile.node == NodeId{2}; }));
            const Sound out = rendered(corpus, score);
            const double apart = largestDifference(during(out, 0.02, 10), during(target, 0.02, 10));
            QVERIFY2(apart < 0.01, qPrintable(QString("%1: %2").arg(preset).arg(apart)));
        }
    }

    void continuityMakesRunsThatPlayUncut() {
        const Corpus corpus =
            corpusOf({demoSounds() / "loop_tabla.flac", demoSounds() / "loop_mika.flac"}, kTenthSeconds);
        const Sound target = decode(demoSounds() / "loop_amen_full.flac").sound;
        const auto tilesAt = [&](double continuity) {
            return scoreOf(corpus, target, {.segmentation = kTenthSeconds, .continuity = continuity}).tiles;
        };
        QVERIFY(tilesAt(50).size() < tilesAt(0).size());
        QVERIFY(tilesAt(100).size() < tilesAt(0).size() / 4);
        QVERIFY(std::ranges::any_of(tilesAt(100), [](const Tile& tile) { return tile.grain.length > 0.5; }));
    }

    void layersBuildAChordThatNoUnitHolds() {
        const Scratch scratch;
        const Corpus corpus = corpusOf(
            {scratch.write("low.wav", sine(300, 0.5)), scratch.write("high.wav", sine(2500, 0.5))}, kTenthSeconds);
        Sound chord = sine(300, 0.5, 0.3);
        mixAt(chord, sine(2500, 0.5, 0.15), 0);
        const Sound out = rendered(corpus, scoreOf(corpus, chord, mosaicPreset("close", kTenthSeconds)));
        VERIFY_NEAR(decibels(amplitudeAt(during(out, 0.12, 0.18), 300, out.rate) / 0.3), 0, 3);
        VERIFY_NEAR(decibels(amplitudeAt(during(out, 0.12, 0.18), 2500, out.rate) / 0.15), 0, 3);
    }

    void pitchIsFollowedWithoutGaps() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("a.wav", sine(440, 0.1))}, kTenthSeconds);
        for (const double hertz : {225.0, 523.0, 870.0}) {
            const Sound out = rendered(
                corpus, scoreOf(corpus, sine(hertz, 0.6), {.segmentation = kTenthSeconds, .followPitch = 100}));
            VERIFY_NEAR(frequencyOf(during(out, 0.212, 0.238), out.rate) / hertz, 1, 0.01);
            for (int step = 1; step < 28; ++step) {
                QVERIFY(rms(during(out, step * 0.02, (step + 1) * 0.02)) > 0.1);
            }
        }
    }

    void noRepeatsGivesWayInASmallPoolAndSaysSo() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("a.wav", noise(0.1, 0.3, 1)),
                                        scratch.write("b.wav", sine(300, 0.1)), scratch.write("c.wav", sine(900, 0.1))},
                                       kTenthSeconds);
        const Score score = scoreOf(corpus, noise(1), {.segmentation = kTenthSeconds, .noRepeats = 8});
        QCOMPARE(score.tiles.size(), 10U);
        QCOMPARE(score.sources.size(), 3U);
        VERIFY_CONTAINS(remarks(), "gave way");
    }

    void thePresetsDiffer() {
        const Scratch scratch;
        const Corpus corpus =
            corpusOf({demoSounds() / "loop_tabla.flac", demoSounds() / "loop_mika.flac"}, kTenthSeconds);
        const Sound target = decode(demoSounds() / "loop_amen.flac").sound;
        std::vector<fs::path> earlier;
        for (const std::string preset : {"close", "smooth", "varied", "rhythmic"}) {
            const fs::path path = scratch.write(
                preset + ".wav", rendered(corpus, scoreOf(corpus, target, mosaicPreset(preset, kTenthSeconds))));
            for (const fs::path& other : earlier) {
                QVERIFY(measure({"distance", other, path}) > 3);
            }
            earlier.push_back(path);
        }
    }

    void theDefaultSpreadsItsTilesOverFilesThatAreAsGood() {
        const Scratch scratch;
        std::vector<fs::path> files;
        files.reserve(8);
        for (int seed = 1; seed <= 8; ++seed) {
            files.push_back(scratch.write(std::to_string(seed) + ".wav", noise(0.1, 0.3, seed)));
        }
        const Sound hit = noise(0.1, 0.3, 99);
        Sound target = hit;
        for (int repeat = 1; repeat < 40; ++repeat) {
            target = joined({target, hit});
        }
        const Score score = scoreOf(corpusOf(files, kTenthSeconds), target, {.segmentation = kTenthSeconds});
        for (const auto& [node, source] : score.sources) {
            QVERIFY(std::ranges::count(score.tiles, node, &Tile::node) < std::ssize(score.tiles) / 2);
        }
    }

    void everyPresetCopesWithSilenceAndWithOneShortUnit_data() {
        QTest::addColumn<QString>("preset");
        for (const char* preset : kMosaicPresets) {
            QTest::newRow(preset) << preset;
        }
    }

    void everyPresetCopesWithSilenceAndWithOneShortUnit() {
        QFETCH(QString, preset);
        const MosaicSettings settings = mosaicPreset(preset.toStdString(), {});
        const Scratch scratch;
        const Corpus one = corpusOf({scratch.write("short.wav", heldNote(300, 0.03))});
        QCOMPARE(rendered(one, scoreOf(one, silence(1), settings)).channels[0], silence(1).channels[0]);
        QCOMPARE(remarks(), "the target is silent");
        QVERIFY(rms(rendered(one, scoreOf(one, heldNote(330, 1), settings)).channels[0]) > 0.02);

        const Sound single{44'100, {{0.5F}}};
        for (const Sound& source : {single, silence(1), noise(0.5)}) {
            const Corpus corpus = corpusOf({scratch.write("source.wav", source)});
            for (const Sound& target : {single, heldNote(330, 0.3)}) {
                const Sound out = rendered(corpus, scoreFromJson(scoreToJson(scoreOf(corpus, target, settings))));
                QCOMPARE(out.frames(), target.frames());
                QVERIFY(std::isfinite(rms(out.channels[0])));
            }
        }
    }

    void thePresetThatSuitsTheTargetIsSuggested() {
        const auto suggestedFor = [](const Sound& target) { return QString(suggestedPreset(AnalysisSignal(target))); };
        QCOMPARE(suggestedFor(joined({heldNote(220, 0.5), heldNote(330, 0.5), heldNote(294, 0.5)})), "melody");
        QCOMPARE(suggestedFor(joined({chordOf({262, 330, 392}, 1), chordOf({220, 262, 349}, 1)})), "harmony");
        QCOMPARE(suggestedFor(played(kBreakbeat, 120, 8)), "default");
        QCOMPARE(suggestedFor(decode(demoSounds() / "loop_amen_full.flac").sound), "default");
        QCOMPARE(suggestedFor(silence(1)), "default");
        Sound band = played(kRock, 120, 4);
        mixAt(band, chordOf({262, 330, 392}, 2), 0, 0.5F);
        QCOMPARE(suggestedFor(band), "harmony");
    }

    void aScoreSurvivesItsJsonAndKnowsItsSounds() {
        const Corpus corpus = corpusOf({demoSounds() / "loop_tabla.flac"});
        const Score score = scoreOf(corpus, decode(demoSounds() / "loop_amen.flac").sound);
        QVERIFY(scoreFromJson(scoreToJson(score)) == score);
        const Corpus renumbered = corpusOf({demoSounds() / "bd_808.flac", demoSounds() / "loop_tabla.flac"});
        QCOMPARE(rendered(renumbered, score).channels, rendered(corpus, score).channels);
        QCOMPARE(rendered(Corpus(), score).channels, rendered(corpus, score).channels);
        Score lost = score;
        lost.sources.begin()->second.recipe.file = {.path = "gone.flac", .hash = "0", .rate = 44'100, .channels = 2};
        VERIFY_CONTAINS(failureOf([&] { rendered(corpus, lost); }), "gone.flac");
    }

    void aDamagedScoreSaysWhere() {
        const QString good = R"({"format":"smalti-score","version":1,"rate":44100,"seconds":1,
            "sources":[{"node":1,"name":"a","recipe":{"file":"a.wav","hash":"0","size":1,"rate":44100,"channels":1,
            "transposition":1,"effects":[]}}],"tiles":[{"node":1,"time":0,"offset":0,"length":0.5}]})";
        QCOMPARE(scoreFromJson(good.toStdString()).tiles.at(0).grain, (Grain{.length = 0.5}));
        const auto problem = [&](const char* from, const QString& to) {
            return failureOf([&] { scoreFromJson(QString(good).replace(from, to).toStdString()); });
        };
        VERIFY_CONTAINS(problem("0.5", "-1"), "tiles[0].length must be a number from 0");
        VERIFY_CONTAINS(problem("\"time\":0,", ""), "tiles[0] has no \"time\"");
        VERIFY_CONTAINS(problem("\"seconds\":1", "\"seconds\":1e30"), "seconds must be");
        VERIFY_CONTAINS(problem("\"version\":1", "\"version\":99"), "newer Smalti");
        VERIFY_CONTAINS(problem("]}", ""), "line 3");
        VERIFY_CONTAINS(problem("smalti-score", "other"), "not a Smalti Score");
        VERIFY_CONTAINS(problem("0.5", QString(100'000, '[')), "nests more than");
    }
};

SMALTI_TEST(MosaicTest)

} // namespace smalti::test

#include "MosaicTest.moc"
