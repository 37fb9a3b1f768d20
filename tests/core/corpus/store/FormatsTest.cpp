#include "core/corpus/model/Groups.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/corpus/store/Schema.h"
#include "core/query/layout/StoredLayout.h"
#include "core/score/Render.h"
#include "core/tools/instrument/StoredInstrument.h"
#include "core/tools/mosaic/StoredMosaic.h"
#include "tests/support/Fixtures.h"

#include <random>

namespace smalti::test {

class FormatsTest : public QObject {
    Q_OBJECT

    static fs::path corpusOfFormat(const Scratch& scratch, int version) {
        const std::string name = "corpus-format-" + std::to_string(version);
        fs::path path = scratch.write(name + ".smalti", "");
        Database(path, path).execute(bytesOf(sourceFolder() / "tests/data" / (name + ".sql")));
        return path;
    }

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
            const Score score = mosaicFromJson(*corpus.mosaics().at("sketch")).score;
            QCOMPARE(score.tiles.size(), 2U);
            QVERIFY(rms(renderScore(score, corpus, cache, score.rate, progress).channels[0]) > 0.001);
        }
        if (version >= 4) {
            QVERIFY(!instrumentCalled(corpus, "drum").notes.empty());
        }
        if (version >= 5) {
            QCOMPARE(storedPlaces(corpus, progress).value_or(Places()).x.size(), corpus.units().size());
        }
    }

private slots:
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
