#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Limiter.h"
#include "core/audio/playback/Player.h"
#include "tests/core/audio/playback/HeapWatch.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

/// The player with sounds that are not in memory.
class ReadAheadTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 48'000;
    static constexpr std::size_t kBuffer = 480;

    /// A sound on a drive that can be made to hang or to fail.
    struct Drive : SoundSource {
        Drive(Sound whole, std::string file) : sound(std::move(whole)), path(std::move(file)) {}

        [[nodiscard]] int rate() const override { return sound.rate; }
        [[nodiscard]] std::string name() const override { return path; }
        [[nodiscard]] SharedSound read(FrameRange range, const Progress& progress) const override {
            for (; hangs; QThread::msleep(1)) {
                progress.throwIfCancelled();
            }
            if (fails) {
                throw FileError(path, "input/output error");
            }
            longestRead = std::max(longestRead.load(), range.size());
            return std::make_shared<const Sound>(windowOf(sound, range));
        }

        Sound sound;
        std::string path;
        std::atomic<bool> hangs = false;
        std::atomic<bool> fails = false;
        mutable std::atomic<std::int64_t> longestRead = 0;
    };

    /// The left channel, without the limiter's delay. With `patient`, the readers catch up before each buffer.
    static Samples pull(Player& player, double seconds, bool patient = true) {
        Samples left(toFrames(seconds, kRate));
        Samples right(left.size());
        for (std::size_t at = 0; at < left.size(); at += kBuffer) {
            while (patient && player.isReading()) {
                QThread::usleep(200);
            }
            const std::size_t calls = heapCalls();
            player.render({&left[at], kBuffer}, {&right[at], kBuffer});
            if (heapCalls() != calls) {
                throw Error("the audio thread used the heap");
            }
        }
        left.erase(left.begin(), left.begin() + static_cast<std::ptrdiff_t>(Limiter(kRate).latency()));
        return left;
    }

private slots:
    void aLongGrainSoundsAsItDoesFromMemory() {
        const auto drive = std::make_shared<Drive>(noise(12, 0.3, 1, 44'100), "a.wav");
        for (const VoicePlan& shape : {VoicePlan{.grain = {.offset = 1, .length = 4.3, .fadeOut = 1}},
                                       {.grain = {.offset = 5, .length = 9, .transposition = 1.5, .reversed = true}},
                                       {.grain = {.offset = 2, .length = 2.2}, .loops = true, .from = 1.7}}) {
            std::vector<Samples> heard;
            for (const SharedSource& source :
                 {SharedSource(drive), sourceOfSound(std::make_shared<const Sound>(drive->sound))}) {
                Player player;
                player.start(kRate);
                player.play({.source = source, .grain = shape.grain, .loops = shape.loops, .from = shape.from});
                heard.push_back(pull(player, 5));
                QVERIFY(player.poll().size() == (shape.loops ? 1U : 0U) && player.takeProblems().empty());
            }
            QVERIFY(rms(heard[0]) > 0.05 && heard[0] == heard[1]);
        }
        QVERIFY(drive->longestRead < 44'100);
    }

    void aLateReadCostsThatGrainAndANoticeAndHoldsUpNoOtherFile() {
        const auto slow = std::make_shared<Drive>(sine(300, 5, 0.2, kRate), "slow.wav");
        Player player;
        player.start(kRate);
        slow->hangs = true;
        player.play({.source = slow, .grain = {.length = 1}, .at = 960, .punctual = true});
        const VoicePlan good{.source = std::make_shared<Drive>(sine(900, 5, 0.2, kRate), "good.wav"),
                             .grain = {.length = 2}};
        player.play(good);
        QTRY_VERIFY(rms(pull(player, 0.03, false)) > 0.1);
        slow->hangs = false;
        const Samples heard = pull(player, 0.2);
        QVERIFY(amplitudeAt(heard, 900, kRate) > 0.19 && amplitudeAt(heard, 300, kRate) < 0.005);
        QVERIFY((player.takeProblems() == std::vector<ReadProblem>{{"slow.wav could not be read in time"}}));
    }

    void aDriveThatHangsMidwayLeavesAGapAndOneThatFailsEndsTheVoice() {
        const auto drive = std::make_shared<Drive>(sine(300, 60, 0.2, kRate), "a.wav");
        Player player;
        player.start(kRate);
        player.play({.source = drive, .grain = {.length = 60}});
        pull(player, 0.1);
        drive->hangs = true;
        const Samples starved = pull(player, 5, false);
        QVERIFY(rms(std::span(starved).first(kRate)) > 0.1 && peakOf(std::span(starved).last(kRate)) == 0);
        drive->hangs = false;
        QVERIFY(rms(pull(player, 0.1)) > 0.1);
        VERIFY_NEAR(player.poll().at(0).seconds, 5.2, 1e-9);
        VERIFY_CONTAINS(text(player.takeProblems().at(0).text), "a.wav could not be read in time");
        drive->fails = true;
        pull(player, 1);
        QVERIFY(player.poll().empty());
        QVERIFY((player.takeProblems() == std::vector<ReadProblem>{{"a.wav: input/output error", true}}));
    }

    void aVoiceThatIsStoppedWhileItWaitsNeverSounds() {
        const auto drive = std::make_shared<Drive>(sine(300, 5, 0.2, kRate), "a.wav");
        Player player;
        player.start(kRate);
        drive->hangs = true;
        player.stop(player.play({.source = drive, .grain = {.length = 1}}));
        QVERIFY(player.poll().empty());
        drive->hangs = false;
        QTRY_COMPARE(drive.use_count(), 1);
        QCOMPARE(peakOf(pull(player, 0.1)), 0.0F);
    }
};

SMALTI_TEST(ReadAheadTest)

} // namespace smalti::test

#include "ReadAheadTest.moc"
