#include "widgets/tools/perform/PerformPanel.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/tools/piece/ScoreResults.h"
#include "tests/support/SoundServer.h"
#include "tests/widgets/Studio.h"
#include "widgets/session/RenderFolder.h"
#include "widgets/tools/mosaic/MosaicLanes.h"

#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QSpinBox>
#include <fstream>

namespace smalti::test {

class PerformPanelTest : public QObject {
    Q_OBJECT

    static constexpr std::array kPitches{300.0, 900.0, 2700.0};

    static void addTones(Studio& studio, const Scratch& scratch) {
        studio.dropOnWindow({scratch.write("in/1.wav", sine(kPitches[0], 0.2, 0.2)),
                             scratch.write("in/2.wav", sine(kPitches[1], 0.2, 0.22)),
                             scratch.write("in/3.wav", sine(kPitches[2], 0.2, 0.21))});
        studio.showTab("Perform");
    }

    /// Lets the window's timers run between the buffers.
    static Sound hearAWhile(Studio& studio, double seconds) {
        Sound heard{Studio::kRate, {{}}};
        while (heard.seconds() < seconds) {
            QTest::qWait(5);
            heard = joined({heard, studio.hear(0.02)});
        }
        return heard;
    }

    /// Begins a take, and plays one whole unit into it.
    static void recordOne(Studio& studio, UnitId unit) {
        studio.choose("Record");
        studio.click(studio.map(), studio.map().pixelOf(unit));
        hearAWhile(studio, 0.06);
    }

private slots:
    void init() { forgetUser(); }

    void aHeldTargetPulsesAndIsRecordedAsAMosaic() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        studio.find<PerformPanel>()
            .findChild<ToolControls*>()
            ->controlOf("trigger")
            .findChild<QDoubleSpinBox*>()
            ->setValue(3);
        studio.choose("Hold");
        studio.choose("Record");
        studio.click(studio.map(), studio.map().pixelOf(UnitId{2}));
        hearAWhile(studio, 0.6);
        QVERIFY(rms(hearAWhile(studio, 0.3).channels[0]) > 0.05);
        studio.key(Qt::Key_Escape);
        QCOMPARE(peakOf(during(hearAWhile(studio, 0.2), 0.04, 0.2)), 0.0F);
        studio.choose("Record");
        studio.choose("Show It");
        QVERIFY(studio.find<MosaicLanes>().isVisible());
        QVERIFY(studio.find<MosaicModel>().score().tiles.size() >= 7);
        const fs::path corpus = studio.savedPath();
        QVERIFY(decode(corpus.parent_path() / (corpus.stem().string() + " renders/performance.wav")).sound.seconds() >
                0.8);
        studio.choose("Undo Record Performance");
        studio.choose("Undo Perform Settings");
        QCOMPARE(studio.workspace.performance.settings().mode(), TriggerMode::Nearest);
    }

