#include "core/base/Json.h"
#include "core/base/Random.h"
#include "core/corpus/edits/Merge.h"
#include "core/corpus/exchange/DescriptorImport.h"
#include "core/corpus/filter/FilterCompletion.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/query/neighbours/NeighbourFinder.h"
#include "core/query/suggestions/Suggestions.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"
#include <fmt/ranges.h>

namespace smalti::test {

class ImportedTest : public QObject {
    Q_OBJECT

    using Ids = std::vector<std::int64_t>;

    Scratch scratch_;
    std::vector<std::string> notes_;

    Corpus imported(Corpus corpus, std::string_view content, const char* name = "table.csv") {
        notes_.clear();
        corpus.apply(importDescriptors(corpus, scratch_.write(name, content), {}, notes_));
        return corpus;
    }
    QString problemWith(std::string_view content, const Corpus& corpus = randomCorpus(3, 1)) {
        return failureOf([&] { imported(corpus, content); });
    }
    [[nodiscard]] QString notes() const { return text(fmt::format("{}", fmt::join(notes_, "\n"))); }

    /// Units 1 and 2 are of one file; 3 and 4 are of two files with one name.
    Corpus library() {
        return corpusOf({scratch_.write("lib/Écho.wav", sine(300, 0.2)),
                         scratch_.write("lib/x/hit.wav", sine(500, 0.1)),
                         scratch_.write("lib/y/hit.wav", sine(700, 0.1))},
                        kTenthSeconds);
    }

    /// Unit i has the class i % 3, which only the columns tell.
    static std::string embedding(std::size_t units, std::size_t columns, std::size_t step = 1) {
        Random random(5);
        std::string json = R"({"cols": 0, "data": {)";
        for (std::size_t unit = 1; unit <= units; unit += step) {
            json += fmt::format("\"{}\": [", unit);
            for (std::size_t column = 0; column < columns; ++column) {
                json += fmt::format("{:.4f},", random.between(-0.3, 0.3) + (column % 3 == unit % 3 ? 1 : 0));
            }
            json.back() = ']';
            json += ',';
        }
        json.back() = '}';
        return json + '}';
    }

private slots:
    void csvAsSpreadsheetsSaveItReadsLikeACleanFile() {
        const Corpus corpus = randomCorpus(3, 1);
        const ImportedTables clean =
            imported(corpus, "unit,warmth,size\n1,0.5,1200.25\n2,-0.125,\n3,2,30\n").imported();
        QCOMPARE(clean.at("table")->columns, (std::vector<std::string>{"warmth", "size"}));
        for (const char* variant :
             {"unit;warmth;size\r\n1;0,5;1200,25\r\n2;-0,125;\r\n3;2;30\r\n",
              "\xEF\xBB\xBFUnit;Warmth;Size;;\n1;0,5;1.200,25;;\n;;;;\n2;−0,125;#N/A;;\n3;2;30;;",
              "sep=;\nunit;warmth;size\n1;0,5;1\u202F200,25\n2;-0,125\n3;2;30\n",
              "My ratings, take 2\n\nunit,warmth,size\n1,\"0,5\",\"1200,25\"\n2,\"-0,125\",NA\n3,2,30\n",
              "Ratings;;\nunit;warmth;size\n3;2;30\n1;0.5;1200.25\n2;-1.25E-01;\n",
              "\"unit\", \"warmth\" , size\n 1 , 0.5 ,\"1,200.25\"\n2.0,-.125,nan\n3,+2,30\n",
              "unit;warmth;size\n1;50%;1200,25\n2;-12,5 %;\n3;200%;30\n",
              "unit\twarmth\tsize\r1\t0,5\t1200,25\r2\t-0,125\t\r3\t2\t30\r",
              ",unit,warmth,note,size\n0,1,0.5,\"two\nlines\",1200.25\n1,2,-0.125,ok,\n2,3,2,,30\n"}) {
            QVERIFY2(imported(corpus, variant).imported() == clean, variant);
        }
        VERIFY_CONTAINS(notes(), "hold no numbers, and were passed over: note");
        for (const char* unnamed :
             {"1,5,6\n2,7,8\n", ",0,1\n1,5,6\n2,7,8\n", R"({"cols": 2, "data": {"2": [7, 8], "1": [5, 6]}})"}) {
            QCOMPARE(idsWhere(imported(corpus, unnamed), "table1=7 and table2>6"), Ids{2});
        }
    }

