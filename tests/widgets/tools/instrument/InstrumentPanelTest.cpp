#include "widgets/tools/instrument/InstrumentPanel.h"
#include "core/audio/dsp/Pitch.h"
#include "tests/widgets/Studio.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/tools/instrument/Keyboard.h"
#include "widgets/tools/instrument/NoteTable.h"

#include <QLineEdit>

namespace smalti::test {

class InstrumentPanelTest : public QObject {
    Q_OBJECT

private slots:
    void init() { forgetUser(); }

    void selectedUnitsBecomeAnInstrumentThatFillsItsGaps() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("in/c.wav", sine(hertzOfKey(60), 0.6)),
                             scratch.write("in/e.wav", sine(hertzOfKey(64), 0.6)),
                             scratch.write("in/hiss.wav", noise(0.5)), scratch.write("in/puff.wav", noise(0.4))});
        studio.choose("Select All");
        studio.choose("Learn Instrument");
        VERIFY_CONTAINS(studio.notices(), "2 units could not be used");
        auto& keyboard = studio.find<Keyboard>();
        QCOMPARE(keyboard.learned(), (std::set{60, 64}));

        studio.click(keyboard, keyboard.rectOf(61).center(), Qt::ShiftModifier);
        VERIFY_NEAR(frequencyOf(during(studio.hear(0.3), 0.05, 0.3), Studio::kRate), hertzOfKey(61), 0.5);
        VERIFY_CONTAINS(studio.find<ElidedLabel>("Likeness").fullText(), "Pearson's coefficient 1.000");
        QCOMPARE(studio.find<QLineEdit>("Note list").text(), QString("C♯4"));

        studio.choose("The 3 Notes Missing from Its Range");
        QCOMPARE(studio.corpus().units().size(), 7U);
        VERIFY_NEAR(studio.corpus().units().column(Descriptor::Pitch).back(), hertzOfKey(63), 1);
        studio.choose("Undo Add Sounds");

        auto& notes = studio.find<NoteTable>();
        notes.topLevelItem(0)->setText(1, "C3");
        QCOMPARE(keyboard.learned(), (std::set{48, 64}));
        notes.topLevelItem(1)->setText(1, "loud");
        VERIFY_CONTAINS(studio.notices(), "\"loud\" is no pitch");
        studio.choose("Undo Correct Pitch");
        QCOMPARE(keyboard.learned(), (std::set{60, 64}));
        QCOMPARE(notesOf(instrumentCalled(CorpusFile(studio.savedPath()).corpus(), "c")).size(), 2U);
        studio.choose("Undo Note List");
        QCOMPARE(studio.find<QLineEdit>("Note list").text(), QString());
        studio.choose("Undo Learn Instrument");
        QVERIFY(studio.corpus().pieces().empty() && !keyboard.isEnabled());

        studio.workspace.selection.selectUnit(UnitId{3});
        studio.choose("Learn Instrument");
        VERIFY_CONTAINS(studio.notices(), "no pitched unit");
    }
};

SMALTI_TEST(InstrumentPanelTest)

} // namespace smalti::test

#include "InstrumentPanelTest.moc"
