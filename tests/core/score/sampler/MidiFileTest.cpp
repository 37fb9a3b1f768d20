#include "core/score/sampler/MidiFile.h"
#include "core/audio/dsp/Pitch.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/ScoreJson.h"
#include "core/tools/piece/WrittenNotes.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

namespace smalti::test {

class MidiFileTest : public QObject {
    Q_OBJECT

    /// From hexadecimal. At the usual division and tempo, 0x60 ticks are half a second.
    static std::string fileOf(std::initializer_list<const char*> tracks, const char* format = "0001",
                              const char* division = "0060") {
        QByteArray bytes = "MThd" + QByteArray::fromHex(QString("00000006 %1 %2 %3")
                                                            .arg(format)
                                                            .arg(tracks.size(), 4, 16, QChar('0'))
                                                            .arg(division)
                                                            .toLatin1());
        for (const char* track : tracks) {
            const QByteArray body = QByteArray::fromHex(track);
            bytes += "MTrk" + QByteArray::fromHex(QString("%1").arg(body.size(), 8, 16, QChar('0')).toLatin1()) + body;
        }
        return bytes.toStdString();
    }
    /// Such as "60@0+0.5".
    static QString notesIn(const std::string& bytes) {
        QStringList words;
        for (const MidiNote& note : parseMidiFile(bytes).notes) {
            words << QString("%1@%2+%3").arg(note.key).arg(note.time).arg(note.seconds);
        }
        return words.join(' ');
    }
    static fs::path tune(const Scratch& scratch) {
        const std::vector<MidiTrack> tracks{{"tune", {{0.2, 0.5, 60, 127}, {1, 0.6, 64, 64}, {1, 0.6, 67, 64}}},
                                            {"drums", {{0, 0.1, 36, 100, kDrumChannel}}}};
        return scratch.write("tune.mid", midiFileBytes(tracks, {100, 3}, 2));
    }
    static void checkTune(const Sound& sound) {
        QVERIFY(rms(during(sound, 0, 0.19)) < 1e-4 && rms(during(sound, 0.85, 0.95)) < 1e-3);
        VERIFY_NEAR(keyOfHertz(frequencyOf(during(sound, 0.3, 0.6), sound.rate)), 60, 0.03);
        const double first = amplitudeAt(during(sound, 0.3, 0.6), hertzOfKey(60), sound.rate);
        for (const int key : {64, 67}) { // half the velocity is 12 dB down
            VERIFY_NEAR(decibels(amplitudeAt(during(sound, 1.1, 1.4), hertzOfKey(key), sound.rate) / first), -11.9,
                        1.5);
        }
    }

private slots:
    void whatSequencersWriteIsRead() {
        // Running status, a velocity of 0 as the release, a system message, and no end of track.
        QCOMPARE(notesIn(fileOf({"00 903C40 60 3C00 00 F0027EF7 00 C005 00 903E40 8140 803E00"})),
                 QString("60@0+0.5 62@0.5+1"));
        // The tempo doubles in another track.
        const std::string twoTracks = fileOf({"60 FF510303D090 00 FF2F00", "00 903C40 8140 803C00 00 FF2F00"});
        QCOMPARE(notesIn(twoTracks), QString("60@0+0.75"));
        QVERIFY(!parseMidiFile(twoTracks).metre);
        QCOMPARE(notesIn("RIFF....RMIDdata...." + twoTracks), QString("60@0+0.75"));
        QCOMPARE(notesIn(fileOf({"00 903C40 60 803C00", "00 903E40 60 803E00"}, "0002")),
                 QString("60@0+0.5 62@0.5+0.5"));
        QCOMPARE(notesIn(fileOf({"00 903C40 64 803C00"}, "0000", "E728")),
                 QString("60@0+0.1")); // 25 frames of 40 ticks
        // The pedal holds a note until it is lifted or the key is struck again, and one that is never let go ends with
        // the file.
        QCOMPARE(notesIn(fileOf({"00 B0407F 00 903C40 30 803C00 30 903C40 30 803C00 00 913E40 30 B04000 60 FF2F00"})),
                 QString("60@0+0.5 60@0.5+0.5 62@0.75+0.75"));
        // A bend of a quarter of its range, which is then set to 12 semitones.
        QCOMPARE(notesIn(fileOf({"00 E00050 00 903C40 60 803C00 00 B06500 00 6400 00 060C 00 903C40 60 803C00"})),
                 QString("60.5@0+0.5 63@0.5+0.5"));
    }

