#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/tools/vocoder/PoolPalette.h"
#include "core/tools/vocoder/Vocode.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class VocoderTest : public QObject {
    Q_OBJECT

    static constexpr VocoderSettings kFaithful = kVocoderPresets[0].settings;
    static constexpr VocoderSettings kPaper = kVocoderPresets[1].settings;
    static constexpr VocoderSettings kPaperBeats = kVocoderPresets[2].settings;

    Scratch scratch_;
    SoundCache cache_;
    Progress progress_;
    QString notes_;

    Sound vocoded(const Corpus& corpus, const Sound& input, const VocoderSettings& settings,
                  std::string_view where = "") {
        Memos memos;
        const PoolPalette made = makePalette(paletteStretchesOf(corpus, poolWhere(corpus, where)), kVocoderRate,
                                             layoutOf(settings), {corpus, cache_, memos, progress_});
        notes_.clear();
        for (const std::string& note : made.notes(settings)) {
            notes_ += text(note);
        }
        return vocode(input, *made.palette, settings, progress_).sound;
    }
    Sound vocoded(const Sound& palette, const Sound& input, const VocoderSettings& settings) {
        return vocoded(corpusOf({scratch_.write("palette.wav", palette)}), input, settings);
    }
    double error(const Corpus& corpus, const fs::path& target, const VocoderSettings& settings, const char* name) {
        const double distance =
            measure({"distance", target, scratch_.write("out.wav", vocoded(corpus, decode(target).sound, settings))});
        qInfo("%s: %.2f dB", name, distance);
        return distance;
    }

    /// The part of the sound's power that lies within `reach` of `hertz`.
    static double shareNear(const Sound& sound, double hertz, double reach) {
        RealFft fft(65'536);
        windowFrame(sound.channels[0], 0, hannWindow(65'536), fft.samples());
        fft.forward();
        std::array<double, 2> powers{};
        for (std::size_t bin = 0; bin < fft.bins().size(); ++bin) {
            powers[std::abs(static_cast<double>(bin) * sound.rate / 65'536 - hertz) < reach ? 0 : 1] +=
                powerOf(fft.bins()[bin]);
        }
        return powers[0] / (powers[0] + powers[1]);
    }

private slots:
    void beatsThePublishedOutputOnTestOne() {
        const fs::path target = outsideData("vocoder/target.wav");
        if (!fs::exists(target)) {
            QSKIP("../shared/data/vocoder is absent");
        }
        const Corpus corpus = corpusOf({outsideData("vocoder/palette.wav")});
        const double paper = error(corpus, target, kPaper, "paper");
        QVERIFY(paper < measure({"distance", target, outsideData("vocoder/published-output.wav")}));
        QVERIFY(error(corpus, target, kFaithful, "faithful") < 2.5);
        QVERIFY(error(corpus, target, {.followLevel = 100}, "paper, following the level") < paper);
        QVERIFY(error(corpus, target, {.warpFrequency = 1}, "paper, warping frequency") < paper);
        QVERIFY(error(corpus, target, {.segmentFrames = 20, .mode = 1, .warpTime = 1}, "paper-beats, warping time") <
                error(corpus, target, kPaperBeats, "paper-beats"));
    }

    void faithfulIsCloseOnSpeech_data() {
        QTest::addColumn<QString>("palette");
        QTest::newRow("speech from the demo sounds") << text(demoSounds());
        QTest::newRow("speech from Test 1's") << text(outsideData("vocoder/palette.wav"));
    }

    void faithfulIsCloseOnSpeech() {
        QFETCH(QString, palette);
        if (palette.toStdString() == outsideData("vocoder/palette.wav") && !QFile::exists(palette)) {
            QSKIP("../shared/data/vocoder is absent");
        }
        const fs::path speech = scratch_ / "speech.wav";
        QCOMPARE(run("espeak-ng", {"-w", speech, "Small tiles of glass make a picture when you step back."}).status, 0);
        QVERIFY(error(corpusOf({palette.toStdString()}), speech, kFaithful, QTest::currentDataTag()) < 2.5);
    }

    void aPaletteComesBackAsItself() {
        for (const char* name : {"loop_amen.flac", "guit_em9.flac"}) {
            const fs::path sound = demoSounds() / name;
            QVERIFY(error(corpusOf({sound}), sound, kPaper, name) < 1);
            QVERIFY(error(corpusOf({sound}), sound, kFaithful, name) < 1);
        }
    }

    void aSinePaletteYieldsOnlyThatSine() {
        const Sound drums = decode(demoSounds() / "loop_amen.flac").sound;
        for (const VocoderSettings& settings : {kPaper, kFaithful, kPaperBeats, {.warpFrequency = 1}}) {
            for (const Sound& input : {drums, noise(1.6)}) {
                const Sound sound = vocoded(sine(1000, 2, 0.1), input, settings);
                QVERIFY(rms(sound.channels[0]) > 0.003);
                QVERIFY2(shareNear(sound, 1000, 150) > 0.99, qPrintable(QString::number(shareNear(sound, 1000, 150))));
            }
        }
    }

    void phaseIsCarriedAcrossJumps() {
        // The input's level keeps sending the bands to other places in a palette that slowly swells.
        const auto tone = [](double time) { return std::sin(2 * M_PI * 567 * time); };
        const Sound sound =
            vocoded(generate(3, [&](double time) { return (0.3 + time / 30) * tone(time); }),
                    generate(1, [&](double time) { return (0.35 + 0.04 * std::sin(40 * time)) * tone(time); }), kPaper);
        VERIFY_NEAR(amplitudeAt(during(sound, 0.1, 0.9), 567, sound.rate), 0.35, 0.015);
    }

    void eachBandDrawsOnItsOwnSourceAndKeepsItsSide() {
        const Samples none(44'100);
        const Corpus corpus = corpusOf({scratch_.write("low.wav", Sound{44'100, {sine(300, 1).channels[0], none}}),
                                        scratch_.write("high.wav", Sound{44'100, {none, sine(6000, 1).channels[0]}})});
        Sound both = sine(300, 1, 0.25);
        mixAt(both, sine(6000, 1, 0.25), 0);
        const Sound sound = vocoded(corpus, both, kPaper);
        const auto heard = [&](std::size_t side, double hertz) {
            return amplitudeAt(std::span(sound.channels[side]).subspan(8820, 22'050), hertz, sound.rate);
        };
        VERIFY_NEAR(heard(0, 300), 0.5, 0.02);
        VERIFY_NEAR(heard(1, 6000), 0.5, 0.02);
        QVERIFY(heard(0, 6000) < 0.001 && heard(1, 300) < 0.001);
    }

    void rowByRowGivesTheSameSamples() {
        const Corpus corpus = corpusOf({demoSounds() / "loop_tabla.flac"});
        const Sound input = decode(demoSounds() / "loop_amen.flac").sound;
        for (const double mode : {0, 1}) {
            QVERIFY(vocoded(corpus, input, {.segmentFrames = 5, .mode = mode}).channels ==
                    vocoded(corpus, input, {.segmentFrames = 5, .mode = mode, .rowByRow = 1}).channels);
        }
    }

    void theOutputIsAlignedAtAnyRateAndDryIsTheInput() {
        for (const int rate : {22'050, 48'000}) {
            const Sound input = joined({silence(0.5, rate), noise(0.2, 0.3, 2, rate), silence(0.3, rate)});
            const Sound sound = vocoded(noise(1), input, kFaithful);
            QCOMPARE(sound.rate, rate);
            QCOMPARE(sound.frames(), input.frames());
            VERIFY_NEAR(decibels(rms(during(sound, 0.51, 0.69)) / rms(during(input, 0.51, 0.69))), 0, 3);
            QVERIFY(rms(during(sound, 0, 0.47)) < 1e-4 && rms(during(sound, 0.73, 1)) < 1e-4);
            QVERIFY(largestDifference(vocoded(noise(1), input, {.wet = 0}).channels[1], input.channels[0]) < 1e-6);
        }
    }

    void aUnitOutsideThePoolIsNeverHeard() {
        const Corpus corpus =
            corpusOf({scratch_.write("three.wav", joined({sine(300, 0.3), sine(2000, 0.3), sine(500, 0.3)}))},
                     {.method = SegmentMethod::Fixed, .unitMs = 300});
        const Sound input = sine(2000, 0.5);
        QVERIFY(amplitudeAt(vocoded(corpus, input, kFaithful).channels[0], 2000, 44'100) > 0.3);
        QVERIFY(amplitudeAt(vocoded(corpus, input, kFaithful, "id!=2").channels[0], 2000, 44'100) < 0.002);
        VERIFY_CONTAINS(failureOf([&] { vocoded(corpus, input, kPaper, "id>9"); }), "leaves none of 3 units");
    }

    void oddPalettesGetAResultAndAWord() {
        const Sound input = noise(0.5);
        QVERIFY(rms(vocoded(noise(0.02), input, {.followLevel = 100, .segmentFrames = 20}).channels[0]) > 0.01);
        VERIFY_CONTAINS(notes_, "shorter than one segment");
        QCOMPARE(vocoded(Sound{44'100, {{0.5F}}}, input, kPaperBeats).frames(), input.frames());
        QCOMPARE(peakOf(vocoded(silence(1), input, kFaithful).channels[0]), 0.0F);
        VERIFY_CONTAINS(notes_, "palette is silent");
        QCOMPARE(peakOf(vocoded(noise(1), silence(1), kFaithful).channels[0]), 0.0F);
        QVERIFY(vocoded(noise(1), input, {.bands = 40, .filters = 5}).channels ==
                vocoded(noise(1), input, {.bands = 5, .filters = 5}).channels);
        vocoded(noise(1), Sound{44'100, {{0.5F}}}, {.bands = 40, .filters = 5});
        VERIFY_CONTAINS(notes_, "lowered from 40 to 5");
    }

    void theCommandLineVocodes() {
        const fs::path corpus = scratch_ / "c.smalti";
        const fs::path target = demoSounds() / "loop_amen.flac";
        QCOMPARE(cli({"add", corpus, demoSounds() / "loop_amen_full.flac", "--segment", "beat", "--beats", "4"}).status,
                 0);
        QCOMPARE(cli({"units", corpus, "--csv"}).out.count('\n'), 5);
        for (const char* threads : {"1", "2"}) {
            QCOMPARE(cli({"vocode", corpus, target, "-o", scratch_ / (std::string(threads) + ".wav"), "--preset",
                          "paper", "--filters", "16", "--bands", "4", "--segment-frames", "8", "--mode", "beat",
                          "--threads", threads})
                         .status,
                     0);
        }
        QVERIFY(bytesOf(scratch_ / "1.wav") == bytesOf(scratch_ / "2.wav"));
        QCOMPARE(decode(scratch_ / "1.wav").sound.frames(), decode(target).sound.frames());
        QCOMPARE(cli({"vocode", corpus, target, "-o", scratch_ / "3.wav", "--mode", "bars"}).status, 2);
        QCOMPARE(cli({"vocode", corpus, scratch_ / "1.wav", "-o", scratch_ / "1.wav"}).status, 1);
    }
};

SMALTI_TEST(VocoderTest)

} // namespace smalti::test

#include "VocoderTest.moc"