    void aTakeSurvivesTheClosingOfItsCorpus() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        const fs::path corpus = studio.savedPath();
        studio.choose("Record");
        studio.click(studio.map(), studio.map().pixelOf(UnitId{2}));
        studio.hear(0.1);
        studio.choose("Close Corpus");
        QCOMPARE(CorpusFile(corpus).corpus().pieces().size(), 1U);
    }

    void aTakeSurvivesAKill() {
        const Scratch scratch;
        fs::path corpus;
        {
            Studio killed; // it is never closed, so nothing finishes the take
            addTones(killed, scratch);
            corpus = killed.savedPath();
            recordOne(killed, UnitId{2});

            Studio other;
            other.dropOnWindow({corpus});
            QVERIFY(other.corpus().pieces().empty()); // the take is still the first window's
        }
        std::ofstream(renderFolder(corpus) / "performance.take", std::ios::app) << "{\"numb";
        Studio studio;
        studio.dropOnWindow({corpus});
        VERIFY_CONTAINS(studio.notices(), "An interrupted take was recovered");
        QVERIFY(strength(soundOf(studio.corpus(), pieceCalled(studio.corpus(), "performance")), kPitches[1]) > 0.15);
        QVERIFY(fs::exists(renderFolder(corpus) / "performance.wav") &&
                !fs::exists(renderFolder(corpus) / "performance.take"));
    }

    void aTakeThatTheCorpusRefusesIsNotCalledStoredAndIsNotLost() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        recordOne(studio, UnitId{2});
        QCOMPARE(cli({"tag", studio.savedPath(), "--where", "id=1", "--set", "4"}).status, 0);
        studio.choose("Record");
        QVERIFY(!studio.notices().contains("Recorded as"));
        VERIFY_CONTAINS(studio.notices(), "not in the corpus yet");
        studio.choose("Reload");
        QCOMPARE(scoreOf(pieceCalled(studio.corpus(), "performance")).tiles.size(), 1U);
    }

    void aTakeWithNoRoomOnDiskHoldsTheWindowOpenUntilItIsSavedElsewhere() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        const fs::path corpus = studio.savedPath();
        std::ofstream(renderFolder(corpus)) << "a file in the folder's place";
        recordOne(studio, UnitId{2});
        VERIFY_CONTAINS(studio.notices(), "only in memory");
        QCOMPARE(cli({"tag", corpus, "--where", "id=1", "--set", "4"}).status, 0);
        QVERIFY(!studio.window.close());
        studio.choose("Keep Working");
        studio.choose("Save Elsewhere…");
        studio.answerFileDialog(scratch / "saved.wav");
        QVERIFY(strength(decode(scratch / "saved.wav").sound, kPitches[1]) > 0.15);
        QVERIFY(studio.window.close());
    }

    void aNewTakeLeavesTheLastOnesFileAlone() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        recordOne(studio, UnitId{2});
        // No event is handled between the two, so the first one's job has not finished.
        auto& takes = studio.find<TakeRecorder>();
        takes.finish();
        takes.start();
        studio.workspace.performance.perform([](Performer& performer) { performer.playUnit(UnitId{2}); });
        std::array<Samples, 2> heard{Samples(256), Samples(256)};
        studio.workspace.device.player().render(heard[0], heard[1]);
        takes.finish();
        studio.settle();
        for (const char* name : {"performance.wav", "performance 2.wav"}) {
            QVERIFY(rms(decode(renderFolder(studio.savedPath()) / name).sound.channels[0]) > 0.05);
        }
    }

    void aDrawnPathLoopsAndTheArrowKeysWalk() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        MapView& map = studio.map();
        studio.click(map, map.pixelOf(UnitId{1}));
        QTest::keyClick(&map, Qt::Key_Right);
        studio.settle();
        const UnitId next = studio.workspace.selection.currentUnit().value();
        QVERIFY(next != UnitId{1});
        QVERIFY(strength(studio.hear(0.2), kPitches.at(toNumber(next) - 1)) > 0.15);

        studio.choose("Path");
        studio.press(map, map.pixelOf(UnitId{1}));
        QTest::qWait(100);
        studio.move(map, map.pixelOf(UnitId{3}));
        QTest::qWait(100);
        studio.release(map, map.pixelOf(UnitId{3}));
        hearAWhile(studio, 0.5);
        QVERIFY(rms(hearAWhile(studio, 0.4).channels[0]) > 0.05);
        studio.choose("Undo Draw Path");
        hearAWhile(studio, 0.3);
        QCOMPARE(peakOf(hearAWhile(studio, 0.1).channels[0]), 0.0F);
    }

    void umapIsStoredKeptForNewSoundsAndClustersAreTagged() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({demoSounds() / "loop_tabla.flac"});
        studio.choose("UMAP: Like Units Together");
        QCOMPARE(CorpusFile(studio.savedPath()).corpus().layouts().size(), 1U);
        const std::vector<float> before = studio.workspace.map.layout().x;
        QVERIFY(before != principalPlaces(studio.corpus().units()).x);
        studio.dropOnWindow({demoSounds() / "loop_amen.flac"});
        QVERIFY(std::equal(before.begin(), before.end(), studio.workspace.map.layout().x.begin()));
        studio.choose("Spread Dense Clumps");
        QVERIFY(studio.workspace.map.layout().x.front() != before.front());

        studio.choose("Tag Clusters…");
        studio.find<QInputDialog>().accept();
        QCOMPARE(studio.corpus().tags().size(), 6U);
        QVERIFY(idsWhere(studio.corpus(), "tag=0").empty());
        studio.choose("Undo Tag Clusters");
        QVERIFY(studio.corpus().tags().empty());
    }

    void oscIsOffUntilItIsTickedAndThenDrivesTheWindow() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        auto& controllers = studio.find<Controllers>();
        QVERIFY(!controllers.oscPort());
        studio.find<QSpinBox>("OSC port").setValue(0);
        studio.find<QCheckBox>("OSC").click();
        const std::string port = std::to_string(controllers.oscPort().value());
        run("oscsend", {"127.0.0.1", port, "/smalti/filter", "s", "pitch>500"});
        run("oscsend", {"127.0.0.1", port, "/smalti/set/gain", "i", "-6"});
        run("oscsend", {"127.0.0.1", port, "/smalti/position", "ff", "0", "1"});
        QTRY_VERIFY(studio.workspace.audition.sounds(UnitId{2}));
        VERIFY_NEAR(strength(studio.hear(0.15), kPitches[1]), 0.11, 0.01);
        QCOMPARE(studio.find<PerformPanel>().findChild<ToolControls*>()->controlOf("gain").value(), -6.0);
        QCOMPARE(studio.workspace.document.filterText(), QString("pitch>500"));
        QTRY_COMPARE(studio.session("Perform").piece().settings.number("gain", 0), -6.0);
        studio.choose("Undo Controller Moves");
        QCOMPARE(studio.workspace.performance.settings().gainDb, 0.0);
    }

    void theMicrophoneMovesATarget() {
        SoundServer server;
        QVERIFY(server.start() && server.listen());
        const Scratch scratch;
        Studio studio;
        studio.workspace.device.connectToDevice();
        addTones(studio, scratch);
        QList<UnitId> sounded;
        connect(&studio.workspace.performance, &Performance::sounded, this,
                [&](const StartedGrain& grain) { sounded << grain.unit; });
        studio.choose("Microphone");
        QTRY_VERIFY_WITH_TIMEOUT(studio.workspace.audition.streaming(), 20'000);
        QTest::qWait(200);
        QVERIFY(sounded.isEmpty());
        server.speak(scratch.write("voice.wav", joined({sine(2500, 1, 0.21), sine(320, 5, 0.2)})));
        QTRY_VERIFY(sounded.contains(UnitId{3}) && sounded.constLast() == UnitId{1});
        studio.key(Qt::Key_Escape);
        QTRY_COMPARE(server.openInputs(), 0);
    }
};

SMALTI_TEST(PerformPanelTest)

} // namespace smalti::test

#include "PerformPanelTest.moc"
