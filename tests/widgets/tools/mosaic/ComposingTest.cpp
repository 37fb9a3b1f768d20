#include "core/query/stages/SearchPresets.h"
#include "tests/widgets/Studio.h"
#include "widgets/session/DragData.h"
#include "widgets/tools/mosaic/MosaicLanes.h"
#include "widgets/tools/mosaic/MosaicPanel.h"
#include "widgets/views/statistics/SimilarityView.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QTreeWidget>

namespace smalti::test {

class ComposingTest : public QObject {
    Q_OBJECT

    /// Three sounds of one tone each, and a mosaic of the first two.
    static void makeTwoTiles(Studio& studio, const Scratch& scratch) {
        studio.workspace.importer.setSegmentation({.method = SegmentMethod::Fixed, .unitMs = 500});
        studio.dropOnWindow({scratch.write("in/a.wav", sine(300, 0.5)), scratch.write("in/b.wav", sine(900, 0.5)),
                             scratch.write("in/c.wav", sine(2700, 0.5))});
        studio.showTab("Mosaic");
        studio.drop(studio.find<MosaicLanes>(),
                    {scratch.write("target.wav", joined({sine(290, 0.5, 0.2), sine(920, 0.5, 0.2)}))});
    }
    static Tile tileOf(Studio& studio, std::size_t index) { return studio.find<MosaicModel>().score().tiles.at(index); }
    static QRectF placeOfTile(Studio& studio, std::size_t index) {
        return studio.find<MosaicLanes>().rectOfTile(tileOf(studio, index));
    }
    static double strengthIn(const Sound& sound, double from, double hertz) {
        return amplitudeAt(during(sound, from, from + 0.2), hertz, sound.rate);
    }
    static Sound heardFromTheStart(Studio& studio) {
        studio.session("Mosaic").player().play(0);
        studio.settle();
        return studio.hear(1.1);
    }

private slots:
    void init() { forgetUser(); }

