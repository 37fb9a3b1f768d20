#include "core/audio/playback/LockedLoop.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/playback/ClockStart.h"
#include "core/audio/playback/Player.h"
#include "tests/core/audio/playback/HeapWatch.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Onsets.h"

namespace smalti::test {

class LockedLoopTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 48'000;

    struct Rig {
        explicit Rig(const BeatLine& line) {
            player.start(kRate);
            player.setBeatLine(line);
            loop = std::make_shared<LockedLoop>(player.panner());
            player.play(loop);
        }

        /// `sound` is a bar at 120.
        void offer(const Sound& sound, double tempo, double origin) const {
            const SharedSource source = sourceOfSound(std::make_shared<const Sound>(sound));
            loop->offer(std::make_shared<const Sound>(
                            soundOfLoop(source, {.length = 2}, {}, tempo, kRate, Progress::unwatched())),
                        {}, origin);
        }

        /// Without the limiter's delay, and counted from the start. It fails if the player allocates.
        Sound hearUntil(double seconds, std::size_t block = 480) {
            Samples right(block);
            while (heard.size() < static_cast<std::size_t>(seconds * kRate)) {
                heard.resize(heard.size() + block);
                const std::size_t before = heapCalls();
                player.render(std::span(heard).last(block), right);
                if (heapCalls() != before) {
                    throw Error("the audio callback allocated");
                }
            }
            return {kRate, {Samples(heard.begin() + player.timing().masterLatency, heard.end())}};
        }

        Player player;
        std::shared_ptr<LockedLoop> loop;
        Samples heard;
    };

private slots:
    void atItsOwnTempoItWaitsForItsBarAndPlaysItsVerySamples() {
        const Sound bar = noise(2, 0.2, 1, kRate);
        for (const std::size_t block : {37U, 4096U}) {
            Rig rig({.beat = 3});
            rig.offer(bar, 120, 4);
            const Sound heard = rig.hearUntil(4.6, block);
            QCOMPARE(peakOf(during(heard, 0, 0.496)), 0.0F);
            VERIFY_NEAR(largestDifference(during(heard, 0.5, 2.5), bar.channels[0]), 0, 1e-6);
            VERIFY_NEAR(largestDifference(during(heard, 2.5, 4.5), bar.channels[0]), 0, 1e-6);
        }
    }

    void itStaysOnAClockThatIsSlightlyOff() {
        Rig rig({.tempo = 120.4, .frame = 1000, .since = 0});
        rig.offer(metronome(120, 4, kRate), 120, 0);
        const std::vector<double> onsets = onsetFrames(rig.hearUntil(60).channels[0]);
        QCOMPARE(onsets.size(), 121U);
        QVERIFY(worstOnsetError(onsets, 1000, 60 / 120.4 * kRate) <= 1);
    }

    void stretchedItKeepsItsPitchAndItsAttacksTheirBeats() {
        for (const double tempo : {80.0, 97.0, 133.0, 174.0}) {
            Rig rig({.tempo = tempo, .frame = 4800, .since = 0});
            rig.offer(metronome(120, 4, kRate), tempo, 0);
            const Sound heard = rig.hearUntil(0.1 + 7.5 * 60 / tempo);
            const std::vector<double> onsets = onsetFrames(heard.channels[0], 0.15F);
            QCOMPARE(onsets.size(), 8U);
            const double worstMs = worstOnsetError(onsets, 4800, 60 / tempo * kRate) * 1000 / kRate;
            qInfo("at %g the worst attack is %.2f ms out", tempo, worstMs);
            QVERIFY(worstMs < 5);

            Rig tone({.tempo = tempo});
            tone.offer(sine(440, 2, 0.3, kRate), tempo, 0);
            const Sound held = tone.hearUntil(1.2);
            VERIFY_NEAR(frequencyOf(during(held, 0.2, 1.1), kRate), 440, 1);
            QVERIFY(sharpestBend(during(held, 0.2, 1.1)) < 0.003);
        }
    }

    void itFollowsANewTempoAtOnceAndThenAStopAndAJump() {
        Rig rig({.frame = 4800, .since = 0});
        rig.offer(metronome(120, 4, kRate), 120, 0);
        rig.hearUntil(0.35);
        rig.player.setBeatLine({.tempo = 60, .frame = 16'800, .beat = 0.5});
        rig.hearUntil(2);
        rig.player.setBeatLine({.beat = 2.15, .rolling = false});
        rig.hearUntil(3);
        rig.player.setBeatLine({.frame = 143'000, .beat = 16, .since = 16}); // told of late
        rig.offer(metronome(120, 4, kRate), 120, 0);
        const Sound heard = rig.hearUntil(3.7);
        QCOMPARE(onsetFrames(heard.channels[0]), (std::vector<double>{4800, 40'800, 88'800, 144'144, 167'000}));
        VERIFY_NEAR(frequencyOf(during(heard, 3.005, 3.05), kRate), 1500, 5);
        VERIFY_NEAR(rig.player.poll().at(0).seconds, (177'600.0 - 143'000) / kRate, 1e-9);
    }

    void aStretchIsFittedToWholeBars() {
        const Metre metre{.tempo = 120, .beatsInABar = 3, .downbeat = 0.25};
        for (const auto& [seconds, beats] :
             {std::pair(0.01, 0.25), {0.49, 1.0}, {1.5, 3.0}, {1.7, 3.0}, {1.8, 6.0}, {4.4, 9.0}}) {
            QCOMPARE(fitToBars(0.25, seconds, metre).beats, beats);
        }
        QCOMPARE(fitToBars(3.25 - 1e-9, 1.5, metre).phase, 0.0);
        QCOMPARE(fitToBars(2.25, 1.5, metre).phase, 1.0);
        QCOMPARE(fitToBars(0, 1.5, metre).phase, 2.5);
        QCOMPARE(fitToBeats(3.52, 120).beats, 7.0);
    }

    void aDevicesStartGoesByItsEarliestBuffers() {
        ClockStart start(kRate, 0);
        std::int64_t frame = 0;
        const auto play = [&](int seconds, double trueStart) {
            for (int buffer = 0; buffer < 100 * seconds; ++buffer, frame += 480) {
                start.follow(trueStart + static_cast<double>(frame) / kRate + (buffer % 7) * 0.01, frame, 480);
            }
        };
        play(3, 50);
        VERIFY_NEAR(start.found(), 50, 1e-9);
        VERIFY_NEAR(start.smoothed(), 50, 1e-9);
        play(4, 50.02); // a dropout
        VERIFY_NEAR(start.found(), 50.02, 1e-9);
        QVERIFY(start.smoothed() > 50 && start.smoothed() < 50.002);
        play(1, 60); // the device has stood still
        VERIFY_NEAR(start.smoothed(), 60, 1e-9);
    }
};

SMALTI_TEST(LockedLoopTest)

} // namespace smalti::test

#include "LockedLoopTest.moc"
