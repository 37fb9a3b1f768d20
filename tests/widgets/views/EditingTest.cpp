#include "tests/widgets/Studio.h"
#include "widgets/session/DragData.h"
#include "widgets/views/sounds/SoundTreeModel.h"
#include "widgets/views/waveform/CutDialog.h"
#include "widgets/views/waveform/WaveformView.h"
#include "widgets/window/FileWatch.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QSlider>
#include <QTableView>

namespace smalti::test {

class EditingTest : public QObject {
    Q_OBJECT

    static fs::path addTones(Studio& studio, const Scratch& scratch) {
        fs::path path =
            scratch.write("in/tones.wav", joined({sine(300, 0.3, 0.2), sine(700, 0.3, 0.3), sine(1900, 0.3, 0.4)}));
        studio.workspace.importer.setSegmentation({.method = SegmentMethod::Fixed, .unitMs = 300});
        studio.dropOnWindow({path});
        return path;
    }

    static QPoint rowOf(Studio& studio, std::int64_t node) {
        const auto& tree = studio.find<QTreeView>("Sounds");
        const QModelIndex index = studio.find<SoundTreeModel>().indexOf(NodeId{node});
        return tree.visualRect(index).center();
    }

    static void selectNode(Studio& studio, std::int64_t node) {
        studio.click(*studio.find<QTreeView>("Sounds").viewport(), rowOf(studio, node));
    }

    static void comeBack(Studio& studio) {
        studio.settle();
        studio.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&studio.window));
    }

