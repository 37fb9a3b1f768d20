#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Limiter.h"
#include "core/audio/playback/AudioOutput.h"
#include "tests/core/audio/playback/HeapWatch.h"
#include "tests/support/Fixtures.h"
#include "tests/support/SoundServer.h"

#include <hwy/targets.h>

#include <set>

namespace smalti::test {

class PlayerTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 48'000;

    static std::shared_ptr<const Sound> shared(Sound sound) { return std::make_shared<const Sound>(std::move(sound)); }
    static Grain faded(double offset, double length) {
        return {.offset = offset, .length = length, .fadeIn = 0.002, .fadeOut = 0.008};
    }

    static void pull(Player& player, Sound& heard, std::size_t frames) {
        Samples left(frames);
        Samples right(frames);
        player.render(left, right);
        heard.channels[0].insert(heard.channels[0].end(), left.begin(), left.end());
    }

private slots:
    void voicesAddUpAtTheirOwnPitchAndLength() {
        Player player;
        player.start(kRate);
        player.play(shared(sine(440, 1, 0.3, 22'050)), faded(0, 0.5));
        player.play(shared(sine(700, 1, 0.2, kRate)), faded(0, 0.5));
        Sound heard{kRate, {{}}};
        pull(player, heard, kRate / 4);
        QCOMPARE(player.poll().size(), 2U);
        QCOMPARE(player.poll()[0].seconds, 0.25);
        pull(player, heard, kRate / 2);
        QVERIFY(player.poll().empty());
        VERIFY_NEAR(amplitudeAt(during(heard, 0.05, 0.45), 440, kRate), 0.3, 0.003);
        VERIFY_NEAR(amplitudeAt(during(heard, 0.05, 0.45), 700, kRate), 0.2, 0.003);
        QCOMPARE(peakOf(during(heard, 0.503, 0.75)), 0.0F);
    }

    void aTransposedVoiceIsTheSameOnEveryProcessor() {
        const Sound sound{kRate, {sine(440, 0.1, 0.5, kRate).channels[0], sine(700, 0.1, 0.5, kRate).channels[0]}};
        const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
        for (const double step : {0.7, 1.5}) {
            const Grain grain{.length = 1, .transposition = step};
            const Voice voice(sound, grain, kRate);
            std::set<std::array<Samples, 2>> results;
            for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
                hwy::SetSupportedTargetsForTest(target);
                std::array sides{Samples(voice.frames()), Samples(voice.frames())};
                voice.mixInto(0, sides[0], sides[1]);
                results.insert(sides);
            }
            hwy::SetSupportedTargetsForTest(0);
            QCOMPARE(results.size(), 1U);
            VERIFY_NEAR(amplitudeAt(results.begin()->at(0), 440 * step, kRate), 0.5, 0.01);
            VERIFY_NEAR(amplitudeAt(results.begin()->at(1), 700 * step, kRate), 0.5, 0.01);
        }
    }

    void stoppingStealingAndTurningDownDoNotClick() {
        Player player;
        player.start(kRate);
        const auto bass = shared(sine(50, 5, 0.64 / Player::kMostVoices, kRate));
        Sound heard{kRate, {{}}};
        for (int i = 0; i < 1200; ++i) {
            player.play(bass, faded(0.005 + 0.0013 * i, 3));
            pull(player, heard, 128);
        }
        QVERIFY(player.poll().size() <= Player::kMostVoices + 5);
        for (int i = 0; i < 2000; ++i) {
            player.play(bass, faded(0.005, 3));
        }
        pull(player, heard, 2'000);
        player.setVolume(0.3F);
        pull(player, heard, 2'000);
        player.stopAll();
        pull(player, heard, 2'000);
        QVERIFY(peakOf(heard.channels[0]) > 0.3);
        QVERIFY2(sharpestBend(heard.channels[0]) < 0.001, qPrintable(QString::number(sharpestBend(heard.channels[0]))));
        QCOMPARE(heard.channels[0].back(), 0.0F);
    }

    void theOutputIsLimited() {
        Player player;
        player.start(kRate);
        for (int i = 0; i < 30; ++i) {
            player.play(shared(sine(200, 1, 0.9, kRate)), faded(0, 1));
        }
        Sound heard{kRate, {{}}};
        pull(player, heard, kRate / 2);
        QVERIFY(peakOf(heard.channels[0]) <= Limiter::kCeiling);
        VERIFY_NEAR(amplitudeAt(during(heard, 0.1, 0.5), 200, kRate), 0.98, 0.02); // a clipped wave would give 1.26
    }

    void theCallbackNeverTouchesTheHeap() {
        Player player;
        player.start(kRate);
        Samples left(256);
        Samples right(256);
        const std::size_t atFirst = heapCalls();
        for (int block = 0; block < 40; ++block) {
            for (int i = 0; i < 20; ++i) {
                player.play(shared(noise(0.1)), {.length = 0.05, .gain = 3, .envelope = {{0, 1}, {0.02, 0.5}}});
            }
            const std::size_t before = heapCalls();
            player.render(left, right);
            QCOMPARE(heapCalls(), before);
            player.poll();
        }
        QVERIFY(heapCalls() > atFirst); // the watch itself works
    }

    void soundResumesWhenALostDeviceIsBack() {
        using State = OutputStatus::State;
        SoundServer server;
        Player player;
        const AudioOutput output(player, {.system = "pulse", .bufferFrames = 1024});
        QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Unavailable, 20'000);
        VERIFY_CONTAINS(text(output.status().problem), "no audio device");
        player.play(shared(sine(440, 1)), faded(0, 1));
        QVERIFY(player.poll().empty());

        for (int round = 0; round < 2; ++round) {
            QVERIFY(server.start());
            QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Running, 20'000);
            QVERIFY(server.listen());
            player.play(shared(sine(440, 30)), faded(0, 30));
            QTRY_VERIFY_WITH_TIMEOUT(amplitudeAt(server.hear(0.1).channels[0], 440, SoundServer::kRate) > 0.45, 20'000);
            server.kill();
            QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Unavailable, 20'000);
            QVERIFY(player.poll().empty());
        }
    }
};

SMALTI_TEST(PlayerTest)

} // namespace smalti::test

#include "PlayerTest.moc"
