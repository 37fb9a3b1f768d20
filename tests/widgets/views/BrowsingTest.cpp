#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/corpus/store/Sqlite.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"
#include "tests/widgets/Studio.h"
#include "widgets/session/DragData.h"
#include "widgets/window/CorpusFiles.h"

#include <QClipboard>
#include <QCompleter>
#include <QDesktopServices>
#include <QFileDialog>
#include <QInputDialog>
#include <QLineEdit>
#include <QTreeWidget>

namespace smalti::test {

class BrowsingTest : public QObject {
    Q_OBJECT

    /// Units 1 to 4, of 200 to 500 Hz.
    static void addKits(Studio& studio, const Scratch& scratch) {
        scratch.write("lib/Jazz/snare 10.wav", sine(200, 0.3));
        scratch.write("lib/Jazz/snare 9.wav", sine(300, 0.3));
        scratch.write("lib/Rock/kick.wav", sine(400, 0.3));
        scratch.write("lib/Rock/snare.wav", sine(500, 0.3));
        studio.dropOnWindow({scratch / "lib"});
    }

    static std::vector<std::int64_t> shown(const Studio& studio) {
        std::vector<std::int64_t> ids;
        std::ranges::transform(unitsIn(studio.corpus(), studio.workspace.document.pool()), std::back_inserter(ids),
                               toNumber<UnitId>);
        return ids;
    }

    using Ids = std::vector<std::int64_t>;
    QUrl opened_;

public slots:
    void openUrl(const QUrl& url) { opened_ = url; }

private slots:
    void init() { forgetUser(); }

    void aFolderNarrowsTheMapAndAFilterTheList() {
        const Scratch scratch;
        auto studio = std::make_unique<Studio>();
        addKits(*studio, scratch);
        QCOMPARE(studio->soundRows().join('|'), "All sounds|lib|Jazz|snare 9.wav|snare 10.wav|Rock|kick.wav|snare.wav");
        QCOMPARE(studio->soundRow("lib").siblingAtColumn(1).data().toString(), "4");
        studio->clickSound("Rock");
        QCOMPARE(shown(*studio), (Ids{3, 4}));
        studio->key(Qt::Key_Up); // out of the folder, which follows
        VERIFY_NEAR(strength(studio->hear(0.2), 200), 0.5, 0.03);
        QCOMPARE(shown(*studio), (Ids{1, 2}));

        studio->clickSound("Rock");
        studio->typeFilter("snare");
        QVERIFY(!studio->soundRows().contains("kick.wav") && studio->soundRows().contains("snare 9.wav"));
        QCOMPARE(studio->workspace.selection.nodes(), std::vector{NodeId{4}}); // so Delete spares the kick
        studio->workspace.document.setFile({});
        studio = nullptr;
        studio = std::make_unique<Studio>();
        studio->find<CorpusFiles>().openLast();
        studio->settle();
        QCOMPARE(shown(*studio), Ids{4});
        studio->clickSound("All sounds");
        QCOMPARE(shown(*studio), (Ids{1, 2, 4}));
    }

    void wordsWorkAsTheyAreTypedAndAreCompletedAndSaved() {
        const Scratch scratch;
        Studio studio;
        addKits(studio, scratch);
        studio.key(Qt::Key_F, Qt::ControlModifier);
        studio.type("ja");
        QCOMPARE(shown(studio), (Ids{1, 2}));
        const auto& field = studio.find<QLineEdit>("Filter");
        QVERIFY(field.findChild<QCompleter*>()->popup()->isVisible());
        studio.key(Qt::Key_Down);
        studio.key(Qt::Key_Return);
        QCOMPARE(field.text(), "jazz ");
        studio.type("pitch>B3");
        studio.key(Qt::Key_Down);
        VERIFY_NEAR(strength(studio.hear(0.2), 300), 0.5, 0.03);

        studio.chooseIn("Filters", "Save This Filter");
        studio.find<QInputDialog>().setTextValue("high jazz");
        studio.find<QInputDialog>().accept();
        studio.workspace.document.setFilter({});
        studio.chooseIn("Filters", "high jazz");
        QCOMPARE(shown(studio), Ids{2});
        QCOMPARE(CorpusFile(studio.savedPath()).corpus().settings().count("filter/high jazz"), 1U);
    }

