#include "core/corpus/filter/FilterCompletion.h"
#include "core/corpus/filter/Pool.h"
#include "core/corpus/model/FolderEdits.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/model/TagEdits.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

namespace smalti::test {

class WordsTest : public QObject {
    Q_OBJECT

    using Ids = std::vector<std::int64_t>;
    Scratch scratch_;
    Corpus corpus_;

private slots:
    void initTestCase() {
        // As a Mac writes the third and the fifth, and as an old Windows disk has the sixth.
        for (const char* name :
             {"Dog bark/1-100032-A.wav", "Harbour/Take 2.wav", "Winds/flu\u0302te.wav", "Winds/Écho Œuvre.wav",
              "Winds/\u30C8\u3099\u30E9\u30E0.wav", "Zoo/caf\xE9.wav", "Zoo/Скрипка.wav"}) {
            const fs::path path = scratch_.write(fs::path("hidden root/library") / name,
                                                 sine(corpus_.nodes().size() == 1 ? 440 : 220, 0.1));
            corpus_.apply(importEdit(corpus_, {path}, kWholeFiles));
        }
        corpus_.apply(rememberFolders(corpus_, std::array{scratch_ / "hidden root/library"}));
        corpus_.apply(addTag(corpus_, std::array{UnitId{1}}, tagFromText(corpus_, "Métallique")));
        corpus_.apply(joinGroup(corpus_, "second movement", std::array{UnitId{2}}));
    }

    void wordsFindFoldersNamesTagsAndGroups() {
        const std::vector<std::pair<std::string, Ids>> cases{{"dog", {1}},
                                                             {"BARK dog", {1}},
                                                             {"\"dog bark\"", {1}},
                                                             {"\"bark dog\"", {}},
                                                             {"dog harbour", {}},
                                                             {"dog or harbour", {1, 2}},
                                                             {"winds not echo", {3, 5}},
                                                             {"harbour take and pitch>350", {2}},
                                                             {"harbour pitch<350", {}},
                                                             {"flute", {3}},
                                                             {"FLÛTE", {3}},
                                                             {"oeuvre", {4}},
                                                             {"ドラム", {5}},
                                                             {"トラム", {}},
                                                             {"cafe", {6}},
                                                             {"скрипка", {7}},
                                                             {"metal", {1}},
                                                             {"movement", {2}},
                                                             {"har*take", {2}},
                                                             {"library", {1, 2, 3, 4, 5, 6, 7}},
                                                             {"hidden", {}},
                                                             {"pitch", {}}};
        for (const auto& [filter, ids] : cases) {
            QVERIFY2(idsWhere(corpus_, filter) == ids, filter.c_str());
        }
    }

    void comparisonsIgnoreCaseAndFormButKeepAccents() {
        const std::vector<std::pair<std::string, Ids>> cases{
            {"file=*flûte*", {3}},  {"file=*flute*", {}},          {"file=écho*", {4}},
            {"file=*ドラム*", {5}}, {"tag=MÉTALLIQUE", {1}},       {"folder=winds", {3, 4, 5}},
            {"folder=wind", {}},    {"folder=library/z*", {6, 7}}, {"folder!=/library", {}}};
        for (const auto& [filter, ids] : cases) {
            QVERIFY2(idsWhere(corpus_, filter) == ids, filter.c_str());
        }
    }

    void aNewNameIsFoundAtOnceAndSnapshotsKeepTheirOwn() {
        Corpus renamed = corpus_;
        renamed.apply(renameNode(renamed, NodeId{7}, "fiddle"));
        QCOMPARE(idsWhere(renamed, "fiddle скрипка"), Ids{7});
        QCOMPARE(idsWhere(corpus_, "fiddle"), Ids{});
    }

    void aWordIsFoundAtEveryPlaceInTheIndex() {
        Corpus padded = corpus_;
        for (std::size_t length = 0; length < 70; ++length) { // across the blocks of the scan, and its end
            for (const std::int64_t node : {1, 7}) {
                padded.apply(renameNode(padded, NodeId{node}, std::string(length, 'q') + "qjq" + std::to_string(node)));
                QCOMPARE(idsWhere(padded, "qjq" + std::to_string(node)), Ids{node});
            }
            QCOMPARE(idsWhere(padded, "j"), (Ids{1, 7}));
            QCOMPARE(idsWhere(padded, "qxq"), Ids{});
        }
    }

    void wordsFieldsAndNamesAreCompleted() {
        using Texts = std::vector<std::string>;
        QCOMPARE(completeFilter(corpus_, "dog HAR").texts, Texts{"harbour"});
        QCOMPARE(completeFilter(corpus_, "dog HAR").start, 4U);
        QCOMPARE(completeFilter(corpus_, "flu").texts, (Texts{"flute", "flux="}));
        QCOMPARE(completeFilter(corpus_, "dog and tag != me").texts, Texts{"Métallique"});
        QCOMPARE(completeFilter(corpus_, "group=").texts, Texts{"\"second movement\""});
        QCOMPARE(completeFilter(corpus_, "harbour").texts, Texts{});
    }
};

SMALTI_TEST(WordsTest)

} // namespace smalti::test

#include "WordsTest.moc"