    void aSoundThatWasFoundByItsNameIsRebuiltFromTheOthers() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("in/hiss.wav", noise(0.5)), scratch.write("in/tone.wav", sine(300, 0.5))});
        studio.typeFilter("tone");
        studio.clickSound("tone.wav");
        qobject_cast<ToolPanel*>(studio.session("Mosaic").parent())->useSelectedAction()->trigger();
        studio.settle();
        QCOMPARE(tileOf(studio, 0).node, NodeId{1});
    }

    void aWarningThatHasNoRoomBesideTheControlsGetsALineOfItsOwn() {
        const Scratch scratch;
        Studio studio;
        studio.window.resize(900, 650);
        studio.dropOnWindow({scratch.write("in/tone.wav", sine(300, 0.5))});
        studio.clickSound("tone.wav");
        qobject_cast<ToolPanel*>(studio.session("Mosaic").parent())->useSelectedAction()->trigger();
        studio.settle();
        const auto& warning = studio.find<QLabel>("Mosaic warning");
        QVERIFY(warning.isVisible());
        VERIFY_CONTAINS(warning.text(), "nothing to match");
    }

    void aTileIsHeardSwappedLockedAndUndone() {
        const Scratch scratch;
        Studio studio;
        makeTwoTiles(studio, scratch);
        auto& lanes = studio.find<MosaicLanes>();
        studio.click(lanes, placeOfTile(studio, 0).center());
        auto& list = studio.find<QTreeWidget>("Alternatives");
        QTreeWidgetItem* high = list.findItems("c.wav", Qt::MatchContains).value(0);
        QVERIFY(high != nullptr);
        list.scrollToItem(high);
        studio.click(*list.viewport(), list.visualItemRect(high).center());
        VERIFY_NEAR(strengthIn(studio.hear(1.1), 0.2, 2700), 0.2, 0.02);
        QCOMPARE(tileOf(studio, 0).unit, UnitId{1});
        studio.choose("Swap");
        studio.choose("Again");
        QVERIFY(tileOf(studio, 0).locked);
        VERIFY_NEAR(strengthIn(heardFromTheStart(studio), 0.2, 2700), 0.2, 0.02);
        studio.choose("Lock Tile");
        QVERIFY(!tileOf(studio, 0).locked);
        for (int step = 0; step < 3; ++step) {
            studio.key(Qt::Key_Z, Qt::ControlModifier);
        }
        VERIFY_NEAR(strengthIn(heardFromTheStart(studio), 0.2, 300), 0.2, 0.02);

        QMimeData unit;
        packIds(unit, {.units = {UnitId{3}}});
        studio.drop(lanes, unit, placeOfTile(studio, 1).center().toPoint());
        VERIFY_NEAR(strengthIn(heardFromTheStart(studio), 0.7, 2700), 0.2, 0.02);
    }

    void aTileIsMovedTrimmedTurnedDownAndMuted() {
        const Scratch scratch;
        Studio studio;
        makeTwoTiles(studio, scratch);
        auto& lanes = studio.find<MosaicLanes>();
        const QRectF second = placeOfTile(studio, 1);
        studio.drag(lanes, {second.center(), second.center() + QPointF(second.width() / 4, 0)});
        VERIFY_NEAR(tileOf(studio, 1).time, 0.62, 0.02);
        const QRectF first = placeOfTile(studio, 0);
        const QPointF end(first.right() - 2, first.center().y());
        studio.drag(lanes, {end, end - QPointF(first.width() / 4, 0)});
        VERIFY_NEAR(tileOf(studio, 0).grain.length, 0.38, 0.02);
        QCOMPARE(rms(during(heardFromTheStart(studio), 0.45, 0.55)), 0.0);
        studio.find<QDoubleSpinBox>("Tile gain").setValue(-20);
        QTRY_VERIFY(std::abs(tileOf(studio, 0).grain.gain - 0.1) < 1e-6);
        studio.choose("Mute Tile");
        const Sound muted = heardFromTheStart(studio);
        QCOMPARE(rms(during(muted, 0.1, 0.3)), 0.0);
        VERIFY_NEAR(strengthIn(muted, 0.7, 900), 0.2, 0.02);
    }

    void anEditedTileOutlastsPresetsSlidersAndAgain_data() {
        QTest::addColumn<QString>("edit");
        for (const char* edit : {"mute", "move", "trim", "gain", "delete"}) {
            QTest::newRow(edit) << edit;
        }
    }

    void anEditedTileOutlastsPresetsSlidersAndAgain() {
        QFETCH(QString, edit);
        const Scratch scratch;
        Studio studio;
        makeTwoTiles(studio, scratch);
        auto& lanes = studio.find<MosaicLanes>();
        const QRectF first = placeOfTile(studio, 0);
        const QPointF end(first.right() - 2, first.center().y());
        studio.click(lanes, first.center());
        if (edit == "mute") {
            studio.choose("Mute Tile");
        } else if (edit == "move") {
            studio.drag(lanes, {first.center(), first.center() + QPointF(first.width() / 2, 0)});
        } else if (edit == "trim") {
            studio.drag(lanes, {end, end - QPointF(first.width() / 2, 0)});
        } else if (edit == "gain") {
            studio.find<QDoubleSpinBox>("Tile gain").setValue(-20);
        } else {
            studio.key(Qt::Key_Delete);
        }
        studio.settle();
        const auto firstHalf = [&] {
            const std::span heard = during(*studio.session("Mosaic").rendering()->sound, 0.02, 0.45);
            return Samples(heard.begin(), heard.end());
        };
        const Samples edited = firstHalf();

        QTest::keyClick(&studio.find<QComboBox>("Mosaic preset"), Qt::Key_End);
        studio.settle();
        studio.find<MosaicPanel>()
            .findChild<ToolControls*>()
            ->controlOf("follow-level")
            .findChild<QDoubleSpinBox*>()
            ->setValue(20);
        studio.settle();
        studio.choose("Again");
        QCOMPARE(mosaicSettingsOf(studio.session("Mosaic").piece()).gate, 60.0);
        QVERIFY(firstHalf() == edited);

        studio.choose("Unlock All Tiles");
        studio.choose("Again");
        QVERIFY(firstHalf() != edited && rms(firstHalf()) > 0.05);
    }

    void aLoopRepeatsAndABlendLetsTheTargetIn() {
        const Scratch scratch;
        Studio studio;
        makeTwoTiles(studio, scratch);
        studio.find<MosaicPanel>()
            .findChild<ToolControls*>()
            ->controlOf("blend")
            .findChild<QDoubleSpinBox*>()
            ->setValue(50);
        studio.settle();
        const QRectF second = placeOfTile(studio, 1);
        studio.drag(studio.find<MosaicLanes>(), {{second.left() + 20, 4}, {second.right() - 20, 4}});
        QVERIFY(studio.session("Mosaic").player().loop().has_value());
        studio.choose("Result");
        const Sound heard = studio.hear(3);
        QVERIFY(rms(during(heard, 2, 3)) > 0.07);
        QVERIFY(strengthIn(heard, 0.1, 900) > 0.07 && strengthIn(heard, 0.1, 920) > 0.07);
        QVERIFY(amplitudeAt(heard.channels[0], 300, heard.rate) < 0.005);
    }

    void theSearchPanelCountsSurvivorsAndUndoes() {
        const Scratch scratch;
        Studio studio;
        makeTwoTiles(studio, scratch);
        studio.showTab("Search");
        studio.workspace.selection.selectUnit(UnitId{1});
        studio.choose("Relative to the query");
        studio.settle();
        const auto& stages = studio.find<QTreeWidget>("Stages");
        QCOMPARE(stages.topLevelItemCount(), 2);
        QCOMPARE(stages.topLevelItem(1)->text(stages.columnCount() - 1), "2 left");
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(stages.topLevelItemCount(), 1);
    }

    void aSavedSearchIsReplacedOnlyWhenAsked() {
        const Scratch scratch;
        Studio studio;
        makeTwoTiles(studio, scratch);
        saveSearch("mine", parseSearch("limit"));
        studio.showTab("Search");
        studio.choose("Save As…");
        studio.find<QInputDialog>().setTextValue("Mine");
        studio.find<QInputDialog>().accept();
        studio.settle();
        QVERIFY(loadSearch("mine") == parseSearch("limit"));
        studio.choose("Replace It");
        QVERIFY(loadSearch("mine") == parseSearch("rank sound"));
    }

    void theMeanPitchLeavesOutUnpitchedUnits() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("in/a.wav", sine(300, 0.5)), scratch.write("in/b.wav", noise(0.5))});
        studio.showTab("Statistics");
        QCOMPARE(studio.find<QTreeWidget>("Statistics").findItems("pitch", Qt::MatchExactly).at(0)->text(1), "300 Hz");

        auto& list = studio.find<QTreeWidget>("Statistics");
        const auto plotted = [&] {
            const auto bars = qobject_cast<QCPBars*>(studio.find<QCustomPlot>("Histogram").plottable(0))->data();
            return std::transform_reduce(bars->constBegin(), bars->constEnd(), 0.0, std::plus(),
                                         std::mem_fn(&QCPBarsData::value));
        };
        QCOMPARE(plotted(), 2.0);
        list.setCurrentItem(list.findItems("pitch", Qt::MatchExactly).at(0));
        studio.settle();
        QCOMPARE(plotted(), 1.0);
    }

    void aCellOfTheMatrixPlaysItsPair() {
        const Scratch scratch;
        Studio studio;
        makeTwoTiles(studio, scratch);
        studio.showTab("Similarity");
        auto& matrix = studio.find<SimilarityView>();
        studio.click(matrix, matrix.matrixRect().topRight() + QPoint(-10, 10));
        const Sound heard = studio.hear(1.5);
        VERIFY_NEAR(strengthIn(heard, 0.2, 300), 0.5, 0.02);
        VERIFY_NEAR(strengthIn(heard, 0.7, 2700), 0.5, 0.02);
    }
};

SMALTI_TEST(ComposingTest)

} // namespace smalti::test

#include "ComposingTest.moc"
