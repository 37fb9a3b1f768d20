#include "core/corpus/model/Rejections.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/query/layout/StoredLayout.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"
#include "tests/widgets/Studio.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/views/common/MetricForm.h"
#include "widgets/window/CorpusFiles.h"

#include <QComboBox>
#include <QSpinBox>
#include <QTreeWidget>

namespace smalti::test {

class EarTest : public QObject {
    Q_OBJECT

    /// Units 1 to 6 are plucks, and 7 to 12 are noises. Two of each get a tag.
    static void addAndTag(Studio& studio, const Scratch& scratch) {
        for (int i = 0; i < 6; ++i) {
            scratch.write("in/a" + std::to_string(i) + ".wav", pluck(400 + 15 * i, 0.3));
            scratch.write("in/b" + std::to_string(i) + ".wav", noise(0.3 + 0.02 * i, 0.05 + 0.04 * i, i + 1));
        }
        studio.dropOnWindow({scratch / "in"});
        for (const auto& [unit, key] : {std::pair(1, Qt::Key_1), {4, Qt::Key_1}, {7, Qt::Key_2}, {10, Qt::Key_2}}) {
            studio.click(studio.map(), studio.map().pixelOf(UnitId{unit}));
            studio.workspace.selection.selectUnit(UnitId{unit});
            studio.key(key);
        }
    }

    static UnitId leastCertain(const Studio& studio) {
        return std::ranges::min(studio.workspace.suggestions.shown(), {}, &Suggestion::confidence).unit;
    }

private slots:
    void init() { forgetUser(); }

    void suggestionsAreHollowDotsAndTagNothingUnasked() {
        const Scratch scratch;
        Studio studio;
        addAndTag(studio, scratch);
        const std::vector<QRgb>& hollows = studio.workspace.map.layout().hollows;
        QCOMPARE(hollows.at(1), tagColour(studio.corpus(), TagId{1}));
        QCOMPARE(hollows.at(11), tagColour(studio.corpus(), TagId{2}));
        QCOMPARE(hollows.at(0), 0U);
        QCOMPARE(idsWhere(studio.corpus(), "tag=0").size(), 8U);

        studio.workspace.selection.selectUnit(UnitId{12});
        studio.settle();
        VERIFY_CONTAINS(studio.fact("suggested"), "Tag 2, ");
        studio.key(Qt::Key_Y);
        QCOMPARE(idsWhere(studio.corpus(), "tag=2"), (std::vector<std::int64_t>{7, 10, 12}));
        studio.choose("Show on the Map");
        QVERIFY(studio.workspace.map.layout().hollows.empty());
    }

    void theLeastCertainIsHeardFirstAndOneKeyMovesOn() {
        const Scratch scratch;
        auto studio = std::make_unique<Studio>();
        addAndTag(*studio, scratch);
        studio->choose("Suggest Tags for the Rest");
        QCOMPARE(studio->find<QTreeWidget>("Suggestions").topLevelItemCount(), 8);
        const UnitId first = leastCertain(*studio);
        studio->key(Qt::Key_Down);
        QCOMPARE(studio->workspace.selection.units(), std::vector{first});

        studio->workspace.audition.stop();
        studio->hear(0.5);
        studio->key(Qt::Key_Y);
        QVERIFY(studio->corpus().units().tags()[studio->corpus().rowOf(first)].first() != TagId::None);
        const UnitId second = leastCertain(*studio);
        QCOMPARE(studio->workspace.selection.units(), std::vector{second});
        QVERIFY(rms(studio->hear(0.1).channels[0]) > 0.01);

        studio->key(Qt::Key_N);
        QVERIFY(studio->workspace.suggestions.find(second) == nullptr);
        studio->key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(studio->workspace.suggestions.find(second) != nullptr);
        studio->key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);

        studio->workspace.document.setFile({});
        studio = nullptr;
        studio = std::make_unique<Studio>();
        studio->find<CorpusFiles>().openLast();
        studio->settle();
        QVERIFY(studio->find<QTreeWidget>("Suggestions").isVisible());
        QVERIFY(studio->workspace.suggestions.any() && studio->workspace.suggestions.find(second) == nullptr);
    }

