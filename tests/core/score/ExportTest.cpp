#include "core/score/Export.h"
#include "core/audio/effects/Registry.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/model/PieceEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/Render.h"
#include "core/score/UnitFiles.h"
#include "core/tools/mosaic/Mosaic.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "core/tools/mosaic/TileEdits.h"
#include "core/tools/piece/PieceSettings.h"
#include "tests/support/Fixtures.h"

#include <QStringList>

namespace smalti::test {

class ExportTest : public QObject {
    Q_OBJECT

    SoundCache cache_;
    Progress progress_;

    Score scoreOf(const Corpus& corpus, const Sound& target, const MosaicSettings& settings) {
        std::vector<std::string> notes;
        return makeMosaic({corpus, poolWhere(corpus, ""), {target}, settings, cache_, progress_}, notes);
    }
    /// Three tones, one of them a transposition and one an effect's, from files with awkward names.
    static Corpus awkwardCorpus(const Scratch& scratch) {
        Corpus corpus = corpusOf(
            {scratch.write("in/say \"it's\".wav", sine(200, 0.4)), scratch.write("in/\"'`.wav", pluck(900, 0.4))},
            kTenthSeconds);
        workOn(corpus, [](const EditContext& context) {
            return addVariants(context, std::array{NodeId{1}},
                               {.transpositions = {1.5}, .effects = {parseEffectStep("frequency-shift", {})}});
        });
        return corpus;
    }
    static Sound glide() {
        return generate(2, [](double time) {
            return (0.1 + 0.08 * std::sin(20 * time)) * std::sin(1'100 * time + 1'300 * time * time);
        });
    }

private slots:
    void aReaperProjectMixesToTheRender() {
        const Scratch scratch;
        const Corpus corpus = awkwardCorpus(scratch);
        for (const MosaicSettings& settings : {mosaicPreset("close", kTenthSeconds),
                                               {.segmentation = kTenthSeconds, .variety = 100, .followPitch = 100}}) {
            Score score = scoreOf(corpus, glide(), settings);
            score.tiles.at(3).muted = true;
            score.tiles.at(5).grain.bend = {{0, 0.8}, {0.05, 1}};
            QVERIFY(score.sources.size() > 3);
            exportScore(score, corpus, cache_, scratch / "out/a.rpp", SampleFormat::Float, progress_);
            exportScore(score, corpus, cache_, scratch / "out/a.wav", SampleFormat::Float, progress_);
            const Outcome mixed = run("/usr/bin/python3", {sourceFolder() / "tests/tools/mix_rpp.py",
                                                           scratch / "out/a.rpp", scratch / "out/a.wav"});
            QVERIFY2(mixed.status == 0, qPrintable(mixed.err));
            const QStringList figures = mixed.out.simplified().split(' ');
            qInfo("the mix differs from the render by %s dB", qPrintable(figures.at(1)));
            QCOMPARE(figures.at(0).toULongLong(), score.tiles.size());
            QVERIFY(figures.at(1).toDouble() < -40);
            VERIFY_CONTAINS(text(bytesOf(scratch / "out/a.rpp")), "/in/say \"it's\".wav`");
            QVERIFY(!fs::is_empty(scratch / "out/a media"));
        }
    }

    void noExportReplacesASourceOrLeavesHalfAFile() {
        const Scratch scratch;
        const Corpus corpus = awkwardCorpus(scratch);
        const Score score = scoreOf(corpus, glide(), {.segmentation = kTenthSeconds});
        const fs::path source = score.sources.begin()->second.recipe.file.path;
        const std::string before = bytesOf(source);
        QVERIFY(!failureOf([&] {
                     exportScore(score, Corpus(), cache_, source, SampleFormat::Float, progress_);
                 }).isEmpty());
        QCOMPARE(bytesOf(source), before);
        Progress cancelled;
        cancelled.cancel();
        for (const char* name : {"out/a.wav", "out/a.rpp"}) {
            QVERIFY(!failureOf([&] {
                         exportScore(score, corpus, cache_, scratch / name, SampleFormat::Float, cancelled);
                     }).isEmpty());
        }
        QVERIFY(fs::is_empty(scratch.path() / "out"));
    }

