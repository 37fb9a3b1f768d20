#include "widgets/tools/vocoder/VocoderPanel.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/tools/piece/PieceSettings.h"
#include "tests/support/SoundServer.h"
#include "tests/widgets/Studio.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/tools/vocoder/BandList.h"
#include "widgets/tools/vocoder/VocoderView.h"

#include <QComboBox>

namespace smalti::test {

class VocoderPanelTest : public QObject {
    Q_OBJECT

    static void addTones(Studio& studio, const Scratch& scratch) {
        studio.dropOnWindow(
            {scratch.write("in/low.wav", sine(300, 1, 0.3)), scratch.write("in/high.wav", sine(2500, 1, 0.3))});
        studio.showTab("Vocoder");
    }

    static void set(Studio& studio, const VocoderSettings& settings) {
        studio.session("Vocoder").edit("Settings", [&](Piece& piece) { setSettings(piece, settings, kVocoderFields); });
    }

    static void goLive(Studio& studio) {
        studio.choose("Live");
        QTRY_VERIFY_WITH_TIMEOUT(!studio.find<LiveVocoding>().trace().sources.empty(), 20'000);
    }

private slots:
    void init() { forgetUser(); }

    void aDroppedSoundIsVocodedHeardExportedAndUndone() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        auto& view = studio.find<VocoderView>();
        studio.drop(view, {scratch.write("voice.wav", joined({sine(320, 0.5, 0.2), sine(2450, 0.5, 0.2)}))});
        studio.key(Qt::Key_Space);
        const Sound heard = studio.hear(0.4);
        QVERIFY(strength(heard, 300) > 0.1 && strength(heard, 320) < 0.03);
        QVERIFY(studio.workspace.audition.sounds(UnitId{1}));
        auto& bands = studio.find<BandList>();
        QCOMPARE(bands.topLevelItemCount(), 20);
        VERIFY_CONTAINS(bands.topLevelItem(19)->text(0), "low.wav");

        studio.typeFilter("pitch>1000");
        studio.choose("Result");
        QVERIFY(strength(studio.hear(0.4), 300) > 0.1);
        studio.chooseIn("Vocoder pool", "Now on the Map");
        studio.key(Qt::Key_Escape);
        studio.hear(0.1);
        studio.choose("Result");
        QVERIFY(strength(studio.hear(0.4), 300) < 0.002);
        studio.typeFilter("pitch>9000");
        studio.drop(view, {scratch / "voice.wav"});
        VERIFY_CONTAINS(studio.notices(), "leaves none of 2 units");
        studio.typeFilter("");
        studio.choose("Undo Change Pool");

        auto& preset = studio.find<QComboBox>("Vocoder preset");
        QTest::keyClick(&preset, Qt::Key_Down);
        studio.settle();
        QCOMPARE(bands.topLevelItemCount(), 10);
        studio.choose("Undo Vocoder Settings");
        QCOMPARE(preset.currentText(), "faithful");
        QCOMPARE(bands.topLevelItemCount(), 20);

        studio.choose("Export Vocoding…");
        studio.answerFileDialog(scratch / "out.wav");
        QCOMPARE(decode(scratch / "out.wav").sound.frames(), 44'100U);
        studio.choose("Add Vocoding to Corpus");
        QCOMPARE(studio.corpus().nodes().back().name, std::string("voice vocoded.wav"));
        studio.choose("Undo Add Sounds");
        studio.choose("Undo Vocode");
        QVERIFY(studio.corpus().pieces().empty() && !studio.find<VocoderPanel>().trace().input);
    }

    void thePaletteCanBeASelection() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        studio.drop(studio.find<VocoderView>(), {scratch.write("hiss.wav", noise(1))});
        studio.workspace.selection.selectUnit(UnitId{2});
        studio.chooseIn("Vocoder pool", "The Selected Units");
        const std::vector<UnitId>& sources = studio.find<VocoderPanel>().trace().sources;
        QVERIFY(std::ranges::count(sources, UnitId{2}) > 0);
        QCOMPARE(std::ranges::count(sources, UnitId{1}), 0);
    }

