#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/model/TagEdits.h"
#include "tests/widgets/Studio.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/window/WelcomePage.h"

#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QLineEdit>
#include <QMimeData>
#include <QTreeWidget>

#include <fstream>

namespace smalti::test {

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void init() { forgetUser(); }

    void theDemoOpensAndUndoesAsOneStep() {
        Studio studio;
        studio.choose("Try the Demo");
        QVERIFY(studio.corpus().nodes().size() > 100);
        VERIFY_CONTAINS(studio.notices(), "Your work is saved as you go, in " + pathText(studio.savedPath()));
        QVERIFY(studio.window.minimumSizeHint().width() <= 1280 && studio.window.minimumSizeHint().height() <= 720);
        const Corpus whole = studio.corpus();
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(studio.corpus().nodes().empty());
        studio.key(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(sameContents(CorpusFile(studio.savedPath()).corpus(), whole));
    }

    void everyPieceOfTheDemoSounds() {
        Studio studio;
        studio.choose("Try the Demo");
        QCOMPARE(studio.corpus().pieces().size(), 6U);
        studio.choose("Play It");
        studio.settle();
        QVERIFY(rms(studio.hear(0.5).channels[0]) > 0.01);
        for (const auto& [id, piece] : studio.corpus().pieces()) {
            QVERIFY2(rms(soundOf(studio.corpus(), *piece).channels[0]) > 0.005, piece->name.c_str());
        }
        studio.choose("Open the Demo");
        QCOMPARE(studio.corpus().pieces().size(), 6U);
    }

    void aCancelledImportKeepsWhatArrivedAndCanGoOn() {
        const Scratch scratch;
        Studio studio;
        studio.choose("New Corpus…");
        studio.answerFileDialog(scratch / "new");
        QCOMPARE(studio.savedPath(), scratch / "new.smalti");
        studio.workspace.importer.add({demoSounds()});
        studio.workspace.jobs.shown()->progress.cancel();
        studio.settle();
        const std::size_t partial = studio.corpus().nodes().size();
        studio.dropOnWindow({demoSounds()});
        QVERIFY(partial < studio.corpus().nodes().size());
        QVERIFY(sameContents(studio.corpus(), corpusOf({demoSounds()}, {.method = SegmentMethod::Auto})));
    }

    void undoingWorkThatHasYetToArriveLeavesTheEditBeforeIt_data() {
        QTest::addColumn<QString>("work");
        for (const char* work : {"import", "target", "layout"}) {
            QTest::newRow(work) << work;
        }
    }

    void undoingWorkThatHasYetToArriveLeavesTheEditBeforeIt() {
        QFETCH(QString, work);
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2))});
        studio.workspace.document.apply("Rename", renameNode(studio.corpus(), NodeId{1}, "mine"));
        const Corpus before = studio.corpus();
        const fs::path sound = scratch.write("b.wav", sine(440, 0.2));
        if (work == "import") {
            studio.workspace.importer.add({sound});
        } else if (work == "target") {
            QMimeData dropped;
            dropped.setUrls({QUrl::fromLocalFile(pathText(sound))});
            qobject_cast<ToolPanel*>(studio.session("Vocoder").parent())->take(dropped);
        } else {
            studio.workspace.map.setChannels({.x = {MapChannel::Kind::Umap, 0}});
        }
        studio.workspace.document.history().undo();
        studio.settle();
        QVERIFY(sameContents(studio.corpus(), before));
        studio.choose("Undo Rename");
        QCOMPARE(studio.corpus().node(NodeId{1}).name, std::string("a.wav"));
    }

    void hidingASoundTakesItFromThePoolAndIsKept() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2))});
        auto& tree = studio.find<QTreeView>("Sounds");
        QCOMPARE(studio.soundRow("a.wav").siblingAtColumn(1).data().toString(), "1");
        const QRect row = tree.visualRect(studio.soundRow("a.wav"));
        studio.click(*tree.viewport(), QPoint(row.left() + 10, row.center().y()));
        VERIFY_CONTAINS(text(studio.workspace.document.pool().whyEmpty()), "hiding sounds");
        studio.choose("Save a Copy…");
        studio.answerFileDialog(scratch / "copy.smalti");
        QVERIFY(CorpusFile(scratch / "copy.smalti").corpus().nodes().front().hidden);
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(studio.workspace.document.pool().size(), 1U);
    }

    void anEyeLeavesTheSelectionAloneAndUnitsNeverRemoveTheirSounds() {
        const Scratch scratch;
        Studio studio;
        studio.workspace.importer.setSegmentation(kTenthSeconds);
        studio.dropOnWindow(
            {scratch.write("a.wav", noise(0.2)), scratch.write("b.wav", joined({sine(200, 0.1), sine(900, 0.1)}))});
        studio.click(studio.map(), studio.map().pixelOf(UnitId{3}));
        auto& tree = studio.find<QTreeView>("Sounds");
        studio.click(*tree.viewport(), tree.visualRect(studio.soundRow("a.wav")).topLeft() + QPoint(10, 6));
        QVERIFY(studio.corpus().node(NodeId{1}).hidden);
        QCOMPARE(studio.workspace.selection.units(), std::vector{UnitId{3}});
        QVERIFY_THROWS_EXCEPTION(Error, studio.choose("Remove Sounds from Corpus"));
    }

    void aTagIsNamedInPlaceAndThenFiltersByName() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2)), scratch.write("b.wav", sine(440, 0.2))});
        studio.choose("New Tag");
        QTest::keyClicks(QApplication::focusWidget(), "<b>R&B 1");
        studio.key(Qt::Key_Return);
        QCOMPARE(studio.corpus().tag(TagId{1}).name, std::string("<b>R&B 1"));
        studio.click(studio.map(), studio.map().pixelOf(UnitId{2}));
        const auto& tags = studio.find<QTreeWidget>("Tags");
        studio.click(*tags.viewport(), QPoint(10, tags.visualItemRect(tags.topLevelItem(0)).center().y()));
        studio.typeFilter("tag='<b>R&B 1'");
        QCOMPARE(unitsIn(studio.corpus(), studio.workspace.document.pool()), std::vector{UnitId{2}});
        QVERIFY(studio.find<QTreeWidget>("Inspector")
                    .findItems("tags", Qt::MatchExactly)
                    .at(0)
                    ->toolTip(1)
                    .contains("&lt;b&gt;R&amp;B"));

        studio.typeFilter("(tag=");
        QCOMPARE(studio.workspace.document.pool().size(), 1U); // the last good filter stays
        QVERIFY(studio.find<QLineEdit>("Filter").property("warning").toBool());
    }

    void aForeignFileIsRefusedAndTheOpenCorpusStays() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2))});
        studio.dropOnWindow({scratch.write("other.smalti", "something else")});
        VERIFY_CONTAINS(studio.notices(), "other.smalti: it is not a Smalti corpus");
        QCOMPARE(studio.corpus().nodes().size(), 1U);
        studio.choose("Close Corpus");
        QVERIFY(studio.find<WelcomePage>().isVisible());
    }

    void anUndoThatCannotBeWrittenStaysOnTheStack() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2))});
        QCOMPARE(cli({"tag", studio.savedPath(), "--where", "id=1", "--set", "4"}).status, 0);
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_CONTAINS(studio.notices(), "another program has changed the corpus");
        QVERIFY(studio.workspace.document.history().stack().canUndo());
        studio.choose("Reload");
        QCOMPARE(idsWhere(studio.corpus(), "tag=4").size(), 1U);
    }

    void aCorpusThatASyncClientReplacedOffersReload_data() {
        QTest::addColumn<bool>("inPlace");
        QTest::newRow("renamed over it") << false;
        QTest::newRow("written over it") << true;
    }

    void aCorpusThatASyncClientReplacedOffersReload() {
        QFETCH(const bool, inPlace);
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2))});
        const fs::path path = studio.savedPath();
        const fs::path theirs = fs::path(path).replace_filename("theirs.smalti");
        const auto sync = [&] {
            inPlace ? static_cast<void>(std::ofstream(path) << bytesOf(theirs)) : fs::rename(theirs, path);
            studio.workspace.document.checkFile();
        };
        fs::copy_file(path, theirs);
        sync();
        studio.click(studio.map(), studio.map().pixelOf(UnitId{1}));
        fs::copy_file(path, theirs, fs::copy_options::overwrite_existing);
        studio.key(Qt::Key_2);
        QVERIFY(!studio.notices().contains("nother program")); // the same corpus in a new file is no change
        QCOMPARE(idsWhere(CorpusFile(path).corpus(), "tag=2").size(), 1U);

        // Each copy has now had one edit.
        QCOMPARE(cli({"tag", theirs, "--where", "id=1", "--set", "4"}).status, 0);
        sync();
        VERIFY_CONTAINS(studio.notices(), "changed or replaced this corpus");
        studio.choose("Reload");
        QCOMPARE(idsWhere(studio.corpus(), "tag=4").size(), 1U);
    }

    void whatTheChannelsAreIsChosenInTheMenuAndUndone() {
        const Scratch scratch;
        Sound four = pluck(500, 0.3);
        four.channels.insert(four.channels.begin(), 3, Samples(four.frames()));
        Studio studio;
        studio.dropOnWindow({scratch.write("four.wav", four)});
        const auto leftLevel = [&] { return rms(soundOf(studio.corpus(), NodeId{1}).channels[0]); };
        QCOMPARE(leftLevel(), 0.0);
        studio.clickSound("four.wav");
        studio.chooseIn("Channels Are", "Separate tracks");
        QVERIFY(leftLevel() > 0.01);
        VERIFY_CONTAINS(studio.fact("channels"), "Separate tracks");
        QVERIFY(sameContents(CorpusFile(studio.savedPath()).corpus(), studio.corpus()));
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(leftLevel(), 0.0);
    }

    void anExportHasTheChosenFormatAndRate() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2)), scratch.write("b.wav", sine(440, 0.2))});
        const auto pick = [](const QString& box, const QString& item) {
            for (QComboBox* each : QApplication::activeModalWidget()->findChildren<QComboBox*>()) {
                if (each->accessibleName() == box) {
                    each->setCurrentIndex(each->findText(item, Qt::MatchStartsWith));
                }
            }
        };
        const auto formatOf = [](const fs::path& file) {
            return run("ffprobe", {"-v", "0", "-of", "csv=p=0", "-show_entries", "stream=codec_name,sample_rate", file})
                .out.trimmed();
        };
        studio.click(studio.map(), studio.map().pixelOf(UnitId{1}));
        studio.choose("Export as Files…");
        pick("Format", "AIFF, 16");
        pick("Sample rate", "48");
        fs::create_directory(scratch / "units");
        studio.answerFileDialog(scratch / "units");
        QCOMPARE(formatOf(*fs::directory_iterator(scratch / "units")), "pcm_s16be,48000");

        studio.choose("Mosaic of This Sound");
        studio.choose("Export…");
        pick("Sample rate", "96");
        studio.answerFileDialog(scratch / "mosaic.flac");
        QCOMPARE(formatOf(scratch / "mosaic.flac"), "flac,96000");
    }

    void anExportNeverReplacesASource() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2)), scratch.write("b.wav", sine(440, 0.2))});
        const std::string before = bytesOf(scratch / "b.wav");
        studio.click(studio.map(), studio.map().pixelOf(UnitId{1}));
        studio.choose("Mosaic of This Sound");
        studio.choose("Export…");
        studio.answerFileDialog(scratch / "b.wav");
        VERIFY_CONTAINS(studio.notices(), "never overwritten");
        QCOMPARE(bytesOf(scratch / "b.wav"), before);
    }

    void docksFollowTheWindowUntilTheUserSizesThem() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2))});
        auto& sounds = studio.find<QDockWidget>("sounds");
        const auto widthAt = [&](int windowWidth) {
            studio.window.resize(windowWidth, 720);
            QTest::qWait(20);
            return sounds.width();
        };
        const int usual = widthAt(1280);
        QVERIFY(widthAt(1920) > usual);
        QVERIFY(widthAt(900) < usual);
        QCOMPARE(widthAt(1280), usual);

        studio.window.resizeDocks({&sounds}, {400}, Qt::Horizontal);
        QCOMPARE(widthAt(1280), 400);
        QCOMPARE(widthAt(1920), 400);

        studio.showTab("Mosaic");
        QTest::qWait(20);
        const auto& bottom = studio.find<QDockWidget>("timelines");
        const int low = bottom.height();
        studio.window.resize(1920, 1040);
        QTRY_VERIFY(bottom.height() > low);
    }

    void docksAndThemeAreRemembered() {
        const Scratch scratch;
        const fs::path sound = scratch.write("a.wav", noise(0.2));
        {
            Studio studio;
            studio.dropOnWindow({sound});
            studio.find<QDockWidget>("tags").close();
            studio.choose("Light Theme");
            QVERIFY(studio.map().grab().toImage().pixelColor(3, 3).lightness() > 240);
            studio.window.close();
        }
        QCOMPARE(rememberedTheme(), ThemeKind::Light);
        applyTheme(ThemeKind::Dark);
        Studio studio;
        studio.dropOnWindow({sound});
        QCOMPARE(studio.corpus().nodes().size(), 1U);
        QVERIFY(!studio.find<QDockWidget>("tags").isVisible() && studio.find<QDockWidget>("sounds").isVisible());
    }
};

SMALTI_TEST(DocumentTest)

} // namespace smalti::test

#include "DocumentTest.moc"
