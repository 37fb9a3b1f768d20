#include "core/corpus/model/TagEdits.h"
#include "tests/widgets/Studio.h"
#include "widgets/views/sounds/SoundActions.h"

#include <QLabel>
#include <QScrollBar>
#include <QSemaphore>
#include <QSignalSpy>
#include <QTableView>

namespace smalti::test {

/// So many units that the window lays them out, draws, sorts and sums them in the background.
class CrowdTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t kUnits = kMostUnitsAtOnce + 10'000;

    void openCrowd(Studio& studio) const {
        fs::copy_file(scratch_ / "crowd.smalti", scratch_ / "open.smalti", fs::copy_options::overwrite_existing);
        studio.dropOnWindow({scratch_ / "open.smalti"});
    }

    /// Whether the map has the layout that it would get if all were worked out anew.
    static bool isLaidOutRightly(Studio& studio) {
        studio.settle();
        const MapModel& map = studio.workspace.map;
        MapLayout fresh;
        updateLayout(fresh, ~LayoutParts(),
                     {studio.corpus(), studio.workspace.document.pool(), map.channels(), theme()});
        const MapLayout& shown = map.layout();
        return shown.placed && shown.x == fresh.x && shown.y == fresh.y && shown.colours == fresh.colours &&
               shown.sizes == fresh.sizes && shown.rings == fresh.rings;
    }

    Scratch scratch_;

private slots:
    void initTestCase() {
        const Corpus random = randomCorpus(kUnits, 1);
        Corpus corpus = corpusOf({scratch_.write("a.wav", noise(0.5))});
        Edit edit;
        for (Row row = 0; row < kUnits; ++row) {
            Unit& unit = edit.addUnits.emplace_back(random.units().unit(row));
            unit.id = UnitId{static_cast<std::int64_t>(row) + 100};
            unit.node = NodeId{1};
            unit.segment = {0.1, 0.25};
            unit.descriptors[Descriptor::Centroid] = 1000 + 20 * unit.descriptors[mfcc(0)];
        }
        corpus.apply(edit);
        CorpusFile::create(scratch_ / "crowd.smalti", corpus);
    }
    void init() { forgetUser(); }