    void keysToggleTagsAndTheFirstLeavesTheColoursAlone() {
        const Scratch scratch;
        Studio studio;
        addKits(studio, scratch);
        const std::vector<QRgb> colours = studio.workspace.map.layout().colours;
        studio.click(studio.map(), studio.map().pixelOf(UnitId{3}));
        studio.type("21s");
        QCOMPARE(cutsOf(studio.corpus(), 3), "0-0.3:2:1");
        QVERIFY(studio.workspace.map.layout().colours == colours && studio.workspace.map.layout().rings.at(2) != 0);
        studio.type("2");
        QCOMPARE(cutsOf(studio.corpus(), 3), "0-0.3:1");
        studio.type("0");
        QCOMPARE(idsWhere(studio.corpus(), "tag=0 star=yes"), Ids{3});

        studio.clickSound("lib");
        studio.choose("By Folder");
        QCOMPARE(idsWhere(studio.corpus(), "tag=jazz"), (Ids{1, 2}));
        studio.typeFilter("snare");
        studio.chooseIn("Filters", "Tag What Is Shown");
        QCOMPARE(idsWhere(studio.corpus(), "tag=snare tag=rock"), Ids{4});
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!studio.corpus().findTag("snare"));
    }

    void theArrowsGoOnPastFoldersTagsAndRemovedSounds() {
        const Scratch scratch;
        Studio studio;
        addKits(studio, scratch);
        studio.clickSound("snare 10.wav");
        auto& field = studio.find<QLineEdit>("Tag name");
        studio.click(field, field.rect().center());
        studio.type("warm");
        studio.key(Qt::Key_Return);
        studio.key(Qt::Key_Down);
        studio.key(Qt::Key_Down);
        QCOMPARE(studio.workspace.selection.nodes(), std::vector{NodeId{3}});
        QCOMPARE(shown(studio).size(), 4U);
        studio.key(Qt::Key_Delete);
        studio.key(Qt::Key_Down);
        QCOMPARE(studio.workspace.selection.nodes(), std::vector{NodeId{4}});
    }

    void aNameMeantForAHiddenSoundGoesToNoOther() {
        const Scratch scratch;
        Studio studio;
        addKits(studio, scratch);
        studio.typeFilter("snare");
        studio.clickSound("snare.wav");
        studio.key(Qt::Key_1);
        studio.choose("Hide Selected Sounds");
        studio.key(Qt::Key_L, Qt::ControlModifier);
        studio.type("oops");
        studio.key(Qt::Key_Return);
        QCOMPARE(idsWhere(studio.corpus(), "tag!=0"), Ids{4});
        QCOMPARE(studio.fact("tags"), "Tag 1");
    }

    void newFilesComeInWithOneKeyAndACopyIsNamed() {
        const Scratch scratch;
        Studio studio;
        addKits(studio, scratch);
        studio.clickSound("kick.wav");
        studio.key(Qt::Key_Delete);
        scratch.write("lib/Pop/again.wav", sine(500, 0.3));
        studio.key(Qt::Key_F5);
        QVERIFY(!studio.soundRows().contains("kick.wav"));
        studio.clickSound("again.wav");
        QCOMPARE(studio.fact("copy of"), "lib/Rock/snare.wav");
    }

    void theInspectorAndTheListSpeakOfNotesAndSemitones() {
        const Scratch scratch;
        Studio studio;
        studio.workspace.importer.setSegmentation(kTenthSeconds);
        studio.dropOnWindow({scratch.write("Flutes/short.wav", sine(440, 0.1))});
        studio.dropOnWindow({scratch.write("Flutes/long.wav", noise(12.3))});
        const auto& tree = studio.find<QTreeView>("Sounds");
        QVERIFY(tree.columnWidth(1) >= tree.sizeHintForIndex(studio.soundRow("long.wav").siblingAtColumn(1)).width());

        studio.workspace.editor.run("fifth", [](const EditContext& context) {
            return addVariants(context, std::array{NodeId{1}}, {.transpositions = {std::exp2(7.0 / 12)}});
        });
        studio.settle();
        studio.clickSound("+7 st");
        QCOMPARE(studio.find<QLabel>("Selected").text(), "short.wav +7 st");
        QVERIFY(studio.fact("folder") == "Flutes" && studio.fact("pitch").startsWith("E5"));
        studio.workspace.selection.selectUnit(UnitId{1});
        QVERIFY(studio.fact("mfcc1").isEmpty() && studio.fact("loudness").endsWith("dB"));
        studio.choose("All Descriptors");
        QVERIFY(!studio.fact("mfcc1").isEmpty());
    }

