#include "core/corpus/model/FolderEdits.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

#include <nlohmann/json.hpp>

namespace smalti::test {

class FoldersTest : public QObject {
    Q_OBJECT

    /// Every folder's path in the tree, for sounds at these paths.
    static QString treeOf(const std::vector<std::string>& files, const AddedFolders& added = {}) {
        std::vector<Node> nodes;
        for (const std::string& file : files) {
            nodes.push_back({.id = NodeId{std::ssize(nodes) + 1}});
            nodes.back().file.path = file;
        }
        const FolderTree tree(NodeList(nodes), added);
        QStringList paths;
        for (const Folder& folder : std::span(tree.all()).subspan(1)) {
            paths << text(folder.path);
        }
        return paths.join(' ');
    }

private slots:
    void addedFoldersAreTheRootsAndOthersAreGuessed() {
        const std::vector<std::string> kits{"/home/me/Music/kits/k10/a.wav", "/home/me/Music/kits/K9/deep/b.wav"};
        QCOMPARE(treeOf(kits), "kits kits/K9/deep kits/k10");
        QCOMPARE(treeOf(kits, {{"/home/me/Music", {}}}), "Music/kits Music/kits/K9/deep Music/kits/k10");
        QCOMPARE(treeOf({"/usr/share/one/data/a.wav", "/usr/share/two/b.wav"}), "one/data two");
        QCOMPARE(
            treeOf({"/x/one/samples/a.wav", "/x/two/samples/b.wav"}, {{"/x/one/samples", {}}, {"/x/two/samples", {}}}),
            "one/samples two/samples");
        QCOMPARE(treeOf({"/x/kit/a.wav", "/x/kit 2/b.wav"}, {{"/x/kit", {}}}), "kit kit 2");
        QCOMPARE(treeOf({"/a.wav", "/tmp/b.wav"}), "… tmp");
    }

    void newFilesComeInButRemovedOnesStayAwayEvenAfterAMove() {
        const Scratch scratch;
        scratch.write("old/lib/kit/a.wav", noise(0.1));
        scratch.write("old/lib/kit/unwanted.wav", noise(0.1, 0.3, 2));
        QCOMPARE(cli({"add", scratch / "old/lib/c.smalti", scratch / "old/lib"}).status, 0);
        {
            CorpusFile file(scratch / "old/lib/c.smalti");
            file.commit(removeNodes(file.corpus(), std::array{NodeId{2}}));
        }
        fs::rename(scratch.path() / "old", scratch.path() / "new");
        const fs::path corpus = scratch / "new/lib/c.smalti";
        scratch.write("new/lib/other kit/copy.wav", noise(0.1));
        scratch.write("new/lib/c renders/dragged.wav", noise(0.1, 0.3, 3));
        const Outcome added = cli({"add-new", corpus});
        VERIFY_CONTAINS(added.out, "added 1 sound");
        VERIFY_CONTAINS(added.err, "same content");
        const auto nodes = nlohmann::json::parse(cli({"nodes", corpus, "--json"}).out.toStdString());
        QCOMPARE(text(nlohmann::json{nodes[0]["copy_of"], nodes[1]["copy_of"], nodes[1]["folder"]}.dump()),
                 R"([null,1,"lib/other kit"])");
        VERIFY_CONTAINS(cli({"add", corpus, scratch / "new/lib/kit"}).out,
                        "added 1 sound"); // by name, it is wanted again
    }

    void foldersOutlastRelinkingAndCollecting() {
        const Scratch scratch;
        const fs::path corpus = scratch / "work/c.smalti";
        scratch.write("lib/Dog bark/1.wav", noise(0.1));
        QCOMPARE(cli({"add", corpus, scratch / "lib"}).status, 0);
        fs::rename(scratch.path() / "lib", scratch.path() / "moved");
        QCOMPARE(cli({"relink", corpus, scratch / "moved"}).status, 0);
        QCOMPARE(foldersInUse(CorpusFile(corpus).corpus()), std::vector{scratch / "moved"});
        QCOMPARE(cli({"collect", corpus}).status, 0);
        const Corpus collected = CorpusFile(corpus).corpus();
        QCOMPARE(collected.nodes().front().file.path, scratch / "work/c sounds/1.wav");
        QCOMPARE(collected.folderOf(NodeId{1}).path, std::string("moved/Dog bark"));
        QVERIFY(foldersInUse(collected).empty());
    }
};

SMALTI_TEST(FoldersTest)

} // namespace smalti::test

#include "FoldersTest.moc"
