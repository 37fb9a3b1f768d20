#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "tests/core/audio/analysis/DrumPatterns.h"
#include "tests/core/tools/mosaic/MosaicRig.h"
#include "tests/support/SoundServer.h"
#include "tests/widgets/Studio.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/tools/mosaic/LayerStrip.h"
#include "widgets/tools/mosaic/MosaicPanel.h"
#include "widgets/window/CorpusFiles.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QMenu>

namespace smalti::test {

class ArrangingTest : public QObject {
    Q_OBJECT

    static void addFourTones(Studio& studio, const Scratch& scratch) {
        studio.workspace.importer.setSegmentation({.method = SegmentMethod::Fixed, .unitMs = 500});
        studio.dropOnWindow({scratch.write("in/a.wav", sine(300, 0.5)), scratch.write("in/b.wav", sine(900, 0.5)),
                             scratch.write("in/c.wav", sine(2700, 0.5)), scratch.write("in/d.wav", sine(6000, 0.5))});
        studio.showTab("Mosaic");
    }
    /// Half a second of each tone, in rising order.
    static void makeFourTiles(Studio& studio, const Scratch& scratch) {
        addFourTones(studio, scratch);
        const Sound target =
            joined({sine(290, 0.5, 0.2), sine(920, 0.5, 0.2), sine(2650, 0.5, 0.2), sine(6100, 0.5, 0.2)});
        studio.drop(studio.find<MosaicLanes>(), {scratch.write("target.wav", target)});
    }
    static const std::vector<Tile>& tilesOf(Studio& studio) { return studio.find<MosaicModel>().score().tiles; }
    static void clickTile(Studio& studio, std::size_t index, Qt::KeyboardModifiers modifiers = {}) {
        auto& lanes = studio.find<MosaicLanes>();
        studio.click(lanes, lanes.rectOfTile(tilesOf(studio).at(index)).center(), modifiers);
    }
    static double xOf(Studio& studio, double time) {
        return studio.find<MosaicLanes>().rectOfTile({.time = time}).left();
    }
    static void selectRange(Studio& studio, double from, double to) {
        auto& lanes = studio.find<MosaicLanes>();
        const double y = lanes.targetLane().center().y();
        studio.drag(lanes, {{xOf(studio, from), y}, {xOf(studio, to), y}});
    }
    static void set(Studio& studio, const QString& control, double value) {
        for (QDoubleSpinBox* box : studio.find<MosaicPanel>().findChildren<QDoubleSpinBox*>()) {
            if (box->accessibleName() == control) {
                box->setValue(value);
            }
        }
        studio.settle();
    }
    static const Sound& resultOf(Studio& studio) { return *studio.session("Mosaic").rendering()->sound; }
    /// The pitch in the middle of each half second, to 50 Hz; 0 for silence.
    static QString tuneOf(Studio& studio) {
        const Sound& sound = resultOf(studio);
        QStringList pitches;
        for (int half = 0; half * 0.5 + 0.3 < sound.seconds(); ++half) {
            const std::span heard = during(sound, half * 0.5 + 0.1, half * 0.5 + 0.2);
            pitches << QString::number(rms(heard) > 0.01 ? 50 * std::lround(frequencyOf(heard, sound.rate) / 50) : 0);
        }
        return pitches.join(' ');
    }

private slots:
    void init() { forgetUser(); }

    void manyTilesAreChangedInOneStep() {
        const Scratch scratch;
        Studio studio;
        makeFourTiles(studio, scratch);
        QCOMPARE(tuneOf(studio), "300 900 2700 6000");
        clickTile(studio, 0);
        clickTile(studio, 2, Qt::ControlModifier);
        studio.key(Qt::Key_Down, Qt::ShiftModifier);
        QCOMPARE(tuneOf(studio), "150 900 1350 6000");
        studio.key(Qt::Key_Delete);
        QCOMPARE(tuneOf(studio), "0 900 0 6000");
        QCOMPARE(studio.corpus().units().size(), 4U);
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(tuneOf(studio), "300 900 2700 6000");

        clickTile(studio, 2);
        clickTile(studio, 3, Qt::ShiftModifier);
        studio.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(tuneOf(studio), "300 900 2700 6000 2700 6000");
        clickTile(studio, 0);
        studio.key(Qt::Key_A);
        QVERIFY(!tuneOf(studio).startsWith("300") && tuneOf(studio).endsWith(" 900 2700 6000 2700 6000"));
    }