private slots:
    void init() { forgetUser(); }

    void variantsOfManySoundsAreOneStep() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        studio.dropOnWindow({scratch.write("in/hiss.wav", noise(0.3))});
        studio.key(Qt::Key_A, Qt::ControlModifier);
        studio.key(Qt::Key_3);
        studio.key(Qt::Key_T, Qt::ControlModifier);
        studio.choose("-12");
        QTest::keyClicks(&studio.find<QLineEdit>("Other transpositions"), "7");
        studio.find<QTreeWidget>("Effects")
            .findItems("Reverse", Qt::MatchRecursive)
            .at(0)
            ->setCheckState(0, Qt::Checked);
        QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return);
        comeBack(studio);
        QCOMPARE(studio.corpus().nodes().size(), 12U);
        QCOMPARE(idsWhere(studio.corpus(), "tag=3").size(), 24U);
        QCOMPARE(studio.workspace.map.layout().x.size(), 24U);
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(studio.corpus().nodes().size(), 2U);
    }

    void aParameterIsHeardWhileDraggedAndThenRecomputed() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        selectNode(studio, 1);
        studio.choose("Frequency Shift");
        VERIFY_NEAR(frequencyOf(during(studio.hear(0.15), 0.05, 0.15), Studio::kRate), 450, 0.5);
        studio.key(Qt::Key_Escape);
        studio.key(Qt::Key_2);

        auto& slider = studio.find<QSlider>("Shift");
        const QPoint handle(slider.width() * 515 / 1000, slider.height() / 2);
        studio.press(slider, handle);
        studio.move(slider, handle + QPoint(12, 0));
        const double shift = studio.find<QDoubleSpinBox>("Shift").value();
        QVERIFY(shift > 500);
        QTRY_VERIFY(studio.workspace.audition.playing());
        VERIFY_NEAR(frequencyOf(during(studio.hear(0.2), 0.05, 0.2), Studio::kRate), 300 + shift, 0.5);
        QCOMPARE(studio.corpus().node(NodeId{2}).effect->parameters.at("shift"), 150.0);
        studio.release(slider, handle + QPoint(12, 0));
        studio.settle();
        VERIFY_NEAR(unitsOf(studio.corpus(), NodeId{2}).front().descriptors[Descriptor::Pitch], 300 + shift, 2);
        QCOMPARE(cutsOf(studio.corpus(), 2), "0-0.3:2 0.3-0.6:2 0.6-0.9:2");
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(studio.find<QDoubleSpinBox>("Shift").value(), 150.0);
    }

    void nodesAreDraggedRenamedDuplicatedAndRemovedInTheTree() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        for (const char* effect : {"Reverse", "Gain"}) {
            selectNode(studio, 1);
            studio.choose(effect);
        }
        auto& tree = studio.find<QTreeView>("Sounds");
        QMimeData dragged;
        packIds(dragged, {.nodes = {NodeId{3}}});
        studio.drop(*tree.viewport(), dragged, rowOf(studio, 2));
        QCOMPARE(studio.corpus().node(NodeId{3}).parent, NodeId{2});
        selectNode(studio, 2);
        studio.key(Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), "back 1");
        studio.key(Qt::Key_Return);
        studio.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(studio.corpus().node(NodeId{4}).name, std::string("back 1"));
        studio.key(Qt::Key_Delete);
        QCOMPARE(idsWhere(studio.corpus(), "node=2 or node=3").size(), 0U);
        QCOMPARE(studio.corpus().nodes().size(), 3U);
        studio.drop(*tree.viewport(), {scratch.write("in/more.wav", noise(0.1))});
        QCOMPARE(studio.corpus().nodes().size(), 4U);
    }

    void boundariesAreDraggedSplitMergedDeletedAndCutAgain() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        studio.window.resize(2600, 720); // for a pixel to be under half a millisecond
        selectNode(studio, 1);
        studio.choose("Spectrogram");
        auto& view = studio.find<WaveformView>();
        const auto at = [&](double time) { return QPointF(std::ceil(view.xOf(time)), 60); };
        studio.click(view, at(0.45));
        studio.key(Qt::Key_1);
        studio.drag(view, {at(0.3), at(0.25), at(0.225)});
        QCOMPARE(cutsOf(studio.corpus(), 1), "0-0.225 0.225-0.6:1 0.6-0.9");
        QTest::mouseDClick(studio.window.windowHandle(), Qt::LeftButton, {},
                           view.mapTo(&studio.window, at(0.45).toPoint()));
        studio.settle();
        QCOMPARE(cutsOf(studio.corpus(), 1), "0-0.225 0.225-0.45:1 0.45-0.6:1 0.6-0.9");
        studio.drag(view, {at(0.5), at(0.8)});
        studio.key(Qt::Key_M);
        studio.click(view, at(0.1));
        studio.key(Qt::Key_Delete);
        QCOMPARE(cutsOf(studio.corpus(), 1), "0.225-0.45:1 0.45-0.9:1");

        studio.choose("Cut Again…");
        auto& dialog = studio.find<CutDialog>();
        std::size_t previewed = 0;
        connect(&dialog, &CutDialog::previewed, this,
                [&](const std::vector<Segment>& cuts) { previewed = cuts.size(); });
        dialog.findChild<QWidget*>("unit-ms")->findChild<QDoubleSpinBox*>()->setValue(225);
        studio.settle();
        QCOMPARE(previewed, 4U);
        QCOMPARE(studio.corpus().units().size(), 2U);
        studio.choose("Cut");
        comeBack(studio);
        QCOMPARE(cutsOf(studio.corpus(), 1), "0-0.225 0.225-0.45:1 0.45-0.675:1 0.675-0.9:1");
        for (int step = 0; step < 5; ++step) {
            studio.key(Qt::Key_Z, Qt::ControlModifier);
        }
        QCOMPARE(cutsOf(studio.corpus(), 1), "0-0.3 0.3-0.6:1 0.6-0.9");
    }

    void undoStopsAnEditThatHasYetToArrive() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        studio.workspace.editor.run("Slow", [](const EditContext& context) {
            while (!context.progress.cancelled()) {
                QThread::msleep(1);
            }
            return Edit{.removeUnits = {UnitId{1}}};
        });
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(studio.corpus().units().size(), 3U);
    }

    void theTableSortsSelectsGroupsAndExports() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        studio.showTab("Units");
        auto& table = studio.find<QTableView>("Units");
        studio.find<QComboBox>("Columns").setFocus();
        QTest::keyClicks(&studio.find<QComboBox>("Columns"), "P");
        QCOMPARE(table.model()->columnCount(), 8);
        QHeaderView& header = *table.horizontalHeader();
        table.sortByColumn(3, Qt::AscendingOrder);
        studio.click(*header.viewport(), QPoint(header.sectionPosition(3) + 30, 8));
        studio.click(*table.viewport(), table.visualRect(table.model()->index(0, 1)).center());
        QCOMPARE(studio.workspace.selection.currentUnit(), UnitId{3});

        studio.key(Qt::Key_G, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "=loud");
        studio.key(Qt::Key_Return);
        studio.choose("Export CSV…");
        studio.answerFileDialog(scratch / "units.csv");
        const QStringList lines = text(bytesOf(scratch / "units.csv")).trimmed().split('\n');
        QCOMPARE(lines.size(), 4);
        QVERIFY2(lines[1].startsWith("3,1,") && lines[1].contains(",'=loud,"), qPrintable(lines[1]));
    }

    void labelsAndCorpusDbGoOutAndComeBack() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        selectNode(studio, 1);
        studio.choose("Audacity Labels for This Sound…");
        studio.answerFileDialog(scratch.write("labels.txt", "0,1\t0,5\tmid\r\n"));
        QCOMPARE(cutsOf(studio.corpus(), 1), "0.1-0.5:1");
        studio.find<QAction>("exportCorpusDb").trigger();
        studio.answerFileDialog(scratch / "json/c.json");
        studio.choose("Close Corpus");
        studio.choose("CorpusDB JSON…");
        studio.answerFileDialog(scratch / "json/c.json");
        studio.settle();
        QCOMPARE(studio.savedPath().stem(), fs::path("c"));
        QCOMPARE(idsWhere(studio.corpus(), "tag=mid and onset=0.1").size(), 1U);
    }

    void missingAndChangedFilesAreNoticed() {
        const Scratch scratch;
        Studio studio;
        const fs::path path = addTones(studio, scratch);
        fs::rename(path, scratch / "moved/other.wav");
        studio.find<FileWatch>().survey();
        studio.settle();
        VERIFY_CONTAINS(studio.notices(), "1 sound file cannot be found");
        studio.choose("Find…");
        studio.answerFileDialog(scratch / "moved");
        QVERIFY(!studio.corpus().node(NodeId{1}).missing);

        scratch.write("moved/other.wav", sine(555, 0.9));
        fs::last_write_time(scratch / "moved/other.wav", fs::file_time_type::clock::now() - std::chrono::hours(1));
        QTRY_COMPARE_WITH_TIMEOUT(idsWhere(studio.corpus(), "pitch>554 and pitch<556").size(), 3U, 20'000);
        VERIFY_CONTAINS(studio.notices(), "other.wav has changed on disk");
    }
};

SMALTI_TEST(EditingTest)

} // namespace smalti::test

#include "EditingTest.moc"
