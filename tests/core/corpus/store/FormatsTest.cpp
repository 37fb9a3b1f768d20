#include "core/corpus/model/Groups.h"
#include "core/corpus/model/PieceEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/corpus/store/Schema.h"
#include "core/query/layout/StoredLayout.h"
#include "core/score/Render.h"
#include "core/score/ScoreJson.h"
#include "core/tools/instrument/InstrumentPiece.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "core/tools/perform/PerformancePieces.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"
#include "tests/support/Fixtures.h"

#include <random>

namespace smalti::test {

class FormatsTest : public QObject {
    Q_OBJECT

    static void checkContents(const Corpus& corpus, int version) {
        QCOMPARE(corpus.nodes().size(), version == 1 ? 2U : 3U);
        QCOMPARE(idsWhere(corpus, "tag=wood"), std::vector<std::int64_t>{2});
        for (const Node& node : corpus.nodes()) {
            QVERIFY(rms(soundOf(corpus, node.id).channels[0]) > 0.001);
        }
        SoundCache cache;
        Progress progress;
        if (version >= 2) {
            QCOMPARE(idsWhere(corpus, "group=first"), std::vector<std::int64_t>{1});
        }
        if (version >= 3) {
            const Score score = scoreOf(pieceCalled(corpus, "sketch"));
            QCOMPARE(score.tiles.size(), 2U);
            QVERIFY(rms(renderScore(score, corpus, cache, score.rate, progress).channels[0]) > 0.001);
        }
        if (version >= 4) {
            QVERIFY(!notesOf(instrumentCalled(corpus, "drum")).empty());
        }
        if (version >= 5) {
            QCOMPARE(storedPlaces(corpus, progress).value_or(Places()).x.size(), corpus.units().size());
        }
        QCOMPARE(idsWhere(corpus, "samples elec wood"), idsWhere(corpus, "node=2"));
        QVERIFY(corpus.nodes().front().metadata);
        if (version >= 8) {
            QCOMPARE(idsWhere(corpus, "tag=wood tag=short star=yes"), std::vector<std::int64_t>{2});
            QCOMPARE(corpus.addedFolders().at(demoSounds()), std::set<std::string>{"bd_boom.flac"});
        }
        if (version >= 9) {
            QVERIFY(corpus.units().anyOutdated().none() && corpus.nodes().front().traits);
            QCOMPARE(idsWhere(corpus, "attack>=0").size(), corpus.units().size());
        }
        QCOMPARE(corpus.node(NodeId{2}).file.reading.trimmed, version >= 11);
        if (version >= 12) {
            QCOMPARE(idsWhere(corpus, "warmth=0.75"), std::vector<std::int64_t>{2});
        }
        if (version >= 7) {
            QCOMPARE(corpus.pieces().size(), 7U);
            for (const char* name : {"sketch", "drum", "knock", "voiced", "cloud", "haze"}) {
                QVERIFY2(rms(soundOf(corpus, pieceCalled(corpus, name)).channels[0]) > 0.001, name);
            }
            QCOMPARE(pathsOf(pieceCalled(corpus, "stage")).at(0).corners.size(), 2U);
            QCOMPARE(bindingsOf(pieceCalled(corpus, "stage")).value().at({.controller = 21}), std::string("pan"));
            QCOMPARE(*corpus.settings().at("search"), std::string("rank\nlimit count=3\n"));
        }
    }

private slots:
    void aMosaicOfFormat6KeepsItsTargetItsSettingsAndItsSound() {
        const Scratch scratch;
        const fs::path path = corpusOfFormat(scratch, 6);
        Database database(path, path);
        Statement select(database, "SELECT json FROM mosaics");
        QVERIFY(select.next());
        const std::string stored = select.text(0);
        QVERIFY(!select.next());
        const Score score = scoreFromJson(stored); // it was a Score with one more key

        // The same once more, as the mosaic of a sound in the corpus; and one that is damaged.
        nlohmann::json json = nlohmann::json::parse(stored);
        json["mosaic"].update({{"target", json["sources"][0]},
                               {"target_node", 2},
                               {"variety", 40},
                               {"seed", 7},
                               {"segment", "fixed"},
                               {"unit-ms", 80},
                               {"chain", "rank\nlimit count=9"},
                               {"blend", 25}});
        Statement(database, "INSERT INTO mosaics VALUES ('drum', ?), ('broken', '{\"tiles\": 3}')").run(json.dump());

        CorpusFile file(path);
        file.commit(renamePiece(file.corpus(), pieceCalled(file.corpus(), "sketch").id, "first"));
        const Corpus corpus = CorpusFile(path).corpus();
        SoundCache cache;
        Progress progress;
        const Sound before = renderScore(score, corpus, cache, score.rate, progress);
        QVERIFY(soundOf(corpus, pieceCalled(corpus, "first")).channels == before.channels);

        const Piece& mosaic = pieceCalled(corpus, "drum");
        const MosaicSettings expected{.segmentation = {.method = SegmentMethod::Fixed, .unitMs = 80},
                                      .variety = 40,
                                      .seed = 7,
                                      .stages = parseSearch("rank\nlimit count=9")};
        QVERIFY(mosaicSettingsOf(mosaic) == expected && scoreOf(mosaic) == score);
        QCOMPARE(valueOf(mosaic, kBlend), 25.0);
        QCOMPARE(mosaic.inputs.at(0).node, NodeId{2});
        QCOMPARE(mosaic.pool.nodes.size(), 3U);

        // A mosaic and an instrument could share a name, and each command still finds its own.
        QCOMPARE(cli({"render", path, "drum", "-o", scratch / "drum.json"}).status, 0);
        QVERIFY(readScore(scratch / "drum.json") == score);
        QCOMPARE(cli({"instrument", path, "--name", "drum", "--frequency", "C2", "-o", scratch / "c.wav"}).status, 0);
        VERIFY_CONTAINS(cli({"render", path, "broken", "-o", scratch / "b.wav"}).err,
                        "the piece \"broken\" is damaged");
        QCOMPARE(*pieceCalled(corpus, "broken").result.json, std::string("{\"tiles\": 3}"));
    }

