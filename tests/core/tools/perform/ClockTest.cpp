#include "core/audio/dsp/Limiter.h"
#include "core/score/Render.h"
#include "core/tools/perform/OscMessages.h"
#include "core/tools/perform/PerformancePieces.h"
#include "core/tools/perform/clock/MidiClock.h"
#include "core/tools/piece/PieceSettings.h"
#include "tests/core/tools/perform/PerformRig.h"
#include "tests/support/Onsets.h"

namespace smalti::test {

/// The clock in made-up time.
class ClockTest : public QObject {
    Q_OBJECT

    using State = ClockStatus::State;
    static constexpr int kRate = PerformRig::kRate;

    static double noteCalled(const char* name) { return noteValueParameter("note", "", "").parse(name); }

    /// It pulses in that note value, and records.
    struct Rig : PerformRig {
        explicit Rig(const char* note) : PerformRig({.trigger = 3, .lengthMs = 20, .note = noteCalled(note)}) {
            performer.voices().startRecording();
        }
        /// The frames at which the grains began. It ends the take.
        std::vector<double> onsets() {
            take = performer.voices().finishRecording();
            std::vector<double> frames;
            frames.reserve(take.tiles.size());
            for (const Tile& tile : take.tiles) {
                frames.push_back(std::round(tile.time * kRate));
            }
            return frames;
        }

        Score take;
    };

    /// A device whose ticks arrive up to `jitter` early or late.
    struct Sender {
        void send(const std::vector<unsigned char>& bytes) { clock.receive("Drums", bytes, time); }
        /// Returns the worst error of the beat meanwhile, in seconds.
        double play(double tempo, int beats) {
            double worst = 0;
            for (int tick = 0; tick < 24 * beats; ++tick) {
                time += 60 / tempo / 24;
                clock.receive("Drums", std::array<unsigned char, 1>{0xF8}, time + random.between(-jitter, jitter));
                const ClockReading now = read();
                const double heard = now.beat + (time - now.time) * now.tempo / 60;
                worst = std::max(worst, std::abs(heard - beat) * 60 / tempo);
                beat += 1.0 / 24;
            }
            return worst;
        }
        [[nodiscard]] ClockReading read() const { return clock.read({}, time); }

        double jitter = 0;
        double time = 1000;
        double beat = 0;
        Random random{7};
        MidiClock clock;
    };

private slots:
    void eachNoteValueFallsOnItsOwnGrid() {
        constexpr double kBeat = 60.0 / 331 * kRate;
        for (const auto& [name, beats] : {std::pair("4-bar", 12.0),
                                          {"2-bar", 6.0},
                                          {"bar", 3.0},
                                          {"1/2", 2.0},
                                          {"1/4", 1.0},
                                          {"1/8", 0.5},
                                          {"1/16", 0.25},
                                          {"1/32", 0.125},
                                          {"1/2.", 3.0},
                                          {"1/4.", 1.5},
                                          {"1/8.", 0.75},
                                          {"1/16.", 0.375},
                                          {"1/2t", 4.0 / 3},
                                          {"1/4t", 2.0 / 3},
                                          {"1/8t", 1.0 / 3},
                                          {"1/16t", 1.0 / 6}}) {
            Rig rig(name);
            rig.player.setBeatLine({.tempo = 331, .beatsInABar = 3, .frame = -100});
            rig.performer.touch(0, rig.at(3)); // just too late for beat 0
            rig.hear(3.5 * beats * kBeat / kRate);
            const std::vector<double> onsets = rig.onsets();
            QVERIFY2(onsets.size() == 3, name);
            QVERIFY2(worstOnsetError(onsets, beats * kBeat - 100, beats * kBeat) <= 0.5, name);
        }
    }