    void whatIsWrittenComesBack() {
        const MidiTrack track{"a", {{0, 2, 60}, {1, 0.5, 60}, {3000.25, 0.25, 72, 5, 3}}};
        const MidiContent read = parseMidiFile(midiFileBytes(std::array{track}, {133.3, 3, 0.7}, 3001));
        QCOMPARE(read.notes.size(), 3U);
        VERIFY_NEAR(read.notes[0].seconds, 1, 2e-4);
        VERIFY_NEAR(read.notes[1].seconds, 0.5, 2e-4);
        VERIFY_NEAR(read.notes[2].time, 3000.25, 2e-4);
        QVERIFY(read.notes[2].velocity == 5 && read.notes[2].channel == 3 && read.metre.value().beatsInABar == 3);
        VERIFY_NEAR(read.metre->tempo, 133.3, 0.001);
        VERIFY_NEAR(read.metre->downbeat, 0.7, 2e-4);

        const std::vector<ListedNote> listed{
            {0, 0.5, hertzOfKey(61)}, {0.5, 1, 333.25, 0.25}, {0.75, 0.125, hertzOfKey(21)}};
        QCOMPARE(noteListText(listed), std::string("C#4:0.5 333.25:1*0.25 A0:0.125@0.75"));
        QVERIFY(parseNoteList(noteListText(listed), 9) == listed);
        VERIFY_CONTAINS(failureOf([] { parseNoteList("C4@soon", 1); }), "\"C4@soon\" needs a number");
    }

    void aBadFileIsNamedWithItsCause() {
        const Scratch scratch;
        const auto problemWith = [&](const std::string& bytes) {
            std::vector<std::string> warnings;
            return failureOf([&] { inputOfMidiFile(scratch.write("a.mid", bytes), warnings); });
        };
        const std::string good = fileOf({"00 903C40 60 803C00"});
        VERIFY_CONTAINS(problemWith("hello"), "a.mid: it is not a MIDI file");
        VERIFY_CONTAINS(problemWith(good.substr(0, good.size() - 2)), "a.mid: the MIDI file is cut short");
        VERIFY_CONTAINS(problemWith(fileOf({"00 3C40"})), "damaged");
        VERIFY_CONTAINS(problemWith(fileOf({"00 903C40"}, "0000", "0000")), "damaged");
        VERIFY_CONTAINS(problemWith(fileOf({"00 FF2F00"})), "it has no notes");
        VERIFY_CONTAINS(problemWith(fileOf({"FFFFFF7F 903C40 60 803C00"})), "over an hour");
    }

    void anInstrumentAndAMelodyPlayItsNotesAndChords() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        CorpusFile::create(corpus, corpusOf({scratch.write("a.wav", sine(hertzOfKey(61.3), 0.4)),
                                             scratch.write("b.wav", sine(hertzOfKey(66), 1))},
                                            kWholeFiles));
        const Outcome played = cli({"instrument", corpus, "--midi", tune(scratch), "-o", scratch / "i.wav"});
        VERIFY_CONTAINS(played.err, "left out 1 note on channel 10");
        checkTune(decode(scratch / "i.wav").sound);

        QCOMPARE(cli({"mosaic", corpus, tune(scratch), "--save", "m", "--score", scratch / "m.json", "-o",
                      scratch / "m.wav"})
                     .status,
                 0);
        checkTune(decode(scratch / "m.wav").sound);
        QCOMPARE(readScore(scratch / "m.json").tiles.back().layer, 1);
        fs::remove(scratch / "tune.mid");
        QCOMPARE(cli({"render", corpus, "m", "-o", scratch / "again.mid"}).status, 0);
        const MidiContent again = parseMidiFile(bytesOf(scratch / "again.mid"));
        std::set<double> keys;
        std::ranges::transform(again.notes, std::inserter(keys, keys.end()), &MidiNote::key);
        QCOMPARE(keys, (std::set<double>{60, 64, 67}));
        VERIFY_NEAR(again.metre.value().tempo, 100, 0.01);
        QCOMPARE(again.metre->beatsInABar, 3.0);
    }
};

SMALTI_TEST(MidiFileTest)

} // namespace smalti::test

#include "MidiFileTest.moc"
