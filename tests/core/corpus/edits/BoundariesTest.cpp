#include "core/audio/io/Encoder.h"
#include "core/corpus/edits/BoundaryEdits.h"
#include "core/corpus/edits/RoleTags.h"
#include "core/corpus/exchange/Labels.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/TagEdits.h"
#include "tests/support/Fixtures.h"

#include <QStringEncoder>

namespace smalti::test {

class BoundariesTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    Corpus corpus_;

    QString afterLabels(std::string_view bytes) {
        Corpus corpus = corpus_;
        const QString failure = failureOf([&] {
            workOn(corpus, [&](const EditContext& context) {
                return importLabels(context, NodeId{1}, scratch_.write("labels.txt", bytes));
            });
        });
        return failure.isEmpty() ? cutsOf(corpus, 1) + ' ' + text(corpus.tag(TagId{3}).name) : failure;
    }

    static std::string littleEndian(std::initializer_list<std::size_t> words) {
        std::string bytes;
        for (const std::size_t word : words) {
            for (unsigned shift = 0; shift < 32; shift += 8) {
                bytes += static_cast<char>(word >> shift);
            }
        }
        return bytes;
    }

private slots:
    void init() {
        corpus_ = corpusOf({scratch_.write("a.wav", joined({sine(300, 0.25), sine(900, 0.15)}))}, kTenthSeconds);
        corpus_.apply(tagUnits(corpus_, std::array{UnitId{2}}, plainTag(TagId{1})));
        corpus_.apply(tagUnits(corpus_, std::array{UnitId{3}}, plainTag(TagId{2})));
        corpus_.apply(joinGroup(corpus_, "g", std::array{UnitId{3}}));
    }

    void aBoundaryMovesBothNeighboursAndNoFurther() {
        workOn(corpus_, [](const EditContext& context) { return moveBoundary(context, NodeId{1}, 0.2, 0.25); });
        QCOMPARE(cutsOf(corpus_, 1), "0-0.1 0.1-0.25:1 0.25-0.3:2 0.3-0.4");
        QCOMPARE(idsWhere(corpus_, "pitch>899 and pitch<901"), (std::vector<std::int64_t>{3, 4}));
        workOn(corpus_, [](const EditContext& context) { return moveBoundary(context, NodeId{1}, 0.25, 9); });
        QCOMPARE(cutsOf(corpus_, 1), "0-0.1 0.1-0.298:1 0.298-0.3:2 0.3-0.4");
    }

    void splitMergeAndDeleteKeepTagsAndGroups() {
        workOn(corpus_, [](const EditContext& context) { return splitAt(context, NodeId{1}, 0.27); });
        QCOMPARE(cutsOf(corpus_, 1), "0-0.1 0.1-0.2:1 0.2-0.27:2 0.27-0.3:2 0.3-0.4");
        QCOMPARE(idsWhere(corpus_, "group=g"), (std::vector<std::int64_t>{3, 5}));
        workOn(corpus_, [](const EditContext& context) {
            return mergeUnits(context, std::array{UnitId{2}, UnitId{3}, UnitId{4}});
        });
        QCOMPARE(cutsOf(corpus_, 1), "0-0.1 0.1-0.27:1:2 0.27-0.3:2 0.3-0.4");
        corpus_.apply({.removeUnits = {UnitId{1}}});
        workOn(corpus_, [](const EditContext& context) { return splitAt(context, NodeId{1}, 0.05); });
        QCOMPARE(cutsOf(corpus_, 1), "0.05-0.1 0.1-0.27:1:2 0.27-0.3:2 0.3-0.4");
    }

    void tagsAndGroupsFollowANewCutByOverlap() {
        workOn(corpus_, [](const EditContext& context) {
            return segmentAgain(context, std::array{NodeId{1}}, {.method = SegmentMethod::Fixed, .unitMs = 70});
        });
        QCOMPARE(cutsOf(corpus_, 1), "0-0.07 0.07-0.14:1 0.14-0.21:1 0.21-0.28:2 0.28-0.35 0.35-0.4");
        QCOMPARE(idsWhere(corpus_, "group=g"), idsWhere(corpus_, "tag=2"));
    }

    void groupsOverlapAndFilter() {
        corpus_.apply(joinGroup(corpus_, "Other", std::array{UnitId{3}, UnitId{4}}));
        QCOMPARE(idsWhere(corpus_, "group=other and group!=g"), std::vector<std::int64_t>{4});
        QCOMPARE(idsWhere(corpus_, "group=none"), (std::vector<std::int64_t>{1, 2}));
        QCOMPARE(groupNames(corpus_, corpus_.units().tags()[corpus_.rowOf(UnitId{3})]),
                 (std::vector<std::string>{"g", "Other"}));
        VERIFY_CONTAINS(failureOf([&] { renameGroup(corpus_, "g", "OTHER"); }), "already called");
        VERIFY_CONTAINS(failureOf([&] { idsWhere(corpus_, "group!=typo"); }), "no group is called");
    }

