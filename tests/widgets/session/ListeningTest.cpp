#include "core/audio/dsp/Level.h"
#include "tests/widgets/Studio.h"
#include "widgets/session/DragData.h"
#include "widgets/tools/mosaic/MosaicLanes.h"
#include "widgets/views/waveform/WaveformView.h"

#include <QTreeWidget>

namespace smalti::test {

class ListeningTest : public QObject {
    Q_OBJECT

    static constexpr std::array kPitches{300.0, 700.0, 1900.0};

    /// One sound of three units, each 0.3 s of one of kPitches.
    static void addThreeTones(Studio& studio, const Scratch& scratch) {
        studio.workspace.importer.setSegmentation({.method = SegmentMethod::Fixed, .unitMs = 300});
        studio.dropOnWindow(
            {scratch.write("in/tones.wav", joined({sine(kPitches[0], 0.3, 0.2), sine(kPitches[1], 0.3, 0.3),
                                                   sine(kPitches[2], 0.3, 0.4)}))});
    }

private slots:
    void init() { forgetUser(); }

    void aMatchPlaysWhenClickedAndLightsUp() {
        const Scratch scratch;
        Studio studio;
        addThreeTones(studio, scratch);
        studio.click(studio.map(), studio.map().pixelOf(UnitId{1}));
        studio.hear(0.4);
        auto& matches = studio.find<QTreeWidget>("Matches");
        const UnitId second = studio.workspace.map.marked().at(1);
        studio.click(*matches.viewport(), matches.visualItemRect(matches.topLevelItem(1)).center());
        VERIFY_NEAR(frequencyOf(during(studio.hear(0.2), 0.02, 0.2), Studio::kRate), kPitches.at(toNumber(second) - 1),
                    0.5);
        QCOMPARE(studio.workspace.audition.soundingUnits(), std::vector{second});
        QCOMPARE(studio.workspace.selection.currentUnit(), second);
        QCOMPARE(studio.workspace.search.units(), std::vector{UnitId{1}});
    }

    void theWaveformSelectsAndPlaysWithAPlayhead() {
        const Scratch scratch;
        Studio studio;
        addThreeTones(studio, scratch);
        studio.clickSound(text(studio.corpus().nodes().front().name));
        QCOMPARE(studio.workspace.selection.units().size(), 3U);
        auto& waveform = studio.find<WaveformView>();
        studio.click(waveform, {waveform.xOf(0.45), 60});
        QCOMPARE(studio.workspace.selection.currentUnit(), UnitId{2});
        VERIFY_NEAR(strength(studio.hear(0.1), kPitches[1]), 0.3, 0.01);
        VERIFY_NEAR(studio.workspace.audition.playhead(NodeId{1}).value_or(0), 0.4, 0.001);
        studio.key(Qt::Key_Right);
        VERIFY_NEAR(strength(studio.hear(0.2), kPitches[2]), 0.4, 0.01);
        studio.key(Qt::Key_Escape);
        QCOMPARE(peakOf(during(studio.hear(0.1), 0.03, 0.1)), 0.0F);
    }

    void anExcludedTagIsNeverHeardInAnyWayOfBrowsing() {
        const Scratch scratch;
        Studio studio;
        addThreeTones(studio, scratch);
        studio.showTab("Mosaic");
        const QPointF excludedDot = studio.map().pixelOf(UnitId{2});
        studio.drop(studio.find<MosaicLanes>(),
                    {scratch.write("target.wav", joined({sine(kPitches[0], 0.3), sine(kPitches[1], 0.3)}))});
        studio.click(studio.map(), excludedDot);
        studio.key(Qt::Key_1);
        QVERIFY(strength(studio.hear(0.05), kPitches[1]) > 0.2);

        studio.typeFilter("tag!=1");
        QCOMPARE(peakOf(during(studio.hear(0.1), 0.03, 0.1)), 0.0F); // it stops at once
        const auto onlyOthersSound = [&] {
            const Sound heard = studio.hear(1);
            for (int step = 0; step < 19; ++step) {
                if (amplitudeAt(during(heard, step * 0.05, step * 0.05 + 0.1), kPitches[1], heard.rate) > 0.003) {
                    return false;
                }
            }
            return rms(heard.channels[0]) > 0.03;
        };
        studio.choose("Result");
        QVERIFY(strength(studio.hear(1), kPitches[1]) > 0.05); // a piece keeps its pool until it is given another
        studio.chooseIn("Mosaic pool", "Now on the Map");
        studio.choose("Result");
        QVERIFY(onlyOthersSound());
        studio.drag(studio.map(), {excludedDot, excludedDot + QPointF(5, 5)});
        QVERIFY(onlyOthersSound());
        QCOMPARE(studio.find<QTreeWidget>("Matches").topLevelItemCount(), 1);
        studio.showTab("Waveform");
        studio.choose("Play Sound");
        QVERIFY(onlyOthersSound());
        auto& waveform = studio.find<WaveformView>();
        studio.click(waveform, {waveform.xOf(0.45), 60});
        QCOMPARE(peakOf(studio.hear(0.3).channels[0]), 0.0F);
    }

    void aNodeDroppedOnThePanelIsRebuiltFromTheOthersAndUndoes() {
        const Scratch scratch;
        Studio studio;
        addThreeTones(studio, scratch);
        studio.dropOnWindow({scratch.write("in/hiss.wav", noise(0.6))});
        studio.showTab("Mosaic");
        auto& lanes = studio.find<MosaicLanes>();
        QMimeData dragged;
        packIds(dragged, {.nodes = {NodeId{1}}});
        studio.drop(lanes, dragged, lanes.rect().center());
        const auto& mosaic = studio.find<MosaicModel>();
        QCOMPARE(mosaic.score().sources.size(), 1U);
        QVERIFY(mosaic.score().sources.contains(NodeId{2}));

        studio.click(lanes, lanes.targetLane().topLeft() + QPoint(2, 5));
        VERIFY_NEAR(strength(studio.hear(0.2), kPitches[0]), 0.2, 0.01);
        studio.choose("Add Mosaic to Corpus");
        QCOMPARE(studio.corpus().nodes().back().name, std::string("tones mosaic.wav"));
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!mosaic.hasTarget());
        studio.key(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(mosaic.rendered().has_value());
    }
};

SMALTI_TEST(ListeningTest)

} // namespace smalti::test

#include "ListeningTest.moc"
