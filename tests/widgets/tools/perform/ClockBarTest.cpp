#include "widgets/tools/perform/ClockBar.h"
#include "core/audio/dsp/Level.h"
#include "tests/support/LinkPeer.h"
#include "tests/support/Onsets.h"
#include "tests/widgets/Studio.h"
#include "widgets/tools/common/PiecePlayer.h"
#include "widgets/tools/mosaic/MosaicLanes.h"
#include "widgets/tools/perform/ClockForm.h"
#include "widgets/window/CorpusFiles.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPushButton>

namespace smalti::test {

class ClockBarTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = Studio::kRate;
    static constexpr int kPatienceMs = 40'000;
    static constexpr double kStretchBlur = 0.01; ///< in beats: 5 ms at 120
    static constexpr const char* kLoopName = "clicks loop 120bpm.wav";

    static void addLoop(Studio& studio, const Scratch& scratch) {
        studio.dropOnWindow({scratch.write(fs::path("in") / kLoopName, metronome(120, 4, kRate))});
    }
    static QString shown(Studio& studio) { return studio.find<QToolButton>("Clock").text(); }
    static QDoubleSpinBox& tempoBox(Studio& studio) {
        return *studio.find<ClockForm>().findChild<QWidget*>("bpm")->findChild<QDoubleSpinBox*>();
    }
    static void tick(Studio& studio, const QString& label) {
        const QList<QCheckBox*> boxes = studio.find<ClockForm>().findChildren<QCheckBox*>();
        (*std::ranges::find(boxes, label, &QCheckBox::text))->click();
    }
    static void follow(Studio& studio, ClockSource source) {
        auto& box = studio.find<QComboBox>("Clock source");
        box.setCurrentIndex(static_cast<int>(source));
        emit box.activated(box.currentIndex());
    }
    /// The beats of the clock on which sounds begin, during that many more.
    static std::vector<double> hearBeats(Studio& studio, double beats) {
        const Player& player = studio.workspace.device.player();
        const BeatLine line = player.beatLine();
        const auto first = static_cast<double>(player.clock() - player.timing().masterLatency);
        std::vector<double> onsets = onsetFrames(studio.hear(beats * 60 / line.tempo).channels[0], 0.15F);
        std::ranges::transform(onsets, onsets.begin(), [&](double frame) { return line.beatAt(first + frame); });
        return onsets;
    }

private slots:
    void init() { forgetUser(); }

    void theClockIsUndoneAndIsThereTomorrow() {
        const Scratch scratch;
        fs::path corpus;
        {
            Studio studio;
            addLoop(studio, scratch);
            corpus = studio.savedPath();
            QCOMPARE(shown(studio), "120 bpm");
            tempoBox(studio).setValue(97.5);
            tempoBox(studio).setValue(140);
            QCOMPARE(studio.workspace.device.player().beatLine().tempo, 140.0);
            studio.choose("Undo Change Tempo");
            QCOMPARE(shown(studio), "97.5 bpm");
            follow(studio, ClockSource::Midi);
            QCOMPARE(shown(studio), "98 bpm · no MIDI clock");
            follow(studio, ClockSource::Jack);
            follow(studio, ClockSource::Own);
            studio.choose("Undo Change Clock");
            tick(studio, "Mosaic loops follow the clock");
        }
        Studio studio;
        studio.find<CorpusFiles>().open(corpus);
        studio.settle();
        QCOMPARE(shown(studio), "97.5 bpm · no JACK");
        QVERIFY(studio.workspace.audition.locksMosaics());
    }

    void aLoopIsAuditionedAtTheTempoAndAtItsPitch() {
        const Scratch scratch;
        Studio studio;
        addLoop(studio, scratch);
        tempoBox(studio).setValue(150);
        studio.clickSound(kLoopName);
        QVERIFY(!studio.workspace.audition.loopsOnTheClock());
        studio.key(Qt::Key_Escape);
        studio.hear(0.1);

        tick(studio, "Audition loops at this tempo");
        const NodeId node = studio.corpus().nodes().front().id;
        studio.workspace.audition.playNode(node);
        studio.settle();
        std::vector<double> beats = hearBeats(studio, 8);
        QCOMPARE(beats.size(), 8U);
        QVERIFY(worstOnsetError(beats, 0, 1) < kStretchBlur);
        const Player& player = studio.workspace.device.player();
        const double intoTheLoop = std::fmod(player.beatLine().beatAt(static_cast<double>(player.clock())), 4);
        VERIFY_NEAR(studio.workspace.audition.playhead(node).value(), intoTheLoop / 2, 1e-6); // in its own seconds

        hearBeats(studio, 0.7);
        tempoBox(studio).setValue(90);
        studio.hear(0.01);
        studio.settle();
        beats = hearBeats(studio, 4);
        QCOMPARE(beats.size(), 4U);
        QVERIFY(worstOnsetError(beats, 9, 1) < kStretchBlur);
        const Sound beat = studio.hear(60.0 / 90);
        QVERIFY(strength(beat, 1000) > 20 * strength(beat, 750));

        studio.key(Qt::Key_Escape);
        QCOMPARE(peakOf(during(studio.hear(1), 0.02, 1)), 0.0F);
    }

