#include "core/audio/playback/ClockStart.h"
#include "core/tools/perform/MidiPorts.h"
#include "tests/core/tools/perform/PerformRig.h"
#include "tests/support/JackSequencer.h"
#include "tests/support/JackServer.h"
#include "tests/support/LinkPeer.h"
#include "tests/support/Onsets.h"

namespace smalti::test {

/// Smalti against the real thing on the other side: a JACK server, MIDI through its ports, and a Link peer.
class ClockPeersTest : public QObject {
    Q_OBJECT

    using State = ClockStatus::State;
    static constexpr int kRate = JackServer::kRate;
    static constexpr int kPeriod = 1024;
    static constexpr int kPatienceMs = 40'000;

    /// smalti-cli, playing a click on each note of a clock.
    class Playing {
    public:
        explicit Playing(const QStringList& flags) {
            const fs::path corpus = scratch_ / "c.smalti";
            cli({"add", corpus, scratch_.write("click.wav", excerpt(metronome(120, 1, kRate), 0, 0.06)), "--segment",
                 "whole"});
            process_.start(cliProgram(), QStringList{"play", text(corpus), "--trigger", "steady", "--length-ms", "20",
                                                     "--duration", "280"} +
                                             flags);
        }
        ~Playing() {
            process_.terminate();
            process_.waitForFinished();
        }
        Playing(const Playing&) = delete;
        Playing& operator=(const Playing&) = delete;

        bool soonSays(const QString& words) {
            const auto hasSaidIt = [&] { return (said_ += process_.readAllStandardError()).contains(words); };
            if (!QTest::qWaitFor(hasSaidIt, kPatienceMs)) {
                qInfo("it said: %s", qPrintable(said_));
                return false;
            }
            said_.clear();
            return true;
        }

    private:
        Scratch scratch_;
        QProcess process_;
        QString said_;
    };

    struct Pulse {
        const char* name;
        double step; ///< in beats
        double tempo;
        double tolerance; ///< in frames
    };

    /// Waits for eight onsets in a row, each on the next step and within the tolerance. `more` gives their beats.
    static bool soonKeeps(const Pulse& pulse, const std::function<std::vector<double>()>& more) {
        constexpr std::size_t kRun = 8;
        const double framesPerBeat = 60 / pulse.tempo * kRate;
        std::vector<double> frames;
        double worst = -1;
        const auto keepsIt = [&] {
            std::ranges::transform(more(), std::back_inserter(frames),
                                   [&](double beat) { return beat * framesPerBeat; });
            if (frames.size() < kRun) {
                return false;
            }
            const std::span run = std::span(frames).last(kRun);
            const double period = pulse.step * framesPerBeat;
            worst = worstOnsetError(run, std::round(run[0] / period) * period, period);
            return worst <= pulse.tolerance;
        };
        const bool kept = QTest::qWaitFor(keepsIt, kPatienceMs);
        qInfo("%s: the worst of the last %zu of %zu onsets is %.1f frames out", pulse.name, kRun, frames.size(), worst);
        return kept;
    }

    static bool soonKeeps(const Pulse& pulse, JackSequencer& sequencer,
                          const std::function<double(JackSequencer::Onset)>& beatOf = &JackSequencer::Onset::beat) {
        sequencer.takeOnsets();
        return soonKeeps(pulse, [&] {
            std::vector<double> beats;
            std::ranges::transform(sequencer.takeOnsets(), std::back_inserter(beats), beatOf);
            return beats;
        });
    }

    static bool soonHears(JackSequencer& sequencer) {
        return QTest::qWaitFor([&] { return sequencer.listenTo("Smalti:outport 0"); }, kPatienceMs);
    }
    static bool soonFallsSilent(const JackSequencer& sequencer) {
        return QTest::qWaitFor([&] { return sequencer.quietFrames() > kRate; }, kPatienceMs);
    }

    /// Renders each buffer at its time or later, as a device would, so a frame's time is exact on any machine.
    struct PacedRig : PerformRig {
        using PerformRig::PerformRig;

