#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Pitch.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/ScoreJson.h"
#include "core/score/sampler/MidiFile.h"
#include "core/score/sampler/Sfz.h"
#include "tests/support/OtherPrograms.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

namespace smalti::test {

/// Whether the right sound comes at the right pitch, from a sampler that shares no code with Smalti.
class SamplerTest : public QObject {
    Q_OBJECT

    /// One note each second, as a key and a velocity.
    static Sound play(const Scratch& scratch, const fs::path& sfz, const std::vector<std::pair<int, int>>& notes,
                      double seconds = 0.5) {
        MidiTrack track;
        for (const auto& [key, velocity] : notes) {
            track.notes.push_back(
                {static_cast<double>(track.notes.size()), seconds, static_cast<double>(key), velocity});
        }
        return playedByFluidSynth(
            sfz, scratch.write("notes.mid", midiFileBytes(std::array{track}, {}, static_cast<double>(notes.size()))));
    }
    static double keyAt(const Sound& sound, double second) {
        return keyOfHertz(frequencyOf(during(sound, second + 0.05, second + 0.25), sound.rate));
    }
    static double levelAt(const Sound& sound, double second) {
        return decibels(rms(during(sound, second + 0.05, second + 0.25)));
    }

    static fs::path corpusFile(const Scratch& scratch, const std::vector<Sound>& sounds) {
        for (std::size_t i = 0; i < sounds.size(); ++i) {
            scratch.write("in/" + std::to_string(i) + " é=<x>#1.wav", sounds[i]);
        }
        CorpusFile::create(scratch / "c.smalti", corpusOf({scratch / "in"}, kWholeFiles));
        return scratch / "c.smalti";
    }

private slots:
    void aKitHasEachUnitOnAKeyAndPlaysItToItsEnd() {
        const Scratch scratch;
        const fs::path corpus = corpusFile(scratch, {sine(300, 0.6), sine(500, 0.6, 0.1, 48'000), sine(700, 0.6, 0.4)});
        QCOMPARE(cli({"export-sfz", corpus, "--as", "kit", "-o", scratch / "my=kit.sfz"}).status, 0);
        const Sound played = play(scratch, scratch / "my=kit.sfz", {{36, 127}, {37, 127}, {38, 127}, {39, 127}}, 0.01);
        VERIFY_NEAR(keyAt(played, 0), keyOfHertz(300), 0.02);
        VERIFY_NEAR(keyAt(played, 1), keyOfHertz(500), 0.02);
        VERIFY_NEAR(keyAt(played, 2), keyOfHertz(700), 0.02);
        VERIFY_NEAR(levelAt(played, 0.3), levelAt(played, 0), 1);
        VERIFY_NEAR(levelAt(played, 1) - levelAt(played, 0), decibels(0.1 / 0.5), 0.5);
        QVERIFY(rms(during(played, 3, 3.5)) < 1e-5);

        QCOMPARE(cli({"tag", corpus, "--where", "id>1", "--set", "high"}).status, 0);
        QCOMPARE(cli({"export-sfz", corpus, "--as", "tags", "-o", scratch / "tags.sfz"}).status, 0);
        const Sound layered = play(scratch, scratch / "tags.sfz", {{36, 40}, {37, 40}, {37, 110}});
        VERIFY_NEAR(keyAt(layered, 0), keyOfHertz(300), 0.02);
        VERIFY_NEAR(keyAt(layered, 1), keyOfHertz(500), 0.02);
        VERIFY_NEAR(keyAt(layered, 2), keyOfHertz(700), 0.02);
    }

    void aSampleOverFullScaleIsNotClipped() {
        const Scratch scratch;
        const fs::path corpus = corpusFile(scratch, {sine(300, 0.3, 1.5)});
        fs::create_directory(scratch / "out");
        QCOMPARE(cli({"export-sfz", corpus, "--as", "kit", "-o", scratch / "out" / "kit.sfz"}).status, 0);
        std::vector<float> peaks;
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(scratch / "out")) {
            if (entry.path().extension() == ".wav") {
                peaks.push_back(peakOf(decode(entry.path()).sound.channels.front()));
            }
        }
        QCOMPARE(peaks.size(), 1U);
        VERIFY_NEAR(peaks.front(), 1.5, 0.01);
    }

    void aPitchedInstrumentIsInTuneOnEveryKeyAndLayeredByLevel() {
        const Scratch scratch;
        // The two at C4 differ in length, which tells which one is playing.
        const fs::path corpus = corpusFile(scratch, {sine(hertzOfKey(60.3), 0.9, 0.6), sine(hertzOfKey(59.7), 0.3, 0.1),
                                                     sine(hertzOfKey(66.6), 0.9), noise(0.5)});
        VERIFY_CONTAINS(cli({"export-sfz", corpus, "-o", scratch / "p.sfz"}).err, "left out 1 unit with no pitch");
        const std::vector<std::pair<int, int>> notes{{60, 120}, {60, 30},  {50, 120}, {63, 120},
                                                     {64, 120}, {67, 120}, {78, 120}};
        const Sound played = play(scratch, scratch / "p.sfz", notes, 0.6);
        double worst = 0;
        for (std::size_t i = 0; i < notes.size(); ++i) {
            worst = std::max(worst, std::abs(keyAt(played, static_cast<double>(i)) - notes[i].first));
        }
        qInfo("the worst note is %.1f cents out", 100 * worst);
        QVERIFY(worst < 0.03);
        QVERIFY(rms(during(played, 0.4, 0.5)) > 0.01 && rms(during(played, 1.4, 1.5)) < 1e-5);
        QVERIFY(rms(during(played, 0.8, 0.9)) < 1e-4); // the key was let go
        VERIFY_CONTAINS(cli({"export-sfz", corpus, "--where", "id=4", "--as", "pitched", "-o", scratch / "n.sfz"}).err,
                        "none of the units has a pitch");
        VERIFY_CONTAINS(cli({"export-sfz", corpus, "-o", scratch / "n.wav"}).err, "must end in .sfz");
        QVERIFY(!fs::exists(scratch / "n.sfz") && !fs::exists(scratch / "n samples"));
    }

    void tooManyUnitsForAKitAreRefused() {
        const Scratch scratch;
        CorpusFile::create(scratch / "c.smalti", corpusOf({scratch.write("a.wav", noise(13))}, kTenthSeconds));
        VERIFY_CONTAINS(cli({"export-sfz", scratch / "c.smalti", "-o", scratch / "k.sfz"}).err, "would need 130 keys");
        QCOMPARE(cli({"export-sfz", scratch / "c.smalti", "--where", "id<=128", "-o", scratch / "k.sfz"}).status, 0);
        VERIFY_CONTAINS(text(bytesOf(scratch / "k.sfz")), "lokey=0 hikey=0");
        VERIFY_CONTAINS(text(bytesOf(scratch / "k.sfz")), "lokey=127 hikey=127");
    }

    void aLearnedInstrumentHasTheKeysThatWereNeverRecorded() {
        const Scratch scratch;
        const fs::path corpus = corpusFile(scratch, {sine(hertzOfKey(57.2), 0.6), sine(hertzOfKey(61), 0.6)});
        QCOMPARE(cli({"instrument", corpus, "--duration", "0.5", "-o", scratch / "i.sfz"}).status, 0);
        QCOMPARE(text(bytesOf(scratch / "i.sfz")).count("<region>"), 5);
        const Sound played = play(scratch, scratch / "i.sfz", {{57, 100}, {59, 100}, {65, 100}});
        VERIFY_NEAR(keyAt(played, 0), 57, 0.02);
        VERIFY_NEAR(keyAt(played, 1), 59, 0.02);
        VERIFY_NEAR(keyAt(played, 2), 65, 0.02);
        QCOMPARE(cli({"instrument", corpus, "-o", scratch / "i.wav"}).status, 2);
    }

    void aMosaicAsMidiPlaysAsItRenders() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        QCOMPARE(cli({"add", corpus, demoSounds() / "drum_snare_hard.flac", demoSounds() / "bd_haus.flac",
                      demoSounds() / "drum_cymbal_closed.flac", demoSounds() / "elec_bell.flac",
                      demoSounds() / "drum_tom_mid_hard.flac"})
                     .status,
                 0);
        for (const char* name : {"m.wav", "m.mid"}) {
            QCOMPARE(cli({"mosaic", corpus, demoSounds() / "loop_amen_full.flac", "--score", scratch / "m.json", "-o",
                          scratch / name})
                         .status,
                     0);
        }
        const Score score = readScore(scratch / "m.json");
        const MidiContent midi = parseMidiFile(bytesOf(scratch / "m.mid"));
        QCOMPARE(midi.notes.size(), score.tiles.size());
        VERIFY_NEAR(midi.notes.back().time, score.tiles.back().time, 2e-4);
        VERIFY_NEAR(midi.metre.value().tempo, 140, 0.5);

        // FluidSynth starts a note on a block of 64 frames, so each tile is compared where it fits best.
        const Sound render = decode(scratch / "m.wav").sound;
        const Sound played = playedByFluidSynth(scratch / "m.sfz", scratch / "m.mid");
        std::vector<double> likenesses;
        std::vector<double> levels;
        for (const Tile& tile : score.tiles) {
            const double from = tile.time + tile.grain.fadeIn + 0.005;
            const std::span<const float> wanted =
                during(render, from, std::max(from + 0.01, tile.time + tile.grain.length - tile.grain.fadeOut - 0.005));
            std::pair<double, double> best{0, 0};
            for (std::int64_t lag = -64; lag <= 192; ++lag) {
                const std::span<const float> got =
                    std::span(played.channels[0]).subspan(toFrames(from, render.rate) + lag, wanted.size());
                const double product = std::inner_product(wanted.begin(), wanted.end(), got.begin(), 0.0) /
                                       static_cast<double>(got.size());
                best = std::max(best, {product / (rms(wanted) * rms(got)), decibels(rms(got) / rms(wanted))});
            }
            likenesses.push_back(best.first);
            levels.push_back(best.second);
        }
        qInfo("the least like tile has a correlation of %.3f, and the levels are within %.2f dB",
              std::ranges::min(likenesses), std::ranges::max(levels) - std::ranges::min(levels));
        QVERIFY(std::ranges::min(likenesses) > 0.9); // its filter turns the phase of a cymbal's treble
        QVERIFY(std::ranges::max(levels) - std::ranges::min(levels) < 1);

        const fs::path own = scratch.write("own.sfz", "mine");
        VERIFY_CONTAINS(cli({"render", corpus, scratch / "m.json", "-o", scratch / "own.mid"}).err,
                        "own.sfz: it is there already");
        QCOMPARE(bytesOf(own), std::string("mine"));
    }

    void velocitiesAndKeysAreCoveredWithoutGaps() {
        for (const std::size_t count : {1, 2, 16, 127}) {
            int next = 1;
            for (std::size_t layer = 0; layer < count; ++layer) {
                const MidiRange range = velocitiesOfLayer(layer, count);
                QVERIFY(range.low == next && range.high >= range.low);
                next = range.high + 1;
            }
            QCOMPARE(next, 128);
        }
        const std::vector<MidiRange> keys = keysAround(std::array{5, 6, 10, 120});
        QVERIFY(keys[0].low == 0 && keys[0].high == 5 && keys[1].low == 6 && keys[1].high == 7 && keys[3].high == 127);
    }
};

SMALTI_TEST(SamplerTest)

} // namespace smalti::test

#include "SamplerTest.moc"