    void theLayoutCatchesUpWithEveryChange() {
        Studio studio;
        openCrowd(studio);
        QVERIFY(isLaidOutRightly(studio));
        Document& document = studio.workspace.document;
        MapModel& map = studio.workspace.map;

        // Each comes before the work on the one before has arrived.
        map.setChannels({.x = {MapChannel::Kind::Component, 0}, .colour = {MapChannel::Kind::Tag}});
        document.setFilter("mfcc2>-20");
        document.apply("Tag", addTag(studio.corpus(), std::array{UnitId{500}}, plainTag(TagId{3})));
        QVERIFY(isLaidOutRightly(studio));

        const auto placeOf = [&](UnitId unit) { return map.layout().x.at(studio.corpus().rowOf(unit)); };
        const float place = placeOf(UnitId{9'000});
        document.apply("Remove", {.removeUnits = {UnitId{100}, UnitId{101}, UnitId{7'000}}});
        QCOMPARE(map.layout().x.size(), studio.corpus().units().size());
        QCOMPARE(placeOf(UnitId{9'000}), place);
        document.history().undo();
        QVERIFY(isLaidOutRightly(studio));

        map.setChannels({.spread = true});
        QVERIFY(isLaidOutRightly(studio));
    }

    void stepsThatArePreparedInTheBackgroundKeepTheirOrder() {
        Studio studio;
        openCrowd(studio);
        const UnitTable before = studio.corpus().units();
        History& history = studio.workspace.document.history();
        for (const UnitId unit : {UnitId{200}, UnitId{3'000}}) {
            studio.workspace.selection.selectUnit(unit);
            studio.map().setFocus();
            studio.key(Qt::Key_Delete);
            studio.settle();
        }
        history.undo();
        history.undo();
        history.redo();
        studio.settle();
        const UnitTable stored = CorpusFile(studio.savedPath()).corpus().units();
        QCOMPARE(stored.size(), before.size() - 1);
        QVERIFY(!stored.rowOf(UnitId{200}));
        QVERIFY(stored.unit(*stored.rowOf(UnitId{3'000})) == before.unit(*before.rowOf(UnitId{3'000})));
    }

    void anUndoThatArrivesLaterSaysWhatItUndid() {
        Studio studio;
        openCrowd(studio);
        studio.workspace.document.apply("Remove", {.removeUnits = {UnitId{100}}});
        studio.settle();
        const QSignalSpy said(&studio.workspace.notices, &Notices::mentioned);
        studio.key(Qt::Key_Z, Qt::ControlModifier);
        studio.settle();
        QVERIFY(studio.corpus().units().rowOf(UnitId{100}));
        QVERIFY(said.contains({"Undone: Remove"}));
    }

    void hidingDoesNotWaitForASlowEdit() {
        Studio studio;
        openCrowd(studio);
        studio.clickSound("a.wav");
        const auto gate = std::make_shared<QSemaphore>();
        const QSemaphoreReleaser opening(*gate);
        studio.workspace.editor.run("Slow", [gate](const EditContext&) {
            gate->acquire();
            return Edit();
        });
        for (QAction* action : studio.find<SoundActions>().all()) {
            if (action->text() == "&Hide Selected Sounds") {
                action->trigger();
            }
        }
        QVERIFY(studio.corpus().node(NodeId{1}).hidden);
    }

    void quittingSaysThatItWaitsForTheLastEdit() {
        Studio studio;
        openCrowd(studio);
        const fs::path path = studio.savedPath();
        studio.workspace.document.apply("Tag", addTag(studio.corpus(), std::array{UnitId{500}}, plainTag(TagId{3})));
        QVERIFY(!studio.window.close());
        QCOMPARE(studio.find<QLabel>("unfinished").text(), "Saving your latest changes");
        QTRY_VERIFY_WITH_TIMEOUT(!studio.window.isVisible(), 60'000);
        QCOMPARE(countTags(CorpusFile(path).corpus()).at(TagId{3}), 1U);
    }

    void aZoomEndsWithTheSamePictureByAnyWay() {
        Studio studio;
        openCrowd(studio);
        MapView& map = studio.map();
        const auto picture = [&] {
            studio.settle();
            return map.grab().toImage();
        };
        const QImage whole = picture();
        map.zoom(4, map.rect().center());
        QVERIFY(picture() != whole);
        map.zoom(2, map.rect().topLeft());
        QTest::qWait(1);
        map.fit();
        QCOMPARE(picture(), whole);
    }

    void theTableSortsAndShowsAScatteredSelection() {
        Studio studio;
        openCrowd(studio);
        studio.showTab("Units");
        auto& table = studio.find<QTableView>("Units");
        const QAbstractItemModel& model = *table.model();
        table.sortByColumn(0, Qt::DescendingOrder);
        studio.settle();
        const auto unitAt = [&](int row) { return UnitId{model.index(row, 0).data().toLongLong()}; };
        QCOMPARE(unitAt(0), studio.corpus().units().ids().back());

        Selection& selection = studio.workspace.selection;
        selection.selectUnits(unitsIn(studio.corpus(), poolWhere(studio.corpus(), "mfcc3>0")));
        const std::size_t selected = selection.units().size();
        table.verticalScrollBar()->setValue(100'000);
        const int top = table.rowAt(0);
        for (int row = top; row < top + 20; ++row) {
            QCOMPARE(table.selectionModel()->isRowSelected(row), selection.contains(unitAt(row)));
        }
        const bool was = selection.contains(unitAt(top + 1));
        QTest::mouseClick(table.viewport(), Qt::LeftButton, Qt::ControlModifier,
                          table.visualRect(model.index(top + 1, 0)).center());
        QCOMPARE(selection.units().size(), was ? selected - 1 : selected + 1);

        studio.settle();
        QCOMPARE(studio.fact("duration"),
                 valueText(0.25 * static_cast<double>(selection.units().size()), Quantity::Seconds));
    }
};

SMALTI_TEST(CrowdTest)

} // namespace smalti::test

#include "CrowdTest.moc"