    void aRangeOfTimeIsReversedCopiedAndFaded() {
        const Scratch scratch;
        Studio studio;
        makeFourTiles(studio, scratch);
        selectRange(studio, 0.5, 1.5);
        studio.key(Qt::Key_R);
        QCOMPARE(tuneOf(studio), "300 2700 900 6000");
        studio.key(Qt::Key_C, Qt::ControlModifier);
        studio.key(Qt::Key_Delete);
        QCOMPARE(tuneOf(studio), "300 0 0 6000");
        selectRange(studio, 0.5, 0.9);
        studio.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(tuneOf(studio), "300 2700 900 6000");
        selectRange(studio, 0, 0.5);
        studio.key(Qt::Key_D, Qt::ControlModifier);
        studio.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(tuneOf(studio), "300 300 300 6000");
        studio.key(Qt::Key_A, Qt::ControlModifier);
        studio.key(Qt::Key_O);
        VERIFY_NEAR(peakOf(during(resultOf(studio), 1.24, 1.26)), 0.2 * fadeCurve(0.375), 0.01);
    }

    void tilesSnapAndAreQuantisedToATempoThatIsKept() {
        const Scratch scratch;
        fs::path corpus;
        {
            Studio studio;
            makeFourTiles(studio, scratch);
            corpus = studio.savedPath();
            set(studio, "Tempo", 100);
            set(studio, "First downbeat", 0);
            set(studio, "Strength", 50);
            clickTile(studio, 1);
            const double before = attackOf(tilesOf(studio).at(1));
            studio.key(Qt::Key_Q);
            VERIFY_NEAR(attackOf(tilesOf(studio).at(1)), (before + 0.45) / 2, 1e-6);
            studio.choose("Snap");
            auto& lanes = studio.find<MosaicLanes>();
            const QPointF from = lanes.rectOfTile(tilesOf(studio).at(2)).center();
            studio.drag(lanes, {from, from + QPointF(xOf(studio, 0.17) - xOf(studio, 0), 0)});
            VERIFY_NEAR(attackOf(tilesOf(studio).at(2)), 1.2, 1e-6);
            QCOMPARE(studio.find<ElidedLabel>("Mosaic remark").text(), "2 tiles locked");
            studio.choose("Loop");
            studio.window.close();
        }
        Studio studio;
        studio.find<CorpusFiles>().open(corpus);
        studio.settle();
        studio.showTab("Mosaic");
        QCOMPARE(studio.find<MosaicModel>().grid().tempo, 100.0);
        QVERIFY(studio.session("Mosaic").player().loop().has_value());
        VERIFY_NEAR(attackOf(tilesOf(studio).at(2)), 1.2, 1e-6);

        studio.drop(studio.find<MosaicLanes>(), {scratch.write("drums.wav", played(kRock, 124, 16))});
        VERIFY_NEAR(studio.find<MosaicModel>().grid().tempo, 124, 0.2);
    }

    void theSuggestedPresetMakesLayersThatAreSoloedAndMutedInTheExportToo() {
        const Scratch scratch;
        Studio studio;
        addFourTones(studio, scratch);
        studio.drop(studio.find<MosaicLanes>(), {scratch.write("chord.wav", chordOf({262, 330, 392}, 1))});
        studio.choose("Try harmony");
        QCOMPARE(studio.find<QComboBox>("Mosaic preset").currentText(), "harmony");
        const Sound all = resultOf(studio);
        auto& strip = studio.find<LayerStrip>();
        studio.click(strip, strip.rectOfSwitch(1, true).center());
        Sound parts = resultOf(studio);
        QVERIFY(rms(parts.channels[0]) > 0 && rms(parts.channels[0]) < 0.9 * rms(all.channels[0]));
        studio.click(strip, strip.rectOfSwitch(1, true).center());
        studio.click(strip, strip.rectOfSwitch(1, false).center());
        studio.choose("Export Mosaic…");
        studio.answerFileDialog(scratch / "out.wav");
        mixAt(parts, decode(scratch / "out.wav").sound, 0);
        QVERIFY(largestDifference(parts.channels[0], all.channels[0]) < 1e-4);
    }

    void aDeletedRangeStaysSilentInEveryLayerOfANewRoll() {
        const Scratch scratch;
        Studio studio;
        makeFourTiles(studio, scratch);
        selectRange(studio, 0.7, 1.3);
        studio.key(Qt::Key_Delete);
        QTest::keyClick(&studio.find<QComboBox>("Mosaic preset"), Qt::Key_Down);
        studio.settle();
        QVERIFY(studio.find<MosaicModel>().layers() > 1);
        QCOMPARE(peakOf(during(resultOf(studio), 0.72, 1.28)), 0.0F);
    }

