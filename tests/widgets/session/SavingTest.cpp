#include "core/corpus/model/NodeEdits.h"
#include "tests/widgets/Studio.h"

#include <QDialog>

namespace smalti::test {

class SavingTest : public QObject {
    Q_OBJECT

    static bool rename(Studio& studio, const std::string& name) {
        return studio.workspace.document.apply("Rename", renameNode(studio.corpus(), NodeId{1}, name));
    }
    static std::string storedName(const fs::path& path) { return CorpusFile(path).corpus().node(NodeId{1}).name; }

private slots:
    void init() { forgetUser(); }

    void editsDoNotWaitForTheFile() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2))});
        const fs::path path = studio.savedPath();
        {
            // This thread holds the file, so an edit that waited for it would fail.
            Database other(path, path);
            const Transaction holding(other, Transaction::Kind::Write);
            QVERIFY(rename(studio, "first") && rename(studio, "second"));
            studio.workspace.document.history().undo();
            QCOMPARE(studio.corpus().node(NodeId{1}).name, std::string("first"));
        }
        studio.settle();
        QCOMPARE(storedName(path), std::string("first"));
        QVERIFY(!studio.notices().contains("not saved"));
    }

    void quittingWritesTheLastEdit() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2))});
        const fs::path path = studio.savedPath();
        QVERIFY(rename(studio, "last") && studio.window.close());
        QCOMPARE(storedName(path), std::string("last"));
    }

    void anEditThatCannotBeWrittenIsKeptUntilItCan() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2))});
        const fs::path path = studio.savedPath();
        Database(path, path)
            .execute("CREATE TRIGGER refuse BEFORE INSERT ON nodes BEGIN SELECT RAISE(FAIL, 'no'); END");
        QVERIFY(rename(studio, "kept"));
        studio.settle();
        VERIFY_CONTAINS(studio.notices(), "Your latest changes are not saved yet. " + text(path));
        QCOMPARE(storedName(path), std::string("a.wav"));

        QVERIFY(!rename(studio, "refused"));
        QVERIFY(!studio.window.close());
        QCOMPARE(studio.find<QDialog>("leaving").focusWidget()->property("text"), "&Keep Working");
        studio.find<QDialog>("leaving").reject();
        studio.choose("Save a Copy…");
        studio.answerFileDialog(scratch / "copy.smalti");
        QCOMPARE(storedName(scratch / "copy.smalti"), std::string("kept"));

        Database(path, path).execute("DROP TRIGGER refuse");
        QTRY_VERIFY_WITH_TIMEOUT(studio.workspace.jobs.unfinished().isEmpty(), 30'000);
        QCOMPARE(storedName(path), std::string("kept"));
        QVERIFY(rename(studio, "again"));
    }

    void aCorpusThatHasBeenMovedRefusesAtOnce() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", noise(0.2))});
        fs::rename(studio.savedPath(), studio.savedPath().concat(".moved"));
        QVERIFY(!rename(studio, "lost"));
        VERIFY_CONTAINS(studio.notices(), "the file has been moved");
    }
};

SMALTI_TEST(SavingTest)

} // namespace smalti::test

#include "SavingTest.moc"
