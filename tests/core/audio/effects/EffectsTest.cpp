#include "app/cli/listings/References.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Stretcher.h"
#include "core/audio/effects/Registry.h"
#include "tests/support/Fixtures.h"

#include <numbers>

namespace smalti::test {

class EffectsTest : public QObject {
    Q_OBJECT

    static Sound through(const QString& recipe, const Sound& sound) {
        std::vector<std::string> settings;
        for (const QString& word : recipe.split(' ').mid(1)) {
            settings.push_back(word.toStdString());
        }
        return applyEffect(parseEffectStep(recipe.section(' ', 0, 0).toStdString(), settings), sound);
    }

    static double level(const Sound& sound, double hertz) {
        return amplitudeAt(during(sound, 0.3, 0.8), hertz, sound.rate);
    }

    /// In dB, for a quiet sine.
    static double response(const QString& recipe, double hertz) {
        return decibels(level(through(recipe, sine(hertz, 1, 0.01)), hertz) / 0.01);
    }

    static Sound impulse() { return joined({silence(0.1), Sound{44'100, {{1.0F}}}, silence(0.1)}); }

    static Sound loudAndSoft() {
        Sound both = sine(500, 1, 0.5);
        mixAt(both, sine(3000, 1, 0.005), 0);
        return both;
    }

    static std::vector<const Effect*> everyEffect() {
        std::vector<const Effect*> all;
        for (const EffectFamily& family : effectFamilies()) {
            for (const Effect& effect : family.effects) {
                all.push_back(&effect);
            }
        }
        return all;
    }

    /// The time, in seconds, at which half of the energy has passed.
    static double middleOf(const Sound& sound) {
        const Samples& samples = sound.channels[0];
        double left = std::pow(rms(samples), 2) * static_cast<double>(samples.size()) / 2;
        std::size_t i = 0;
        for (; left > 0; ++i) {
            left -= samples[i] * samples[i];
        }
        return static_cast<double>(i) / sound.rate;
    }

private slots:
    void filtersHaveTheirResponse() {
        const std::vector<std::tuple<QString, double, double, double>> cases{
            {"gain gain=-6", 440, -6, 0.01},
            {"lowpass", 100, 0, 0.05},
            {"lowpass", 1000, -3, 0.1},
            {"lowpass", 4000, -24.5, 0.5},
            {"lowpass slope=24", 1000, -3, 0.1},
            {"lowpass slope=24", 4000, -49, 1},
            {"highpass", 8000, 0, 0.05},
            {"highpass", 250, -24, 0.5},
            {"highpass q=10", 1000, 20, 0.1},
            {"bandpass", 1000, 0, 0.05},
            {"bandpass", 1281, -3, 0.2},
            {"notch", 1281, -3, 0.2},
            {"notch", 100, 0, 0.05},
            {"peak", 1000, 9, 0.05},
            {"peak boost=-12", 1000, -12, 0.05},
            {"peak", 60, 0, 0.05},
            {"low-shelf", 60, 9, 0.05},
            {"low-shelf", 1000, 4.5, 0.05},
            {"low-shelf", 12'000, 0, 0.05},
            {"high-shelf", 60, 0, 0.05},
            {"high-shelf", 1000, 4.5, 0.05},
            {"high-shelf", 12'000, 9, 0.05},
            {"allpass", 300, 0, 0.01},
            {"allpass", 1000, 0, 0.01},
            {"ladder resonance=0", 800, -12, 0.1},
            {"ladder resonance=0", 40, 0, 0.1},
            {"ladder resonance=90", 800, 15.9, 0.5},
            {"ladder resonance=0 mode=high", 12'000, 0, 0.2},
            {"ladder resonance=0 mode=band", 800, 0, 0.1},
            {"brick-wall", 400, 0, 0.01},
            {"brick-wall", 2900, 0, 0.01},
            {"brick-wall low=3000 high=300", 100, 0, 0.01}};
        for (const auto& [recipe, hertz, expected, tolerance] : cases) {
            QVERIFY(isNear(response(recipe, hertz), expected, tolerance, qPrintable(recipe), __FILE__, __LINE__));
        }
        QVERIFY(response("notch", 1000) < -80);
        QVERIFY(response("brick-wall", 3200) < -70);
        QVERIFY(response("allpass mix=50", 1000) < -80); // half a turn, so it cancels the dry sound
    }

    void reverseMirrors() { QCOMPARE(through("reverse", {44'100, {{1, 0.5F, 0}}}).channels[0], (Samples{0, 0.5F, 1})); }

    void resonatorsRingAtTheirPitchForTheirTime() {
        const Sound ring = through("resonator frequency=600 decay=1", impulse());
        VERIFY_NEAR(frequencyOf(during(ring, 0.2, 0.6), ring.rate), 600, 0.1);
        VERIFY_NEAR(decibels(rms(during(ring, 0.7, 0.8)) / rms(during(ring, 0.2, 0.3))), -30, 0.2);
        const Sound voice = through("formant frequency=1000 attack=60 decay=300", impulse());
        VERIFY_NEAR(frequencyOf(during(voice, 0.11, 0.25), voice.rate), 1000, 1);
        QVERIFY(rms(during(voice, 0.1, 0.102)) < 0.5 * rms(during(voice, 0.115, 0.12)));
    }

    void theCombEchoesAtItsDelay() {
        const Sound echoes = through("comb delay=100 decay=1", impulse());
        const Samples& samples = echoes.channels[0];
        VERIFY_NEAR(decibels(samples[8'820] / samples[4'410]), -6, 0.01);
        VERIFY_NEAR(decibels(samples[13'230] / samples[4'410]), -12, 0.01);
        QVERIFY(peakOf(during(echoes, 0.101, 0.199)) < 1e-6);
    }

    void theReverbDecaysInItsTimeAndKeepsItsTail() {
        Sound stereo = impulse();
        stereo.channels.push_back(stereo.channels[0]);
        const Sound room = through("reverb decay=1.5 damping=20000 mix=100", stereo);
        const Sound low = through("lowpass cutoff=2000 slope=24", room);
        VERIFY_NEAR(decibels(rms(during(low, 0.9, 1.1)) / rms(during(low, 0.4, 0.6))), -20, 2);
        QCOMPARE(peakOf(during(room, 0, 0.11)), 0.0F);
        QVERIFY(room.seconds() > 1.3 &&
                peakOf(during(room, room.seconds() - 0.01, 99)) < 0.001F * peakOf(room.channels[0]));
        QVERIFY(room.channels[0] != room.channels[1]);
    }

    void distortionsShapeTheWave() {
        const Sound wave{44'100, {{0.01F, 0.1F, 0.5F, -0.5F}}};
        const auto shapes = [&](const QString& recipe, const Samples& expected) {
            return largestDifference(through(recipe, wave).channels[0], expected) < 1e-4;
        };
        QVERIFY(shapes("hard-clip threshold=-20", {0.01F, 0.1F, 0.1F, -0.1F}));
        QVERIFY(shapes("soft-clip threshold=-20", {0.00997F, 0.07616F, 0.1F, -0.1F}));
        QVERIFY(shapes("sine-shaper threshold=-20", {0.00998F, 0.08415F, -0.09589F, 0.09589F}));
        QVERIFY(shapes("crossover threshold=-20 smooth=0", {0, 0, 0.4F, -0.4F}));
        QVERIFY(shapes("decimator rate=44100 bits=4", {0, 0.125F, 0.5F, -0.5F}));
        QVERIFY(shapes("decimator rate=22050 bits=24", {0.01F, 0.01F, 0.5F, 0.5F}));
    }

    void frequencyShiftAddsHertzOnOneSideOnly() {
        const Sound shifted = through("frequency-shift shift=130", sine(440, 1));
        VERIFY_NEAR(level(shifted, 570), 0.5, 0.002);
        QVERIFY(level(shifted, 310) < 1e-3 && level(shifted, 440) < 1e-3);
    }

    void pitchShiftKeepsTheLength() {
        for (const int rate : {22'050, 48'000}) {
            const Sound shifted = through("pitch-shift semitones=7", sine(440, 1, 0.5, rate));
            QCOMPARE(shifted.seconds(), 1.0);
            VERIFY_NEAR(frequencyOf(during(shifted, 0.2, 0.8), rate), 659.26, 1);
            VERIFY_NEAR(decibels(rms(during(shifted, 0.8, 0.95)) / 0.354), 0, 1.5);
        }
    }

    void theGranulatorScattersInTimeByItsSeed() {
        const Sound burst = joined({silence(0.5), sine(1000, 0.1), silence(0.5)});
        const Sound cloud = through("granulator size=20 density=300 scatter=300", burst);
        QVERIFY(amplitudeAt(during(cloud, 0.25, 0.45), 1000, cloud.rate) > 0.005);
        QCOMPARE(peakOf(during(cloud, 0, 0.15)), 0.0F);
        QVERIFY(cloud.channels != through("granulator size=20 density=300 scatter=300 seed=2", burst).channels);
    }

    void spectralEffectsSortPartials() {
        VERIFY_NEAR(level(through("magnitude-above threshold=-40", loudAndSoft()), 500), 0.5, 0.005);
        QVERIFY(level(through("magnitude-above threshold=-40", loudAndSoft()), 3000) < 1e-5);
        VERIFY_NEAR(level(through("magnitude-below threshold=-40", loudAndSoft()), 3000), 0.005, 1e-5);
        QVERIFY(level(through("magnitude-below threshold=-40", loudAndSoft()), 500) < 0.005);
        VERIFY_NEAR(decibels(level(through("magnitude-clip threshold=-30", loudAndSoft()), 500)), -28, 3);
        VERIFY_NEAR(level(through("magnitude-clip threshold=-30", loudAndSoft()), 3000), 0.005, 1e-5);

        Sound hiss = through("brick-wall low=2000 high=2200", noise(1));
        mixAt(hiss, noise(1, 1e-4, 2), 0);
        const auto beside = [](const Sound& sound) {
            return rms(during(through("brick-wall low=2400 high=2550", sound), 0.2, 0.8));
        };
        QVERIFY(beside(through("spectral-smear width=600", hiss)) > 100 * beside(hiss));
    }

    void phaseShiftTurnsASineIntoACosine() {
        const Sound cosine = generate(1, [](double time) { return 0.5 * std::cos(2 * std::numbers::pi * 440 * time); });
        QVERIFY(largestDifference(during(through("phase-shift angle=90", sine(440, 1)), 0.1, 0.9),
                                  during(cosine, 0.1, 0.9)) < 1e-3);
    }

    void steadyPartialsKeepTonesAndDropNoise() {
        VERIFY_NEAR(response("steady-partials", 1234), 0, 0.2);
        QVERIFY(decibels(rms(through("steady-partials", noise(1)).channels[0]) / rms(noise(1).channels[0])) < -15);
    }

    void noEffectDelaysTheSound() {
        const Sound burst = joined({silence(0.3), through("lowpass cutoff=4000", noise(0.04)), silence(0.3)});
        for (const Effect* effect : everyEffect()) {
            if (std::string_view(effect->key) == "reverb") {
                continue; // arriving late is its purpose, and its own test checks when it begins
            }
            const EffectValues brief{{"decay", 0.01},   {"scatter", 0}, {"density", 500},
                                     {"tolerance", 50}, {"delay", 1},   {"size", 10}};
            QVERIFY(isNear(middleOf(applyEffect(stepOf(*effect, brief), burst)), 0.32, 0.008, effect->key, __FILE__,
                           __LINE__));
        }
    }

    void everyEffectIsRepeatableFiniteAndSilentOnSilence() {
        const Sound stereo{8'000, {noise(0.15, 0.9, 1, 8'000).channels[0], noise(0.15, 0.9, 2, 8'000).channels[0]}};
        for (const Effect* effect : everyEffect()) {
            std::vector<EffectValues> settings{{}};
            for (const Parameter& parameter : effect->parameters) {
                settings.push_back({{parameter.key, parameter.min}});
                settings.push_back({{parameter.key, parameter.max}});
            }
            for (const EffectValues& values : settings) {
                const Sound result = applyEffect(stepOf(*effect, values), stereo);
                QVERIFY2(result.rate == 8'000 && result.channels.size() == 2 &&
                             result.frames() >= stretchedFrames(stereo.frames(), stretchOf(stepOf(*effect, values))),
                         effect->key);
                QVERIFY2(result.channels[1].size() == result.frames() && rms(result.channels[0]) < 1000, effect->key);
                QVERIFY2(result.channels == applyEffect(stepOf(*effect, values), stereo).channels, effect->key);
            }
            QVERIFY2(applyEffect(stepOf(*effect), silence(0.1)).channels == silence(0.1).channels, effect->key);
            QVERIFY2(applyEffect(stepOf(*effect), {96'000, {{0.5F}}}).frames() >= 1, effect->key);
            QVERIFY2(effect->initialMix == 0 ||
                         applyEffect(stepOf(*effect, {{"mix", 0}}), stereo).channels == stereo.channels,
                     effect->key);
        }
    }

    void aReverbKeepsTheDirectionOfAnAmbisonicSound() {
        const Samples tone = sine(440, 0.5, 0.2).channels[0];
        Sound left = sine(440, 0.5, 0.2);
        left.channels = {tone, tone, Samples(tone.size()), Samples(tone.size())};
        const Sound onSpeakers = through("reverb", left);
        QVERIFY(onSpeakers.channels[0] != onSpeakers.channels[1]);
        left.layout.kind = ChannelLayout::Kind::AmbiX;
        const Sound inTheRoom = through("reverb", left);
        QVERIFY(inTheRoom.channels[0] == inTheRoom.channels[1]);
    }

    void settingsAreChecked() {
        const auto problem = [](const QString& recipe) { return failureOf([&] { through(recipe, silence(0.01)); }); };
        VERIFY_CONTAINS(problem("flanger"), "there are gain, reverse, lowpass");
        VERIFY_CONTAINS(problem("comb delay=1e9"), "delay must be from 0.2 to 2000");
        VERIFY_CONTAINS(problem("comb delay=20ms"), "no unit");
        VERIFY_CONTAINS(problem("ladder mode=notch"), "one of low, high, band");
        VERIFY_CONTAINS(problem("decimator bits=2.5"), "whole number");
        VERIFY_CONTAINS(problem("reverb preset=barn"), "it has room, hall");
    }

    void theReferencePageIsUpToDate() {
        QVERIFY2(bytesOf(sourceFolder() / "docs/effects.md") == effectReference(),
                 "run: smalti-cli effects >docs/effects.md");
    }
};

SMALTI_TEST(EffectsTest)

} // namespace smalti::test

#include "EffectsTest.moc"
