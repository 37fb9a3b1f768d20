#include "core/query/stages/SearchPresets.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"
#include "tests/support/SoundServer.h"
#include "tests/widgets/Studio.h"
#include "widgets/views/map/MapOverlay.h"
#include "widgets/views/matches/RegionView.h"
#include "widgets/window/CorpusFiles.h"

#include <QLabel>
#include <QScrollBar>
#include <QTreeWidget>

namespace smalti::test {

class MatchesTest : public QObject {
    Q_OBJECT

    static void addTones(Studio& studio, const Scratch& scratch) {
        for (const int hertz : {200, 800, 3200}) {
            scratch.write("in/" + std::to_string(10'000 + hertz) + ".wav", sine(hertz, 0.3));
        }
        studio.dropOnWindow({scratch / "in"});
    }

    static UnitId best(const Studio& studio) { return studio.workspace.search.found().matches.at(0).unit; }

private slots:
    void init() { forgetUser(); }

    void aDroppedSoundIsATargetWhoseRegionLeadsTheMatches() {
        const Scratch scratch;
        auto studio = std::make_unique<Studio>();
        addTones(*studio, scratch);
        studio->drop(studio->map(), {scratch.write("voice.wav", joined({pluck(810, 0.5), sine(3'150, 0.5, 0.1)}))});
        QCOMPARE(studio->corpus().nodes().size(), 3U);
        QCOMPARE(studio->find<QLabel>("Searched for").text(), "Like voice.wav");
        QCOMPARE(best(*studio), UnitId{2});
        const double across = outsideMarker(studio->map(), studio->workspace).value_or(QPointF()).x();
        VERIFY_NEAR(across, studio->map().pixelOf(UnitId{2}).x(), 40);
        studio->choose("Play the Outside Sound");
        QVERIFY(strength(studio->hear(0.1), 810) > 0.05);

        auto& view = studio->find<RegionView>();
        const double y = view.body().center().y();
        studio->drag(view, {{view.xOf(0.25), y}, {view.xOf(0.5), y}, {view.xOf(0.9), y}});
        QCOMPARE(best(*studio), UnitId{3});
        QVERIFY(strength(studio->hear(0.2), 3'200) > 0.3);

        const Segment region = studio->workspace.outside.region();
        studio->click(studio->map(), studio->map().pixelOf(UnitId{1}));
        QCOMPARE(studio->find<QLabel>("Searched for").text(), "Like 10200.wav");
        studio->key(Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(best(*studio), UnitId{3});
        studio->workspace.document.setFile({});
        studio = nullptr;
        studio = std::make_unique<Studio>();
        studio->find<CorpusFiles>().openLast();
        studio->settle();
        QVERIFY(studio->workspace.outside.region() == region && best(*studio) == UnitId{3});

        studio->click(studio->map(), studio->map().pixelOf(UnitId{2}));
        studio->find<CorpusFiles>().open(studio->savedPath());
        studio->settle();
        QVERIFY(studio->workspace.outside.name() == "voice.wav" &&
                studio->workspace.search.units() == std::vector{UnitId{2}});
    }

    void whatIsNoSoundIsNamedAndAFolderIsAdded() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        studio.drop(studio.find<QTreeWidget>("Matches"), {scratch.write("notes.wav", "words")});
        VERIFY_CONTAINS(studio.notices(), "notes.wav: it is not in a sound format");
        studio.drop(studio.map(), {scratch.write("more/a.wav", noise(0.1)).parent_path()});
        QVERIFY(studio.workspace.outside.sound() == nullptr && studio.corpus().nodes().size() == 4);
    }

    void keysActOnTheHighlightedRowAndTheListStays() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        studio.click(studio.map(), studio.map().pixelOf(UnitId{1}));
        const std::vector<Match> matches = studio.workspace.search.found().matches;
        studio.clickMatch(0);
        studio.key(Qt::Key_Down);
        studio.key(Qt::Key_1);
        QCOMPARE(idsWhere(studio.corpus(), "tag=1"), std::vector{toNumber(matches.at(1).unit)});
        QCOMPARE(best(studio), matches.at(0).unit);
        studio.key(Qt::Key_Return);
        QCOMPARE(studio.workspace.search.units(), std::vector{matches.at(1).unit});
        studio.key(Qt::Key_Left, Qt::AltModifier);
        QCOMPARE(studio.workspace.search.units(), std::vector{UnitId{1}});
        studio.key(Qt::Key_Right, Qt::AltModifier);
        QCOMPARE(studio.workspace.search.units(), std::vector{matches.at(1).unit});
    }

    void theListGrowsAsItIsScrolledOrHoldsOnePerSound() {
        const Scratch scratch;
        Studio studio;
        studio.workspace.importer.setSegmentation(kTenthSeconds);
        studio.dropOnWindow({scratch.write("a.wav", noise(50)), scratch.write("b.wav", sine(300, 0.2))});
        studio.workspace.selection.selectUnit(UnitId{1});
        studio.settle();
        const auto& list = studio.find<QTreeWidget>("Matches");
        QVERIFY(list.topLevelItemCount() < 100);
        for (int round = 0; round < 8; ++round) {
            list.verticalScrollBar()->triggerAction(QScrollBar::SliderToMaximum);
            studio.settle();
        }
        QCOMPARE(list.topLevelItemCount(), 501);
        studio.choose("One per Sound");
        QCOMPARE(list.topLevelItemCount(), 2);
        studio.clickSound("b.wav"); // whose own units are no matches for it
        QCOMPARE(list.topLevelItemCount(), 1);
    }

    void aRecordingBecomesTheTarget() {
        SoundServer server;
        QVERIFY(server.start());
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        studio.workspace.search.setStages(loadSearch("nearest")); // a take's envelope depends on when the server began
        studio.workspace.device.connectToDevice();
        QTRY_VERIFY_WITH_TIMEOUT(studio.workspace.device.status().state == OutputStatus::State::Running, 20'000);
        server.speak(scratch.write("speech.wav", sine(800, 30)));
        studio.choose("Record a Sound to Match");
        QTRY_VERIFY_WITH_TIMEOUT(studio.find<QLabel>("Searched for").text().contains("2"), 20'000);
        studio.choose("Record a Sound to Match");
        studio.settle();
        QCOMPARE(studio.workspace.outside.name(), "recording.wav");
        QVERIFY(best(studio) == UnitId{2} && studio.corpus().nodes().size() == 3);
        QTRY_COMPARE_WITH_TIMEOUT(server.openInputs(), 0, 20'000);
    }
};

SMALTI_TEST(MatchesTest)

} // namespace smalti::test

#include "MatchesTest.moc"
