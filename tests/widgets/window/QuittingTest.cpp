#include "core/corpus/edits/TreeEdits.h"
#include "tests/support/SoundServer.h"
#include "tests/widgets/Studio.h"

namespace smalti::test {

class QuittingTest : public QObject {
    Q_OBJECT

private slots:
    void init() { forgetUser(); }

    void quittingInTheMiddleOfAnImportKeepsWhatArrived() {
        const Scratch scratch;
        const fs::path path = scratch / "c.smalti";
        CorpusFile::create(path);
        std::size_t shown = 0;
        for (const int wait : {0, 30, 300}) {
            Studio studio;
            studio.dropOnWindow({path});
            QVERIFY(studio.corpus().nodes().size() >= shown);
            studio.workspace.importer.add({demoSounds()});
            QTest::qWait(wait);
            shown = studio.corpus().nodes().size();
            QVERIFY(studio.window.close());
        }
        Studio studio;
        studio.dropOnWindow({path, demoSounds()});
        QVERIFY(sameContents(studio.corpus(), corpusOf({demoSounds()})));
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
                QVERIFY(studio.window.close());
                path = studio.workspace.document.path();
                shown = studio.corpus();
            }
            QVERIFY(sameContents(CorpusFile(path).corpus(), shown));
        }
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
        QVERIFY(idsWhere(CorpusFile(studio.workspace.document.path()).corpus(), "tag=0").empty());
        QVERIFY(server.start());
        QTRY_VERIFY_WITH_TIMEOUT(studio.notices().contains("Sound is back"), 30'000);
        QVERIFY(server.listen());
        QTRY_VERIFY_WITH_TIMEOUT(heard(), 30'000);
    }
};

SMALTI_TEST(QuittingTest)

} // namespace smalti::test

#include "QuittingTest.moc"
