#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Limiter.h"
#include "core/audio/dsp/Resample.h"
#include "core/audio/dsp/Voice.h"
#include "core/audio/io/Channels.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class MixingTest : public QObject {
    Q_OBJECT

    static Sound mixed(const Sound& source, const Grain& grain, std::size_t block, int rate = 44'100) {
        const Voice voice(source, grain, rate);
        Sound out{rate, std::vector<Samples>(2, Samples(voice.frames()))};
        for (std::size_t at = 0; at < out.frames(); at += block) {
            const std::size_t count = std::min(block, out.frames() - at);
            voice.mixInto(static_cast<std::int64_t>(at), std::span(out.channels[0]).subspan(at, count),
                          std::span(out.channels[1]).subspan(at, count));
        }
        return out;
    }

private slots:
    void resamplingKeepsPitchLengthAndTiming() {
        for (const int rate : {8'000, 22'050, 48'000, 96'000}) {
            const Sound result = resample(sine(440, 1, 0.5, rate), 44'100);
            QCOMPARE(result.frames(), 44'100U);
            QVERIFY(largestDifference(during(result, 0.1, 0.9), during(sine(440, 1), 0.1, 0.9)) < 1e-3);
        }
        QCOMPARE(resample(Samples{0.5F}, 96'000, 8'000).size(), 1U);
    }

    void blockSizeIsInaudible() {
        const Sound source = noise(1);
        for (const double transposition : {1.0, 1.37}) {
            const Grain grain{0.1, 0.3, 0.8, 0.01, 0.05, transposition, {{0.05, 1}, {0.1, 0.2}, {0.2, 2}}};
            QCOMPARE(mixed(source, grain, 37).channels, mixed(source, grain, 100'000).channels);
        }
    }

    void monoIsCentredAndUnchanged() {
        const Sound source = noise(0.2);
        const Sound out = mixed(source, {.length = 0.2}, 256);
        QCOMPARE(out.channels[0], source.channels[0]);
        QCOMPARE(out.channels[1], source.channels[0]);
    }

    void transpositionMovesPitchWithoutAliasing() {
        for (const double ratio : {0.5, 2.0}) {
            const Sound out = mixed(sine(440, 2), {.length = 0.5, .transposition = ratio}, 256);
            QCOMPARE(out.frames(), 22'050U);
            VERIFY_NEAR(amplitudeAt(out.channels[0], 440 * ratio, out.rate), 0.5, 0.005);
        }
        const Sound folded = mixed(sine(16'000, 2), {.length = 0.5, .transposition = 2}, 256);
        QVERIFY(decibels(rms(during(folded, 0.1, 0.4))) < -70);
    }

    void aGrainFadesWithASoundThatEndsEarly() {
        const Sound out = mixed(sine(50, 0.105), {.length = 1, .fadeIn = 0.005, .fadeOut = 0.005}, 256);
        VERIFY_NEAR(out.seconds(), 0.105, 1e-4);
        QVERIFY(std::abs(out.channels[0].back()) < 1e-3);
    }

    void theLimiterLeavesQuietSoundAloneAndHoldsLoudSoundSmoothly() {
        Sound quiet = noise(0.3, 0.9);
        quiet.channels.push_back(quiet.channels[0]);
        Sound limited = quiet;
        limit(limited);
        QCOMPARE(limited.channels, quiet.channels);

        Sound loud = generate(1, [](double time) { return 8 * time * std::sin(600 * time); });
        loud.channels.push_back(loud.channels[0]);
        limit(loud);
        QVERIFY(peakOf(loud.channels[0]) <= Limiter::kCeiling);
        QVERIFY(peakOf(during(loud, 0.8, 0.9)) > 0.9);
        QVERIFY(sharpestBend(loud.channels[0]) < 0.003); // clipping would give about 0.1
    }

    void surroundFoldsToItsSides() {
        Sound six{44'100, {}};
        for (const double hertz : {200, 300, 400, 50, 600, 700}) {
            six.channels.push_back(sine(hertz, 0.5).channels[0]);
        }
        const Sound stereo = foldToStereo(six);
        const auto level = [&](int side, double hertz) { return amplitudeAt(stereo.channels[side], hertz, 44'100); };
        QVERIFY(level(0, 200) > 0.2 && level(0, 600) > 0.2 && level(0, 300) < 1e-3 && level(0, 700) < 1e-3);
        QVERIFY(level(1, 300) > 0.2 && level(1, 700) > 0.2 && level(1, 200) < 1e-3);
        QVERIFY(level(0, 400) > 0.1);
        VERIFY_NEAR(level(0, 400), level(1, 400), 1e-4);
    }

    void channelsOutOfPhaseDoNotCancel() {
        const Sound opposed{44'100, {sine(440, 0.2, 0.5).channels[0], sine(440, 0.2, -0.5).channels[0]}};
        VERIFY_NEAR(peakOf(mixToMono(opposed)), 0.5, 0.01);
    }
};

SMALTI_TEST(MixingTest)

} // namespace smalti::test

#include "MixingTest.moc"
