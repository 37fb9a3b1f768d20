#include "core/audio/io/Decoder.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/tools/perform/PerformancePieces.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"
#include "tests/widgets/Studio.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/tools/common/ResultActions.h"
#include "widgets/tools/mosaic/MosaicLanes.h"
#include "widgets/tools/perform/Controllers.h"

#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QTabWidget>
#include <QToolButton>
#include <QTreeWidget>

namespace smalti::test {

class KeptWorkTest : public QObject {
    Q_OBJECT

    static constexpr std::array kTools{"Perform", "Mosaic", "Vocoder", "Texture", "Diffusion", "Instrument"};

    static ToolPanel& showTool(Studio& studio, const QString& tab) {
        studio.showTab(tab);
        return *qobject_cast<ToolPanel*>(studio.session(tab).parent());
    }

    static void setControl(Studio& studio, const ToolPanel& tool, const char* key, double value) {
        tool.findChild<ToolControls*>()->controlOf(key).findChild<QDoubleSpinBox*>()->setValue(value);
        studio.settle();
    }

    static void addSounds(Studio& studio, const Scratch& scratch) {
        scratch.write("in/strings/a.wav", joined({pluck(220, 0.4), pluck(330, 0.4)}));
        scratch.write("in/strings/b.wav", pluck(440, 0.5));
        scratch.write("in/hiss.wav", noise(0.6));
        studio.dropOnWindow({scratch / "in"});
    }

    /// A set-up with a path and a binding, and a take of it.
    static void perform(Studio& studio) {
        setControl(studio, showTool(studio, "Perform"), "gain", -3);
        auto& controllers = studio.find<Controllers>();
        controllers.midiMap().learn("pan");
        controllers.queue().push(
            controllers.midiMap().read(std::array<unsigned char, 3>{0xB0, 21, 100}, "Knobs").value());
        studio.settle();
        studio.choose("Record");
        studio.choose("Path");
        studio.drag(studio.map(), {studio.map().pixelOf(UnitId{1}), studio.map().pixelOf(UnitId{3})});
        studio.hear(0.2);
        studio.key(Qt::Key_Escape);
        studio.choose("Record");
        studio.key(Qt::Key_T);
    }

    static void useEveryTool(Studio& studio, const Scratch& scratch) {
        const fs::path voice = scratch.write("voice.wav", joined({pluck(300, 0.4), noise(0.3, 0.2, 4)}));
        perform(studio);
        for (const auto& [tab, key, value] : {std::tuple("Mosaic", "blend", 30.0),
                                              {"Vocoder", "bands", 8.0},
                                              {"Texture", "duration", 1.0},
                                              {"Diffusion", "amount", 0.4}}) {
            ToolPanel& tool = showTool(studio, tab);
            studio.drop(tool, {voice});
            setControl(studio, tool, key, value);
        }
        studio.choose("Select All");
        studio.choose("Learn Instrument");
        auto& list = studio.find<QLineEdit>("Note list");
        QTest::keyClicks(&list, "A3:0.2 C4:0.3");
        QTest::keyClick(&list, Qt::Key_Return);
        studio.settle();
    }

    static void openFromList(Studio& studio, const QString& name) {
        studio.showTab("Pieces");
        auto& list = studio.find<QTreeWidget>("Pieces");
        QTreeWidgetItem* item = list.findItems(name, Qt::MatchExactly).at(0);
        list.scrollToItem(item);
        studio.click(*list.viewport(), list.visualItemRect(item).center());
    }

    /// Opens each piece that has a sound from the list, and presses Export. Returns the files' bytes by name.
    static std::map<std::string, std::string> exportAll(Studio& studio, const Scratch& scratch) {
        std::map<std::string, std::string> files;
        const Corpus corpus = studio.corpus();
        for (const auto& [id, piece] : corpus.pieces()) {
            if (hasSound(*piece)) {
                openFromList(studio, toQt(piece->name));
                studio.choose("Export…");
                studio.answerFileDialog(scratch / "export.wav");
                if (rms(decode(scratch / "export.wav").sound.channels[0]) > 0.005) {
                    files[piece->name] = bytesOf(scratch / "export.wav");
                }
                fs::remove(scratch / "export.wav");
            }
        }
        return files;
    }

