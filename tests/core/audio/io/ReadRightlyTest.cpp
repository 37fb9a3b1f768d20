#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/exchange/Labels.h"
#include "core/corpus/model/TagEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "tests/support/Chunks.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

namespace smalti::test {

class ReadRightlyTest : public QObject {
    Q_OBJECT

    /// A second of 330 Hz in one channel alone, in FFmpeg's order for that layout.
    static fs::path toneIn(const Scratch& scratch, const std::string& layout, int channels, int channel,
                           const std::string& name) {
        std::string expressions;
        for (int each = 0; each < channels; ++each) {
            expressions += std::string(each > 0 ? "|" : "") + (each == channel ? "0.4*sin(2*PI*330*t)" : "0");
        }
        ffmpeg({"-f", "lavfi", "-i", "aevalsrc=" + expressions + ":c=" + layout + ":d=1:s=48000", scratch / name});
        return scratch / name;
    }

    /// L, R or C.
    static char sideOf(const Sound& stereo) {
        const double balance = decibels((rms(stereo.channels[0]) + 1e-9) / (rms(stereo.channels[1]) + 1e-9));
        return std::abs(balance) < 1 ? 'C' : "RL?"[std::abs(balance) < 20 ? 2 : static_cast<int>(balance > 0)];
    }

    /// Four plucks, from the front, the left, behind and the right.
    static Sound ambiX() {
        Sound sound{44'100, std::vector<Samples>(4, Samples(4UL * 22'050))};
        const Samples note = pluck(500, 0.3).channels[0];
        constexpr std::array<std::array<float, 4>, 4> kGains{
            {{1, 0, 0, 1}, {1, 1, 0, 0}, {1, 0, 0, -1}, {1, -1, 0, 0}}};
        for (std::size_t event = 0; event < kGains.size(); ++event) {
            for (std::size_t channel = 0; channel < 4; ++channel) {
                std::ranges::transform(note, &sound.channels[channel][event * 22'050 + 2000],
                                       [&](float sample) { return sample * kGains[event][channel]; });
            }
        }
        return sound;
    }

private slots:
    void everySpeakerIsHeardOnItsOwnSide() {
        const Scratch scratch;
        const std::vector<std::tuple<std::string, std::string, std::vector<std::string>>> cases{
            {"5.1", "LRC-LR", {"ogg", "opus", "wav", "flac", "m4a"}},
            {"7.1", "LRC-LRLR", {"ogg", "opus"}},
            {"3.0", "LRC", {"ogg"}},
            {"4.0", "LRCC", {"wav", "flac", "caf", "wv"}},
            {"hexagonal", "LRCLRC", {"wav"}}};
        for (const auto& [layout, sides, suffixes] : cases) {
            for (const std::string& suffix : suffixes) {
                std::string heard;
                for (int channel = 0; channel < std::ssize(sides);
                     ++channel) { // lossy codecs filter the low frequency one
                    heard += sides[channel] == '-'
                                 ? '-'
                                 : sideOf(decode(toneIn(scratch, layout, static_cast<int>(sides.size()), channel,
                                                        "a." + suffix))
                                              .folded());
                }
                QCOMPARE(text(suffix) + ' ' + text(heard), text(suffix) + ' ' + text(sides));
            }
        }
    }

