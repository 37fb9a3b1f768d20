#include "core/audio/io/Decoder.h"
#include "core/audio/io/RiffChunks.h"
#include "core/audio/io/SoundWriter.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"
#include "tests/support/Fixtures.h"

#include <set>

namespace smalti::test {

/// Directions and layouts, from smalti-cli to the file.
class SpaceCommandsTest : public QObject {
    Q_OBJECT

    static constexpr std::array kPitches{300.0, 900.0, 2700.0, 6000.0};

    /// Four tones with the tags 1 to 4, and target.wav, which has them in turn.
    static fs::path makeCorpus(const Scratch& scratch) {
        Sound target = silence(0);
        for (const double hertz : kPitches) {
            scratch.write("in/" + std::to_string(10'000 + hertz) + ".wav", sine(hertz, 0.5, 0.2));
            target = joined({target, sine(hertz * 1.01, 0.5, 0.2)});
        }
        scratch.write("target.wav", target);
        fs::path path = scratch / "c.smalti";
        CorpusFile::create(path, corpusOf({scratch / "in"}, {.method = SegmentMethod::Fixed, .unitMs = 500}));
        for (const char* number : {"1", "2", "3", "4"}) {
            cli({"tag", path, "--where", std::string("id=") + number, "--set", number});
        }
        return path;
    }
    static std::vector<double> azimuthsOf(const Scratch& scratch, std::vector<std::string> flags) {
        flags.insert(flags.begin(), {"mosaic", scratch / "c.smalti", scratch / "target.wav", "--unit-ms", "500", "-o",
                                     scratch / "out.wav", "--score", scratch / "out.json"});
        if (const Outcome outcome = cli(flags); outcome.status != 0) {
            throw Error(outcome.err.toStdString());
        }
        std::vector<double> azimuths;
        for (const Tile& tile : readScore(scratch / "out.json").tiles) {
            if (tile.grain.aim) {
                azimuths.push_back(tile.grain.aim->azimuth);
            }
        }
        return azimuths;
    }
    static std::uint64_t maskIn(const fs::path& path) {
        const std::string head = InputFile(path).head(200);
        const std::size_t chunk = head.find("fmt ");
        return littleEndianAt(head, chunk + 8, 2) == 0xFFFE ? littleEndianAt(head, chunk + 28) : 0xBAD;
    }

private slots:
    void eachSourceOfDirectionPlacesTheTiles() {
        const Scratch scratch;
        makeCorpus(scratch);
        using Angles = std::vector<double>;
        QCOMPARE(azimuthsOf(scratch, {}), Angles());
        QCOMPARE(azimuthsOf(scratch, {"--azimuth", "70"}), Angles(4, 70));
        QCOMPARE(azimuthsOf(scratch, {"--direction", "tag"}), (Angles{90, -90, 180, 45}));
        QCOMPARE(azimuthsOf(scratch, {"--direction", "layer", "--azimuth", "10"}), Angles(4, 10));
        QCOMPARE(azimuthsOf(scratch, {"--direction", "descriptor", "--direction-descriptor", "centroid"}),
                 (Angles{112.5, 37.5, -37.5, -112.5}));
        VERIFY_NEAR(azimuthsOf(scratch, {"--direction", "path", "--round-seconds", "4"}).at(2), 90, 3);
        const Angles onTheMap = azimuthsOf(scratch, {"--speakers", "quad"});
        QVERIFY(onTheMap.at(0) > 0 && onTheMap.at(1) > 0 && onTheMap.at(2) < 0 &&
                onTheMap.at(3) < 0); // bright is right
        const Angles byChance = azimuthsOf(scratch, {"--direction", "chance"});
        QCOMPARE(std::set(byChance.begin(), byChance.end()).size(), 4U);
        QCOMPARE(azimuthsOf(scratch, {"--direction", "chance"}), byChance);
    }

    void aFileSaysWhatItsChannelsAre() {
        const Scratch scratch;
        const fs::path corpus = makeCorpus(scratch);
        azimuthsOf(scratch, {"--direction", "tag", "--blend", "0", "--save", "round", "--speakers", "ring8"});
        const Sound ring = decode(scratch / "out.wav").sound;
        for (const auto& [tile, channel] : {std::pair(0, 6), {1, 7}, {2, 5}, {3, 0}}) {
            const Sound heard = excerpt(ring, tile * 0.5 + 0.1, 0.3);
            VERIFY_NEAR(amplitudeAt(heard.channels.at(channel), kPitches.at(tile), ring.rate), 0.2, 0.02);
        }
        QCOMPARE(rms(ring.channels[2]), 0.0);
        const std::string own = scratch.write("hall.txt", "0\n90\n180\n270\n");
        for (const auto& [layout, channels, mask] :
             {std::tuple<std::string, std::size_t, std::uint64_t>("quad", 4, 0x33),
              {"5.1", 6, 0x3F},
              {"ring8", 8, 0x737},
              {own, 4, 0},
              {"ambix", 4, 0},
              {"ambix3", 16, 0}}) {
            QCOMPARE(cli({"render", corpus, "round", "--speakers", layout, "-o", scratch / "piece.wav"}).status, 0);
            QCOMPARE(
                cli({"render", corpus, scratch / "out.json", "--speakers", layout, "-o", scratch / "score.wav"}).status,
                0);
            QVERIFY(bytesOf(scratch / "piece.wav") == bytesOf(scratch / "score.wav"));
            const Sound sound = decode(scratch / "piece.wav").sound;
            QVERIFY(sound.channels.size() == channels && sound.frames() == 88'200);
            QCOMPARE(maskIn(scratch / "piece.wav"), mask);
            QCOMPARE(sound.layout.kind == ChannelLayout::Kind::AmbiX, layout.starts_with("ambix"));
        }
        VERIFY_CONTAINS(cli({"render", corpus, "round", "--speakers", "ring8", "-o", scratch / "a.flac"}).err,
                        "does not say which speaker");
        VERIFY_CONTAINS(cli({"render", corpus, "round", "--speakers", "ambix2", "-o", scratch / "b.flac"}).err,
                        "FLAC holds at most 8 channels");
        const Outcome malformed = cli(
            {"render", corpus, "round", "--speakers", scratch.write("bad.txt", "0\nback\n"), "-o", scratch / "c.wav"});
        VERIFY_CONTAINS(malformed.err, "bad.txt: line 2");
        QVERIFY(malformed.status == 1 && !fs::exists(scratch / "b.flac") && !fs::exists(scratch / "c.wav"));
    }

    void aSoundPastFourGigabytesIsAnRf64() {
        const Scratch scratch;
        Sound start{.channels = std::vector(8, sine(440, 0.1).channels[0]), .layout = layoutOfMask(0x737, 8)};
        start.omitted = toFrames(4'500, start.rate); // which need not be written to see the header
        SoundWriter writer(scratch / "long.wav", start, SampleFormat::Pcm24);
        writer.append(start, start.window());
        writer.finish();
        QVERIFY(bytesOf(scratch / "long.wav").starts_with("RF64"));
        QCOMPARE(maskIn(scratch / "long.wav"), 0x737U);
        QCOMPARE(decode(scratch / "long.wav").sound.frames(), start.frames());
        VERIFY_CONTAINS(failureOf([&] { const SoundWriter aiff(scratch / "long.aiff", start, SampleFormat::Pcm24); }),
                        "use WAV or FLAC");
    }

    void aFileInFilmOrderIsWrittenInTheOrderOfItsMask() {
        const Scratch scratch;
        Sound film{.channels = {{1}, {3}, {2}, {5}, {6}, {4}}, .layout = chosenLayout(ChannelChoice::Film, {}, 6)};
        const Sound read = decode(scratch.write("film.wav", film)).sound;
        QCOMPARE(read.channels, (std::vector<Samples>{{1}, {2}, {3}, {4}, {5}, {6}}));
        QVERIFY(read.layout == layoutOfMask(0x3F, 6));
    }
};

SMALTI_TEST(SpaceCommandsTest)

} // namespace smalti::test

#include "SpaceCommandsTest.moc"
