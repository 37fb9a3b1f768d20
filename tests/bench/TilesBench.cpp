#include "core/audio/dsp/Level.h"
#include "tests/bench/Bench.h"
#include "tests/widgets/Studio.h"
#include "widgets/tools/mosaic/MosaicLanes.h"

#include <QComboBox>
#include <fmt/format.h>

#include <future>

namespace smalti::bench {
namespace {

using Clock = std::chrono::steady_clock;

/// Pulls the player as a device would, and returns when it first gave a block of silence.
Clock::time_point whenItFallsSilent(Player& player) {
    constexpr std::chrono::milliseconds kBlock(4);
    std::array<Samples, 2> sides;
    sides.fill(Samples(test::Studio::kRate * kBlock.count() / 1000));
    do {
        std::this_thread::sleep_for(kBlock);
        player.render(sides[0], sides[1]);
    } while (peakOf(sides[0]) > 0);
    return Clock::now();
}

/// Mutes the tiles around the playhead, since that is an edit whose arrival cannot be mistaken.
void timeTileEdits(test::Studio& studio, const char* preset) {
    std::array<std::vector<double>, 3> times;
    const auto since = [](Clock::time_point start, Clock::time_point end) {
        return std::chrono::duration<double, std::milli>(end - start).count();
    };
    auto& lanes = studio.find<MosaicLanes>();
    for (int minute = 1; minute < 10; ++minute) {
        const double place = minute * 60.0 + 1;
        studio.find<TileSelection>().selectRange({place - 0.5, 3});
        studio.session("Mosaic").player().play(place);
        studio.settle();
        if (peakOf(test::during(studio.hear(0.1), 0.09, 0.1)) == 0) {
            throw Error("the mosaic is silent where it was to be edited");
        }
        auto silence = std::async(std::launch::async, whenItFallsSilent, std::ref(studio.workspace.device.player()));
        const Clock::time_point start = Clock::now();
        QTest::keyClick(&lanes, Qt::Key_M);
        QCoreApplication::processEvents();
        times[1].push_back(since(start, Clock::now()));
        studio.settle();
        times[2].push_back(since(start, Clock::now()));
        times[0].push_back(since(start, silence.get()));
    }
    std::ranges::for_each(times, [](std::vector<double>& own) { std::ranges::sort(own); });
    fmt::print("an edit in ten minutes of {}, with {} tiles: heard after {:.0f} ms, at worst {:.0f} {}; "
               "stored and drawn after {:.0f}; rendered after {:.0f}\n",
               preset, studio.find<MosaicModel>().score().tiles.size(), times[0][4], times[0].back(),
               atMost(fmt::format("hearing an edit of {}", preset), times[0].back(), 50, "ms"), times[1][4],
               times[2][4]);
}

} // namespace

void benchTiles() {
    const test::Scratch scratch;
    const Sound minute = minuteOfTarget();
    const Sound half = test::joined({minute, minute, minute, minute, minute});
    test::forgetUser();
    test::Studio studio;
    studio.dropOnWindow({SMALTI_DEMO_SOUNDS});
    studio.showTab("Mosaic");
    studio.drop(studio.find<MosaicLanes>(), {scratch.write("target.wav", test::joined({half, half}))});
    timeTileEdits(studio, "default");
    studio.choose("Unlock All Tiles");
    QTest::keyClick(&studio.find<QComboBox>("Mosaic preset"), Qt::Key_Down);
    constexpr int kPatienceMs = 600'000;
    if (QTest::qWaitFor([&] { return studio.session("Mosaic").upToDate(); }, kPatienceMs)) {
        timeTileEdits(studio, "harmony");
    }
}

} // namespace smalti::bench