    void acceptingAllAboveAConfidenceIsOneStep() {
        const Scratch scratch;
        Studio studio;
        addAndTag(studio, scratch);
        studio.choose("Suggest Tags for the Rest");
        std::vector<Suggestion> sorted = studio.workspace.suggestions.shown();
        std::ranges::sort(sorted, {}, &Suggestion::confidence);
        const int least = static_cast<int>(100 * sorted.front().confidence) + 1;
        const auto above = std::ranges::count_if(
            sorted, [&](const Suggestion& each) { return 100 * each.confidence >= static_cast<float>(least); });
        QVERIFY(above > 0 && above < 8);
        studio.find<QSpinBox>("Least confidence").setFocus();
        studio.find<QSpinBox>("Least confidence").setValue(least);
        studio.choose("Accept All");
        QCOMPARE(std::ssize(idsWhere(studio.corpus(), "tag=0")), 8 - above);
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(idsWhere(studio.corpus(), "tag=0").size(), 8U);
    }

    void unitsAreAlikeInSoundUntilToldOtherwise() {
        const Scratch scratch;
        Studio studio;
        addAndTag(studio, scratch);
        QVERIFY(metricOf(studio.workspace.search.stages()) == alikeIn("sound"));
        studio.choose("UMAP: Like Units Together");
        QVERIFY(storedUmapSettings(studio.corpus()).metric == alikeIn("sound"));

        auto& likeness = studio.find<QComboBox>("Alike in");
        for (const char* name : {"Pitch", "Timbre", "Sound"}) {
            emit likeness.activated(likeness.findText(name));
            QVERIFY(metricOf(studio.workspace.search.stages()) == alikeIn(QString(name).toLower().toStdString()));
            QCOMPARE(likeness.currentText(), name);
        }
        auto* slider = likeness.parentWidget()->findChild<ParameterControl*>();
        for (ParameterControl* control : likeness.parentWidget()->findChildren<ParameterControl*>()) {
            slider = control->isVisibleTo(likeness.parentWidget()) ? control : slider; // the last is the loudness
        }
        slider->setValue(2);
        emit slider->edited(2);
        QVERIFY(metricOf(studio.workspace.search.stages()).sound == Aspects{.loudness = 2});
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(slider->value(), 0.0);
    }

    void anOlderCorpusOpensAtOnceAndFillsInWithNothingToUndo() {
        const Scratch scratch;
        const fs::path path = corpusOfFormat(scratch, 6);
        Studio studio;
        studio.workspace.map.setChannels(
            {.x = MapChannel::of(Descriptor::Attack), .colour = MapChannel::of(Descriptor::Noisiness)});
        studio.workspace.document.setFile(std::make_unique<CorpusFile>(path));
        QVERIFY(studio.corpus().units().anyOutdated().any());
        QVERIFY(std::ranges::all_of(studio.workspace.map.layout().x, isMeasured));
        studio.workspace.document.setFilter("decay>0");
        QVERIFY(studio.workspace.document.pool().empty());

        studio.settle();
        QCOMPARE(studio.workspace.document.pool().size(), 5U);
        QVERIFY(studio.workspace.map.layout().x[0] != studio.workspace.map.layout().x[1]);
        QCOMPARE(studio.workspace.document.history().stack().count(), 0);
        QVERIFY(CorpusFile(path).corpus().units().anyOutdated().none());
        VERIFY_CONTAINS(studio.notices(), "A copy of it as it was");
    }

    void eachSoundIsCutAsSuitsItAndSaysHow() {
        const Scratch scratch;
        Studio studio;
        const auto hertzAt = [](double time) {
            return 220 * std::exp2((2 * std::floor(2 * time) + 0.4 * std::sin(35 * time)) / 12);
        };
        scratch.write("in/sung.wav", voice(2, hertzAt, [](double time) { return 0.2 * std::min(1.0, 20 * time); }));
        scratch.write("in/hit 174bpm Am.wav", joined({pluck(300, 0.3), pluck(500, 0.3)}));
        studio.dropOnWindow({scratch / "in"});
        studio.clickSound("sung.wav");
        QCOMPARE(studio.fact("cut"), "at sung or legato notes");
        QCOMPARE(studio.workspace.selection.units().size(), 4U);
        studio.clickSound("hit 174bpm Am.wav");
        QCOMPARE(studio.fact("cut"), "at attacks");
        QCOMPARE(studio.fact("tempo"), "174 bpm");
        QCOMPARE(studio.fact("key"), "A minor");
        studio.typeFilter("tempo=174 key=Am");
        QCOMPARE(studio.workspace.document.pool().size(), 2U);
    }
};

SMALTI_TEST(EarTest)

} // namespace smalti::test

#include "EarTest.moc"
