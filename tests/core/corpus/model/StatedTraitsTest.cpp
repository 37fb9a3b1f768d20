#include "core/corpus/model/StatedTraits.h"
#include "tests/support/Fixtures.h"

#include <bit>

namespace smalti::test {

class StatedTraitsTest : public QObject {
    Q_OBJECT

    /// Such as "128|A minor|loop".
    static QString stated(const Metadata& metadata, const fs::path& file, double seconds = 3.3) {
        const StatedTraits traits = statedTraits(metadata, file, seconds);
        const QString form = traits.form == Form::Loop ? "loop" : "one-shot";
        return (traits.tempo ? QString::number(*traits.tempo) : "") + '|' +
               (traits.key ? text(keyText(*traits.key)) : "") + '|' + (traits.form ? form : "");
    }

    static Metadata withText(std::string_view name, std::string_view value) {
        Metadata metadata;
        metadata.addText(name, value);
        return metadata;
    }

    static Metadata withAcidChunk(std::uint32_t flags, std::uint32_t root, float tempo) {
        const auto words = [](std::initializer_list<std::uint32_t> numbers) {
            return std::string(reinterpret_cast<const char*>(numbers.begin()), 4 * numbers.size());
        };
        const Scratch scratch;
        const std::string body = "WAVEfmt " + words({16, 0x10001, 8'000, 16'000, 0x100002}) + "acid" +
                                 words({24, flags, root, 0, 8, 0x40004, std::bit_cast<std::uint32_t>(tempo)}) + "data" +
                                 words({4, 0});
        return readMetadata(scratch.write("a.wav", "RIFF" + words({static_cast<std::uint32_t>(body.size())}) + body));
    }

private slots:
    void namesAreReadAsSamplePacksWriteThem() {
        for (const auto& [name, expected] : {std::pair("Bass_Am_128bpm.wav", "128|A minor|"),
                                             {"140 BPM F#min pad.aif", "140|F# minor|"},
                                             {"DrumLoop92.5BPM.wav", "92.5||loop"},
                                             {"Loop_64_bpm120.wav", "120||loop"},
                                             {"keys_01_bpm_90_ebmaj.wav", "90|Eb major|"},
                                             {"Sonata in B flat major.flac", "|Bb major|"},
                                             {"SynthEbMinor.wav", "|Eb minor|"},
                                             {"stab_c♯m.wav", "|C# minor|"},
                                             {"bass_hard_c.flac", "|C|"},
                                             {"Piano A4.wav", "|A|"},
                                             {"Pad_A_Gm7.wav", "|G minor|"},
                                             {"Skyline_Em.wav", "|E minor|"},
                                             {"Clap One-Shot.wav", "||one-shot"},
                                             {"Pad 100 - 120bpm.wav", "120||"},
                                             {"x_key_G.wav", "|G|"}}) {
            QCOMPARE(stated({}, name), expected);
        }
    }

    void ordinaryNamesStateNothing() {
        for (const char* name : {"Take A.wav",
                                 "Piano Take B.wav",
                                 "1-100032-A.ogg",
                                 "A day at sea.wav",
                                 "808.wav",
                                 "A piano next door.wav",
                                 "A major storm.wav",
                                 "I Am Here.wav",
                                 "birds 5 am.wav",
                                 "FM Bass.wav",
                                 "DnB bass.wav",
                                 "tone -6 dB.wav",
                                 "Bass Drum C.wav",
                                 "guitar C414.wav",
                                 "Pad 8A.wav",
                                 "bloop.wav",
                                 "a sharp crack.wav",
                                 "Kit #2.wav",
                                 "Strings no loop.wav",
                                 "120-130 BPM/x.wav",
                                 "Greatest Hits/x.mp3",
                                 "Piano/A/x.wav",
                                 "",
                                 "/",
                                 ".wav",
                                 "bpm",
                                 "1.",
                                 "\xE2"}) {
            QCOMPARE(stated({}, name) + name, QString("||") + name);
        }
    }

    void aBareNumberHasToFitTheLength() {
        QCOMPARE(stated({}, "drums_174.wav", 16 * 60 / 174.0), "174||");
        QCOMPARE(stated({}, "drums_090.wav", 12 * 60 / 90.5), "||");
        QCOMPARE(stated({}, "120/drums.wav", 8), "120||");
        QCOMPARE(stated({}, "Kick_120.wav", 0.3), "||");
        QCOMPARE(stated({}, "Kick_120.wav", 0.5), "||");
        QCOMPARE(stated({}, "rain_120.wav", 30), "||");
        QCOMPARE(stated({}, "sine 120 Hz.wav", 2), "||");
    }

    void theNearestFolderFillsInTheRest() {
        QCOMPARE(stated({}, "/Pack/Loops/174bpm/roller.wav"), "174||loop");
        QCOMPARE(stated({}, "/Loops/Kit 1 128bpm Am/One Shots/kick.wav"), "||one-shot");
        QCOMPARE(stated({}, "/Kit 1 128bpm Am/lead 64bpm.wav"), "64|A minor|");
        QCOMPARE(stated({}, "/Loops/Loops and One Shots/x.wav"), "||");
        QCOMPARE(stated({}, "/Loops/a/b/c/x.wav"), "||");
        QCOMPARE(stated({}, "/Loops/hat.wav", 0.2), "||");
    }

    void metadataGoesFirst() {
        Metadata metadata = withText("initialkey", "Dbm");
        metadata.offerTempo(96);
        QCOMPARE(stated(metadata, "Bass_Am_128bpm.wav"), "96|C# minor|");
        QCOMPARE(stated(withText("description", "Warm pad, 128 BPM, in D minor"), "90bpm.wav"), "128|D minor|");
        QCOMPARE(stated(withText("comment", "Piano, mic B, heard from the Loop"), "x.wav"), "||");
        for (const auto& [code, key] : {std::pair("8A", "|A minor|"),
                                        {"08B", "|C major|"},
                                        {"1A", "|Ab minor|"},
                                        {"12B", "|E major|"},
                                        {"2d", "|G major|"},
                                        {"F", "|F major|"},
                                        {"o", "||"}}) {
            QCOMPARE(stated(withText("initialkey", code), "x.wav"), key);
        }
        Metadata take = withText("take", "A");
        take.addText("key", "A");
        QCOMPARE(stated(take, "x.wav"), "|A|");
    }

    void theAcidChunkGivesFormAndRoot() {
        QCOMPARE(stated(withAcidChunk(1, 60, 120), "Loops/x.wav", 2), "||one-shot");
        QCOMPARE(stated(withAcidChunk(2, 60, 120), "x.wav", 4), "120|C|loop");
        QCOMPARE(stated(withAcidChunk(2, 58, 120), "Pad Bbm.wav", 4), "120|Bb minor|loop");
    }

    void aSustainLoopIsNoLoop() {
        Metadata metadata;
        metadata.addLoop({1'000, 20'000});
        metadata.rootKey = 60;
        QCOMPARE(stated(metadata, "x.wav"), "||");
        metadata.rootKey = 57;
        QCOMPARE(stated(metadata, "x.wav"), "|A|");
    }
};

SMALTI_TEST(StatedTraitsTest)

} // namespace smalti::test

#include "StatedTraitsTest.moc"
