#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/NodeEdits.h"
#include "tests/support/SoundServer.h"
#include "tests/widgets/Studio.h"
#include "widgets/tools/common/ResultActions.h"

#include <QDialog>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QSemaphore>

namespace smalti::test {

class QuittingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { forgetUser(); }

    void quittingInTheMiddleOfAnImportKeepsWhatArrived() {
        const Scratch scratch;
        const fs::path path = scratch / "c.smalti";
        CorpusFile::create(path);
        // The demo alone can be in before the first batch is shown.
        const fs::path longSound = scratch.write("long.wav", noise(300));
        std::size_t shown = 0;
        for (const int wait : {0, 30, 300}) {
            Studio studio;
            studio.dropOnWindow({path});
            QVERIFY(studio.corpus().nodes().size() >= shown);
            studio.workspace.importer.add({demoSounds(), longSound});
            QTest::qWait(wait);
            // A job ends only in the event loop, so this one is unfinished on a machine of any speed.
            studio.workspace.importer.add({demoSounds(), longSound});
            shown = studio.corpus().nodes().size();
            QVERIFY(!studio.window.close());
            studio.find<QDialog>("leaving").accept();
            QVERIFY(studio.window.close());
        }
        Studio studio;
        studio.dropOnWindow({path});
        QVERIFY(studio.corpus().nodes().size() >= shown);
        studio.dropOnWindow({demoSounds(), longSound});
        QVERIFY(sameContents(studio.corpus(), corpusOf({demoSounds(), longSound}, {.method = SegmentMethod::Auto})));
    }

    void quittingInTheMiddleOfOtherJobsLeavesTheCorpusWhole() {
        const Scratch scratch;
        const fs::path sound = scratch.write("a.wav", noise(10));
        for (const int wait : {0, 15, 60}) {
            fs::path path;
            Corpus shown;
            {
                Studio studio;
                studio.dropOnWindow({sound});
                studio.workspace.editor.run("Add Variants", [wait](const EditContext& context) {
                    return addVariants(context, std::array{NodeId{1}}, {{0.25 + wait / 1000.0, 0.5}});
                });
                studio.workspace.audition.playNode(NodeId{1});
                QTest::qWait(wait);
                if (!studio.window.close()) {
                    studio.find<QDialog>("leaving").accept();
                }
                QVERIFY(studio.window.close());
                path = studio.savedPath();
                shown = studio.corpus();
            }
            QVERIFY(sameContents(CorpusFile(path).corpus(), shown));
        }
    }

    void quittingNamesQueuedEditsAndExportsAndWaitsForThem() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.3)), scratch.write("b.wav", sine(300, 0.3))});
        studio.workspace.selection.selectUnit(UnitId{1});
        studio.choose("Mosaic of This Sound");
        const auto gate = std::make_shared<QSemaphore>();
        studio.workspace.editor.run("Slow Edit", [gate](const EditContext& context) {
            gate->tryAcquire(1, 20'000);
            return renameNode(context.corpus, NodeId{1}, "first");
        });
        studio.workspace.editor.run(
            "Queued Edit", [](const EditContext& context) { return renameNode(context.corpus, NodeId{2}, "second"); });
        studio.session("Mosaic").results().exportAction()->trigger();
        auto* files = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
        files->findChild<QLineEdit*>("fileNameEdit")->setText(pathText(scratch / "out.wav"));
        static_cast<QDialog*>(files)->accept();

        QVERIFY(!studio.window.close());
        const QString shown = studio.find<QLabel>("unfinished").text();
        VERIFY_CONTAINS(shown, "Slow Edit");
        VERIFY_CONTAINS(shown, "Writing out.wav");
        QTest::qWait(200);
        QVERIFY(studio.window.isVisible());
        gate->release();
        QTRY_VERIFY(!studio.window.isVisible());
        QCOMPARE(CorpusFile(studio.savedPath()).corpus().node(NodeId{2}).name, std::string("second"));
        QVERIFY(rms(decode(scratch / "out.wav").sound.channels[0]) > 0.05);
    }

    void closingTheCorpusWaitsTooAndAFailureKeepsItOpen() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.3))});
        studio.workspace.editor.run("Doomed Edit", [](const EditContext&) -> Edit { throw Error("it went wrong"); });
        studio.window.files().close();
        studio.settle();
        QTest::qWait(200);
        QVERIFY(studio.workspace.document.isOpen());
        VERIFY_CONTAINS(studio.notices(), "It went wrong");

        const fs::path path = studio.savedPath();
        studio.workspace.importer.add({scratch.write("b.wav", sine(300, 0.3))});
        studio.window.files().close();
        QTRY_VERIFY(!studio.workspace.document.isOpen());
        QCOMPARE(CorpusFile(path).corpus().nodes().size(), 2U);

        Studio next; // a corpus that was closed stays closed
        next.window.files().openLast();
        next.settle();
        QVERIFY(!next.workspace.document.isOpen());
    }

    void theSoundServerMayStopAndStartDuringPlayback() {
        const Scratch scratch;
        SoundServer server;
        QVERIFY(server.start());
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", sine(440, 60))});
        studio.workspace.device.connectToDevice();
        const auto heard = [&] {
            studio.workspace.audition.playNode(NodeId{1});
            return amplitudeAt(server.hear(0.4).channels[0], 440, SoundServer::kRate) > 0.1;
        };
        QVERIFY(server.listen());
        QTRY_VERIFY_WITH_TIMEOUT(heard(), 30'000);
        server.kill();
        QTRY_VERIFY_WITH_TIMEOUT(studio.notices().contains("audio device"), 30'000);
        studio.choose("Select All");
        studio.key(Qt::Key_1);
        QVERIFY(idsWhere(CorpusFile(studio.savedPath()).corpus(), "tag=0").empty());
        QVERIFY(server.start());
        QTRY_VERIFY_WITH_TIMEOUT(studio.notices().contains("Sound is back"), 30'000);
        QVERIFY(server.listen());
        QTRY_VERIFY_WITH_TIMEOUT(heard(), 30'000);
    }
};

SMALTI_TEST(QuittingTest)

} // namespace smalti::test

#include "QuittingTest.moc"