    void aTempoFromOscKeepsThePhaseAndLosesNoPulse() {
        Rig rig("1/4");
        rig.performer.touch(0, rig.at(3));
        rig.hear(0.75);
        using namespace std::string_view_literals;
        const std::vector<Control> controls = parseOscPacket("/smalti/set/bpm\0,i\0\0\0\0\0\x3c"sv);
        QCOMPARE(controls.size(), 1U);
        applyControl(rig.performer, controls[0]);
        rig.hear(2);
        QCOMPARE(rig.performer.settings().bpm, 60.0);
        QCOMPARE(rig.onsets(), (std::vector<double>{0, 24'000, 60'000, 108'000}));
    }

    void aPulseWaitsWhileStoppedAndFollowsARelocation() {
        Rig rig("1/4");
        rig.performer.touch(0, rig.at(3));
        rig.hear(0.98); // the third pulse has been handed to the player by now
        rig.player.setBeatLine({.beat = 1.96, .rolling = false});
        rig.hear(1.02);
        rig.player.setBeatLine({.frame = 95'000, .beat = 8, .since = 8}); // told of late, and still played
        rig.hear(0.75);
        rig.player.setBeatLine({.frame = 132'000, .beat = 0.5, .since = 0.5});
        rig.hear(1);
        QCOMPARE(rig.onsets(), (std::vector<double>{0, 24'000, 96'000, 119'000, 144'000, 168'000}));

        const std::size_t frames = 168'900;
        Progress progress;
        const Sound rendered = renderScore(rig.take, rig.corpus, rig.cache, kRate, progress);
        VERIFY_NEAR(largestDifference(std::span(rig.heard.channels[0]).subspan(Limiter(kRate).latency(), frames),
                                      std::span(rendered.channels[0]).first(frames)),
                    0, 1e-3);
    }

    void aTakeHasTheGridThatItWasPlayedTo() {
        Rig rig("1/8");
        rig.player.setBeatLine({.tempo = 100, .beatsInABar = 3, .beat = 1});
        QVERIFY(!rig.performer.metreOfTake());
        rig.performer.touch(0, rig.at(3));
        rig.hear(0.5);
        Piece take;
        setTakeGrid(take, rig.performer.metreOfTake());
        QCOMPARE(take.settings.number("tempo", 0), 100.0);
        QCOMPARE(take.settings.number("beats-in-a-bar", 0), 3.0);
        QCOMPARE(take.settings.number("downbeat-ms", 0), 1200.0);
    }

    void aPathLastsWholeBarsAtAnyTempoAndKeepsItsPlaceInThem() {
        for (const double tempo : {90.0, 217.0}) {
            PerformRig rig({.trigger = 3, .lengthMs = 20, .note = noteCalled("1/4"), .pathNote = noteCalled("bar")});
            rig.player.setBeatLine({.tempo = tempo, .beat = 1.5});
            rig.performer.setPaths({{.corners = {{0, rig.at(1)}, {2.3, rig.at(5)}}, .tempo = 120}});
            rig.hear(9 * 60 / tempo);
            QCOMPARE(rig.units, "341234123");

            rig.player.setBeatLine({.rolling = false});
            rig.hear(1);
            QVERIFY(rig.performer.targets().empty());
            rig.player.setBeatLine({.frame = static_cast<double>(rig.player.clock() - 500), .beat = 5, .since = 5});
            rig.hear(1.2);
            QCOMPARE(rig.units, "341234123234");
        }
    }

    void aSetUpFromBeforeTheClockIsFreeOfIt() {
        Piece setup{.kind = setupKind().key,
                    .settings = {.numbers = {{"trigger", 3}, {"tempo", 700}, {"length-ms", 20}},
                                 .texts = {{"paths", R"([[{"time":0,"x":0,"y":0.5},{"time":1,"x":1,"y":0.5}]])"}}}};
        QVERIFY(clockChoicesOf(setup) == ClockChoices());
        PerformRig rig(settingsOf(setup, kControlledFields));
        rig.player.setBeatLine({.tempo = 77, .rolling = false});
        rig.performer.setPaths(pathsOf(setup));
        const std::vector<double> onsets = onsetFrames(rig.hear(1).channels[0], 1e-5F);
        QCOMPARE(onsets.size(), 12U);
        QVERIFY(worstOnsetError(onsets, onsets[0], 60.0 / 700 * kRate) <= 2);
        QVERIFY(rig.units.startsWith("11") && rig.units.contains("45"));

        setPaths(setup, {{.corners = {{0, {}}}, .tempo = 93}});
        QCOMPARE(pathsOf(setup).at(0).tempo, 93.0);
        setup.settings.texts["clock"] = "sundial";
        QCOMPARE(clockChoicesOf(setup).source, ClockSource::Own);
    }

    void aReadingIsPlayedAheadByTheLatency() {
        ClockReading reading{.status = {.state = State::Rolling}, .tempo = 120, .beat = 6, .time = 103};
        PlayerTiming timing{
            .rate = kRate, .start = 100, .nextBuffer = 0x1'0000'0400, .masterLatency = 72, .deviceLatency = 1024};
        VERIFY_NEAR(lineOfReading(reading, timing, 0).frameOf(7), 168'000 - 1096, 1e-6);
        VERIFY_NEAR(lineOfReading(reading, timing, -10).frameOf(7), 168'000 - 1096 - 480, 1e-6);

        reading.jackFrame = 0xFFFF'FF00; // both counts are about to wrap, or have
        timing.jackLead = 0x80;
        QCOMPARE(lineOfReading(reading, timing, 0).frame, static_cast<double>(0xFFFF'FF80) - 72);
    }

    void aJitteryMidiClockIsSmoothedAndAChangeOfTempoIsFollowed() {
        Sender sender{.jitter = 0.002};
        sender.send({0xFA});
        sender.play(120, 8);
        const double steady = sender.play(120, 64);
        VERIFY_NEAR(sender.read().tempo, 120, 0.05);
        const double changing = sender.play(140, 2);
        const double after = sender.play(140, 8);
        VERIFY_NEAR(sender.read().tempo, 140, 0.1);
        qInfo("with 2 ms of jitter: %.2f ms out when steady, %.2f in a change, %.2f after", 1000 * steady,
              1000 * changing, 1000 * after);
        QVERIFY(steady < 0.001 && changing < 0.008 && after < 0.0015);

        Sender exact;
        exact.play(60, 1);
        VERIFY_NEAR(exact.play(60, 4), 0, 1e-9);
    }

    void midiStartsStopsAndGoesToItsSongPosition() {
        Sender sender;
        QCOMPARE(sender.read().status.state, State::Absent);
        sender.play(100, 2); // ticks alone set it going
        QCOMPARE(sender.read().status.state, State::Rolling);
        sender.send({0xFC});
        sender.play(100, 1);
        sender.time += 60;
        QCOMPARE(sender.read().status.state, State::Stopped);
        QCOMPARE(sender.read().beat, 2.0);

        sender.send({0xF2, 3, 1});
        for (const std::vector<unsigned char>& other :
             {std::vector<unsigned char>{0xF2, 200, 1}, {0xF2, 1}, {0xFE}, {0x90, 60, 1}, {}}) {
            sender.send(other);
        }
        sender.send({0xFB});
        QCOMPARE(sender.read().status.state, State::Stopped);
        sender.beat = 131.0 / 4;
        VERIFY_NEAR(sender.play(100, 1), 0, 1e-9);
        QCOMPARE(sender.read().since, 131.0 / 4);

        sender.send({0xFA});
        sender.beat = 0;
        VERIFY_NEAR(sender.play(100, 1), 0, 1e-9);
    }

    void aMidiClockThatDropsOutKeepsItsBarAndNoSecondOneDisturbsIt() {
        Sender sender;
        sender.play(120, 4);
        sender.clock.receive("Synth", std::array<unsigned char, 1>{0xFC}, sender.time);
        QCOMPARE(sender.read().status.state, State::Rolling);
        sender.time += 1.5;
        sender.beat += 3;
        QCOMPARE(sender.read().status.state, State::Absent);
        VERIFY_NEAR(sender.play(120, 1), 0, 1e-9);

        sender.time += 1;
        sender.clock.receive("Synth", std::array<unsigned char, 1>{0xF8}, sender.time);
        QCOMPARE(text(sender.read().status.port), "Synth");
    }
};

SMALTI_TEST(ClockTest)

} // namespace smalti::test

#include "ClockTest.moc"
