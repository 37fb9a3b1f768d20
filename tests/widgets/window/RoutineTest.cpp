#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/TreeEdits.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"
#include "tests/widgets/Studio.h"
#include "widgets/session/DragData.h"
#include "widgets/session/RenderFolder.h"
#include "widgets/views/waveform/WaveformView.h"

#include <QDropEvent>
#include <QMimeData>
#include <QTableView>
#include <QTreeWidget>

namespace smalti::test {

/// Stands for a DAW: it reads each file at the moment of the drop.
class OtherWindow : public QWidget {
public:
    OtherWindow() {
        setAcceptDrops(true);
        setAttribute(Qt::WA_ShowWithoutActivating);
        setGeometry(1'350, 100, 200, 400);
        show();
    }

    std::vector<fs::path> files;
    std::vector<Sound> sounds;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override { event->setAccepted(event->mimeData()->hasUrls()); }

    void dropEvent(QDropEvent* event) override {
        for (const QByteArray& line : event->mimeData()->data("text/uri-list").trimmed().split('\n')) {
            files.push_back(toPath(QUrl::fromEncoded(line.trimmed()).toLocalFile()));
            sounds.push_back(stampOf(files.back()) ? decode(files.back()).sound : Sound());
        }
        event->accept();
    }
};

/// It runs on an X server of its own, since a drag between windows needs one.
class RoutineTest : public QObject {
    Q_OBJECT

    /// Presses at `from`, and lets go at `to` on the screen. A drag has an event loop of its own, so a timer makes the
    /// moves.
    static void carry(Studio& studio, QWidget& source, QPointF from, QPoint to, Qt::KeyboardModifiers modifiers = {}) {
        QTest::qWait(QApplication::doubleClickInterval());
        const QPoint end = source.mapFromGlobal(to);
        QList<QPointF> path{from + QPointF(0, -4), from + QPointF(1, -14), from + QPointF(1, -26),
                            end - QPoint(9, 0),    end - QPoint(3, 0),     end};
        bool released = false;
        std::function<void()> step = [&] {
            if (path.isEmpty()) {
                studio.release(source, end, modifiers);
                released = true;
                return;
            }
            const QPointF next = path.takeFirst();
            QTimer::singleShot(40, step);
            studio.move(source, next, modifiers);
        };
        studio.move(source, from);
        studio.press(source, from, modifiers);
        step();
        QTRY_VERIFY(released);
        studio.settle();
    }

private slots:
    void init() {
        if (QGuiApplication::platformName() != "xcb") {
            QSKIP("it needs the X server that CTest starts for it");
        }
        forgetUser();
    }

    void aComposerFindsTagsMatchesAndDragsOut() {
        OtherWindow daw;
        Studio studio;
        studio.dropOnWindow({"/usr/share/hydrogen/data/drumkits"});
        studio.dropOnWindow({"/usr/share/lmms/samples"});
        const Corpus& corpus = studio.corpus();
        QVERIFY(corpus.nodes().size() > 900 && studio.soundRows().size() < 60);

        studio.typeFilter("Snare millo");
        const std::vector<Row> found = studio.workspace.document.pool().rows();
        QVERIFY(found.size() > 10 && std::ranges::all_of(found, [&](Row row) {
                    const QString path = pathText(corpus.nodeOf(row).file.path).toLower();
                    return path.contains("snare") && path.contains("millo");
                }));
        QVERIFY(!studio.soundRows().contains("samples"));

        studio.clickSound("Millo-Drums_v.1");
        QVERIFY(studio.workspace.document.pool().size() < found.size());
        std::set<NodeId> heard;
        for (int step = 0; step < 2; ++step) {
            studio.key(Qt::Key_Down);
            QVERIFY(peakOf(studio.hear(0.05).channels[0]) > 0.003);
            heard.insert(corpus.units().nodes()[corpus.rowOf(studio.workspace.audition.soundingUnits().at(0))]);
        }
        QCOMPARE(heard.size(), 2U);

        const UnitId unit = studio.workspace.selection.units().at(0);
        for (const char* name : {"metallic", "short"}) {
            studio.key(Qt::Key_L, Qt::ControlModifier);
            studio.type(name);
            studio.key(Qt::Key_Return);
        }
        studio.key(Qt::Key_Asterisk);
        QCOMPARE(idsWhere(corpus, "tag=metallic tag=short star=yes").at(0), toNumber(unit));

        studio.typeFilter("");
        studio.clickSound("All sounds");
        const std::size_t sounds = corpus.nodes().size();
        studio.drop(studio.map(), {demoSounds() / "drum_snare_hard.flac"});
        const std::vector<Match> matches = studio.workspace.search.found().matches;
        studio.clickMatch(1);
        studio.key(Qt::Key_3);
        QCOMPARE(idsWhere(corpus, "tag=3"), std::vector{toNumber(matches.at(1).unit)});
        QCOMPARE(corpus.nodes().size(), sounds);

        studio.clickMatch(0);
        studio.clickMatch(2, Qt::ShiftModifier);
        const auto& list = studio.find<QTreeWidget>("Matches");
        carry(studio, *list.viewport(), list.visualItemRect(list.topLevelItem(2)).center(), daw.geometry().center());
        QCOMPARE(daw.sounds.size(), 3U);
        for (std::size_t i = 0; i < 3; ++i) {
            const Row row = corpus.rowOf(studio.workspace.selection.units().at(i));
            VERIFY_NEAR(daw.sounds[i].seconds(), corpus.units().segments()[row].duration, 0.001);
            QVERIFY(peakOf(daw.sounds[i].channels[0]) > 0.003);
            VERIFY_CONTAINS(pathText(daw.files[i].filename()), pathText(corpus.nodeOf(row).file.path.stem()));
        }
        studio.workspace.document.setFile({});
        QTest::qWait(50);
        QVERIFY(std::ranges::all_of(daw.files, [](const fs::path& file) { return fs::exists(file); }));
    }