    void theMicrophoneIsVocodedAndRecordedThroughASoundServer() {
        SoundServer server;
        QVERIFY(server.start() && server.listen());
        const Scratch scratch;
        Studio studio;
        studio.workspace.device.connectToDevice();
        addTones(studio, scratch);
        QTRY_VERIFY(studio.workspace.device.player().rate() != 0);
        server.speak(scratch.write("voice.wav", sine(2440, 60, 0.2)));
        QCOMPARE(server.openInputs(), 0);

        goLive(studio);
        QCOMPARE(server.openInputs(), 1);
        // In short stretches, so that a busy machine's dropouts do not cancel the tone. QTRY_VERIFY would
        // listen once more after it has heard it.
        QVERIFY(QTest::qWaitFor([&] { return strength(server.hear(0.1), 2500) > 0.1; }));
        QTRY_VERIFY(studio.workspace.audition.sounds(UnitId{2}));
        studio.choose("Record");
        server.hear(0.7);
        studio.choose("Record");
        VERIFY_CONTAINS(studio.notices(), "vocoder take.wav");
        QVERIFY(soundOf(studio.corpus(), pieceCalled(studio.corpus(), "vocoder take")).seconds() > 0.4);
        studio.choose("Add to Corpus");
        const Sound take = soundOf(studio.corpus(), studio.corpus().nodes().back().id);
        QVERIFY(take.seconds() > 0.4);
        VERIFY_NEAR(frequencyOf(take.channels[0], take.rate), 2500, 25);

        studio.typeFilter("pitch<1000");
        QVERIFY(QTest::qWaitFor([&] { return strength(server.hear(0.1), 2500) > 0.1; }));
        studio.chooseIn("Vocoder pool", "Now on the Map");
        server.hear(0.3);
        QVERIFY(strength(server.hear(0.1), 2500) < 0.002);
        set(studio, {.bands = 20, .followLevel = 100, .wet = 0, .filters = 60});
        QVERIFY(QTest::qWaitFor([&] { return strength(server.hear(0.1), 2440) > 0.15; }));

        studio.key(Qt::Key_Escape);
        QTRY_COMPARE(server.openInputs(), 0);
    }

    void feedbackIsHeldByTheLimiter() {
        SoundServer server;
        QVERIFY(server.start() && server.listen());
        // The microphone hears the speakers, 18 dB louder.
        QCOMPARE(run("pactl", {"load-module", "module-loopback", "source=out.monitor", "sink=mic", "latency_msec=30"})
                     .status,
                 0);
        QCOMPARE(run("pactl", {"set-source-volume", "mic.monitor", "200%"}).status, 0);
        const Scratch scratch;
        Studio studio;
        studio.workspace.device.connectToDevice();
        studio.dropOnWindow({scratch.write("in/hiss.wav", noise(1, 0.9))});
        studio.showTab("Vocoder");
        set(studio, {.wet = 60});
        goLive(studio);
        studio.workspace.audition.playUnit(UnitId{1});
        const Sound heard = server.hear(2.5);
        QVERIFY(rms(during(heard, 2, 2.5)) > 0.1);
        QVERIFY(peakOf(heard.channels[0]) <= Limiter::kCeiling + 1e-3F);
    }

    void anInputThatIsGoneIsNamedAndPlaybackGoesOn() {
        SoundServer server;
        QVERIFY(server.start() && server.listen());
        QSettings().setValue("audio/input", "Unplugged");
        const Scratch scratch;
        Studio studio;
        studio.workspace.device.connectToDevice();
        addTones(studio, scratch);
        studio.choose("Live");
        QTRY_VERIFY(studio.notices().contains("\"Unplugged\" is gone"));
        QVERIFY(!studio.find<LiveVocoding>().active());
        QTRY_COMPARE(studio.workspace.device.status().state, OutputStatus::State::Running);
        studio.workspace.audition.playUnit(UnitId{1});
        QVERIFY(rms(server.hear(0.8).channels[0]) > 0.05);
    }
};

SMALTI_TEST(VocoderPanelTest)

} // namespace smalti::test

#include "VocoderPanelTest.moc"
