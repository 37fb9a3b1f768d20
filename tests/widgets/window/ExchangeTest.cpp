#include "core/audio/dsp/Pitch.h"
#include "core/audio/io/Decoder.h"
#include "core/score/sampler/MidiFile.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "tests/support/OtherPrograms.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"
#include "tests/widgets/Studio.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/tools/common/ToolSession.h"
#include "widgets/tools/instrument/InstrumentPanel.h"
#include "widgets/tools/mosaic/MosaicPanel.h"

#include <QComboBox>
#include <QFileDialog>

namespace smalti::test {

/// What goes between the window and other programs of a studio.
class ExchangeTest : public QObject {
    Q_OBJECT

    static void addNotes(Studio& studio, const Scratch& scratch) {
        for (const int key : {57, 60, 64, 69}) {
            scratch.write("in/" + std::to_string(key) + ".wav", sine(hertzOfKey(key), 0.6));
        }
        studio.dropOnWindow({scratch / "in"});
    }
    static void pick(QComboBox& box, const QString& item) {
        QVERIFY2(box.findText(item) >= 0, qPrintable(item));
        box.setCurrentText(item);
        emit box.activated(box.currentIndex());
    }
    static void chooseType(Studio& studio, const QString& label) {
        QFileDialog& dialog = *studio.window.findChildren<QFileDialog*>().constLast();
        const QString filter = dialog.nameFilters().filter(label).at(0);
        dialog.selectNameFilter(filter);
        emit dialog.filterSelected(filter);
    }
    static UnitId bestMatch(Studio& studio) {
        studio.workspace.selection.selectUnit(UnitId{1});
        studio.settle();
        const std::span<const Match> best = studio.workspace.search.best();
        return best.empty() ? UnitId{} : best.front().unit;
    }

private slots:
    void init() { forgetUser(); }

    void importedDescriptorsReachEveryViewAndOutlastARestart() {
        const Scratch scratch;
        auto studio = std::make_unique<Studio>();
        addNotes(*studio, scratch);
        QCOMPARE(bestMatch(*studio), UnitId{2});
        studio->choose("Descriptors from CSV or FluCoMa…");
        studio->answerFileDialog(
            scratch.write("Mood.csv", "File;Warmth\n57.wav;0,1\n60.wav;0,9\n64.wav;0,5\n69.wav;0,15\n"));
        VERIFY_CONTAINS(studio->notices(), "Imported mood: warmth, for 4 files.");
        studio->choose("Match by Them");
        QCOMPARE(bestMatch(*studio), UnitId{4});
        auto& weight = studio->find<ParameterControl>("mood");
        weight.setValue(0); // which leaves nothing to compare
        emit weight.edited(0);
        QVERIFY(metricOf(studio->workspace.search.stages()) == alikeIn("sound"));
        studio->choose("Undo Change What Is Alike");
        pick(studio->find<QComboBox>("X"), "warmth");
        QCOMPARE(studio->workspace.map.layout().x, (std::vector{0.1F, 0.9F, 0.5F, 0.15F}));
        studio->typeFilter("warmth<0.6");
        QCOMPARE(studio->workspace.document.pool().size(), 3U);

        const fs::path path = studio->savedPath();
        studio->window.close();
        studio.reset();
        studio = std::make_unique<Studio>();
        studio->dropOnWindow({path});
        QCOMPARE(studio->find<QComboBox>("X").currentText(), QString("warmth"));
        QCOMPARE(bestMatch(*studio), UnitId{4});
        studio->typeFilter("");

        studio->choose("FluCoMa Dataset and Labels…");
        studio->answerFileDialog(scratch / "out/set.json");
        VERIFY_CONTAINS(text(bytesOf(scratch / "out/set.json")), "\"2\": [0.9]");
        VERIFY_CONTAINS(text(bytesOf(scratch / "out/set labels.json")), "untagged");

        studio->chooseIn("Remove Imported Descriptors", "mood");
        QCOMPARE(studio->find<QComboBox>("X").currentText(), QString("centroid"));
        QCOMPARE(studio->find<QComboBox>("X").findText("warmth"), -1);
        QCOMPARE(bestMatch(*studio), UnitId{2});
        studio->choose("Undo Remove Descriptors");
        QCOMPARE(bestMatch(*studio), UnitId{4});

        studio->choose("Descriptors from CSV or FluCoMa…");
        studio->answerFileDialog(scratch.write("bad.csv", "unit,a\n1,2\n2,3\n3,x\n"));
        VERIFY_CONTAINS(studio->notices(), "bad.csv: line 4, column 2");
    }