    void noDirectionCancelsInAnAmbisonicFileThatIsNotMarked() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("a.wav", ambiX())});
        QCOMPARE(corpus.units().size(), 4U);
        const auto [least, most] = std::ranges::minmax(corpus.units().column(Descriptor::PowerMax).first(4));
        VERIFY_NEAR(least, most, 1);
    }

    void aMarkedAmbisonicFileIsHeardFromWhereItsSoundCame() {
        const Scratch scratch;
        // FuMa's order, in WAVE_FORMAT_EXTENSIBLE with the B-format GUID.
        const std::string format = littleEndian(0x4FFFE) + littleEndian(44'100) + littleEndian(44'100UL * 8) +
                                   littleEndian(0x100008) + littleEndian(0x100016) + littleEndian(0) + littleEndian(1) +
                                   littleEndian(0x11D30721) + littleEndian(0x0000'00CA'C1C8'4486, 8);
        const Sound source = ambiX();
        std::string samples;
        for (std::size_t frame = 0; frame < source.frames(); ++frame) {
            for (const std::size_t channel : {0, 3, 1, 2}) {
                samples +=
                    littleEndian(std::lround(source.channels[channel][frame] * (channel == 0 ? 21'213 : 30'000)), 2);
            }
        }
        const Sound stereo = decode(scratch.write("a.amb", riffChunk("RIFF", "WAVE" + riffChunk("fmt ", format) +
                                                                                 riffChunk("data", samples))))
                                 .folded();
        std::string heard;
        for (const double start : {0.0, 0.5, 1.0, 1.5}) {
            heard += sideOf(excerpt(stereo, start, 0.5));
        }
        QCOMPARE(text(heard), "CLCR");
    }

    void theUserCanSayWhatTheChannelsAre() {
        const Scratch scratch;
        const fs::path file = scratch / "c.smalti";
        const auto sidesIn = [](const Sound& stereo) {
            QString heard;
            for (const double start : {0.0, 0.5, 1.0, 1.5}) {
                heard += sideOf(excerpt(stereo, start, 0.5));
            }
            return heard;
        };
        const fs::path sound = scratch.write("a.wav", ambiX());
        VERIFY_CONTAINS(cli({"add", file, sound, "--channels", "hexagon"}).err, "ambix");
        QCOMPARE(cli({"add", file, sound, "--channels", "ambix"}).status, 0);
        Corpus corpus = CorpusFile(file).corpus();
        QCOMPARE(sidesIn(soundOf(corpus, NodeId{1})), "CLCR");

        QCOMPARE(cli({"mosaic", file, scratch.write("t.wav", pluck(500, 0.3)), "-o", scratch / "m.json"}).status, 0);
        VERIFY_CONTAINS(text(bytesOf(scratch / "m.json")), R"("reading":"ambix")");

        const QString cuts = cutsOf(corpus, 1);
        workOn(corpus, [](const EditContext& context) {
            return setChannels(context, std::array{NodeId{1}}, ChannelChoice::Mono);
        });
        QCOMPARE(sidesIn(soundOf(corpus, NodeId{1})), "CCCC");
        QCOMPARE(cutsOf(corpus, 1), cuts);
    }

    void aCodecsPaddingIsNoPartOfTheSound_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("codec");
        QTest::addColumn<int>("rate");
        for (const int rate : {22'050, 44'100, 48'000}) {
            for (const auto& [name, codec] : {std::pair("a.m4a", "aac"),
                                              {"a.mov", "aac"},
                                              {"a.mp3", "libmp3lame"},
                                              {"a.ogg", "libvorbis"},
                                              {"a.wma", "wmav2"}}) {
                QTest::addRow("%s at %d", name, rate) << name << codec << rate;
            }
        }
    }

    void aCodecsPaddingIsNoPartOfTheSound() {
        QFETCH(const QString, name);
        QFETCH(const QString, codec);
        QFETCH(const int, rate);
        const Scratch scratch;
        const Sound sweep =
            generate(1.2345, [](double time) { return 0.5 * std::sin(1000 * time + 2000 * time * time); }, rate);
        const fs::path coded = scratch / name.toStdString();
        ffmpeg({"-i", scratch.write("sweep.wav", sweep), "-c:a", codec.toStdString(), coded});
        const Sound sound = decode(coded).sound;
        const auto errorAt = [&](int lag) {
            const std::span<const float> late = during(sound, 0.2 + lag / static_cast<double>(rate), 1.1);
            const std::span<const float> original = during(sweep, 0.2, 1);
            return std::transform_reduce(original.begin(), original.end(), late.begin(), 0.0, std::plus(),
                                         [](double one, double other) { return std::abs(one - other); });
        };
        QCOMPARE(std::ranges::min({-2048, -1024, -512, -1, 0, 1, 1024}, {}, errorAt), 0);
        // WMA states no length to the frame.
        VERIFY_NEAR(sound.seconds(), sweep.seconds(), codec == "wmav2" ? 2048.0 / rate : 0);
    }

    void theLastBlockOfAnAdpcmFileEndsWhereItsFactChunkSays() {
        const Scratch scratch;
        const fs::path coded = scratch / "a.wav";
        ffmpeg({"-i", scratch.write("in.wav", sine(300, 1)), "-c:a", "adpcm_ima_wav", coded});
        std::string bytes = bytesOf(coded); // FFmpeg 5 counts the padding in
        bytes.replace(bytes.find("fact") + 8, 4, littleEndian(44'100));
        QCOMPARE(decode(scratch.write("b.wav", bytes)).sound.frames(), 44'100U);
        bytes.replace(bytes.find("fact") + 8, 4, littleEndian(20'000)); // too few to be padding
        QVERIFY(decode(scratch.write("b.wav", bytes)).sound.frames() > 44'100U);
    }

    void aStoredScoreKeepsThePaddingThatItWasMadeWith() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        const fs::path source = scratch.write("a.wav", joined({silence(0.2), pluck(400, 0.5)}));
        ffmpeg({"-i", source, scratch / "a.wma"});
        QCOMPARE(cli({"add", corpus, scratch / "a.wma"}).status, 0);
        QCOMPARE(cli({"mosaic", corpus, source, "-o", scratch / "m.json"}).status, 0);
        const auto render = [&](const QString& score) {
            cli({"render", corpus, scratch.write("r.json", score.toStdString()), "-o", scratch / "r.wav"});
            return decode(scratch / "r.wav").sound;
        };
        const QString score = text(bytesOf(scratch / "m.json")).replace("\"envelope\"", "\"unused\"");
        const QString stored =
            QString(score).remove(QRegularExpression(R"(,"reading":"trimmed"|"reading":"trimmed",)"));
        QVERIFY(stored != score);
        // The tile's offset is the same, and the untrimmed sound comes 2,048 frames sooner.
        const Sound now = render(score);
        const Sound then = render(stored);
        QVERIFY(rms(during(then, 0.3, 0.4)) > 0.01);
        VERIFY_NEAR(largestDifference(during(then, 0.3, 0.4),
                                      std::span(now.channels[0]).subspan(toFrames(0.3, now.rate) + 2048, 4410)),
                    0, 1e-4);
    }

    void filesThatAreJoinedEndToEndAreReadThroughOrWarnedOf() {
        const Scratch scratch;
        for (const std::string suffix : {"ogg", "opus", "oga", "wav", "aiff", "flac", "caf", "w64", "m4a", "wma", "mp3",
                                         "wv", "aac", "mka", "au", "tta", "ac3", "mp4"}) {
            const auto part = [&](const std::string& hertz, const std::string& channels) {
                ffmpeg({"-f", "lavfi", "-i", "sine=f=" + hertz + ":d=1:r=48000", "-ac", channels,
                        scratch / ("part." + suffix)});
                return bytesOf(scratch / ("part." + suffix));
            };
            const std::string first = part("300", "1");
            const Decoded alike = decode(scratch.write("alike", first + part("900", "1")));
            QVERIFY2(std::abs(alike.sound.seconds() - 2) < 0.15,
                     (suffix + ' ' + std::to_string(alike.sound.seconds())).c_str());
            VERIFY_NEAR(frequencyOf(during(alike.sound, 1.3, 1.8), 48'000), 900, 5);

            const Decoded unlike = decode(scratch.write("unlike", first + part("900", "2")));
            QVERIFY2(unlike.sound.seconds() > 1.9 || !unlike.warnings.empty(), suffix.c_str());
        }
    }

    void markersAreReadFromRf64AndAtAnyCount() {
        const Scratch scratch;
        std::vector<std::uint64_t> many(60'000);
        std::ranges::generate(many, [frame = 0]() mutable { return frame += 2; });
        for (const bool isRf64 : {false, true}) {
            QCOMPARE(
                decode(scratch.write("a.wav", wavWithChunks(32'000, cueChunk({24'000, 8000}), isRf64))).sound.markers,
                (std::vector{1.0, 3.0}));
            QCOMPARE(
                decode(scratch.write("a.wav", wavWithChunks(130'000, cueChunk(many), isRf64))).sound.markers.size(),
                many.size());
        }
    }

    void markersAreReadFromABigEndianWav() {
        const Scratch scratch;
        QCOMPARE(decode(scratch.write("a.wav", rifxWithCue(16'000, 4000))).sound.markers, std::vector{0.5});
    }

    void aRegionIsAUnitAndAMarkersNameIsItsTag() {
        const Scratch scratch;
        const std::string list = riffChunk(
            "LIST", "adtl" + riffChunk("labl", littleEndian(1) + "caf\xE9" + '\0') +
                        riffChunk("ltxt", littleEndian(1) + littleEndian(4000) + "rgn " + littleEndian(0, 8)) +
                        riffChunk("labl", littleEndian(2) + "07"));
        const Corpus corpus = corpusOf({scratch.write("a.wav", wavWithChunks(32'000, cueChunk({8000, 24'000}) + list))},
                                       {.method = SegmentMethod::Markers});
        QCOMPARE(cutsOf(corpus, 1), "0-1 1-1.5:1 1.5-3 3-4:2");
        QCOMPARE(text(corpus.tag(TagId{1}).name + corpus.tag(TagId{2}).name), "café(07)");
    }

    void aLabelThatIsANumberTakesNoOtherLabelsTag() {
        const Scratch scratch;
        Corpus corpus = corpusOf({scratch.write("a.wav", sine(220, 4))});
        const auto roundTrip = [&](const std::string& labels) {
            workOn(corpus, [&](const EditContext& context) {
                return importLabels(context, NodeId{1}, scratch.write("in.txt", labels));
            });
            return text(labelsOf(corpus, NodeId{1})).remove(QRegularExpression("[0-9.]+\t"));
        };
        QCOMPARE(roundTrip("0\t1\tkick\n1\t2\tsnare\n2\t3\t1\n3\t4\t2\n"), "kick\nsnare\n1\n2\n");
        QCOMPARE(roundTrip("0\t1\t3\n1\t2\tKick\n"), "(3)\nkick\n"); // by now, 3 is the number of kick
    }

    void aGuessedEncodingAnArchiveAndATilePastTheEndAreMentioned() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        scratch.write("in/more.ZIP", std::string("PK\5\6") + std::string(18, '\0'));
        VERIFY_CONTAINS(cli({"add", corpus, scratch.write("in/a.wav", pluck(220, 1)).parent_path()}).err,
                        "more.ZIP: it is an archive");
        VERIFY_CONTAINS(cli({"import-labels", corpus, "--node", "1", scratch.write("a.txt", "0\t1\tcaf\xE9\n")}).err,
                        "Windows-1252");
        QCOMPARE(cli({"import-labels", corpus, "--node", "1", scratch.write("a.txt", "0\t1\tcafé\n")}).err, "");

        const auto named = [&](const std::string& name) {
            const std::string list = riffChunk("LIST", "INFO" + riffChunk("INAM", name + '\0'));
            return cli({"add", scratch / "named.smalti",
                        scratch.write(std::to_string(name.size()) + ".wav", wavWithChunks(8000 + name.size(), list))})
                .err;
        };
        VERIFY_CONTAINS(named("\xC3\xF0\xEE\xEC"), "Windows-1252");
        QVERIFY(!named("\xA9 1999").contains("Windows") && !named("Гром и").contains("Windows"));
        VERIFY_CONTAINS(
            cli({"search", corpus, "--unit", "1", "--search", scratch.write("a.search", "# caf\xE9\nlimit count=1\n")})
                .err,
            "Windows-1252");

        QCOMPARE(cli({"mosaic", corpus, scratch / "in/a.wav", "-o", scratch / "m.json"}).status, 0);
        QCOMPARE(cli({"render", corpus, scratch / "m.json", "-o", scratch / "m.wav"}).err, "");
        const QString later = text(bytesOf(scratch / "m.json")).replace("\"time\":0.0", "\"time\":5.0");
        VERIFY_CONTAINS(
            cli({"render", corpus, scratch.write("m.json", later.toStdString()), "-o", scratch / "m.wav"}).err,
            "cuts off 1 tile");
    }
};

SMALTI_TEST(ReadRightlyTest)

} // namespace smalti::test

#include "ReadRightlyTest.moc"