    void everyFormatOpensWholeAndIsBackedUpBeforeItsUpgrade() {
        for (int version = 1; version <= corpusFormatVersion(); ++version) {
            const Scratch scratch;
            const fs::path path = corpusOfFormat(scratch, version);
            QCOMPARE(readFormatVersion(path), version);
            const std::string bytes = bytesOf(path);
            CorpusFile file(path);
            const Corpus before = file.corpus();
            checkContents(before, version);
            QCOMPARE(bytesOf(path), bytes);

            file.commit(joinGroup(file.corpus(), "new", std::array{UnitId{1}}));
            QCOMPARE(readFormatVersion(path), corpusFormatVersion());
            checkContents(CorpusFile(path).corpus(), version);
            QVERIFY(sameContents(CorpusFile(path).corpus(), file.corpus()));
            QCOMPARE(file.backup().has_value(), version < corpusFormatVersion());
            if (const std::optional<fs::path>& backup = file.backup()) {
                QCOMPARE(readFormatVersion(*backup), version);
                QVERIFY(sameContents(CorpusFile(*backup).corpus(), before));
            }
        }
    }

    void damageAnywhereIsNamedOrHarmlessAndNeverWritten() {
        const Scratch scratch;
        const std::string whole = bytesOf(corpusOfFormat(scratch, corpusFormatVersion()));
        std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp)
        int refused = 0;
        for (int round = 0; round < 400; ++round) {
            std::string bytes = whole;
            for (int flips = 0; flips < 3;) {
                char& byte = bytes[random() % bytes.size()];
                flips += byte != 0 ? 1 : 0; // most of a small file is empty
                byte = byte != 0 ? static_cast<char>(random()) : byte;
            }
            const fs::path path = scratch.write("damaged.smalti", bytes);
            try {
                const Corpus corpus = CorpusFile(path).corpus();
                QCOMPARE(poolWhere(corpus, "duration>=0 and transposition>0").size(), corpus.units().size());
            } catch (const FileError& error) {
                VERIFY_CONTAINS(error.what(), text(path));
                ++refused;
            }
            QVERIFY(bytesOf(path) == bytes);
        }
        QVERIFY(refused > 40);
    }
};

SMALTI_TEST(FormatsTest)

} // namespace smalti::test

#include "FormatsTest.moc"
