#include "core/audio/dsp/Level.h"
#include "tests/bench/Bench.h"
#include "tests/bench/StallMeter.h"
#include "tests/widgets/Studio.h"
#include "widgets/tools/mosaic/MosaicLanes.h"
#include "widgets/window/CorpusFiles.h"

#include <QComboBox>
#include <QTableView>
#include <fmt/format.h>
#include <unistd.h>

namespace smalti::bench {
namespace {

using test::Studio;

double millisecondsOf(int rounds, const std::function<void()>& work) {
    return 1000 * race(rounds, {[&] {
                           work();
                           QCoreApplication::processEvents();
                       }})[0];
}

void measureOpening(Studio& studio, const std::filesystem::path& path) {
    const PeakMemory memory;
    const double taken = millisecondsOf(1, [&] {
        studio.find<CorpusFiles>().open(path);
        while (!studio.workspace.document.isOpen()) {
            QTest::qWait(1);
        }
        QTest::mouseClick(&studio.map(), Qt::LeftButton, {}, studio.map().rect().center());
        for (std::array<Samples, 2> sides{Samples(256), Samples(256)}; peakOf(sides[0]) == 0; QTest::qWait(1)) {
            studio.workspace.device.player().render(sides[0], sides[1]);
        }
    });
    const double atFirst = memory.megabytes();
    QTest::qWait(1000);
    studio.settle();
    fmt::print("opening {} units of {} sounds, to the first sound: {:.0f} ms (target 1000) and {:.0f} MB; {:.0f} MB "
               "once all is read ahead (target 600)\n",
               studio.corpus().units().size(), studio.corpus().nodes().size(), taken, atFirst, memory.megabytes());
}

void measureMap(Studio& studio) {
    MapView& map = studio.map();
    int frame = 0;
    const double zooming = millisecondsOf(41, [&] { map.zoom(++frame % 8 < 4 ? 1.25 : 0.8, map.rect().center()); });
    const double picking =
        1000 * race(101, {[&] {
                        static_cast<void>(dotNear(studio.workspace.map.layout(), studio.workspace.document.pool(),
                                                  transformOf(map), {100.0 + 5 * (++frame % 100), 150}, 12));
                    }})[0];
    fmt::print("a frame of zooming: {:.1f} ms (target 16); picking: {:.2f} ms (target 1)\n", zooming, picking);

    map.fit();
    std::vector<float> across = studio.workspace.map.layout().x;
    std::ranges::nth_element(across, across.begin() + 100'000);
    const double right = transformOf(map).toPixel({across[100'000], 0}).x();
    const QRectF area = map.axisRect()->rect();
    const auto lasso = [&] {
        QTest::mousePress(&map, Qt::LeftButton, Qt::ShiftModifier, area.topLeft().toPoint());
        for (const QPointF corner : {QPointF(right, area.top()), QPointF(right, area.bottom()), area.bottomLeft()}) {
            QMouseEvent move(QEvent::MouseMove, corner, corner, Qt::NoButton, Qt::LeftButton, Qt::ShiftModifier);
            QCoreApplication::sendEvent(&map, &move);
        }
        QTest::mouseRelease(&map, Qt::LeftButton, Qt::ShiftModifier, area.bottomLeft().toPoint());
    };
    const double selecting = millisecondsOf(1, lasso);
    const std::size_t selected = studio.workspace.selection.units().size();
    const double tagging = millisecondsOf(1, [&] { QTest::keyClick(studio.window.windowHandle(), Qt::Key_1); });
    const double undoing = millisecondsOf(1, [&] { studio.workspace.document.history().undo(); });
    fmt::print("on {} units: lasso {:.0f} ms, tag {:.0f} ms, undo {:.0f} ms (target 200 each)\n", selected, selecting,
               tagging, undoing);
}

void measureStalls(Studio& studio, const std::filesystem::path& target) {
    StallMeter meter;
    const auto choose = [&](const char* label) { return [&studio, label] { studio.choose(label); }; };
    const auto show = [&](const char* tab) { return [&studio, tab] { studio.showTab(tab); }; };
    MapView& map = studio.map();
    const std::vector<std::pair<const char*, std::function<void()>>> actions{
        {"drag",
         [&] {
             studio.drag(map, {{200, 100}, {300, 150}, {400, 120}});
         }},
        {"filter", [&] { studio.workspace.document.setFilter("pitch>200 and power>-40"); }},
        {"no filter", [&] { studio.workspace.document.setFilter(""); }},
        {"axes", choose("Principal Components")},
        {"spread", choose("Spread Dense Clumps")},
        {"gather", choose("Spread Dense Clumps")},
        {"table", show("Units")},
        {"sort", [&] { studio.find<QTableView>("Units").sortByColumn(6, Qt::AscendingOrder); }},
        {"matrix", show("Similarity")},
        {"statistics", show("Statistics")},
        {"mosaic",
         [&] {
             studio.showTab("Mosaic");
             studio.drop(studio.find<MosaicLanes>(), {target});
         }},
        {"select all", choose("Select All")},
        {"select none", choose("Select None")},
        {"hide a sound", [&] {
             const QModelIndex sound =
                 studio.soundRow(test::text(studio.corpus().nodes().front().file.path.filename()));
             studio.find<QTreeView>("Sounds").model()->setData(sound, Qt::Unchecked, Qt::CheckStateRole);
         }}};
    fmt::print("longest stall in ms (target 100):");
    for (const auto& [name, action] : actions) {
        fmt::print(" {} {};", name, meter.during(studio, action));
    }
    fmt::print("\nthe sound cache holds {} MB of {}\n", studio.workspace.cache->bytes() >> 20U,
               studio.workspace.cache->limit() >> 20U);
}

} // namespace

void benchWindow() {
    const test::Scratch scratch;
    std::filesystem::copy_file(largeCorpus(1'000'000), scratch / "large.smalti");
    const std::filesystem::path target = scratch.write("target.wav", minuteOfTarget());
    const std::filesystem::path files = shortFiles(20'000);
    ::sync(); // or the first edit would wait for the copy above to reach the disk
    {
        Studio studio;
        measureOpening(studio, scratch / "large.smalti");
        measureMap(studio);
        measureStalls(studio, target);
    }
    test::forgetUser();
    Studio studio;
    QElapsedTimer clock;
    clock.start();
    const qint64 stall = StallMeter().during(studio, [&] { studio.dropOnWindow({files}); });
    fmt::print("importing {} files in the window: {:.1f} s, and the longest stall {} ms (target 100)\n",
               studio.corpus().nodes().size(), static_cast<double>(clock.elapsed()) / 1000, stall);
}

} // namespace smalti::bench