    void headsBodiesAndTailsFollowThePaper() {
        Corpus corpus = corpusOf(
            {scratch_.write("plucks.wav", joined({pluck(400, 0.4), pluck(700, 0.1), pluck(500, 0.3)}))}, kTenthSeconds);
        workOn(corpus, [](const EditContext& context) { return tagHeadBodyTail(context, std::array{NodeId{1}}); });
        QCOMPARE(idsWhere(corpus, "tag=head"), (std::vector<std::int64_t>{1, 5, 6}));
        QCOMPARE(idsWhere(corpus, "tag=body"), (std::vector<std::int64_t>{2, 3, 7}));
        QCOMPARE(idsWhere(corpus, "tag=tail"), (std::vector<std::int64_t>{4, 8}));
    }

    void everyCueMarkerCuts() {
        constexpr std::size_t kCues = 150; // more than libsndfile's own struct holds
        encode(noise(2), scratch_ / "cues.wav");
        std::string wav = bytesOf(scratch_ / "cues.wav") + "cue " + littleEndian({4 + 24 * kCues, kCues});
        for (std::size_t cue = kCues; cue > 0; --cue) {
            wav += littleEndian({cue, 0}) + "data" + littleEndian({0, 0, cue * 441});
        }
        wav.replace(4, 4, littleEndian({wav.size() - 8}));
        const Corpus corpus = corpusOf({scratch_.write("cues.wav", wav)}, {.method = SegmentMethod::Markers});
        QCOMPARE(corpus.units().size(), kCues + 1);
        QVERIFY(cutsOf(corpus, 1).startsWith("0-0.01 0.01-0.02") && cutsOf(corpus, 1).endsWith("1.49-1.5 1.5-2"));

        ImportReport report;
        corpusOf({scratch_ / "a.wav"}, {.method = SegmentMethod::Markers}, &report);
        VERIFY_CONTAINS(text(report.warnings.at(0).reason), "no cue markers");
    }

    void labelsReadTheSameHoweverTheyWereSaved() {
        const QString clean = "0.000000\t0.120000\tété long\n0.120000\t0.200000\t\n0.250000\t0.250000\t2\n";
        const QString expected = "0-0.12:3 0.12-0.2:1 0.25-0.4:2 été long";
        QCOMPARE(afterLabels(clean.toStdString()), expected);
        const QString windows = QString(clean).replace('\n', "\r\n").replace('.', ',');
        const std::vector<QByteArray> saved{
            "\xEF\xBB\xBF" + clean.toUtf8(),
            windows.toLatin1(),
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(windows),
            QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom)(clean),
            QString(clean).replace('\n', "\n\n \t\n").prepend('\n').toUtf8(),
            QString(clean).replace('\n', "\n\\\t100.5\t900.0\n").toUtf8(),
            QString(clean).replace('\t', "  ").trimmed().toUtf8(),
            QString(clean).replace("été long", "\"été long\"\t\t").toUtf8()};
        for (const QByteArray& bytes : saved) {
            QCOMPARE(afterLabels(bytes.toStdString()), expected);
        }
    }

    void labelsComeBackAndMistakesNameTheirLine() {
        QCOMPARE(afterLabels(labelsOf(corpus_, NodeId{1})), cutsOf(corpus_, 1) + ' ');
        VERIFY_CONTAINS(afterLabels("0\t0.1\ta\nsoon\tlater\n"), "labels.txt: line 2: expected a start and an end");
        VERIFY_CONTAINS(afterLabels("0.2\t0.1\n"), "line 1: the label starts before 0 or ends before");
        VERIFY_CONTAINS(afterLabels("0\t0.1\n\n7\t8\n"), "line 3: the label starts at 7 s");
        VERIFY_CONTAINS(afterLabels("\t0.1\tno start\n"), "line 1: expected a start and an end");
        VERIFY_CONTAINS(afterLabels("0\t0.1\t\xE7\xE2\xF3\xEA\n"), "save it as UTF-8");
        VERIFY_CONTAINS(afterLabels("\n"), "no labels");
    }
};

SMALTI_TEST(BoundariesTest)

} // namespace smalti::test

#include "BoundariesTest.moc"