    void anOlderCorpusShowsWhatItsFilesSayWithoutBeingWritten() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        run("ffmpeg", {"-v", "error", "-i", scratch.write("a.wav", sine(440, 0.2)), "-metadata", "title=<b>Gulls",
                       scratch / "a.flac"});
        QCOMPARE(cli({"add", corpus, scratch / "a.flac"}).status, 0);
        Database(corpus, corpus).execute("UPDATE nodes SET metadata = NULL");
        const std::string before = bytesOf(corpus);
        Studio studio;
        studio.dropOnWindow({corpus});
        studio.typeFilter("gulls");
        studio.clickSound("a.flac");
        QCOMPARE(studio.fact("title"), "<b>Gulls");
        QCOMPARE(bytesOf(corpus), before);
    }

    void aSilentUnitIsHeldAtTheEdgeAndANoticeMovesNothing() {
        const Scratch scratch;
        for (int i = 0; i < 20; ++i) {
            scratch.write("in/" + std::to_string(10 + i) + ".wav", sine(200 + 30 * i, 0.1, 0.05 + 0.02 * i));
        }
        scratch.write("in/silence.wav", silence(0.1));
        Studio studio;
        studio.dropOnWindow({scratch / "in"});
        const QPointF silent = studio.map().pixelOf(UnitId{21});
        const QRect area = studio.map().axisRect()->rect();
        QVERIFY(area.contains(silent.toPoint()));
        QVERIFY(studio.map().pixelOf(UnitId{1}).y() - studio.map().pixelOf(UnitId{20}).y() > 0.7 * area.height());
        const QPoint corner = studio.map().mapToGlobal(QPoint());
        studio.workspace.notices.warn("Something has happened.");
        studio.settle();
        QVERIFY(studio.map().pixelOf(UnitId{21}) == silent && studio.map().mapToGlobal(QPoint()) == corner);
        studio.choose("Dismiss");
        studio.workspace.notices.clear();
        studio.click(studio.map(), silent);
        QCOMPARE(studio.workspace.selection.currentUnit(), UnitId{21});
    }

    void aHugeFolderOpensInPages() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("flat/0.wav", noise(0.05))});
        Edit more;
        for (std::int64_t id = 2; id <= 2'600; ++id) {
            Node& node = more.putNodes.emplace_back(studio.corpus().nodes().front());
            node.id = NodeId{id};
            node.name = std::to_string(id) + ".wav";
            node.file.path.replace_filename(node.name);
        }
        studio.workspace.document.apply("more", more);
        QCOMPARE(studio.soundRows().join('|'), "All sounds|flat|From 0.wav|From 1001.wav|From 2001.wav");
        studio.workspace.selection.selectNodes({NodeId{2'599}}, NodeId{2'599});
        QCOMPARE(studio.find<QTreeView>("Sounds").currentIndex().data().toString(), "2599.wav");
        QCOMPARE(studio.soundRows().size(), 605);
    }

    void copyAndExportGiveFilesAndKeepOutOfTheLibrary() {
        const Scratch scratch;
        Studio studio;
        addKits(studio, scratch);
        studio.click(studio.map(), studio.map().pixelOf(UnitId{3}));
        studio.key(Qt::Key_C, Qt::ControlModifier);
        const Paths copied = draggedPaths(QGuiApplication::clipboard()->mimeData());
        QCOMPARE(copied.at(0).filename(), fs::path("kick (Rock).wav"));
        VERIFY_NEAR(strength(decode(copied.at(0)).sound, 400), 0.5, 0.02);

        const auto exportTo = [&](const fs::path& folder) {
            fs::create_directories(folder);
            studio.choose("Export as Files…");
            fs::path offered =
                toPath(qobject_cast<QFileDialog*>(QApplication::activeModalWidget())->directory().path());
            studio.answerFileDialog(folder);
            return offered;
        };
        QSettings().setValue("lastFolder", pathText(scratch / "lib"));
        QCOMPARE(exportTo(scratch / "out").filename(), fs::path("Exports"));
        QCOMPARE(bytesOf(scratch / "out/kick (Rock).wav"), bytesOf(copied.at(0)));
        QCOMPARE(exportTo(scratch / "lib/Rock"), scratch / "out");
        QCOMPARE(exportTo(scratch / "out"), scratch / "out");

        QDesktopServices::setUrlHandler("file", this, "openUrl");
        studio.choose("Show in File Manager");
        QDesktopServices::unsetUrlHandler("file");
        QCOMPARE(toPath(opened_.toLocalFile()), scratch / "lib/Rock");
    }
};

SMALTI_TEST(BrowsingTest)

} // namespace smalti::test

#include "BrowsingTest.moc"
