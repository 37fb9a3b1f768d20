#include "core/audio/analysis/Describer.h"
#include "core/audio/dsp/Resample.h"
#include "tests/support/Fixtures.h"

#include <complex>
#include <numbers>

namespace smalti::test {

class DescriptorsTest : public QObject {
    Q_OBJECT

    static Sound sawtooth(double hertz, int firstHarmonic, int rate = 44'100) {
        return generate(
            0.4,
            [=](double time) {
                double sum = 0;
                for (int k = firstHarmonic; k <= 12 && k * hertz < 10'000; ++k) {
                    sum += 0.3 * std::sin(2 * std::numbers::pi * k * hertz * time) / k;
                }
                return sum;
            },
            rate);
    }

    static double timbreDistance(const DescriptorValues& one, const DescriptorValues& other) {
        double sum = 0;
        for (std::size_t k = 0; k < kMfccCount; ++k) {
            sum += std::pow(one[mfcc(k)] - other[mfcc(k)], 2);
        }
        return std::sqrt(sum);
    }

    /// The definition in docs/descriptors.md, written out slowly.
    static std::vector<double> textbookMfccs(const Samples& frame) {
        constexpr double kPi = std::numbers::pi;
        std::vector<double> power(1025);
        for (int bin = 0; bin < 760; ++bin) {
            std::complex<double> sum;
            for (int i = 0; i < 2048; ++i) {
                sum += frame[i] * std::pow(std::sin(kPi * (i + 0.5) / 2048), 2) *
                       std::polar(1.0, 2 * kPi * bin * i / 2048);
            }
            power[bin] = std::norm(sum);
        }
        const auto corner = [](int i) { return 730 * std::pow(16'700.0 / 730, i / 41.0) - 700; };
        std::vector<double> mfccs(kMfccCount);
        for (int band = 0; band < 40; ++band) {
            double sum = 0;
            double area = 0;
            for (int bin = 0; bin < 1025; ++bin) {
                const double hertz = bin * 44'100.0 / 2048;
                const double weight =
                    std::max(0.0, std::min((hertz - corner(band)) / (corner(band + 1) - corner(band)),
                                           (corner(band + 2) - hertz) / (corner(band + 2) - corner(band + 1))));
                sum += weight * power[bin];
                area += weight;
            }
            for (int k = 0; k < 24; ++k) {
                mfccs[k] +=
                    10 * std::log10(sum / area) * std::sqrt(2.0 / 40) * std::cos(kPi * (k + 1) * (band + 0.5) / 40);
            }
        }
        return mfccs;
    }

private slots:
    void aSineHasItsKnownAnswersAtEveryRate() {
        for (const int rate : {22'050, 44'100, 48'000, 96'000}) {
            const DescriptorValues values = describeSound(sine(440, 1, 0.5, rate));
            VERIFY_NEAR(values[Descriptor::Pitch], 440, 0.2);
            VERIFY_NEAR(values[Descriptor::Centroid], 440, 1);
            for (const Descriptor level :
                 {Descriptor::Power, Descriptor::PowerMax, Descriptor::PowerStart, Descriptor::PowerEnd}) {
                VERIFY_NEAR(values[level], -9.03, 0.1);
            }
            VERIFY_NEAR(values[Descriptor::PowerSlope], 0, 0.2);
            QVERIFY(values[Descriptor::Spread] < 20);
            QVERIFY(values[Descriptor::Periodicity] > 0.99);
            QVERIFY(values[Descriptor::Flatness] < 0.001);
            QVERIFY(values[Descriptor::Flux] < 0.01);
            QVERIFY(values[chroma(9)] > 0.99); // A
            QVERIFY(timbreDistance(values, describeSound(sine(440, 1))) < 0.5);
        }
    }

    void whiteNoiseHasItsKnownAnswers() {
        const DescriptorValues values = describeSound(noise(2, 0.3));
        VERIFY_NEAR(values[Descriptor::Power], decibels(0.3 / std::sqrt(3)), 0.1);
        VERIFY_NEAR(values[Descriptor::Centroid], 11'025, 150);
        VERIFY_NEAR(values[Descriptor::Spread], 22'050 / std::sqrt(12), 100);
        QCOMPARE(values[Descriptor::Pitch], 0.0F);
        QVERIFY(values[Descriptor::Periodicity] < 0.2);
        QVERIFY(values[Descriptor::Flatness] > 0.85);
        QVERIFY(values[Descriptor::Flux] > 0.1);
    }

    void mfccsEqualTheTextbookDefinition() {
        Sound frame = noise(2048 / 44'100.0, 0.05);
        mixAt(frame, sawtooth(220, 1), 0);
        const std::vector<double> expected = textbookMfccs(frame.channels[0]);
        const DescriptorValues values = describeSound(frame);
        for (std::size_t k = 0; k < kMfccCount; ++k) {
            VERIFY_NEAR(values[mfcc(k)], expected[k], 0.01);
        }
    }

    void timbreIgnoresLevelAndRateButNotTone() {
        const DescriptorValues plain = describeSound(noise(1, 0.5));
        QVERIFY(timbreDistance(plain, describeSound(noise(1, 0.0005))) < 0.01);
        QVERIFY(timbreDistance(plain, describeSound(resample(noise(1, 0.5), 96'000))) < 0.1);
        QVERIFY(timbreDistance(describeSound(sawtooth(220, 1)), describeSound(sawtooth(220, 1, 48'000))) < 0.5);
        QVERIFY(timbreDistance(plain, describeSound(sawtooth(220, 1))) > 50);
    }

    void pitchIsRightAcrossThePiano() {
        for (const double hertz : {27.5, 30.87, 41.2, 55.0, 110.0, 261.63, 880.0, 2093.0, 4186.0}) {
            VERIFY_NEAR(describeSound(sawtooth(hertz, 1))[Descriptor::Pitch], hertz, hertz * 0.004);
        }
        VERIFY_NEAR(describeSound(sawtooth(200, 2))[Descriptor::Pitch], 200, 1); // the fundamental is absent
    }

    void aPluckKeepsItsPitchBeforeASecondOfRoomNoise() {
        for (const double hertz : {82.41, 196.0, 659.26}) {
            Sound sound = noise(1.4, 0.01);
            mixAt(sound,
                  voice(0.4, [&](double) { return hertz; }, [](double time) { return 0.3 * std::exp(-12 * time); }), 0);
            VERIFY_NEAR(describeSound(sound)[Descriptor::Pitch], hertz, hertz * 0.01);
            VERIFY_NEAR(describeSound(sound)[Descriptor::Midi], 69 + 12 * std::log2(hertz / 440), 0.2);
        }
    }

    void anOffsetOrARumbleIsNotHeard() {
        const DescriptorValues plain = describeSound(sine(1000, 2, 0.05));
        for (const double hertz : {0.0, 5.0}) {
            Sound sound = generate(2, [&](double time) { return 0.3 * std::cos(2 * std::numbers::pi * hertz * time); });
            mixAt(sound, sine(1000, 2, 0.05), 0);
            const DescriptorValues values = describeSound(sound);
            VERIFY_NEAR(values[Descriptor::Centroid], 1000, 20);
            VERIFY_NEAR(values[Descriptor::Pitch], 1000, 2);
            VERIFY_NEAR(values[Descriptor::Power], plain[Descriptor::Power], 0.2);
        }
    }

    void loudnessIsThatOfBs1770() {
        VERIFY_NEAR(describeSound(sine(997, 1, 1))[Descriptor::Loudness], -3.01, 0.1);
        VERIFY_NEAR(describeSound(sine(10'000, 1, 1))[Descriptor::Loudness], 0.34, 0.2);
        VERIFY_NEAR(describeSound(joined({sine(997, 0.5, 0.1), silence(3)}))[Descriptor::Loudness], -23.01, 0.1);
    }

    void attackAndDecayAreTheTimesThatTheyTake() {
        for (const double attack : {0.02, 0.1, 0.5}) {
            const DescriptorValues values = describeSound(generate(2, [&](double time) {
                return std::sin(6000 * time) * (time < attack ? time / attack : std::pow(10, (attack - time) / 0.6));
            }));
            VERIFY_NEAR(values[Descriptor::Attack], attack, 0.25 * attack);
            VERIFY_NEAR(values[Descriptor::Decay], 0.6, 0.04);
        }
    }

    void noisinessRoughnessAndInharmonicityEachHearTheirOwn() {
        const auto tones = [](std::initializer_list<double> frequencies) {
            Sound sound = silence(1);
            for (const double hertz : frequencies) {
                mixAt(sound, sine(hertz, 1, 0.1), 0);
            }
            return describeSound(sound);
        };
        const DescriptorValues octave = tones({440, 880});
        const DescriptorValues beating = tones({440, 466});
        const DescriptorValues bell =
            tones({300, 485, 785, 1271, 2056}); // in the golden ratio, which no harmonic series comes near
        QVERIFY(describeSound(noise(1))[Descriptor::Noisiness] > 0.9);
        QVERIFY(octave[Descriptor::Noisiness] < 0.1 && bell[Descriptor::Noisiness] < 0.1);
        QVERIFY(beating[Descriptor::Roughness] > 0.8 && octave[Descriptor::Roughness] < 0.05);
        QVERIFY(describeSound(sawtooth(220, 1))[Descriptor::Inharmonicity] < 0.03 &&
                bell[Descriptor::Inharmonicity] > 0.15);
    }

    void aFamilyMeasuredAloneIsAsAmongTheRest() {
        Sound sound = noise(1, 0.02);
        mixAt(sound, pluck(330, 0.6), 0.1);
        const AnalysisSignal signal(sound);
        const DescriptorValues all = describeSegment(signal, {0, 1});
        for (std::size_t family = 0; family < kDescriptorFamilies.size(); ++family) {
            const DescriptorValues alone = describeSegment(signal, {0, 1}, FamilySet().set(family));
            QVERIFY(std::ranges::equal(alone.ofFamily(family), all.ofFamily(family)));
            QVERIFY(alone.lacking() == FamilySet().set(family).flip());
        }
    }

    void aDecayGivesItsSlope() {
        const DescriptorValues values = describeSound(
            generate(1, [](double time) { return std::pow(10, -30 * time / 20) * std::sin(6000 * time); }));
        VERIFY_NEAR(values[Descriptor::PowerSlope], -30, 0.3);
        VERIFY_NEAR(values[Descriptor::PowerStart], -3.35, 0.2);
        VERIFY_NEAR(values[Descriptor::PowerEnd], -32.65, 0.2);
        QCOMPARE(values[Descriptor::PowerMax], values[Descriptor::PowerStart]);
    }

    void aChordGivesItsPitchClasses() {
        Sound chord = sine(130.81, 1, 0.2);
        mixAt(chord, sine(329.63, 1, 0.2), 0);
        mixAt(chord, sine(783.99, 1, 0.2), 0);
        const DescriptorValues values = describeSound(chord);
        for (const std::size_t pitchClass : {0, 4, 7}) {
            VERIFY_NEAR(values[chroma(pitchClass)], 1 / 3.0, 0.02);
        }
    }

    void everythingIsFiniteForOddSounds() {
        const std::vector<Sound> odd{silence(1),
                                     {44'100, {{0.5F}}},
                                     {96'000, {{0.5F}}},
                                     noise(100 / 44'100.0),
                                     noise(0.2, 1e-22),
                                     noise(0.2, 1e-40),
                                     noise(0.2, 1e10),
                                     generate(0.2, [](double) { return 0.5; }),
                                     joined({Sound{44'100, {{1.0F}}}, silence(0.3)})};
        for (const Sound& sound : odd) {
            for (const float value : describeSound(sound).values) {
                QVERIFY(std::isfinite(value));
            }
        }
        QCOMPARE(describeSound(silence(1))[Descriptor::Power], -120.0F);
        QCOMPARE(describeSound(silence(1))[Descriptor::Pitch], 0.0F);
    }
};

SMALTI_TEST(DescriptorsTest)

} // namespace smalti::test

#include "DescriptorsTest.moc"
