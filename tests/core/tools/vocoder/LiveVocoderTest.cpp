#include "core/tools/vocoder/LiveVocoder.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Limiter.h"
#include "core/audio/playback/Player.h"
#include "core/tools/vocoder/Vocode.h"
#include "tests/core/audio/playback/HeapWatch.h"
#include "tests/support/Fixtures.h"

#include <thread>

namespace smalti::test {

class LiveVocoderTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Palette> paletteOf(const Sound& sound, const VocoderSettings& settings) {
        Progress progress;
        return std::make_shared<const Palette>(
            std::vector<PaletteExcerpt>{{std::make_shared<const Sound>(sound), {0, sound.frames()}}},
            layoutOf(settings), progress);
    }

    /// Stands for a device that leaves the matching plenty of time.
    static Sound pull(LiveVocoder& live, std::span<const float> input, std::size_t block) {
        Sound sound{44'100, {Samples(input.size()), Samples(input.size())}};
        for (std::size_t at = 0; at < input.size(); at += block) {
            const std::span part = clampedSpan(input, at, block);
            live.mixInto(part, {&sound.channels[0][at], part.size()}, {&sound.channels[1][at], part.size()});
            std::this_thread::sleep_for(std::chrono::milliseconds(2));
        }
        return sound;
    }

    /// Gives a true choice for the first segment, and never another.
    class StalledMatching : public Matching {
    public:
        explicit StalledMatching(const Palette& palette) : matcher_(palette, {}) {}
        void offer(std::int64_t frame, const FilterLevels& levels) override {
            if (frame < 20) {
                matcher_.take(frame, levels);
            }
        }
        const Choice& choiceFor(std::int64_t /*segment*/) override { return matcher_.choice(); }

    private:
        Matcher matcher_;
    };

private slots:
    void liveIsTheOfflineSoundDelayed() {
        const VocoderSettings settings{.followLevel = 50, .segmentFrames = 3};
        const auto palette = paletteOf(joined({noise(0.5, 0.1), pluck(400, 0.5)}), settings);
        const Sound input = joined({silence(0.1), pluck(300, 0.3), noise(0.2, 0.1, 7), silence(0.6)});
        Progress progress;
        const Sound offline = vocode(input, *palette, settings, progress).sound;
        for (const std::size_t block : {100U, 512U}) {
            LiveVocoder live(4096); // so much slack that a busy machine is never behind
            live.use(palette, settings);
            const Sound heard = pull(live, input.channels[0], block);
            QVERIFY(largestDifference(std::span(heard.channels[0]).subspan(live.latency() + 4410, 22'050),
                                      std::span(offline.channels[0]).subspan(4410, 22'050)) < 1e-5);
        }
    }

    void theAudioThreadNeverTouchesTheHeap() {
        const VocoderSettings settings{.followLevel = 70, .warpTime = 1, .warpFrequency = 1};
        const auto palette = paletteOf(noise(1), settings);
        const auto live = std::make_shared<LiveVocoder>(256);
        Player player;
        player.start(44'100);
        player.play(live);
        Samples input = noise(0.02, 30).channels[0];
        input[5] = NAN;
        Samples left(input.size());
        Samples right(input.size());
        for (int round = 0; round < 60; ++round) {
            if (round % 15 == 0) {
                live->use(palette, settings);
            }
            const std::size_t calls = heapCalls();
            player.render(left, right, input);
            QCOMPARE(heapCalls(), calls);
            QVERIFY(std::ranges::all_of(left, [](float sample) { return std::abs(sample) <= Limiter::kCeiling; }));
            QTest::qSleep(3);
        }
        QVERIFY(rms(left) > 0.1);
    }

    void aChangeOfSettingsLeavesNoGapOrClick() {
        const Sound tone = sine(200, 2, 0.3);
        const VocoderSettings first{.followLevel = 100};
        const VocoderSettings second{.bands = 4, .followLevel = 100, .filters = 16, .segmentFrames = 8};
        LiveVocoder live(2048);
        live.use(paletteOf(tone, first), first);
        const std::span input(tone.channels[0]);
        const Sound before = pull(live, input.first(22'050), 256);
        live.use(paletteOf(tone, second), second);
        const Sound heard = joined({before, pull(live, input.subspan(22'050, 44'100), 256)});
        QVERIFY(sharpestBend(during(heard, 0.4, 1.5)) < 0.002);
        for (int step = 40; step < 145; ++step) {
            QVERIFY(rms(during(heard, step / 100.0, step / 100.0 + 0.04)) > 0.08);
        }
        live.dropPalette();
        QCOMPARE(peakOf(during(pull(live, input.first(8820), 256), 0.04, 0.2)), 0.0F);
    }

    void whenTheMatchingIsBehindTheLastChoiceIsHeld() {
        const auto palette = paletteOf(joined({sine(500, 0.5), sine(3000, 0.5)}), {});
        StalledMatching matching(*palette);
        Vocoder vocoder(*palette, {}, matching, 0);
        const Samples input = joined({sine(500, 0.2), sine(3000, 0.5)}).channels[0];
        Sound heard{44'100, {{}}};
        for (std::size_t hop = 0; hop < input.size() / kVocoderHop; ++hop) {
            const VocoderHop& made =
                vocoder.process(std::span(input).subspan(hop * kVocoderHop).first<kVocoderHop>(), 0);
            QCOMPARE(made.held, hop > 20);
            std::ranges::copy(made.wet[0], std::back_inserter(heard.channels[0]));
        }
        VERIFY_NEAR(amplitudeAt(during(heard, 0.4, 0.6), 500, 44'100), 0.5, 0.02);
    }
};

SMALTI_TEST(LiveVocoderTest)

} // namespace smalti::test

#include "LiveVocoderTest.moc"