    void unitsGoOutAsSeparateFilesThatReplaceNothing() {
        const Scratch scratch;
        const Corpus corpus =
            corpusOf({scratch.write("a.wav", joined({sine(300, 0.1), sine(700, 0.1)}))}, kTenthSeconds);
        const std::array<Row, 2> rows{0, 1};
        std::vector<std::string> warnings;
        const std::vector<fs::path> files = exportUnits(corpus, rows, cache_, {scratch / "out"}, warnings, progress_);
        const Sound second = decode(files.at(1)).sound;
        QCOMPARE(second.frames(), 4'410U);
        VERIFY_NEAR(amplitudeAt(during(second, 0.01, 0.09), 700, second.rate), 0.5, 0.01);
        QVERIFY(exportUnits(corpus, rows, cache_, {scratch / "out"}, warnings, progress_).at(1) != files[1]);
    }

    void aStoredMosaicSoundsTheSameAfterItsSoundsAreChangedOrRemoved() {
        const Scratch scratch;
        Corpus corpus = awkwardCorpus(scratch);
        const MosaicSettings settings{
            .segmentation = kTenthSeconds, .variety = 40, .stages = parseSearch("rank\nlimit count=9")};
        const Score score = scoreOf(corpus, glide(), settings);
        const Sound before = renderScore(score, corpus, cache_, 44'100, progress_);
        Piece mosaic{.kind = mosaicKind().key, .name = "glide", .result = resultOf(EditedScore{score})};
        setMosaicSettings(mosaic, settings);
        setValue(mosaic, kBlend, 25);
        corpus.apply(addPiece(corpus, mosaic));
        workOn(corpus, [](const EditContext& context) { return setTransposition(context, NodeId{1}, 0.5); });
        corpus.apply(removeNodes(corpus, std::array{NodeId{2}}));
        CorpusFile::create(scratch / "c.smalti", corpus);
        const Corpus opened = CorpusFile(scratch / "c.smalti").corpus();
        QVERIFY(sameContents(opened, corpus));
        const Piece& read = pieceCalled(opened, "glide");
        QVERIFY(mosaicSettingsOf(read) == settings && valueOf(read, kBlend) == 25);
        SoundCache fresh;
        QCOMPARE(renderScore(editedScoreOf(read).score, opened, fresh, 44'100, progress_).channels, before.channels);
        QCOMPARE(cli({"render", scratch / "c.smalti", "glide", "--format", "float", "-o", scratch / "cli.wav"}).status,
                 0);
        QCOMPARE(decode(scratch / "cli.wav").sound.channels, before.channels);
    }

    void aLockedTileOutlastsAnotherRoll() {
        const Scratch scratch;
        const Corpus corpus = awkwardCorpus(scratch);
        const MosaicSettings settings{.segmentation = kTenthSeconds, .variety = 100};
        Score first = scoreOf(corpus, glide(), settings);
        first.tiles.at(4).locked = true;
        const Tile locked = first.tiles[4];
        const Score again = keepEdits({first}, scoreOf(corpus, glide(), variationOf(settings, 1))).score;
        QVERIFY(again.tiles != first.tiles);
        QCOMPARE(std::ranges::count(again.tiles, locked), 1);
        const double middle = locked.time + locked.grain.length / 2;
        QCOMPARE(std::ranges::count_if(
                     again.tiles,
                     [&](const Tile& tile) { return tile.time < middle && middle < tile.time + tile.grain.length; }),
                 1);
    }
};

SMALTI_TEST(ExportTest)

} // namespace smalti::test

#include "ExportTest.moc"
