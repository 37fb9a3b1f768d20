#include "core/audio/analysis/CutSound.h"
#include "core/audio/analysis/SuperFluxOnsets.h"
#include "core/audio/io/Decoder.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

#include <numbers>

namespace smalti::test {

class CutsTest : public QObject {
    Q_OBJECT

    static constexpr double kTurn = 2 * std::numbers::pi;

    static std::vector<Segment> cut(const Sound& sound, SegmentMethod method = SegmentMethod::Onset) {
        return segment(AnalysisSignal(sound), {.method = method});
    }

    static void checkOnsets(const std::vector<Segment>& segments, const std::vector<double>& times, double within) {
        QCOMPARE(segments.size(), times.size());
        for (std::size_t i = 0; i < times.size(); ++i) {
            VERIFY_NEAR(segments[i].onset, times[i], within);
        }
    }

    /// Half a second to a note, with no gap and no accent, and a vibrato of half a semitone each way.
    static Sound legato(const std::vector<int>& keys) {
        const double seconds = 0.5 * static_cast<double>(keys.size());
        const auto hertzAt = [&](double time) {
            const double key = keys[std::min(keys.size() - 1, static_cast<std::size_t>(2 * time))];
            return 440 * std::exp2((key + 0.5 * std::sin(kTurn * 5.5 * time) - 69) / 12);
        };
        return voice(seconds, hertzAt,
                     [&](double time) { return 0.2 * std::min({1.0, time / 0.04, (seconds - time) / 0.04}); });
    }

    /// Noise of one level, which is dull from 6 s to 12 s.
    static Sound ambience() {
        Sound sound = noise(18, 0.1);
        float smoothed = 0;
        for (float& sample : std::span(sound.channels[0]).subspan(6UL * 44'100, 6UL * 44'100)) {
            smoothed += 0.1F * (sample - smoothed);
            sample = 4.3F * smoothed;
        }
        return sound;
    }

private slots:
    void aNoteInARoomIsOneUnitThatBeginsWithTheNote_data() {
        QTest::addColumn<double>("attack");
        QTest::addColumn<double>("decay");
        QTest::addColumn<double>("ripple");
        QTest::newRow("plucked") << 0.002 << 3.0 << 0.0;
        QTest::newRow("with a beating decay") << 0.002 << 2.0 << 0.5;
        QTest::newRow("blown") << 0.04 << 0.0 << 0.1;
        QTest::newRow("bowed") << 0.25 << 0.0 << 0.2;
    }

    void aNoteInARoomIsOneUnitThatBeginsWithTheNote() {
        QFETCH(double, attack);
        QFETCH(double, decay);
        QFETCH(double, ripple);
        for (const double hertz : {65.0, 220.0, 880.0}) {
            const Sound note = voice(
                1.6, [&](double) { return hertz; },
                [&](double time) {
                    return 0.3 * std::min({1.0, time / attack, (1.6 - time) / 0.1}) * std::exp(-decay * time) *
                           (1 + ripple * std::cos(kTurn * 4 * time));
                });
            // Digital silence, then a room 25 dB under the note, which goes on after it.
            Sound sound = joined({silence(0.2), noise(2.2, std::numbers::sqrt3 * 0.26 * std::pow(10, -25 / 20.0))});
            mixAt(sound, note, 0.3);
            checkOnsets(cut(sound), {0.3}, 0.05);
            checkOnsets(cut(sound, SegmentMethod::Auto), {0.3}, 0.05);
        }
    }

    void aSoftStartToABusyPieceIsKept() {
        Sound sound = noise(3, 0.1);
        for (int beat = 0; beat < 7; ++beat) {
            mixAt(sound, pluck(400, 0.3), 0.2 + 0.4 * beat);
        }
        QCOMPARE(cut(sound).front().onset, 0.0);
    }

    void aLoudEventHidesNoQuietOnes() {
        for (const double bang : {0.2, 3.3, 6.3}) {
            Sound sound = silence(7);
            std::vector<double> times{bang};
            mixAt(sound, pluck(150, 0.3), bang, 2);
            for (const double time : {1.0, 1.5, 2.0, 2.5, 4.2, 4.7, 5.2}) {
                mixAt(sound, pluck(400 * time, 0.2), time, 0.001F);
                times.push_back(time);
            }
            std::ranges::sort(times);
            checkOnsets(cut(sound), times, 0.005);
        }
    }

    void anOffsetOrARumbleMovesNoCut() {
        for (const std::array<double, 2> rumble :
             {std::array{0.0, 0.2}, {2.0, 0.2}, {6.0, 0.05}, {10.0, 0.03}}) { // hertz and amplitude
            Sound sound = generate(3, [&](double time) { return rumble[1] * std::cos(kTurn * rumble[0] * time); });
            for (const double time : {0.5, 1.2, 2.1}) {
                mixAt(sound, pluck(500, 0.3), time, 0.3F);
            }
            checkOnsets(cut(sound), {0.5, 1.2, 2.1}, 0.01);
            checkOnsets(cut(sound, SegmentMethod::Silence), {0.5, 1.2, 2.1}, 0.025);
        }
    }

    void notesCutsALegatoLineAndLeavesVibratoWhole() {
        checkOnsets(cut(legato({57, 59, 60, 64, 62, 62, 55}), SegmentMethod::Notes), {0, 0.5, 1, 1.5, 2, 3}, 0.08);
        checkOnsets(cut(legato({57, 57, 57, 57, 57, 57}), SegmentMethod::Notes), {0}, 0.05);
    }

    void notesCutsARepeatedNoteWhereTheVoiceBreaks() {
        const Sound sound = joined({legato({60}), noise(0.08, 0.02), legato({60}), silence(0.3), legato({60})});
        checkOnsets(cut(sound, SegmentMethod::Notes), {0, 0.58, 1.38}, 0.06);
    }

    void noveltyCutsAtTimbreAndNotAtLevel() {
        checkOnsets(cut(ambience(), SegmentMethod::Novelty), {0, 6, 12}, 0.2);
        checkOnsets(cut(joined({noise(5, 0.3), noise(5, 0.03, 2)}), SegmentMethod::Novelty), {0}, 0);
    }

    void autoChoosesForEachSoundAndSaysWhich() {
        const std::vector<std::pair<Sound, SegmentMethod>> cases{
            {decode(demoSounds() / "loop_amen.flac").sound, SegmentMethod::Onset},
            {pluck(300, 0.4), SegmentMethod::Onset},
            {legato({57, 59, 60, 64, 62, 55}), SegmentMethod::Notes},
            {ambience(), SegmentMethod::Novelty}};
        for (const auto& [sound, method] : cases) {
            const CutSound chosen =
                cutSound(AnalysisSignal(sound), {.method = SegmentMethod::Auto}, Progress::unwatched());
            QVERIFY(chosen.chosen == method);
            QCOMPARE(chosen.segments, cut(sound, method));
        }
        QVERIFY(!cutSound(AnalysisSignal(ambience()), {}, Progress::unwatched()).chosen);
    }

    void diffusionHearsTheOnsetsThatStoredScoresWereMadeWith() {
        const AnalysisSignal signal(decode(demoSounds() / "loop_amen.flac").sound);
        const std::vector<std::size_t> released{0,     9584,  19432, 29680, 34600, 39272,
                                                43632, 48480, 54128, 57832, 68008, 73016};
        QCOMPARE(superFluxOnsets(signal.samples(), 2205), released);
    }
};

SMALTI_TEST(CutsTest)

} // namespace smalti::test

#include "CutsTest.moc"