    void everyViewDragsOutAndADragThatIsDroppedNowhereLeavesNothing() {
        const Scratch scratch;
        OtherWindow daw;
        Studio studio;
        studio.workspace.importer.setSegmentation(kTenthSeconds);
        const fs::path source =
            scratch.write("kit/a.wav", joined({sine(200, 0.1), sine(800, 0.1, 0.2), sine(3'200, 0.1, 0.4)}));
        studio.dropOnWindow({source});
        studio.workspace.editor.run("octave", [](const EditContext& context) {
            return addVariants(context, std::array{NodeId{1}}, {.transpositions = {2}});
        });
        studio.settle();
        const auto dragged = [&](QWidget& from, QPointF at, Qt::KeyboardModifiers modifiers = {}) {
            daw.files.clear();
            carry(studio, from, at, daw.geometry().center(), modifiers);
            QStringList names;
            for (const fs::path& file : daw.files) {
                names << pathText(file.filename());
            }
            return names.join('|');
        };
        carry(studio, studio.map(), studio.map().pixelOf(UnitId{2}),
              studio.window.geometry().topRight() + QPoint(-30, 10), Qt::ControlModifier);
        QTRY_VERIFY(!fs::exists(renderFolder(studio.savedPath())));
        QCOMPARE(studio.corpus().nodes().size(), 2U);

        QCOMPARE(dragged(studio.map(), studio.map().pixelOf(UnitId{2}), Qt::ControlModifier), "a 0.10s (kit).wav");
        VERIFY_NEAR(amplitudeAt(during(daw.sounds.back(), 0.01, 0.09), 800, 44'100), 0.2, 0.01);
        studio.workspace.selection.selectUnits({UnitId{1}, UnitId{3}});
        QCOMPARE(dragged(studio.map(), studio.map().pixelOf(UnitId{3})), "a 0.00s (kit).wav|a 0.20s (kit).wav");
        auto& waveform = studio.find<WaveformView>();
        QCOMPARE(dragged(waveform, {waveform.xOf(0.25), 70}), "a 0.00s (kit).wav|a 0.20s (kit).wav");
        const auto& tree = studio.find<QTreeView>("Sounds");
        QCOMPARE(dragged(*tree.viewport(), tree.visualRect(studio.soundRow("+12 st")).center()), "a +12 st (kit).wav");
        QCOMPARE(dragged(*tree.viewport(), tree.visualRect(studio.soundRow("a.wav")).center()), "a.wav");
        QCOMPARE(daw.files.at(0), source);
        studio.showTab("Units");
        studio.workspace.selection.selectUnit(UnitId{3});
        const auto& table = studio.find<QTableView>("Units");
        QCOMPARE(dragged(*table.viewport(), table.visualRect(table.model()->index(2, 1)).center()),
                 "a 0.20s (kit).wav");
    }
};

SMALTI_TEST(RoutineTest)

} // namespace smalti::test

#include "RoutineTest.moc"
