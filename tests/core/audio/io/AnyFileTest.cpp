#include "core/audio/io/Decoder.h"
#include "core/audio/io/Encoder.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class AnyFileTest : public QObject {
    Q_OBJECT

    static Sound twoTones(double seconds) {
        return {44'100, {sine(440, seconds).channels[0], sine(660, seconds).channels[0]}};
    }

    static fs::path converted(const Scratch& scratch, const Sound& sound, const char* name,
                              const std::vector<std::string>& options) {
        std::vector<std::string> arguments{"-nostdin", "-y", "-i", scratch.write("in/source.wav", sound)};
        arguments.insert(arguments.end(), options.begin(), options.end());
        arguments.push_back(scratch / name);
        if (const Outcome outcome = run("ffmpeg", arguments); outcome.status != 0) {
            throw Error(outcome.err.toStdString());
        }
        return scratch / name;
    }

    static std::string wavBytes(const Scratch& scratch, const Sound& sound) {
        encode(sound, scratch / "in/plain.wav", SampleFormat::Pcm16);
        return bytesOf(scratch / "in/plain.wav");
    }

private slots:
    void formatsLoadByTheirContentUnderAnyName() {
        const Scratch scratch;
        for (const auto& [name, codec] : {std::pair("a.m4a", "aac"),
                                          {"b.m4a", "alac"},
                                          {"c.wv", "wavpack"},
                                          {"d.wma", "wmav2"},
                                          {"e.oga", "flac"},
                                          {"f.mp3", "libmp3lame"},
                                          {"g.aac", "aac"},
                                          {"h.mka", "pcm_u8"}}) {
            fs::rename(converted(scratch, twoTones(2), name, {"-c:a", codec}), scratch / "renamed.WAV");
            const Decoded decoded = decode(scratch / "renamed.WAV");
            QVERIFY2(decoded.warnings.empty(), name);
            VERIFY_NEAR(decoded.sound.seconds(), 2, 0.06);
            VERIFY_NEAR(amplitudeAt(during(decoded.sound, 0.5, 1.5), 440, 44'100), 0.5, 0.03);
            VERIFY_NEAR(amplitudeAt(std::span(decoded.sound.channels.at(1)).subspan(22'050, 44'100), 660, 44'100), 0.5,
                        0.03);
        }
    }

    void aVariableMp3WithoutItsHeaderKeepsItsLength() {
        const Scratch scratch;
        const fs::path path = converted(scratch, joined({noise(0.5), silence(6), sine(440, 1)}), "a.mp3",
                                        {"-q:a", "2", "-write_xing", "0"});
        scratch.write("._a.mp3", "not a sound");
        VERIFY_NEAR(decode(path).sound.seconds(), 7.5, 0.08);
    }

    void aRecordingThatWasNeverClosedIsRecovered() {
        const Scratch scratch;
        std::string bytes = wavBytes(scratch, twoTones(1));
        const std::size_t size = bytes.find("data") + 4;
        for (const std::size_t field : {size, std::size_t{4}}) {
            const Decoded decoded = decode(scratch.write("a.wav", bytes.replace(field, 4, 4, '\0')));
            QCOMPARE(decoded.sound.frames(), 44'100U);
            QVERIFY(largestDifference(decoded.sound.channels[1], twoTones(1).channels[1]) < 1e-4);
            VERIFY_CONTAINS(text(decoded.warnings.at(0)), "never closed");
        }
        const fs::path empty = scratch.write("b.wav", bytes.substr(0, size + 4) + std::string("LIST\4\0\0\0INFO", 12));
        VERIFY_CONTAINS(failureOf([&] { decode(empty); }), "b.wav: the file holds no samples");
    }

    void vorbisInsideAWavHeaderIsFound() {
        const Scratch scratch;
        std::string header = wavBytes(scratch, twoTones(0.1)).substr(0, 44);
        header.replace(20, 2, "Og");
        const Decoded decoded =
            decode(scratch.write("a.wav", header + bytesOf(converted(scratch, twoTones(1), "a.ogg", {}))));
        VERIFY_NEAR(decoded.sound.seconds(), 1, 0.03);
        VERIFY_NEAR(amplitudeAt(during(decoded.sound, 0.2, 0.7), 440, 44'100), 0.5, 0.03);
    }

    void aTagAfterAFlacIsNoDamage() {
        const Scratch scratch;
        encode(twoTones(1), scratch / "a.flac");
        const Decoded decoded =
            decode(scratch.write("b.flac", bytesOf(scratch / "a.flac") + "TAG" + std::string(125, ' ')));
        QCOMPARE(decoded.sound.frames(), 44'100U);
        QVERIFY(decoded.warnings.empty());
    }

    void aCutLossyFileLoadsAsFarAsItGoes() {
        const Scratch scratch;
        for (const char* name : {"a.mp3", "a.m4a", "a.wv", "a.ogg"}) {
            const fs::path path = converted(scratch, noise(8), name, {"-movflags", "faststart"});
            fs::resize_file(path, fs::file_size(path) / 2);
            const Decoded decoded = decode(path);
            VERIFY_NEAR(decoded.sound.seconds(), 3.5, 1.0);
            QVERIFY2(!decoded.warnings.empty(), name);
            VERIFY_CONTAINS(text(decoded.warnings.back()), "cut short");
        }
    }

    void aPlaylistIsNeverFollowed() {
        const Scratch scratch;
        const std::string sound = converted(scratch, twoTones(1), "a.mp3", {});
        for (const std::string& list : {"ffconcat version 1.0\nfile '" + sound + "'\n",
                                        "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXT-X-MEDIA-SEQUENCE:0\n#EXTINF:1,\n" +
                                            sound + "\n#EXT-X-ENDLIST\n"}) {
            QVERIFY_THROWS_EXCEPTION(UnknownFormat, decode(scratch.write("list.m3u8", list)));
            // With a byte that is no text, it gets as far as FFmpeg.
            QVERIFY_THROWS_EXCEPTION(UnknownFormat, decode(scratch.write("list.m3u8", list + "#\x01\n")));
        }
    }

    void tooManyChannelsOrHoursAreRefused() {
        const Scratch scratch;
        const Sound most{8'000, std::vector<Samples>(kMostChannels, Samples(10, 0.5F))};
        QCOMPARE(decode(scratch.write("most.wav", most)).sound.channels, most.channels);
        const fs::path wide =
            scratch.write("wide.wav", Sound{8'000, std::vector<Samples>(kMostChannels + 1, Samples(10))});
        VERIFY_CONTAINS(failureOf([&] { decode(wide); }), "wide.wav: it has 257 channels");

        std::string header = wavBytes(scratch, silence(1, kLowestRate)).substr(0, 44);
        const fs::path endless = scratch.write("long.wav", header.replace(40, 4, "\0\0\0\x10", 4));
        fs::resize_file(endless, 44 + (1U << 28U)); // 37 hours, and no room on disk
        VERIFY_CONTAINS(failureOf([&] { decode(endless); }), "long.wav: it lasts over 12 hours");
    }
};

SMALTI_TEST(AnyFileTest)

} // namespace smalti::test

#include "AnyFileTest.moc"
