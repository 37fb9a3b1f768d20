#include "mosaic/Mosaic.h"
#include "corpus/TagEdits.h"
#include "dsp/Level.h"
#include "io/Decoder.h"
#include "score/Render.h"
#include "score/ScoreJson.h"
#include "support/Fixtures.h"

namespace smalti::test {

class MosaicTest : public QObject {
    Q_OBJECT

    SoundCache cache_;
    Progress progress_;

    Score scoreOf(const Corpus& corpus, const Sound& target, const MosaicSettings& settings = {},
                  std::string_view where = "") {
        return makeMosaic(corpus, poolWhere(corpus, where), target, settings, cache_, progress_);
    }
    Sound rendered(const Corpus& corpus, const Score& score) {
        return renderScore(score, corpus, cache_, score.rate, progress_);
    }

    void compareWithTextbook(const fs::path& target, const std::vector<fs::path>& sources) {
        const Scratch scratch;
        const Corpus corpus = corpusOf(sources);
        const Sound mosaic = rendered(corpus, scoreOf(corpus, decode(target).sound));
        const double ours = measure({"distance", target, scratch.write("mosaic.wav", mosaic)});
        std::vector<std::string> arguments{"textbook", target};
        arguments.insert(arguments.end(), sources.begin(), sources.end());
        const double textbook = measure(arguments);
        qInfo("%s: Smalti %.2f dB, textbook %.2f dB", target.filename().c_str(), ours, textbook);
        QVERIFY(ours <= textbook);
    }

private slots:
    void isCloserThanTheTextbookOnMusic() {
        if (!fs::exists(outsideData("vocoder/target.wav"))) {
            QSKIP("../shared/data/vocoder is absent");
        }
        compareWithTextbook(outsideData("vocoder/target.wav"), {demoSounds()});
    }

    void isCloserThanTheTextbookOnDrums() {
        std::vector<fs::path> others(fs::directory_iterator(demoSounds()), {});
        std::erase_if(others, [](const fs::path& path) { return path.filename().string().starts_with("loop_amen"); });
        std::sort(others.begin(), others.end());
        compareWithTextbook(demoSounds() / "loop_amen_full.flac", others);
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

    void aScoreSurvivesItsJsonAndKnowsItsSounds() {
        const Corpus corpus = corpusOf({demoSounds() / "loop_tabla.flac"});
        const Score score = scoreOf(corpus, decode(demoSounds() / "loop_amen.flac").sound);
        QVERIFY(scoreFromJson(scoreToJson(score)) == score);
        const Corpus renumbered = corpusOf({demoSounds() / "bd_808.flac", demoSounds() / "loop_tabla.flac"});
        QCOMPARE(rendered(renumbered, score).channels, rendered(corpus, score).channels);
        VERIFY_CONTAINS(failureOf([&] { rendered(corpusOf({demoSounds() / "bd_808.flac"}), score); }),
                        "\"loop_tabla.flac\"");
    }

    void aDamagedScoreSaysWhere() {
        const QString good = R"({"format":"smalti-score","version":1,"rate":44100,"seconds":1,
            "sources":[{"node":1,"name":"a","recipe":"x"}],"tiles":[{"node":1,"time":0,"offset":0,"length":0.5}]})";
        QCOMPARE(scoreFromJson(good.toStdString()).tiles.at(0).grain, (Grain{.length = 0.5}));
        const auto problem = [&](const char* from, const QString& to) {
            return failureOf([&] { scoreFromJson(QString(good).replace(from, to).toStdString()); });
        };
        VERIFY_CONTAINS(problem("0.5", "-1"), "tiles[0].length must be a number from 0");
        VERIFY_CONTAINS(problem("\"time\":0,", ""), "tiles[0] has no \"time\"");
        VERIFY_CONTAINS(problem("\"seconds\":1", "\"seconds\":1e30"), "seconds must be");
        VERIFY_CONTAINS(problem("\"version\":1", "\"version\":99"), "newer Smalti");
        VERIFY_CONTAINS(problem("]}", ""), "line 2");
        VERIFY_CONTAINS(problem("smalti-score", "other"), "not a Smalti Score");
        VERIFY_CONTAINS(problem("0.5", QString(100'000, '[')), "nests more than");
    }
};

SMALTI_TEST(MosaicTest)

} // namespace smalti::test

#include "MosaicTest.moc"