    void whatCannotBeReadIsRefusedWithItsCause() {
        VERIFY_CONTAINS(problemWith(""), "table.csv: the file is empty");
        VERIFY_CONTAINS(problemWith("unit,a\n1,0,5\n2,0,25\n"), "line 2 has 3 cells, but there are 2 headings");
        VERIFY_CONTAINS(problemWith("unit,a\n1,1\n2,2\n3,12 dB\n"), "line 4, column 2: \"12 dB\" is not a number");
        VERIFY_CONTAINS(problemWith("unit;a\n1;0,5\n2;0,25\n3;0.5\n"), "line 4, column 2");
        VERIFY_CONTAINS(problemWith("unit,a\n1,\"1,234\"\n"), "may be a decimal mark or group thousands");
        VERIFY_CONTAINS(problemWith("unit,a\n1,1e30\n"), "too large");
        VERIFY_CONTAINS(problemWith("unit,a\n1,\"2\n"), "line 2: a quote is never closed");
        VERIFY_CONTAINS(problemWith("unit,a\n1,2\n1,3\n"), "\"1\" comes twice");
        VERIFY_CONTAINS(problemWith("unit,a\n8,2\n9,3\n"),
                        "none of its keys is a unit's id or a file of the corpus: 8, 9");
        VERIFY_CONTAINS(problemWith("unit,mood\n1,sad\n"), "no columns of numbers");
        VERIFY_CONTAINS(problemWith(R"({"cols": 1, "data": {"1": ["kick"]}})"), "label set");
        VERIFY_CONTAINS(problemWith(R"({"cols": 2, "data": {"1": [1, 2], "2": [1]}})"),
                        "has 1 numbers, but the others have 2");
        VERIFY_CONTAINS(problemWith("[1, 2]"), "not a FluCoMa dataset");
        VERIFY_CONTAINS(problemWith("file,a\nhit.wav,1\n", library()), "give more of its path");
    }

    void filesAreFoundByAnyEndOfTheirPath() {
        const Corpus corpus = library();
        const Corpus byFile = imported(corpus, "id,file,a\n0,e\u0301cho,1\n1,C:\\Sounds\\Y\\HIT.WAV,2\n2,gone.wav,3\n");
        QCOMPARE(idsWhere(byFile, "a=1"), (Ids{1, 2}));
        QCOMPARE(idsWhere(byFile, "a>1"), Ids{4});
        QCOMPARE(idsWhere(byFile, "a<9"), (Ids{1, 2, 4})); // having none is not being low
        VERIFY_CONTAINS(notes(), "not in the corpus, and were passed over: gone.wav");
        QCOMPARE(idsWhere(imported(corpus, "file;start;a\nÉcho.wav;0,098;7\nx/hit.wav;0;8\n"), "a=7"), Ids{2});
    }

    void namesThatAreTakenStayWhatTheyWere() {
        const Corpus corpus =
            imported(library(), "unit,Pitch,Spectral Roll-off (Hz),mfcc1\n1,1,2,3\n", "2024 Model.csv");
        QCOMPARE(corpus.imported().at("imported_2024_model")->columns,
                 (std::vector<std::string>{"imported_2024_model_pitch", "spectral_roll_off_hz",
                                           "imported_2024_model_mfcc1"}));
        QCOMPARE(idsWhere(corpus, "pitch>400"), (Ids{3, 4}));
        QCOMPARE(completeFilter(corpus, "spectral").texts, std::vector<std::string>{"spectral_roll_off_hz="});
        const Corpus again = imported(corpus, "unit,b\n2,1\n", "2024 Model.csv");
        QCOMPARE(again.imported().size(), 1U);
        VERIFY_CONTAINS(failureOf([&] { idsWhere(again, "spectral_roll_off_hz>0"); }), "is not a field");
    }