    void aMosaicsLoopStartsOnTheBarAndKeepsItsPlaceThroughAnEdit() {
        const Scratch scratch;
        Studio studio;
        addLoop(studio, scratch);
        studio.showTab("Mosaic");
        studio.drop(studio.find<MosaicLanes>(), {scratch.write("target.wav", metronome(120, 4, kRate))});
        ToolSession& mosaic = studio.session("Mosaic");
        mosaic.edit("Grid", [](Piece& piece) { piece.settings.numbers.insert({{"tempo", 120}, {"downbeat-ms", 0}}); });
        studio.settle();
        const std::vector<double> own = onsetFrames(mosaic.rendering()->sound->channels[0], 0.15F);
        QCOMPARE(own.size(), 4U);
        const double slack = worstOnsetError(own, 0, kRate / 2.0) / (kRate / 2.0) + kStretchBlur;

        // A silent pulse keeps the clock's bars going, so the loop has one to wait for.
        studio.session("Perform").edit("Pulse", [](Piece& setup) {
            setup.settings.numbers["trigger"] = 3;
            setup.settings.numbers["note"] = 1;
            setup.settings.numbers["gain"] = -48;
        });
        tempoBox(studio).setValue(140);
        tick(studio, "Mosaic loops follow the clock");
        studio.workspace.performance.perform([](Performer& performer) { performer.touch(1, {}); });
        hearBeats(studio, 1.5);
        studio.choose("Loop");
        studio.settle();
        std::vector<double> beats = hearBeats(studio, 8);
        QCOMPARE(beats.size(), 6U);
        QVERIFY(worstOnsetError(beats, 4, 1) < slack);

        studio.find<MosaicModel>().edit("Mute", [](EditedScore& edited) {
            for (Tile& tile : edited.score.tiles) {
                tile.muted = tile.time > 0.25;
            }
        });
        studio.settle();
        beats = hearBeats(studio, 8);
        QCOMPARE(beats.size(), 2U);
        QVERIFY(worstOnsetError(beats, 12, 4) < slack);
        VERIFY_NEAR(mosaic.player().playhead().value(), 0.75, 0.001);
    }

    void linkOpensNoSocketUntilItIsChosenNorWhenItsCorpusIsOpened() {
        if (!enterOwnNetwork()) {
            return;
        }
        const Scratch scratch;
        fs::path corpus;
        {
            Studio studio;
            addLoop(studio, scratch);
            corpus = studio.savedPath();
            QCOMPARE(udpSockets(), 0);
            follow(studio, ClockSource::Link);
            QTRY_VERIFY_WITH_TIMEOUT(udpSockets() > 0, kPatienceMs);
            studio.choose("Undo Change Clock");
            QTRY_COMPARE_WITH_TIMEOUT(udpSockets(), 0, kPatienceMs);
            studio.choose("Redo Change Clock");
            QTRY_VERIFY_WITH_TIMEOUT(shown(studio).startsWith("120 bpm · Link, 0 peer"), kPatienceMs);
        }
        Studio studio;
        studio.find<CorpusFiles>().open(corpus);
        studio.settle();
        QTest::qWait(300);
        QCOMPARE(shown(studio), "120 bpm · Link is off");
        QCOMPARE(udpSockets(), 0);

        const LinkPeer peer(133);
        studio.find<ClockForm>().findChild<QPushButton*>()->click();
        QTRY_VERIFY_WITH_TIMEOUT(shown(studio).startsWith("133 bpm · Link, 1 peer"), kPatienceMs);
        tempoBox(studio).setValue(120); // which the set-up has had all along
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(peer.tempo() - 120) < 0.01, kPatienceMs);
    }
};

SMALTI_TEST(ClockBarTest)

} // namespace smalti::test

#include "ClockBarTest.moc"