    void aDroppedMidiFileBecomesAMelodyThatGoesToADaw() {
        const Scratch scratch;
        Studio studio;
        addNotes(studio, scratch);
        const MidiTrack track{"tune", {{0, 0.5, 62}, {0.5, 0.5, 65}, {0.5, 0.5, 70}}};
        const fs::path tune = scratch.write("tune.mid", midiFileBytes(std::array{track}, {90, 3}, 1));
        studio.showTab("Mosaic");
        studio.drop(studio.find<MosaicPanel>(), {tune});
        const ToolSession& session = studio.session("Mosaic");
        QCOMPARE(mosaicSettingsOf(session.piece()).chosenMethod(), MosaicMethod::Melody);
        const Sound heard = *session.rendering()->sound;
        VERIFY_NEAR(frequencyOf(during(heard, 0.1, 0.4), heard.rate), hertzOfKey(62), 0.5);

        studio.choose("Export Mosaic…");
        QVERIFY(!studio.find<QComboBox>("Tracks or stems").isEnabled());
        chooseType(studio, "Ardour");
        pick(studio.find<QComboBox>("Tracks or stems"), "One for each sound");
        studio.answerFileDialog(scratch / "out/piece.ardour");
        const fs::path written = scratch.path() / "out/piece/piece.ardour";
        QVERIFY(errorInDecibels(exportedByArdour(written), heard) < -30);
        VERIFY_CONTAINS(text(bytesOf(written)), "<Tempo npm=\"90\"");
        VERIFY_CONTAINS(text(bytesOf(written)), "name=\"69.wav\" default-type=\"audio\" strict-io");

        studio.choose("Export Mosaic…");
        chooseType(studio, "stems, 32-bit");
        studio.answerFileDialog(scratch / "out/mix.wav");
        QCOMPARE(decode(scratch / "out/mix.wav").sound.channels, heard.channels);
        const QStringList stems = QDir(text(scratch.path() / "out/mix stems")).entryList(QDir::Files);
        QCOMPARE(static_cast<std::size_t>(stems.size()), session.piece().result.sources.size());
        VERIFY_CONTAINS(stems.join(' '), " 69.wav"); // it is still one for each sound
        QVERIFY(!stems.join(' ').contains(".wav.wav"));

        studio.choose("Select All");
        studio.choose("Export as Sampler Instrument…");
        VERIFY_CONTAINS(studio.find<QComboBox>("Keys").currentText(), "Pitched");
        studio.answerFileDialog(scratch / "out/notes.sfz");
        VERIFY_CONTAINS(text(bytesOf(scratch / "out/notes.sfz")), "lokey=62 hikey=66 pitch_keycenter=64");

        studio.choose("Learn Instrument");
        studio.drop(studio.find<InstrumentPanel>(), {tune});
        VERIFY_CONTAINS(studio.find<QLineEdit>("Note list").text(), "D4:0.5*0.62 F4:0.5*0.62 Bb4:0.5@0.5*0.62");
        VERIFY_NEAR(studio.session("Instrument").rendering()->sound->seconds(), 1, 0.001);
        studio.choose("Export Instrument's Notes…");
        chooseType(studio, "SFZ");
        studio.answerFileDialog(scratch / "out/learned.sfz");
        QCOMPARE(text(bytesOf(scratch / "out/learned.sfz")).count("<region>"), 13);
    }
};

SMALTI_TEST(ExchangeTest)

} // namespace smalti::test

#include "ExchangeTest.moc"
