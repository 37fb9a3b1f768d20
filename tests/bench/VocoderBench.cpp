#include "core/base/Parallel.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/tools/vocoder/Vocode.h"
#include "tests/bench/Bench.h"
#include "tests/support/Fixtures.h"
#include "tests/support/PlainDtw.h"

#include <fmt/format.h>
#include <hwy/targets.h>

#include <chrono>

namespace smalti::bench {
namespace {

/// Each frame's levels for the first seconds of the target.
std::vector<FilterLevels> inputFrames(const FilterBank& bank, double seconds) {
    const auto sound = std::make_shared<const Sound>(excerpt(minuteOfTarget(), 0, seconds));
    PaletteExcerpt excerpt{sound, {0, sound->frames()}};
    const Samples levels = analyseExcerpt(excerpt, bank, Progress::unwatched());
    std::vector<FilterLevels> frames(levels.size() / bank.filters());
    for (std::size_t i = 0; i < frames.size(); ++i) {
        std::copy_n(&levels[i * bank.filters()], bank.filters(), frames[i].begin());
    }
    return frames;
}

std::function<void()> matchingOf(const Palette& palette, const std::vector<FilterLevels>& input, bool rowByRow) {
    return [&input, matcher = std::make_shared<Matcher>(palette, VocoderSettings{.rowByRow = rowByRow ? 1.0 : 0.0})] {
        for (std::size_t frame = 0; frame < input.size(); ++frame) {
            matcher->take(static_cast<std::int64_t>(frame), input[frame]);
        }
    };
}

void racePlainDtw(const PaletteLayout& layout) {
    Progress progress;
    const Palette palette(paletteLasting(180, kVocoderRate), layout, progress);
    const std::vector<FilterLevels> input = inputFrames(palette.bank(), 10);
    std::vector<Samples> levels;
    for (PaletteExcerpt excerpt : palette.excerpts()) {
        levels.push_back(analyseExcerpt(excerpt, palette.bank(), progress));
    }
    std::vector<std::vector<BandFrames>> segments(layout.bands);
    for (std::size_t band = 0; band < layout.bands; ++band) {
        const IndexRange filters = palette.bank().filtersOf(band);
        for (const auto& [excerpt, frames] : palette.segments()) {
            segments[band].push_back({&levels[excerpt][frames.begin * layout.filters + filters.begin], frames.size(),
                                      layout.filters, filters.size()});
        }
    }
    const auto plain = [&] {
        for (std::size_t frame = 0; frame + layout.segmentFrames <= input.size(); frame += layout.segmentFrames) {
            for (std::size_t band = 0; band < layout.bands; ++band) {
                const IndexRange filters = palette.bank().filtersOf(band);
                test::plainDtwWinner({&input[frame][filters.begin], layout.segmentFrames, kMostFilters, filters.size()},
                                     segments[band]);
            }
        }
    };
    const auto atMostAvx2 = [work = matchingOf(palette, input, false)] {
        hwy::DisableTargets(HWY_AVX2 - 1); // the better targets have the lower bits
        work();
        hwy::DisableTargets(0);
    };
    const std::vector<double> seconds =
        race(3, {plain, matchingOf(palette, input, false), atMostAvx2, matchingOf(palette, input, true)});
    const std::string work = fmt::format("DTW of 10 s, {} filters, {} comparisons a segment", layout.filters,
                                         palette.segments().size() * layout.bands);
    printRatio(work, seconds[1], "plain -O2", seconds[0], 10);
    printRatio("  with at most AVX2", seconds[2], "plain -O2", seconds[0], 10);
    printRatio("  row by row, which skips nothing", seconds[3], "plain -O2", seconds[0], 0);
}

} // namespace

void benchVocoder() {
    const std::vector<PaletteExcerpt> hours = paletteLasting(3 * 3600, kVocoderRate);
    for (const std::size_t filters : {16, 30}) { // those of the paper's figure 5, and of its tests
        const PaletteLayout layout{.filters = filters, .bands = 4, .segmentFrames = 8};
        racePlainDtw(layout);
        Progress progress;
        const Palette palette(hours, layout, progress);
        constexpr double kSeconds = 20;
        const std::vector<FilterLevels> input = inputFrames(palette.bank(), kSeconds);
        const double load = 100 * race(3, {matchingOf(palette, input, false)})[0] / kSeconds;
        fmt::print("  three hours of palette take {:.1f}% of one core {}\n", load,
                   atMost(fmt::format("three hours of palette, {} filters", filters), load, 50, "%"));
    }
}

} // namespace smalti::bench
