#include "core/corpus/model/TagEdits.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class FilterTest : public QObject {
    Q_OBJECT

    using Ids = std::vector<std::int64_t>;
    Scratch scratch_;
    Corpus corpus_;

    QString problemWith(const std::string& filter) {
        return failureOf([&] { poolWhere(corpus_, filter).requireUnits(); });
    }

private slots:
    void initTestCase() {
        scratch_.write("drums/Hiss \"1\".wav", noise(0.1));
        scratch_.write("tones/low high.wav", joined({sine(110, 0.1), sine(440, 0.1), sine(880, 0.05)}));
        corpus_ = corpusOf({scratch_.path()}, kTenthSeconds);
        corpus_.apply(tagUnits(corpus_, std::array{UnitId{2}, UnitId{3}}, tagFromText(corpus_, "head")));
    }

    void aPoolGivesEveryNthOfItsRows() {
        const Corpus corpus = randomCorpus(5'000, 1);
        for (const char* where : {"", "mfcc2>0", "id>4990", "id<0"}) {
            const Pool pool = poolWhere(corpus, where);
            const std::vector<Row> all = pool.rows();
            for (const std::size_t step : {1, 2, 127, 128, 129, 1'000}) {
                std::vector<Row> expected;
                for (std::size_t i = 0; i < all.size(); i += step) {
                    expected.push_back(all[i]);
                }
                QCOMPARE(pool.everyNthRow(step), expected);
            }
        }
    }

    void eachFieldCompares() {
        const std::vector<std::pair<std::string, Ids>> cases{
            {"", {1, 2, 3, 4}},
            {"id>=3", {3, 4}},
            {"node!=1", {2, 3, 4}},
            {"parent=none", {1, 2, 3, 4}},
            {"parent=1", {}},
            {"tag=1", {2, 3}},
            {"TAG = Head", {2, 3}},
            {"tag=0", {1, 4}},
            {"tag=none", {1, 4}},
            {"transposition=1", {1, 2, 3, 4}},
            {"effect=none", {1, 2, 3, 4}},
            {"effect=comb", {}},
            {"onset=0.2", {4}},
            {"duration=0.05", {4}},
            {"duration<0.1", {4}},
            {"pitch>200", {3, 4}},
            {"pitch=0", {1}},
            {"power>-1.2e1", {2, 3, 4}},
            {"file='low high.wav'", {2, 3, 4}},
            {"file=hiss*", {1}},
            {"file=drums/*", {1}},
            {"file=*drums*", {}},
            {"file=" + quotedForFilter((scratch_ / "drums/Hiss \"1\".wav").string()), {1}},
            {"file!=*.wav", {}}};
        for (const auto& [filter, ids] : cases) {
            QVERIFY2(idsWhere(corpus_, filter) == ids, filter.c_str());
        }
    }

    void valuesAreTypedAsPeopleSayThem() {
        const std::vector<std::pair<std::string, Ids>> cases{{"duration<60ms", {4}},
                                                             {"duration < 60 ms low", {4}},
                                                             {"onset>=0:00.2", {4}},
                                                             {"pitch>0.5kHz", {4}},
                                                             {"pitch=A4", {3}},
                                                             {"pitch>a4", {4}},
                                                             {"pitch>=A4", {3, 4}},
                                                             {"pitch<C#4", {2}},
                                                             {"pitch!=A♭4", {1, 2, 3, 4}},
                                                             {"power>-12 dB", {2, 3, 4}},
                                                             {"transposition=0st", {1, 2, 3, 4}},
                                                             {"transposition>+7st", {}},
                                                             {"id>1 id<4", {2, 3}}};
        for (const auto& [filter, ids] : cases) {
            QVERIFY2(idsWhere(corpus_, filter) == ids, filter.c_str());
        }
    }

    void notBindsTighterThanAndThanOr() {
        QCOMPARE(idsWhere(corpus_, "id=1 or id=2 and id=3"), Ids{1});
        QCOMPARE(idsWhere(corpus_, "(id=1 or id=2) and not id=1"), Ids{2});
        QCOMPARE(idsWhere(corpus_, "not id=1 and id<3"), Ids{2});
        QCOMPARE(idsWhere(corpus_, "not(id=1 or id=2)AND not not id=4"), Ids{4});
    }

    void textPastedFromADocumentWorks() {
        QCOMPARE(idsWhere(corpus_, "tag\u00A0=\u00A0“head” and pitch≥200 and power>−20"), Ids{3});
    }

    void mistakesAreExplained() {
        VERIFY_CONTAINS(problemWith("pich>200"), "character 1: \"pich\" is not a field");
        VERIFY_CONTAINS(problemWith("pitch>"), "character 7: expected a value");
        VERIFY_CONTAINS(problemWith("pitch>200ms"), "such as 440, 2kHz, C#4");
        VERIFY_CONTAINS(problemWith("duration<0,5"), "expected a number such as 0.25");
        VERIFY_CONTAINS(problemWith("pitch>nan"), "expected a number");
        VERIFY_CONTAINS(problemWith("(pitch>1"), "closing bracket");
        VERIFY_CONTAINS(problemWith("pitch>1)"), "never opened");
        VERIFY_CONTAINS(problemWith("file='a"), "closing quote");
        VERIFY_CONTAINS(problemWith("id=1 and"), "expected a word");
        VERIFY_CONTAINS(problemWith("tag!=haed"), "no tag is called \"haed\"");
        VERIFY_CONTAINS(problemWith(std::string(100'000, '(')), "nest only 64 deep");
    }

    void anEmptyPoolNamesThePartThatEmptiedIt() {
        VERIFY_CONTAINS(problemWith("tag=head and pitch>600 and id>0"),
                        "the filter \"pitch>600\" leaves none of 2 units");
        VERIFY_CONTAINS(failureOf([] { Pool(Corpus()).requireUnits(); }), "the corpus has no units");
    }

    void tagNamesStayUnambiguous() {
        VERIFY_CONTAINS(failureOf([&] { defineTag(corpus_, {TagId{2}, "HEAD"}); }), "already called");
        VERIFY_CONTAINS(failureOf([&] { defineTag(corpus_, {TagId{2}, "7"}); }), "cannot be a tag's name");
        QCOMPARE(tagFromText(corpus_, "tail").id, TagId{2});
    }
};

SMALTI_TEST(FilterTest)

} // namespace smalti::test

#include "FilterTest.moc"