    /// All that should be as it was after a restart, in words.
    static QString viewOf(Studio& studio) {
        const Workspace& workspace = studio.workspace;
        QString view;
        QDebug out(&view);
        out << studio.find<QLineEdit>("Filter").text() << workspace.document.pool().size()
            << channelsText(workspace.map.channels()) << studio.map().xAxis->range() << studio.map().yAxis->range()
            << workspace.map.point().value_or(QPointF()) << studio.find<MosaicLanes>().zoomState().shown.duration
            << workspace.performance.paths().size() << workspace.performance.settings().gainDb
            << studio.find<Controllers>().midiMap().bindings().size();
        for (const UnitId unit : workspace.selection.units()) {
            out << toNumber(unit);
        }
        for (const QTabWidget* tabs : studio.window.findChildren<QTabWidget*>()) {
            out << tabs->tabText(tabs->currentIndex());
        }
        for (const char* tool : kTools) {
            out << toQt(studio.session(tool).piece().name);
        }
        return view;
    }

private slots:
    void init() { forgetUser(); }

    void everyToolsWorkAndTheViewOutlastARestartAndAnyFilter() {
        const Scratch scratch;
        fs::path path;
        Corpus made;
        QString view;
        std::map<std::string, std::string> exported;
        {
            Studio studio;
            addSounds(studio, scratch);
            useEveryTool(studio, scratch);
            exported = exportAll(studio, scratch);
            QCOMPARE(studio.corpus().pieces().size(), 7U);
            QCOMPARE(exported.size(), 6U);

            // The Mosaic tab is left on the take, which is not its latest piece.
            openFromList(studio, "performance");
            studio.find<MosaicLanes>().zoom(2, 0);
            studio.workspace.map.setChannels({.x = MapChannel::of(Descriptor::Pitch)});
            studio.typeFilter("pitch>0");
            studio.click(studio.map(), studio.map().pixelOf(UnitId{3}));
            studio.workspace.selection.selectUnits({UnitId{2}, UnitId{4}});
            studio.map().zoom(1.5, studio.map().pixelOf(UnitId{3}));
            view = viewOf(studio);
            QVERIFY(studio.window.close());
            path = studio.savedPath();
            made = studio.corpus();
        }
        const std::string bytes = bytesOf(path);

        Studio studio;
        studio.window.files().openLast();
        studio.settle();
        QVERIFY(sameContents(studio.corpus(), made));
        QCOMPARE(viewOf(studio), view);
        QCOMPARE(bindingsOf(studio.session("Perform").piece()).value().at({21, 1, "Knobs"}), std::string("pan"));
        QVERIFY(exportAll(studio, scratch) == exported);

        studio.typeFilter("file=*bongo*");
        QVERIFY(studio.workspace.document.pool().empty());
        QVERIFY(exportAll(studio, scratch) == exported);
        for (const auto& [name, file] : exported) {
            openFromList(studio, toQt(name));
            studio.choose("Result");
            QVERIFY2(rms(studio.hear(0.3).channels[0]) > 0.005, name.c_str());
            QCOMPARE(cli({"render", path, name, "-o", scratch / "cli.wav"}).status, 0);
            QVERIFY2(bytesOf(scratch / "cli.wav") == file, name.c_str());
        }
        QCOMPARE(studio.workspace.document.history().stack().count(), 0);
        QVERIFY(studio.window.close() && bytesOf(path) == bytes);
    }

    void aPieceIsRenamedDuplicatedAndDeletedInTheListAndAllOfThatIsUndone() {
        const Scratch scratch;
        Studio studio;
        addSounds(studio, scratch);
        studio.drop(showTool(studio, "Vocoder"), {scratch.write("voice.wav", pluck(300, 0.4))});
        const Corpus before = studio.corpus();
        studio.showTab("Mosaic");

        openFromList(studio, "voice vocoded");
        QVERIFY(qobject_cast<QWidget*>(studio.session("Vocoder").parent())->isVisible());
        studio.choose("Duplicate");
        QCOMPARE(studio.session("Vocoder").piece().name, std::string("voice vocoded 2"));
        studio.key(Qt::Key_F2);
        studio.find<QInputDialog>().setTextValue("choir");
        studio.find<QInputDialog>().accept();
        studio.window.activateWindow();
        openFromList(studio, "voice vocoded");
        studio.key(Qt::Key_Delete);
        QCOMPARE(studio.corpus().pieces().size(), 1U);
        QVERIFY(sameWork(pieceCalled(studio.corpus(), "choir"), pieceCalled(before, "voice vocoded")));
        for (const char* step : {"Undo Delete Piece", "Undo Rename Piece", "Undo Duplicate Piece"}) {
            studio.choose(step);
        }
        QVERIFY(sameContents(studio.corpus(), before));
    }

