#include "core/corpus/edits/PluginEdits.h"
#include "core/corpus/model/PieceEdits.h"
#include "tests/support/TestPlugins.h"
#include "tests/widgets/Studio.h"
#include "widgets/window/FileWatch.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTreeWidget>

namespace smalti::test {

class PluginWindowTest : public QObject {
    Q_OBJECT

    /// Adds a tone, and chooses the plug-in for it in the menu.
    static void hangPlugin(Studio& studio, const Scratch& scratch, const QString& category, const QString& name) {
        studio.workspace.importer.setSegmentation(kWholeFiles);
        studio.dropOnWindow({scratch.write("in/tone.wav", sine(440, 0.5, 0.4))});
        studio.clickSound("tone.wav");
        studio.key(Qt::Key_Escape);
        studio.clickSound("tone.wav");
        for (QMenu* menu : studio.window.findChildren<QMenu*>()) {
            if (menu->title() == "Add &Effect") {
                emit menu->aboutToShow();
            }
        }
        studio.settle();
        studio.chooseIn(category, name);
    }

    static double valueOf(const Studio& studio, const char* port) {
        return studio.corpus().node(NodeId{2}).effect->parameters.at(port);
    }

    static void pick(Studio& studio, const QString& box, const QString& entry) {
        auto& choice = studio.find<QComboBox>(box);
        choice.setCurrentIndex(choice.findText(entry));
        emit choice.activated(choice.currentIndex());
        studio.settle();
    }

    static void survey(Studio& studio) {
        studio.settle();
        studio.find<FileWatch>().survey();
        studio.settle();
    }

private slots:
    void init() { forgetUser(); }

    void aPluginIsChosenHeardSetAndUndone() {
        const TestPlugins plugins;
        const Scratch scratch;
        Studio studio;
        hangPlugin(studio, scratch, "Filter", "<b>Ports");
        QCOMPARE(text(studio.corpus().node(NodeId{2}).name), "<b>Ports & Co");
        QCOMPARE(studio.fact("plug-in"), "urn:test:ports");
        VERIFY_NEAR(strength(soundOf(studio.corpus(), NodeId{2}), 440), 0.24, 0.002);
        QVERIFY(studio.workspace.audition.playing());

        pick(studio, "shape", "Square");
        QCOMPARE(valueOf(studio, "shape"), 2.5);
        pick(studio, "on", "off");
        QCOMPARE(valueOf(studio, "on"), 0.0);
        studio.find<QDoubleSpinBox>("fine").setValue(0.1234);
        studio.settle();
        QCOMPARE(valueOf(studio, "fine"), 0.1234);
        studio.find<QSlider>("level").setValue(100);
        studio.settle();
        VERIFY_NEAR(valueOf(studio, "level"), std::sqrt(0.001 * 64), 0.001);
        studio.find<QSlider>("level").setValue(0);
        studio.settle();
        QCOMPARE(valueOf(studio, "level"), 0.0);
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_NEAR(studio.find<QDoubleSpinBox>("level").value(), 0.253, 0.001);

        QVERIFY(!failureOf([&] { studio.find<QSlider>("eighth"); }).isEmpty());
        studio.find<QPushButton>("moreControls").click();
        studio.find<QDoubleSpinBox>("eighth").setValue(0.5);
        studio.settle();
        QCOMPARE(valueOf(studio, "eighth"), 0.5);
        QVERIFY(!failureOf([&] { studio.find<QSlider>("secret"); }).isEmpty());
    }

    void aCrashLeavesTheNodeAsItWas() {
        const TestPlugins plugins;
        const Scratch scratch;
        Studio studio;
        hangPlugin(studio, scratch, "Utility", "Test Faulty");
        const Corpus before = studio.corpus();
        studio.find<QDoubleSpinBox>("fault").setValue(1);
        studio.settle();
        VERIFY_CONTAINS(studio.notices(), "\"Test Faulty\" crashed");
        QVERIFY(sameContents(before, studio.corpus()));
        QCOMPARE(studio.find<QDoubleSpinBox>("fault").value(), 0.0);
    }

    void typingFindsAPluginAmongTheVariants() {
        const TestPlugins plugins;
        const Scratch scratch;
        Studio studio;
        hangPlugin(studio, scratch, "Dynamics", "Test Late");
        studio.choose("Find by Name…");
        auto& search = studio.find<QLineEdit>("Find an effect");
        QCOMPARE(search.window()->focusWidget(), &search);
        auto& list = studio.find<QTreeWidget>("Effects");
        QTest::keyClicks(&search, "synth");
        QCOMPARE(list.currentItem()->parent()->text(0), "LV2: left out");
        QVERIFY(!list.currentItem()->data(0, Qt::CheckStateRole).isValid());
        search.clear();
        QTest::keyClicks(&search, "test l");
        list.setCurrentItem(list.findItems("Test Echo", Qt::MatchRecursive).at(0));
        QTest::keyClick(&search, Qt::Key_Down);
        QCOMPARE(list.currentItem()->text(0), "Test Gain");
        search.clear();
        QTest::keyClicks(&search, "test REVERB");
        QCOMPARE(list.currentItem()->text(0), "Test Needy");
        QVERIFY(list.findItems("Test Gain", Qt::MatchRecursive).at(0)->isHidden());
        QTest::keyClick(&search, Qt::Key_Return);
        QCOMPARE(list.currentItem()->checkState(0), Qt::Checked);
        pick(studio, "Preset", "Room");
        QTest::keyClick(&search, Qt::Key_Return);
        studio.settle();
        QCOMPARE(text(studio.corpus().node(NodeId{3}).name), "Test Needy, Room");
        VERIFY_NEAR(strength(soundOf(studio.corpus(), NodeId{3}), 440), 0.1, 0.001);
    }

    void aPluginThatGoesAndComesBackUpdatedIsFollowed() {
        const TestPlugins plugins;
        const Scratch scratch;
        Studio studio;
        hangPlugin(studio, scratch, "Dynamics", "Test Gain");
        pick(studio, "Preset", "Half as loud");
        const Piece piece{
            .kind = "diffusion", .name = "haze", .inputs = {{.sound = recipeOf(studio.corpus(), NodeId{2})}}};
        QVERIFY(studio.workspace.document.apply("Add", addPiece(studio.corpus(), piece)));

        plugins.remove();
        survey(studio);
        QVERIFY(studio.corpus().node(NodeId{2}).missing);
        VERIFY_CONTAINS(studio.notices(), "1 plug-in cannot be found or used");
        QVERIFY(!studio.notices().contains("file"));

        plugins.install(4);
        survey(studio);
        QVERIFY(!studio.corpus().node(NodeId{2}).missing);
        QCOMPARE(studio.find<QDoubleSpinBox>("boost").value(), 2.0);
        VERIFY_CONTAINS(studio.notices(), "from version 2.0 to 4.0, so its sounds were made again");
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        survey(studio);
        QVERIFY(studio.corpus().node(NodeId{2}).missing);
        studio.choose("Make Them Again");
        studio.settle();
        QVERIFY(!studio.corpus().node(NodeId{2}).missing);

        QCOMPARE(troublesOfPieces(studio.corpus()).size(), 1U);
        studio.choose("Use Changed Files in Pieces");
        QVERIFY(troublesOfPieces(studio.corpus()).empty());
    }
};

SMALTI_TEST(PluginWindowTest)

} // namespace smalti::test

#include "PluginWindowTest.moc"
