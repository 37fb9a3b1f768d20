#include "core/audio/io/Metadata.h"
#include "core/audio/io/Decoder.h"
#include "core/base/system/Encodings.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/corpus/store/Sqlite.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

#include <bit>
#include <random>

namespace smalti::test {

class MetadataTest : public QObject {
    Q_OBJECT

    static std::string words32(std::initializer_list<std::uint32_t> numbers) {
        return {reinterpret_cast<const char*>(numbers.begin()), 4 * numbers.size()};
    }

    static std::string chunk(const std::string& id, const std::string& content) {
        return id + words32({static_cast<std::uint32_t>(content.size())}) + content +
               std::string(content.size() % 2, '\0');
    }

    /// 4,000 frames at 8 kHz, with chunks before and after them.
    static std::string wavWith(const std::string& before, const std::string& after = {}) {
        std::string samples;
        for (int i = 0; i < 4'000; ++i) {
            samples += {'\0', i % 20 < 10 ? '\x20' : '\xE0'};
        }
        const std::string format = chunk("fmt ", words32({0x10001, 8'000, 16'000, 0x100002}));
        return chunk("RIFF", "WAVE" + format + before + chunk("data", samples) + after);
    }

    static std::string everyChunk() {
        std::string broadcast = "Gulls over the harbour\r\nat dawn";
        broadcast.resize(602);
        return chunk("bext", broadcast) +
               chunk("LIST", "INFO" + chunk("INAM", "caf\xE9 <b>") + chunk("IKEY", "sea; birds")) +
               chunk("iXML", "<BWFXML><SCENE>pier &amp; "
                             "boats</SCENE><TRACK_LIST><TRACK><NAME>boom</NAME></TRACK></TRACK_LIST><NOTE>cut sho") +
               chunk("smpl", words32({0, 0, 0, 57, 0, 0, 0, 1, 0, 0, 0, 800, 2'399, 0, 0})) +
               chunk("acid", words32({0, 60, 0, 8, 0x40004, std::bit_cast<std::uint32_t>(174.0F)}));
    }

    static QString textsOf(const Metadata& metadata) {
        QStringList texts;
        for (const auto& [name, value] : metadata.texts) {
            texts << text(name) + '=' + text(value);
        }
        return texts.join('|');
    }

    static fs::path taggedByFfmpeg(const Scratch& scratch, const std::string& name,
                                   const std::vector<std::string>& flags = {}) {
        std::vector<std::string> arguments{
            "-v", "error", "-i", scratch.write("plain.wav", sine(440, 1)), "-metadata", "title=Grelots d’été"};
        arguments.insert(arguments.end(), flags.begin(), flags.end());
        arguments.push_back(scratch / name);
        run("ffmpeg", arguments);
        return scratch / name;
    }

private slots:
    void everyChunkOfAWavIsReadWhereverItLies() {
        const Scratch scratch;
        for (const std::string& bytes : {wavWith(everyChunk()), wavWith({}, everyChunk())}) {
            const fs::path path = scratch.write("a.wav", bytes);
            const Metadata metadata = readMetadata(path);
            QCOMPARE(textsOf(metadata), "description=Gulls over the harbour at dawn|title=café <b>|keywords=sea; birds|"
                                        "scene=pier & boats|track=boom|comment=cut sho");
            QVERIFY(metadata.rootKey == 57 && metadata.tempo == 174.0 &&
                    (metadata.loops == std::vector<Metadata::Loop>{{800, 2'400}}));
            const Corpus corpus = corpusOf({path}, kWholeFiles);
            QCOMPARE(idsWhere(corpus, "gulls cafe boats 174 bpm loop tempo>170bpm root=A3").size(), 1U);
            QVERIFY(idsWhere(corpus, "tempo<170 or description").empty());
        }
    }

    void theTagsOfEachFormatAreRead() {
        const Scratch scratch;
        for (const char* name : {"a.mp3", "a.flac", "a.ogg", "a.opus", "a.m4a", "a.wma", "a.wv", "a.caf"}) {
            QCOMPARE(textsOf(readMetadata(taggedByFfmpeg(scratch, name))) + name,
                     QString("title=Grelots d’été") + name);
        }
        VERIFY_CONTAINS(textsOf(readMetadata(taggedByFfmpeg(scratch, "a.aiff", {"-write_id3v2", "1"}))),
                        "Grelots d’été");
        VERIFY_CONTAINS(textsOf(readMetadata(taggedByFfmpeg(scratch, "b.wav", {"-rf64", "always"}))), "Grelots d’été");
        QCOMPARE(readMetadata(taggedByFfmpeg(scratch, "b.flac", {"-metadata", "BPM=96"})).tempo, 96.0);
    }

    void textIsBoundedAndPlain() {
        const Scratch scratch;
        std::string fields;
        for (const char* id : {"INAM", "ICMT", "IKEY", "ISBJ", "IGNR", "IART"}) {
            std::string endless = std::string(id) + "\x1B[2J" + QString(QChar(0x202E)).toStdString(); // right to left
            while (endless.size() < 100'000) {
                endless += "é";
            }
            fields += chunk(id, endless);
        }
        const Metadata metadata = readMetadata(scratch.write("a.wav", wavWith({}, chunk("LIST", "INFO" + fields))));
        std::size_t total = 0;
        for (const auto& [name, value] : metadata.texts) {
            total += value.size();
            QVERIFY(value.size() <= Metadata::kLongestText && convertToUtf8(value, "UTF-8") &&
                    value.find('\x1B') == std::string::npos);
        }
        QVERIFY(total > 3'000 && total <= Metadata::kMostText);
        QVERIFY(!textsOf(metadata).contains(QChar(0x202E)));
    }

    void aDamagedTagNeverStopsASoundFromLoading() {
        const Scratch scratch;
        struct Tagged {
            std::string name;
            std::string bytes;
            std::size_t from; ///< the tag's content
            std::size_t to;
        };
        const auto around = [&](const std::string& name, std::size_t before) {
            const std::string bytes = bytesOf(taggedByFfmpeg(scratch, name));
            return Tagged{name, bytes, bytes.find("Grelots") - before, bytes.find("Grelots") + 14};
        };
        const std::string wav = wavWith(everyChunk());
        const auto inChunk = [&](const char* id, std::size_t size) {
            return Tagged{"a.wav", wav, wav.find(id) + 8, wav.find(id) + 8 + size};
        };
        std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp)
        QStringList failures;
        for (const Tagged& file : {inChunk("LIST", 38), inChunk("smpl", 60), inChunk("acid", 24), inChunk("iXML", 90),
                                   inChunk("bext", 602), around("a.mp3", 11), around("a.flac", 18), around("a.m4a", 24),
                                   around("a.ogg", 18), around("a.opus", 18)}) {
            for (int round = 0; round < 25; ++round) {
                std::string bytes = file.bytes;
                for (int flip = 0; flip < 4; ++flip) {
                    bytes[file.from + random() % (file.to - file.from)] =
                        static_cast<char>(round % 2 == 0 ? 0xFF : random());
                }
                ImportReport report;
                const Corpus corpus = corpusOf({scratch.write("damaged/" + file.name, bytes)}, kWholeFiles, &report);
                if (corpus.nodes().empty() || corpus.nodes().front().seconds < 0.49) {
                    failures << text(file.name + ": " +
                                     (report.skipped.empty() ? "cut short" : report.skipped.front().reason));
                }
            }
        }
        failures.removeDuplicates();
        QCOMPARE(failures.join('\n'), QString());
    }

    void aTagOfTheWrongSizeIsPassedOver() {
        const Scratch scratch;
        struct Damage {
            const char* name;
            const char* after; ///< the size comes `offset` bytes after this begins
            std::size_t offset;
        };
        for (const Damage& damage :
             {Damage{"a.mp3", "ID3", 6}, {"a.flac", "fLaC", 42}, {"a.wav", "LIST", 4}, {"a.aiff", "NAME", 4}}) {
            const std::string whole = bytesOf(taggedByFfmpeg(scratch, damage.name));
            for (const std::string& size : {std::string("\x04\x7F\x7F\x7F"), std::string("\x04\0\0\x03", 4)}) {
                const std::string bytes = std::string(whole).replace(whole.find(damage.after) + damage.offset, 4, size);
                const Decoded decoded = decode(scratch.write("damaged", bytes));
                VERIFY_NEAR(decoded.sound.seconds(), 1, 0.06);
                VERIFY_NEAR(amplitudeAt(during(decoded.sound, 0.1, 0.9), 440, 44'100), 0.5, 0.04);
            }
        }
    }

    void aCorpusWithoutMetadataGainsItAndStoresItWithItsNextEdit() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        QCOMPARE(cli({"add", corpus, scratch.write("a.wav", wavWith(everyChunk()))}).status, 0);
        Database(corpus, corpus).execute("UPDATE nodes SET metadata = NULL");
        const std::string before = bytesOf(corpus);
        VERIFY_CONTAINS(cli({"units", corpus, "--where", "gulls"}).out, "a.wav");
        QCOMPARE(bytesOf(corpus), before);
        QCOMPARE(cli({"tag", corpus, "--where", "gulls", "--add", "1"}).status, 0);
        fs::remove(scratch / "a.wav");
        QCOMPARE(CorpusFile(corpus).corpus().metadataOf(NodeId{1}).tempo, 174.0);
    }
};

SMALTI_TEST(MetadataTest)

} // namespace smalti::test

#include "MetadataTest.moc"