        /// The times of the onsets in what has become due.
        std::vector<double> catchUp() {
            while (start + heard.seconds() <= steadySeconds()) {
                hear(0.005);
            }
            const std::vector<double> onsets = onsetFrames(heard.channels[0], 1e-5F);
            std::vector<double> times;
            for (; told < onsets.size(); ++told) {
                times.push_back(start + onsets[told] / kRate);
            }
            return times;
        }

        double start = steadySeconds();
        std::size_t told = 0;
    };

private slots:
    void aPulseFollowsJacksMasterThroughStopsJumpsAndTempi() {
        JackServer server;
        QVERIFY(server.start());
        JackSequencer sequencer(133);
        QVERIFY(sequencer.becomeMaster());
        Playing smalti({"--clock", "jack", "--note", "1/8t"});
        QVERIFY(soonHears(sequencer));
        QVERIFY(smalti.soonSays("JACK's transport is stopped"));
        QVERIFY(soonFallsSilent(sequencer));

        constexpr double kTick = 8; // the master's positions are no finer
        sequencer.roll(true);
        QVERIFY(soonKeeps({"JACK", 1.0 / 3, 133, kTick}, sequencer));
        sequencer.locate(1'234'567);
        QVERIFY(soonKeeps({"JACK, relocated", 1.0 / 3, 133, kTick}, sequencer));
        sequencer.setTempo(171);
        QVERIFY(soonKeeps({"JACK, faster", 1.0 / 3, 171, kTick}, sequencer));
        sequencer.roll(false);
        QVERIFY(soonFallsSilent(sequencer));
    }

    void withNoMasterJacksFramesAreDividedByTheOwnTempo() {
        JackServer server;
        QVERIFY(server.start());
        JackSequencer sequencer(151);
        sequencer.roll(true);
        const Playing smalti({"--clock", "jack", "--note", "1/16", "--bpm", "151"});
        QVERIFY(soonHears(sequencer));
        QVERIFY(soonKeeps({"JACK with no master", 0.25, 151, 1.5}, sequencer)); // a grain's first frame is silent
    }

    void aJackServerThatGoesIsWaitedForAndTheBeatGoesOn() {
        JackServer server;
        Player player;
        BeatClock clock(player);
        clock.setSource(ClockSource::Jack);
        for (const double tempo : {90.0, 140.0}) {
            QVERIFY(server.start());
            {
                JackSequencer sequencer(tempo);
                QVERIFY(sequencer.becomeMaster());
                sequencer.roll(true);
                QTRY_VERIFY_WITH_TIMEOUT(clock.status().dictatesTempo && clock.status().state == State::Rolling,
                                         kPatienceMs);
                QCOMPARE(clock.line().tempo, tempo);
                QCOMPARE(clock.line().beatsInABar, 3.5);
            }
            server.stop();
            QTRY_COMPARE_WITH_TIMEOUT(clock.status().state, State::Absent, kPatienceMs);
            QVERIFY(clock.line().rolling);
        }
    }

    void aPulseFollowsMidiClockFromItsSongPosition() {

        JackServer server;
        QVERIFY(server.start());
        if (!systemMidiPorts()->list().empty()) {
            QSKIP("ALSA has MIDI ports here, and so JACK's are not used");
        }
        JackSequencer sequencer(113);
        Playing smalti({"--clock", "midi", "--note", "1/8"});
        QVERIFY(soonHears(sequencer));
        QVERIFY(smalti.soonSays("no MIDI clock is arriving"));

        // Smalti plays ahead by the card's latency, which the sequencer's input does not have.
        const auto keeps = [&](const char* name, double tempo) {
            constexpr double kTolerance =
                kPeriod / 4.0; // ticks that were timed by their cycles would be twice as far out
            const double latency = sequencer.latency() * tempo / 60 / kRate;
            return soonKeeps({name, 0.5, tempo, kTolerance}, sequencer,
                             [=](JackSequencer::Onset onset) { return onset.beat + latency; });
        };

        sequencer.startMidi(131);
        QVERIFY(smalti.soonSays("\"Sequencer:clock\" is rolling"));
        QVERIFY(keeps("MIDI", 113));
        sequencer.setTempo(140);
        QVERIFY(keeps("MIDI, faster", 140));
        sequencer.stopMidi(true);
        QVERIFY(soonFallsSilent(sequencer));

        sequencer.startMidi(0);
        QVERIFY(keeps("MIDI, started again", 140));
        sequencer.stopMidi(false);
        QVERIFY(smalti.soonSays("no MIDI clock is arriving"));
        sequencer.takeOnsets();
        QVERIFY(QTest::qWaitFor([&] { return !sequencer.takeOnsets().empty(); }, kPatienceMs));
    }

