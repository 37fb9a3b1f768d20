#include "core/audio/io/Decoder.h"
#include "core/audio/io/Encoder.h"
#include "core/base/TextFile.h"
#include "tests/support/Fixtures.h"

#include <limits>

namespace smalti::test {

class SoundFileTest : public QObject {
    Q_OBJECT

private slots:
    void eachFormatComesBack() {
        const Scratch scratch;
        const Sound original{48'000, {noise(0.2, 0.9, 1, 48'000).channels[0], noise(0.2, 0.9, 2, 48'000).channels[0]}};
        for (const char* name : {"a.wav", "a.flac", "a.aiff", "B.AIF"}) {
            // Triangular dither adds up to one step to the half step of rounding.
            for (const auto& [format, error] :
                 {std::pair(SampleFormat::Pcm16, 1.5 / 32'768), {SampleFormat::Pcm24, 2e-7}}) {
                encode(original, scratch / name, format);
                const Decoded decoded = decode(scratch / name);
                QCOMPARE(decoded.sound.rate, 48'000);
                QVERIFY(decoded.warnings.empty());
                QVERIFY(largestDifference(decoded.sound.channels[1], original.channels[1]) < error);
            }
        }
    }

    void samplesOverFullScaleClipRatherThanWrap() {
        const Scratch scratch;
        for (const char* name : {"a.wav", "a.flac", "a.aiff"}) {
            encode({44'100, {{1.5F, -1.5F, 0.25F}}}, scratch / name);
            QVERIFY(largestDifference(decode(scratch / name).sound.channels[0], Samples{1, -1, 0.25F}) < 1e-5);
        }
    }

    void floatFilesCarryNoTimestamp() {
        const Scratch scratch;
        QVERIFY(bytesOf(scratch.write("a.wav", noise(0.01))).find("PEAK") == std::string::npos);
    }

    void aFailedWriteLeavesWhatWasThere() {
        const Scratch scratch;
        const fs::path path = scratch.write("a.wav", "precious");
        Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, encode(noise(1), path, SampleFormat::Pcm24, cancelled));
        QCOMPARE(bytesOf(path), std::string("precious"));
        QCOMPARE(std::distance(fs::directory_iterator(scratch.path()), {}), 1);
        VERIFY_CONTAINS(failureOf([&] { encode(noise(1), scratch / "a.mp3"); }), "a.mp3: the name must end in");
        VERIFY_CONTAINS(failureOf([&] { encode(noise(1), scratch / "a.flac", SampleFormat::Float); }), "24-bit");
        VERIFY_CONTAINS(failureOf([&] { encode(noise(1), scratch.path() / "no/a.wav"); }), "no such file");
    }

    void invalidSamplesAreZeroedWithAWarning() {
        const Scratch scratch;
        const float infinity = std::numeric_limits<float>::infinity();
        const Decoded decoded =
            decode(scratch.write("a.wav", Sound{44'100, {{0.5F, std::nanf(""), infinity, -3e38F, -0.5F}}}));
        QCOMPARE(decoded.sound.channels[0], (Samples{0.5F, 0, 0, 0, -0.5F}));
        VERIFY_CONTAINS(text(decoded.warnings.at(0)), "3 invalid samples");
    }

    void aCutFileLoadsAsFarAsItGoesWithAWarning() {
        const Scratch scratch;
        for (const char* name : {"a.wav", "a.flac", "a.aiff"}) {
            encode(noise(2), scratch / name);
            fs::resize_file(scratch / name, fs::file_size(scratch / name) / 2);
            const Decoded decoded = decode(scratch / name);
            VERIFY_NEAR(decoded.sound.seconds(), 1.0, 0.15);
            QVERIFY2(decoded.warnings.size() == 1, name);
            VERIFY_CONTAINS(text(decoded.warnings[0]), "cut short");
        }
    }

    void otherProjectsFilesLoadAtTheirLength() {
        if (!fs::exists(outsideData("formats"))) {
            QSKIP("../shared/data/formats is absent");
        }
        for (const QString& line :
             text(readTextFile(outsideData("formats/manifest.tsv"))).trimmed().split('\n').mid(1)) {
            const QStringList cells = line.split('\t');
            const fs::path path = outsideData("formats") / cells[0].toStdString();
            const bool lossy = cells[0].endsWith(".mp3") || cells[0].endsWith("tags.m4a");
            constexpr double kTwoCodecFrames = 2304;
            VERIFY_NEAR(static_cast<double>(decode(path).sound.frames()), cells[3].toDouble(),
                        lossy ? kTwoCodecFrames : 0);
        }
    }

    void textReadsTheSameHoweverItWasSaved() {
        using namespace std::string_view_literals;
        const Scratch scratch;
        for (const std::string_view bytes :
             {"a\xC3\xA9\n"sv, "\xEF\xBB\xBF\x61\xC3\xA9\r\n"sv, "a\xE9\r"sv, "\xFF\xFE\x61\0\xE9\0\n\0"sv,
              "\xFE\xFF\0\x61\0\xE9\0\n"sv, "a\0\xE9\0\r\0\n\0"sv}) {
            QCOMPARE(readTextFile(scratch.write("a.txt", bytes)), std::string("aé\n"));
        }
    }
};

SMALTI_TEST(SoundFileTest)

} // namespace smalti::test

#include "SoundFileTest.moc"