    void moreFitsTheControlsOfEachMethod() {
        const Scratch scratch;
        Studio studio;
        makeFourTiles(studio, scratch);
        auto* more = studio.find<MosaicPanel>().findChild<ToolControls*>()->findChild<QMenu*>();
        std::vector<int> heights;
        for (int step = 0; step < 2; ++step) {
            QTest::keyClick(&studio.find<QComboBox>("Mosaic preset"), Qt::Key_Down);
            studio.settle();
            more->popup({});
            heights.push_back(more->height());
            more->hide();
        }
        QVERIFY(heights[1] > heights[0] * 3 / 2);
    }

    void anEditIsHeardBeforeItIsRenderedAndTheLoopGoesOn() {
        const Scratch scratch;
        Studio studio;
        makeFourTiles(studio, scratch);
        selectRange(studio, 0.5, 1.5);
        studio.choose("Loop");
        QVERIFY(strength(studio.hear(0.2), 900) > 0.15);
        studio.find<MosaicLanes>().setFocus();
        QTest::keyClick(&studio.find<MosaicLanes>(), Qt::Key_Down, Qt::ShiftModifier);
        QVERIFY(!studio.session("Mosaic").upToDate());
        QVERIFY(strength(studio.hear(0.1), 450) > 0.15);
        studio.settle();
        const Sound heard = studio.hear(1.2);
        QVERIFY(amplitudeAt(during(heard, 0.3, 0.6), 1350, heard.rate) > 0.15);
        QVERIFY(amplitudeAt(during(heard, 0.8, 1.1), 450, heard.rate) > 0.15);
        studio.choose("Loop");
        QVERIFY(!studio.session("Mosaic").player().loop());
    }

    void twoMosaicsAreComparedAtTheSamePlace() {
        const Scratch scratch;
        Studio studio;
        makeFourTiles(studio, scratch);
        studio.choose("Compare");
        QCOMPARE(studio.corpus().pieces().size(), 2U);
        clickTile(studio, 2);
        studio.key(Qt::Key_Down, Qt::ShiftModifier);
        studio.find<MosaicLanes>().zoom(2, 1);
        const Segment shown = studio.find<MosaicLanes>().zoomState().shown;
        studio.session("Mosaic").player().play(1);
        QVERIFY(strength(studio.hear(0.15), 1350) > 0.15);
        studio.choose("Compare");
        QVERIFY(strength(studio.hear(0.15), 2700) > 0.15);
        studio.choose("Compare");
        QVERIFY(strength(studio.hear(0.15), 1350) > 0.15);
        VERIFY_NEAR(studio.session("Mosaic").player().playhead().value_or(0), 1.45, 0.02);
        QVERIFY(studio.find<MosaicLanes>().zoomState().shown == shown);
    }

    void theMicrophoneIsRebuiltAsHarmonyAndRecordedAsTiles() {
        SoundServer server;
        QVERIFY(server.start() && server.listen());
        const Scratch scratch;
        Studio studio;
        studio.workspace.device.connectToDevice();
        addFourTones(studio, scratch);
        QTRY_VERIFY(studio.workspace.device.player().rate() != 0);
        constexpr double kToneHigher = 900 * 1.12246;
        server.speak(scratch.write("voice.wav", sine(kToneHigher, 60, 0.2)));
        studio.choose("Live");
        QVERIFY(QTest::qWaitFor([&] { return strength(server.hear(0.1), kToneHigher) > 0.1; }, 20'000));
        QTRY_VERIFY(studio.workspace.audition.sounds(UnitId{2}));
        studio.choose("Record");
        server.hear(1);
        studio.key(Qt::Key_Escape);
        QTRY_COMPARE(server.openInputs(), 0);
        studio.settle();

        QCOMPARE(text(studio.session("Mosaic").piece().name), "live take");
        QVERIFY(std::ranges::count(tilesOf(studio), UnitId{2}, &Tile::unit) > 0);
        QVERIFY(resultOf(studio).seconds() > 0.5 && rms(resultOf(studio).channels[0]) > 0.05);
        studio.choose("Undo Record");
        QCOMPARE(studio.corpus().pieces().size(), 1U);

        studio.drop(studio.find<MosaicLanes>(), {scratch / "in/a.wav"});
        QTest::keyClick(&studio.find<QComboBox>("Mosaic preset"), Qt::Key_Home);
        studio.settle();
        const PieceId mosaic = studio.session("Mosaic").piece().id;
        for (int press = 0; press < 4; ++press) {
            studio.choose("Live");
            QCOMPARE(studio.session("Mosaic").piece().id == mosaic, press % 2 == 1);
        }
        QCOMPARE(studio.corpus().pieces().size(), 2U);
    }
};

SMALTI_TEST(ArrangingTest)

} // namespace smalti::test

#include "ArrangingTest.moc"
