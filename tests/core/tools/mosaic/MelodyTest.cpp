#include "core/audio/io/Decoder.h"
#include "core/score/ScoreJson.h"
#include "tests/core/tools/mosaic/MosaicRig.h"

namespace smalti::test {

class MelodyTest : public QObject, MosaicRig {
    Q_OBJECT

    static MosaicSettings melody(Tuning tuning = Tuning::Steady) {
        MosaicSettings settings = mosaicPreset("melody", {});
        settings.tuning = static_cast<double>(tuning);
        return settings;
    }
    static double hertzOf(double key) { return 440 * std::exp2((key - 69) / 12); }
    /// Of a sine, as in MIDI.
    static double keyDuring(const Sound& sound, double from, double to) {
        return 69 + 12 * std::log2(frequencyOf(during(sound, from, to), sound.rate) / 440);
    }
    /// Notes of 0.4 s, one every half second.
    static Sound sung(std::initializer_list<double> keys) {
        Sound tune{44'100, {{}}};
        for (const double key : keys) {
            tune = joined({tune, heldNote(hertzOf(key), 0.4), silence(0.1)});
        }
        return tune;
    }

private slots:
    void singingIsRebuiltInTuneFromRealNotes() {
        if (!fs::exists(outsideData("singing")) || !fs::exists(outsideData("notes"))) {
            QSKIP("../shared/data/singing or notes is absent");
        }
        const Scratch scratch;
        const Corpus corpus = corpusOf({outsideData("notes")});
        std::vector<double> shares;
        for (const fs::directory_entry& entry : fs::directory_iterator(outsideData("singing"))) {
            if (const fs::path& path = entry.path(); path.extension() == ".flac") {
                const Sound out = rendered(corpus, scoreOf(corpus, decode(path).sound, mosaicPreset("melody", {})));
                shares.push_back(
                    measure({"melody", fs::path(path).replace_extension("txt"), scratch.write("out.wav", out)}));
            }
        }
        const double mean = std::reduce(shares.begin(), shares.end()) / static_cast<double>(shares.size());
        qInfo("%.3f of the notes of %zu recordings are in tune", mean, shares.size());
        QVERIFY(mean >= 0.82);
    }

    void eachNoteTakesAUnitNearItsPitchAndIsTransposedTheRestOfTheWay() {
        const Scratch scratch;
        const Corpus corpus =
            corpusOf({scratch.write("low.wav", sine(hertzOf(55), 1)), scratch.write("high.wav", sine(hertzOf(74), 1)),
                      scratch.write("hiss.wav", noise(1))});
        const Score score = scoreOf(corpus, joined({sung({57, 76}), noise(0.3, 0.1, 5)}), melody());
        const Sound out = rendered(corpus, score);
        VERIFY_NEAR(keyDuring(out, 0.1, 0.3), 57, 0.05);
        VERIFY_NEAR(keyDuring(out, 0.6, 0.8), 76, 0.05);
        const auto sourceAt = [&](double time) {
            const auto tile = std::ranges::upper_bound(score.tiles, time, {}, &Tile::time) - 1;
            return text(score.sources.at(tile->node).name);
        };
        QCOMPARE(sourceAt(0.2), "low.wav");
        QCOMPARE(sourceAt(0.7), "high.wav");
        QCOMPARE(sourceAt(1.15), "hiss.wav");
    }

    void aShortUnitIsHeldThroughALongNoteWithoutASeam() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("short.wav", sine(233, 0.25))});
        const Sound target = heldNote(200, 2);
        const Sound out = rendered(corpus, scoreOf(corpus, target, melody()));
        for (int step = 5; step < 95; ++step) {
            const std::span heard = during(out, step * 0.02, (step + 1) * 0.02);
            VERIFY_NEAR(decibels(rms(heard) / rms(target.channels[0])), 0, 1);
        }
        QVERIFY(sharpestBend(during(out, 0.1, 1.9)) < 0.001);
        VERIFY_NEAR(frequencyOf(during(out, 0.1, 1.9), out.rate), 200, 0.5);
    }

    void followsTheBendsOrHoldsSteady() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("a.wav", sine(400, 2))});
        const auto keyAt = [](double time) { return 69 + 0.5 * std::sin(2 * std::numbers::pi * 4 * time); };
        const Sound target = voice(1, [&](double time) { return hertzOf(keyAt(time)); }, [](double) { return 0.2; });
        const Score score = scoreOf(corpus, target, melody(Tuning::Bends));
        QVERIFY(scoreFromJson(scoreToJson(score)) == score);
        const Sound bent = rendered(corpus, score);
        const Sound steady = rendered(corpus, scoreOf(corpus, target, melody()));
        for (int step = 4; step < 36; ++step) {
            const double time = step * 0.025;
            VERIFY_NEAR(keyDuring(bent, time - 0.01, time + 0.01), keyAt(time), 0.2);
            VERIFY_NEAR(keyDuring(steady, time - 0.01, time + 0.01), 69, 0.15);
        }
    }

    void snapsToSemitonesOrToAScale() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("a.wav", sine(300, 1))});
        const Sound target = sung({60.3, 63.3, 66.4});
        const auto keysWith = [&](Tuning tuning, double tonic) {
            MosaicSettings settings = melody(tuning);
            settings.tonic = tonic;
            const Sound out = rendered(corpus, scoreOf(corpus, target, settings));
            return QString::asprintf("%.1f %.1f %.1f", keyDuring(out, 0.1, 0.3), keyDuring(out, 0.6, 0.8),
                                     keyDuring(out, 1.1, 1.3));
        };
        QCOMPARE(keysWith(Tuning::Steady, 0), "60.3 63.3 66.4");
        QCOMPARE(keysWith(Tuning::Semitones, 0), "60.0 63.0 66.0");
        QCOMPARE(keysWith(Tuning::Major, 1), "60.0 64.0 67.0");
        QCOMPARE(keysWith(Tuning::Minor, 1), "60.0 63.0 67.0");
    }

    void layersPlayInUnisonWithOtherUnits() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("a.wav", sine(300, 1)), scratch.write("b.wav", sine(350, 1))});
        MosaicSettings settings = melody();
        settings.layers = 2;
        const Score score = scoreOf(corpus, heldNote(330, 0.5), settings);
        QCOMPARE(score.sources.size(), 2U);
        for (const int layer : {0, 1}) {
            Score alone = score;
            std::erase_if(alone.tiles, [layer](const Tile& tile) { return tile.layer != layer; });
            VERIFY_NEAR(frequencyOf(during(rendered(corpus, alone), 0.1, 0.4), 44'100), 330, 1);
        }
    }

    void aSwappedUnitPlaysTheSameNote() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("a.wav", sine(300, 1)), scratch.write("b.wav", sine(420, 0.2))});
        const Sound target = heldNote(310, 0.6);
        const MosaicSettings settings = melody();
        const Pool pool = poolWhere(corpus, "");
        const MosaicWork work{corpus, pool, {target}, settings, cache(), progress()};
        Score score = scoreOf(corpus, target, settings);
        const Match other = alternativesFor(work, score.tiles.at(0), 5).at(0);
        QCOMPARE(other.unit, UnitId{2});
        swapTile(work, score, 0, other.row);
        VERIFY_NEAR(frequencyOf(during(rendered(corpus, score), 0.1, 0.5), 44'100), 310, 1);
    }

    void withoutAPitchItMatchesBySoundAndSaysSo() {
        const Scratch scratch;
        const Corpus hiss = corpusOf({scratch.write("hiss.wav", noise(1))});
        QVERIFY(rms(rendered(hiss, scoreOf(hiss, sung({60, 64}), melody())).channels[0]) > 0.03);
        VERIFY_CONTAINS(remarks(), "no unit of the pool holds a pitch");
        QVERIFY(!scoreOf(hiss, noise(1, 0.2, 7), melody()).tiles.empty());
        VERIFY_CONTAINS(remarks(), "no note was found in the target");
    }
};

SMALTI_TEST(MelodyTest)

} // namespace smalti::test

#include "MelodyTest.moc"
