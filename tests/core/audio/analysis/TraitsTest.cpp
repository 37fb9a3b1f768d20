#include "core/audio/analysis/Traits.h"
#include "core/audio/dsp/Pitch.h"
#include "core/audio/io/Decoder.h"
#include "tests/core/audio/analysis/DrumPatterns.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class TraitsTest : public QObject {
    Q_OBJECT

    static Traits heard(const Sound& sound) { return hearTraits(AnalysisSignal(sound)); }
    static QString textOf(std::optional<Key> key) { return key ? text(keyText(*key)) : "none"; }

    /// Notes of five harmonics, which fade at `decay` nepers a second.
    static Sound chord(const std::vector<double>& keys, double seconds, double decay = 3) {
        return generate(seconds, [&](double time) {
            double sum = 0;
            for (const double key : keys) {
                for (int harmonic = 1; harmonic <= 5; ++harmonic) {
                    sum += std::sin(2 * std::numbers::pi * hertzOfKey(key) * harmonic * time) / harmonic;
                }
            }
            return 0.1 * sum * std::exp(-decay * time);
        });
    }

    /// I, IV, V, I, where `third` is 3 for minor and 4 for major.
    static Sound cadence(double tonic, int third) {
        const auto triad = [](double root, int step) { return chord({root - 12, root, root + step, root + 7}, 0.5); };
        return joined({triad(tonic, third), triad(tonic + 5, third), triad(tonic + 7, 4), triad(tonic, third)});
    }

private slots:
    void keysAreReadAsPeopleTypeThem() {
        for (const auto& [typed, key] : {std::pair("Am", "A minor"),
                                         {" a minor ", "A minor"},
                                         {"F#m", "F# minor"},
                                         {"Ebmaj", "Eb major"},
                                         {"C♯ min", "C# minor"},
                                         {"C", "C"},
                                         {"bb", "Bb"},
                                         {"bm", "B minor"},
                                         {"Cb", "B"},
                                         {"B flat major", "Bb major"},
                                         {"CM", "C major"},
                                         {"", "none"},
                                         {"H", "none"},
                                         {"C4", "none"},
                                         {"A B", "none"},
                                         {"bass", "none"},
                                         {"8A", "none"}}) {
            QCOMPARE(textOf(parseKey(typed)), key);
        }
        for (int tonic = 0; tonic < 12; ++tonic) {
            for (const Key::Mode mode : {Key::Mode::Unknown, Key::Mode::Major, Key::Mode::Minor}) {
                QVERIFY((parseKey(keyText({tonic, mode})) == Key{tonic, mode}));
            }
        }
    }

    void aLoopHasItsExactTempo() {
        for (const auto& [pattern, tempo] : {std::pair(kHouse, 124.0),
                                             {kTechno, 140},
                                             {kBreakbeat, 140},
                                             {kDrumAndBass, 174},
                                             {kHipHop, 87},
                                             {kRock, 72.5}}) {
            for (const int beats : {4, 12, 16}) {
                const Traits traits = heard(played(pattern, tempo, beats));
                QCOMPARE(traits.tempo.value_or(0), tempo);
                QVERIFY(traits.form == Form::Loop && !traits.key);
            }
        }
        const Traits amen = heard(decode(demoSounds() / "loop_amen_full.flac").sound);
        QVERIFY((amen == Traits{140, std::nullopt, Form::Loop}));
    }

    void drummingOfAnyOtherLengthIsARecordingWithATempo() {
        for (const double beats : {21.5, 160.0}) {
            const Traits traits = heard(played(kRock, 96, beats));
            VERIFY_NEAR(traits.tempo.value_or(0), 96, 0.1);
            QVERIFY(traits.form == Form::Recording);
        }
    }

    void aHitHasNoTempoAndNoKey() {
        Sound echoes = silence(4);
        for (int echo = 0; echo < 8; ++echo) {
            mixAt(echoes, noiseBurst(0.2, std::pow(0.4, echo)), echo * 0.25);
        }
        for (const Sound& sound :
             {kickDrum(), noiseBurst(4, 0.5), echoes, decode(demoSounds() / "drum_splash_hard.flac").sound}) {
            QVERIFY(heard(sound) == Traits{});
        }
    }

    void noiseAndDronesHaveNoTempo() {
        QVERIFY((heard(noise(8)) == Traits{std::nullopt, std::nullopt, Form::Recording}));
        QVERIFY((heard(chord({33}, 12, 0)) == Traits{std::nullopt, Key{9}, Form::Recording}));
        for (const double key : {26, 28, 30}) {
            QVERIFY(!heard(chord({key}, 6, 0)).tempo);
        }
    }

    void aNoteHasATonicAndNoMode() {
        for (const int key : {28, 45, 60, 78, 95}) {
            QVERIFY((heard(chord({key + 0.2}, 2.5)) == Traits{std::nullopt, Key{key % 12}, Form::OneShot}));
        }
    }

    void aCadenceHasItsKeyInAnyTuning() {
        for (const int tonic : {55, 60, 63}) {
            for (const double detuning : {-0.35, 0.0, 0.35}) {
                QCOMPARE(textOf(heard(cadence(tonic + detuning, 4)).key), textOf(Key{tonic % 12, Key::Mode::Major}));
                QCOMPARE(textOf(heard(cadence(tonic + detuning, 3)).key), textOf(Key{tonic % 12, Key::Mode::Minor}));
            }
        }
    }

    void levelAndOffsetChangeNothing() {
        for (const auto& [gain, offset] : {std::pair(1e-3F, 0.0F), {1e9F, 0}, {0.5F, 0.4F}}) {
            Sound sound = played(kDrumAndBass, 174, 8);
            for (float& sample : sound.channels[0]) {
                sample = sample * gain + offset;
            }
            QVERIFY((heard(sound) == Traits{174, std::nullopt, Form::Loop}));
        }
    }

    void silenceOfAnyLengthHasNothing() {
        for (const double seconds : {0.0, 1.0 / 44'100, 0.1, 0.81, 3.0, 100.0}) {
            const Traits traits = heard(silence(seconds));
            QVERIFY(!traits.tempo && !traits.key && traits.form != Form::Loop);
        }
    }
};

SMALTI_TEST(TraitsTest)

} // namespace smalti::test

#include "TraitsTest.moc"