    void aSearchByThemIsExactAndPutsTheUncoveredLast() {
        for (const std::size_t columns : {6, 150}) { // with the index, and too wide for it
            const Corpus corpus = imported(randomCorpus(9'000, 2), embedding(9'000, columns, 2), "model.json");
            const std::vector<std::vector<float>> values = valuesByRow(corpus, importedColumns(corpus));
            const auto distanceTo = [&](Row row) {
                return std::sqrt(std::accumulate(values.begin(), values.end(), 0.0,
                                                 [row](double sum, const std::vector<float>& column) {
                                                     return sum + std::pow(column[row] - column[0], 2);
                                                 }));
            };
            std::vector<double> plain;
            for (Row row = 2; row < 9'000; row += 2) {
                plain.push_back(distanceTo(row));
            }
            std::ranges::sort(plain);
            const NeighbourFinder finder(corpus, Pool(corpus), parseMetric("model=1"));
            finder.expect(1'000);
            const std::vector<Match> matches = finder.nearestTo(0, 4'500);
            for (const std::size_t place : {0, 1, 9, 4'498}) {
                VERIFY_NEAR(matches.at(place).distance, plain[place], 1e-4);
            }
            QVERIFY(matches.back().row % 2 == 1 && matches.back().distance > 1e5);
            QCOMPARE(finder.nearestTo(0, 10).back().unit, matches[9].unit);
            QCOMPARE(NeighbourFinder(corpus, Pool(corpus), alikeIn("model")).nearestTo(0, 10).back().unit,
                     matches[9].unit);
        }
        for (const char* written : {"model=1", "mfcc=1,warmth=2", "sound,pitch=1,model=0.5"}) {
            QCOMPARE(metricText(parseMetric(written)), std::string(written));
        }
        QVERIFY(parseMetric(metricText(alikeIn("model"))) == alikeIn("model"));
    }

    void tagsAreLearnedFromThemOnlyWhereTheyHelp() {
        const auto shareRight = [](Corpus corpus, const std::function<int(Row)>& classOf) {
            for (Row row = 0; row < 30; ++row) {
                const TagId tag{classOf(row) + 1};
                corpus.apply({.putTags = {plainTag(tag)}, .retags = {{corpus.units().ids()[row], TagList(tag)}}});
            }
            Progress progress;
            const std::vector<Suggestion> all = suggestTags(corpus, Pool(corpus), progress);
            const auto isRight = [&](const Suggestion& each) {
                return each.tag == TagId{classOf(corpus.rowOf(each.unit)) + 1};
            };
            return static_cast<double>(std::ranges::count_if(all, isRight)) / static_cast<double>(all.size());
        };
        const Corpus plain = randomCorpus(300, 3);
        const Corpus withModel = imported(plain, embedding(300, 12), "model.json");
        const auto byModel = [](Row row) { return static_cast<int>(row % 3); };
        QVERIFY(shareRight(plain, byModel) < 0.5);
        QVERIFY(shareRight(withModel, byModel) > 0.99);
        const auto bySound = [&plain](Row row) { return plain.units().column(mfcc(0))[row] > 0 ? 1 : 0; };
        QVERIFY(shareRight(withModel, bySound) >= shareRight(plain, bySound) - 0.02);
    }

    void theyAreStoredUndoneAndMerged() {
        const fs::path path = scratch_ / "c.smalti";
        CorpusFile::create(path, imported(library(), "file,a\nÉcho.wav,1\n", "files.csv"));
        CorpusFile file(path);
        const Corpus before = file.corpus();
        const Edit edit = importDescriptors(before, scratch_.write("u.csv", "unit,b,c\n3,5,\n4,6,1\n"), {}, notes_);
        const Edit inverse = before.inverseOf(edit);
        file.commit(edit);
        const Corpus stored = CorpusFile(path).corpus();
        QVERIFY(stored.imported().size() == 2 && sameContents(stored, file.corpus()));
        file.commit(inverse);
        QVERIFY(sameContents(CorpusFile(path).corpus(), before));

        Corpus other = imported(corpusOf({scratch_.write("other.wav", sine(900, 0.1))}), "unit,b,c\n1,9,9\n", "u.csv");
        other.apply(mergeCorpus(other, stored, notes_));
        QCOMPARE(idsWhere(other, "b=5"), idsWhere(other, "file=*x/hit.wav"));
        QCOMPARE(idsWhere(other, "b>0").size(), 3U);
        QCOMPARE(idsWhere(other, "a=1").size(), 2U);
    }

    void theCommandLineGoesRoundThroughCsvAndFlucoma() {
        const fs::path corpus = scratch_ / "cli.smalti";
        CorpusFile::create(corpus, library());
        // A listing with one more column, as a researcher would make it.
        QStringList lines = cli({"units", corpus, "--csv"}).out.trimmed().split('\n');
        for (const auto& [line, cell] : {std::pair(0, ",score"), {1, ",1"}, {2, ",50"}, {3, ",49"}, {4, ",3"}}) {
            lines[line] += cell;
        }
        const Outcome read =
            cli({"import-descriptors", corpus, scratch_.write("mine.csv", lines.join('\n').toStdString())});
        QCOMPARE(read.out, QString("mine: score, for 4 units\n"));
        VERIFY_CONTAINS(cli({"units", corpus, "--where", "score>49.5", "--json"}).out, "\"score\":50}}");
        VERIFY_CONTAINS(cli({"units", corpus, "--csv"}).out, ",49\n");
        VERIFY_CONTAINS(cli({"search", corpus, "--unit", "1", "--weights", "score=1", "-n", "1", "--json"}).out,
                        R"({"unit":4,"distance":2})");
        VERIFY_CONTAINS(cli({"search", corpus, "--mean", "id=2 or id=3", "--alike", "mine", "--where", "id!=2", "-n",
                             "1", "--json"})
                            .out,
                        R"({"unit":3,)");
        VERIFY_CONTAINS(cli({"search", corpus, "--sound", scratch_ / "lib/y/hit.wav", "--alike", "mine"}).err,
                        "so it is matched by timbre");
        for (const char* flag : {"--where=scor>1", "--weights=scor=1", "--alike=scor"}) {
            const Outcome wrong = cli({"search", corpus, "--unit", "1", flag});
            QVERIFY2(wrong.status == 2 && wrong.err.contains("\"scor\""), flag);
        }

        QCOMPARE(cli({"tag", corpus, "--where", "id=3", "--set", "a \"hit\""}).status, 0);
        const fs::path dataset = scratch_ / "set.json";
        QCOMPARE(cli({"export-flucoma", corpus, "--weights", "pitch=1,score=1", "-o", dataset, "--labels",
                      scratch_ / "l.json"})
                     .out,
                 QString("pitch\nscore\n"));
        const auto json = nlohmann::json::parse(bytesOf(dataset));
        QVERIFY(json["cols"] == 2 && json["data"].size() == 4 && json["data"]["3"][1] == 49);
        const auto labels = nlohmann::json::parse(bytesOf(scratch_ / "l.json"));
        QVERIFY(labels["cols"] == 1 && labels["data"]["3"][0] == "a \"hit\"" && labels["data"]["1"][0] == "untagged");
        QCOMPARE(cli({"import-descriptors", corpus, dataset}).out, QString("set: set1 to set2, for 4 units\n"));
        QCOMPARE(cli({"remove-descriptors", corpus, "mine"}).status, 0);
        QCOMPARE(idsWhere(CorpusFile(corpus).corpus(), "set2=49"), Ids{3});
        VERIFY_CONTAINS(cli({"remove-descriptors", corpus, "mine"}).err, "the corpus has set");
    }
};

SMALTI_TEST(ImportedTest)

} // namespace smalti::test

#include "ImportedTest.moc"