    void aChangeIsStoredBeforeItsResultIsReady() {
        const Scratch scratch;
        Studio studio;
        addSounds(studio, scratch);
        studio.drop(showTool(studio, "Texture"), {scratch.write("voice.wav", pluck(300, 0.4))});
        const Corpus before = studio.corpus();
        studio.session("Texture").edit("Shorten", [](Piece& piece) { piece.settings.numbers["duration"] = 0.5; });
        const Corpus killed = CorpusFile(studio.savedPath()).corpus();
        QVERIFY(pieceCalled(killed, "voice texture").outdated);

        studio.settle();
        QVERIFY(!pieceCalled(studio.corpus(), "voice texture").outdated);
        QVERIFY(soundOf(killed, pieceCalled(killed, "voice texture")).channels ==
                studio.session("Texture").rendering()->sound->channels);
        const Corpus after = studio.corpus();
        studio.choose("Undo Shorten");
        QVERIFY(sameContents(studio.corpus(), before));
        studio.choose("Redo Shorten");
        QVERIFY(sameContents(studio.corpus(), after));
    }

    void aPieceThatCannotBeMadeAgainSoundsAsItDid() {
        const Scratch scratch;
        const fs::path voice = scratch.write("voice.wav", pluck(300, 0.4));
        std::map<std::string, std::string> exported;
        {
            Studio studio;
            addSounds(studio, scratch);
            studio.drop(showTool(studio, "Mosaic"), {voice});
            studio.drop(showTool(studio, "Texture"), {voice});
            exported = exportAll(studio, scratch);
            QCOMPARE(exported.size(), 2U);
            studio.workspace.document.apply("Remove",
                                            removeNodes(studio.corpus(), std::array{NodeId{1}, NodeId{2}, NodeId{3}}));
            for (const char* tab : {"Mosaic", "Texture"}) {
                studio.showTab(tab);
                studio.choose("Again");
                VERIFY_CONTAINS(studio.session(tab).remark(), "It is as it was before. There is nothing to match");
            }
            QVERIFY(studio.window.close());
        }
        fs::remove(voice);
        Studio studio;
        studio.window.files().openLast();
        studio.settle();
        QVERIFY(exportAll(studio, scratch) == exported);
        const Outcome outcome = cli({"render", studio.savedPath(), "voice", "-o", scratch / "cli.wav"});
        VERIFY_CONTAINS(outcome.err, "could not be made again");
        QVERIFY(bytesOf(scratch / "cli.wav") == exported.at("voice"));
    }

    void whatIsSetUpBeforeThereIsATargetIsKeptAndUsed() {
        const Scratch scratch;
        Studio studio;
        addSounds(studio, scratch);
        ToolPanel& tool = showTool(studio, "Mosaic");
        setControl(studio, tool, "variety", 25);
        studio.workspace.selection.selectUnit(UnitId{3});
        studio.chooseIn("Mosaic pool", "The Selected Units");
        studio.drop(tool, {scratch.write("voice.wav", noise(0.4, 0.3, 7))});
        QCOMPARE(studio.corpus().pieces().size(), 1U);
        const Piece& mosaic = pieceCalled(studio.corpus(), "voice");
        QCOMPARE(mosaic.settings.number("variety", 0), 25.0);
        QVERIFY(!mosaic.result.units.empty());
        QCOMPARE(std::ranges::count(mosaic.result.units, UnitId{3}), std::ssize(mosaic.result.units));
    }

    void everyTabHasTheSameButtonsInTheSamePlaces() {
        const Scratch scratch;
        Studio studio;
        addSounds(studio, scratch);
        useEveryTool(studio, scratch);
        QSet<QString> rows;
        for (const QString tab : kTools) {
            const ToolPanel& tool = showTool(studio, tab);
            const QStringList common{tab + " pieces", tab + " pool",        "Source", "Result", "Again",
                                     "Add",           "Drag out as a file", "Export…"};
            QString row;
            for (const QString& name : common) {
                const QList<QToolButton*> buttons = tool.findChildren<QToolButton*>(Qt::FindDirectChildrenOnly);
                const auto button = std::ranges::find_if(buttons, [&](const QToolButton* each) {
                    return each->text() == name || each->accessibleName() == name;
                });
                QVERIFY2(button != buttons.end() && (*button)->isVisible(), qPrintable(tab + ": " + name));
                QDebug(&row) << (*button)->mapTo(&studio.window, QPoint()) << (*button)->size();
            }
            rows << row;
        }
        QCOMPARE(rows.size(), 1);
    }
};

SMALTI_TEST(KeptWorkTest)

} // namespace smalti::test

#include "KeptWorkTest.moc"
