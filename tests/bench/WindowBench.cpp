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

double millisecondsToFirstSound(Studio& studio, const std::filesystem::path& path) {
    const auto waitFor = [](const std::function<bool()>& done) {
        for (const QDeadlineTimer patience(60'000); !done(); QTest::qWait(1)) {
            if (patience.hasExpired()) {
                throw Error("the large corpus gave no sound");
            }
        }
    };
    return millisecondsOf(1, [&] {
        studio.find<CorpusFiles>().open(path);
        waitFor([&] { return studio.workspace.document.isOpen() && studio.workspace.map.layout().placed; });
        QTest::mouseClick(&studio.map(), Qt::LeftButton, {}, studio.map().rect().center());
        std::array<Samples, 2> sides{Samples(256), Samples(256)};
        waitFor([&] {
            studio.workspace.device.player().render(sides[0], sides[1]);
            return peakOf(sides[0]) > 0;
        });
    });
}

/// Each time in a new window, which has no sound in its cache.
void measureOpening(const std::filesystem::path& path) {
    std::vector<double> times;
    double atFirst = 0;
    double atLast = 0;
    for (int round = 0; round < 5; ++round) {
        test::forgetUser();
        Studio studio;
        const PeakMemory memory;
        times.push_back(millisecondsToFirstSound(studio, path));
        atFirst = std::max(atFirst, memory.megabytes());
        QTest::qWait(1000);
        studio.settle();
        atLast = std::max(atLast, memory.megabytes());
    }
    std::ranges::sort(times);
    const double median = times[times.size() / 2];
    fmt::print("opening, to the first sound: {:.0f} ms {}, from {:.0f} to {:.0f}\n", median,
               atMost("opening", median, 500, "ms"), times.front(), times.back());
    fmt::print("memory: {:.0f} MB at the first sound {}, and {:.0f} MB once all is read\n", atFirst,
               atMost("memory at the first sound", atFirst, 600, "MB"), atLast);
}

void measureMap(Studio& studio) {
    MapView& map = studio.map();
    int frame = 0;
    const auto zoom = [&] { map.zoom(++frame % 8 < 4 ? 1.25 : 0.8, map.rect().center()); };
    const double zooming = millisecondsOf(41, [&] {
        zoom();
        QCoreApplication::processEvents(); // the replot; millisecondsOf() then has it painted
    });
    studio.settle();
    const double sharpening = millisecondsOf(9, [&] {
        zoom();
        do {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        } while (!studio.workspace.jobs.idle());
    });
    const double picking =
        1000 * race(101, {[&] {
                        static_cast<void>(dotNear(studio.workspace.map.layout(), studio.workspace.document.pool(),
                                                  transformOf(map), {100.0 + 5 * (++frame % 100), 150}, 12));
                    }})[0];
    fmt::print("a frame of zooming: {:.1f} ms {}, and {:.0f} ms until every dot is drawn anew\n", zooming,
               atMost("a frame of zooming", zooming, 8, "ms"), sharpening);
    fmt::print("picking: {:.2f} ms {}\n", picking, atMost("picking", picking, 1, "ms"));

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
    // Each until it has been drawn and is on disk.
    const auto timeToTheEnd = [&](const char* name, double goal, const std::function<void()>& action) {
        studio.settle();
        const double taken = millisecondsOf(1, [&] {
            action();
            do {
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            } while (!studio.workspace.jobs.idle());
        });
        fmt::print("{} on {} units, to the end of its work: {:.0f} ms {}\n", name,
                   studio.workspace.selection.units().size(), taken, atMost(name, taken, goal, "ms"));
    };
    timeToTheEnd("lasso", 200, lasso);
    timeToTheEnd("tag", 100, [&] { QTest::keyClick(studio.window.windowHandle(), Qt::Key_1); });
    timeToTheEnd("undo", 100, [&] { studio.workspace.document.history().undo(); });
}

void measureStalls(Studio& studio, const std::filesystem::path& target) {
    const auto choose = [&](const char* label) { return [&studio, label] { studio.choose(label); }; };
    const auto show = [&](const char* tab) { return [&studio, tab] { studio.showTab(tab); }; };
    MapView& map = studio.map();
    const auto sortBy = [&](int column) {
        return [&studio, column] { studio.find<QTableView>("Units").sortByColumn(column, Qt::AscendingOrder); };
    };
    const auto firstSound = [&] {
        return studio.soundRow(test::text(studio.corpus().nodes().front().file.path.filename()));
    };
    const auto undo = [&] { studio.workspace.document.history().undo(); };
    const std::vector<TimedAction> actions{
        {"drag", [&] { studio.drag(map, {{200, 100}, {300, 150}, {400, 120}}); }},
        {"filter", [&] { studio.workspace.document.setFilter("pitch>200 and power>-40"); }},
        {"no filter", [&] { studio.workspace.document.setFilter(""); }},
        {"axes", choose("Principal Components")},
        {"spread", choose("Spread Dense Clumps")},
        {"gather", choose("Spread Dense Clumps")},
        {"table", show("Units")},
        {"sort by a number", sortBy(10)},
        {"sort by name", sortBy(1)},
        {"select all in the table", choose("Select All")},
        {"select none in the table", choose("Select None")},
        {"matrix", show("Similarity")},
        {"statistics", show("Statistics")},
        {"mosaic",
         [&] {
             studio.showTab("Mosaic");
             studio.drop(studio.find<MosaicLanes>(), {target});
         }},
        {"select all", choose("Select All")},
        {"tag all", [&] { studio.key(Qt::Key_2); }},
        {"undo that", undo},
        {"select none", choose("Select None")},
        {"hide a sound",
         [&] { studio.find<QTreeView>("Sounds").model()->setData(firstSound(), Qt::Unchecked, Qt::CheckStateRole); }},
        {"show it again", undo},
        {"click a sound", [&] { studio.clickSound(firstSound().data().toString()); }},
        {"remove it", choose("Remove Sounds from Corpus")},
        {"bring it back", undo}};
    printStalls(studio, actions);
    fmt::print("the sound cache holds {} MB of {}\n", studio.workspace.cache->bytes() >> 20U,
               studio.workspace.cache->limit() >> 20U);
}

} // namespace

void benchWindow() {
    const test::Scratch scratch;
    std::filesystem::copy_file(largeCorpus(1'000'000), scratch / "large.smalti");
    const std::filesystem::path target = scratch.write("target.wav", minuteOfTarget());
    const std::filesystem::path files = shortFiles(20'000);
    ::sync(); // or the first edit would wait for the copy above to reach the disk
    measureOpening(scratch / "large.smalti");
    {
        test::forgetUser();
        Studio studio;
        millisecondsToFirstSound(studio, scratch / "large.smalti");
        fmt::print("{} units of {} sounds\n", studio.corpus().units().size(), studio.corpus().nodes().size());
        QTest::qWait(1000);
        studio.settle();
        measureMap(studio);
        measureStalls(studio, target);
    }
    test::forgetUser();
    Studio studio;
    QElapsedTimer clock;
    clock.start();
    const qint64 stall = StallMeter().during(studio, [&] { studio.dropOnWindow({files}); });
    fmt::print("importing {} files in the window: {:.1f} s, and the longest stall {} ms {}\n",
               studio.corpus().nodes().size(), static_cast<double>(clock.elapsed()) / 1000, stall,
               atMost("the stall of an import", static_cast<double>(stall), kLongestStallMs, "ms"));
}

} // namespace smalti::bench