    void aPulseSharesTempoPhaseAndStartsWithALinkPeer() {
        if (!enterOwnNetwork()) {
            return;
        }
        constexpr double kLinkTolerance =
            0.005 * kRate; // peers match their clocks by pings, which a busy machine delays
        PerformSettings settings{.trigger = 3, .lengthMs = 20, .note = 6};
        PacedRig rig(settings);
        BeatClock& clock = rig.performer.clock();
        rig.performer.touch(0, rig.at(3));
        QCOMPARE(udpSockets(), 0);

        std::optional<LinkPeer> peer(133);
        const auto beats = [&] {
            std::vector<double> heard = rig.catchUp();
            std::ranges::transform(heard, heard.begin(), [&](double time) { return peer->beatAt(time); });
            return heard;
        };
        const auto soon = [&](const std::function<bool()>& holds) {
            const auto playOn = [&] {
                rig.catchUp();
                return holds();
            };
            return QTest::qWaitFor(playOn, kPatienceMs);
        };
        clock.setSource(ClockSource::Link);
        QVERIFY(soon([&] { return clock.status().peers == 1 && std::abs(clock.line().tempo - 133) < 0.01; }));
        QVERIFY(soonKeeps({"Link", 0.5, 133, kLinkTolerance}, beats));
        peer->setTempo(171);
        QVERIFY(soonKeeps({"Link, faster", 0.5, 171, kLinkTolerance}, beats));
        clock.proposeTempo(240);
        QVERIFY(soon([&] { return std::abs(peer->tempo() - 240) < 0.01; }));

        settings.linkStartStop = 1;
        settings.note = 3;
        rig.performer.setSettings(settings);
        QVERIFY(soon([&] { return clock.status().state == State::Stopped; }));
        peer->setPlaying(true);
        QVERIFY(soonKeeps({"Link's bars", 4, 240, kLinkTolerance}, beats));

        peer.reset();
        QVERIFY(soon([&] { return clock.status().peers == 0; }));
        VERIFY_NEAR(clock.line().tempo, 240, 0.01);
        QVERIFY(udpSockets() > 0);
        clock.setSource(ClockSource::Own);
        QTRY_COMPARE_WITH_TIMEOUT(udpSockets(), 0, kPatienceMs);
    }

    void playIsHeardOnALinkPeersBeats() {
        if (!enterOwnNetwork()) {
            return;
        }
        JackServer server;
        QVERIFY(server.start());
        JackSequencer sequencer(120);
        const LinkPeer peer(97);
        Playing smalti({"--clock", "link", "--note", "1/16"});
        QVERIFY(soonHears(sequencer));
        QVERIFY(smalti.soonSays("with 1 peer; the tempo is 97.0 bpm"));
        // Half a cycle, which is less than the latency that has to be made up for.
        QVERIFY(soonKeeps({"Link, through JACK", 0.25, 97, kPeriod / 2.0}, sequencer,
                          [&](JackSequencer::Onset onset) { return peer.beatAt(onset.time); }));
    }
};

SMALTI_TEST(ClockPeersTest)

} // namespace smalti::test

#include "ClockPeersTest.moc"
