#include "core/audio/playback/AudioOutput.h"
#include "core/base/Parallel.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/tools/vocoder/LiveVocoder.h"
#include "core/tools/vocoder/Vocode.h"
#include "tests/bench/Bench.h"
#include "tests/support/Fixtures.h"
#include "tests/support/PlainDtw.h"
#include "tests/support/SoundServer.h"

#include <QTimer>
#include <fmt/format.h>
#include <hwy/targets.h>

#include <chrono>

namespace smalti::bench {
namespace {

/// The demo sounds, at as many transpositions as it takes, so that no two excerpts are the same.
std::vector<PaletteExcerpt> paletteLasting(double seconds, int rate) {
    std::vector<PaletteExcerpt> excerpts;
    for (std::size_t i = 0; seconds > 0; ++i) {
        const std::size_t round = i / demoSounds().size();
        const double semitones = 0.35 * static_cast<double>(round) * (round % 2 == 0 ? 1 : -1);
        Sound sound = transposed(demoSounds()[i % demoSounds().size()], std::exp2(semitones / 12));
        sound.rate = rate;
        const std::size_t frames = std::min<std::size_t>(sound.frames(), toFrames(seconds, rate) + 1);
        seconds -= static_cast<double>(frames) / rate;
        excerpts.push_back({std::make_shared<const Sound>(std::move(sound)), {0, frames}});
    }
    return excerpts;
}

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

/// A live vocoder on a private sound server.
struct LiveRig {
    LiveRig(const std::string& input, const std::shared_ptr<const Palette>& palette, const VocoderSettings& settings) {
        if (!server.start() || !server.listen()) {
            throw Error("PulseAudio did not start");
        }
        output.emplace(player, DeviceSettings{.system = "pulse", .input = input});
        if (!QTest::qWaitFor([this] { return output->status().device.input.has_value(); })) {
            throw Error("the input did not open: " + output->status().problem);
        }
        vocoder->use(palette, settings);
        player.play(vocoder);
    }

    test::SoundServer server;
    Player player;
    std::shared_ptr<LiveVocoder> vocoder = std::make_shared<LiveVocoder>(DeviceSettings().bufferFrames);
    std::optional<AudioOutput> output;
};

/// The output is fed back to the input, so a click comes round once for each whole trip.
void measureRoundTrip(const std::shared_ptr<const Palette>& palette, const VocoderSettings& settings) {
    LiveRig rig("Monitor of Out", palette, settings);
    rig.server.hear(1);
    Sound click{palette->rate(), {Samples(1000)}};
    click.channels[0][500] = 0.5F;
    rig.player.play(std::make_shared<const Sound>(click), {.length = click.seconds()});
    const Samples heard = rig.server.hear(1).channels[0];
    const auto loud = [](float sample) { return sample > 0.1F; };
    const auto first = std::find_if(heard.begin(), heard.end(), loud);
    const auto second = std::find_if(heard.end() - first > 100 ? first + 100 : heard.end(), heard.end(), loud);
    if (second == heard.end()) {
        throw Error("the click did not come round");
    }
    fmt::print(
        "latency at {} frames: {:.1f} ms from output to output through PulseAudio, {:.1f} ms of it the vocoder's\n",
        settings.segmentFrames, 1000.0 * static_cast<double>(second - first) / palette->rate(),
        1000.0 * static_cast<double>(rig.vocoder->latency()) / palette->rate());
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
        fmt::print("  three hours of palette take {:.1f}% of one core (target 50%)\n",
                   100 * race(3, {matchingOf(palette, input, false)})[0] / kSeconds);
    }
}

void benchLive() {
    constexpr int kRate = test::SoundServer::kRate;
    const VocoderSettings settings{.bands = 4, .segmentFrames = 8};
    Progress progress;
    const std::vector<PaletteExcerpt> excerpts = paletteLasting(600, kRate);
    for (const auto& [name, tried] :
         {std::pair("the paper's load", settings), {"faithful", kVocoderPresets[0].settings}}) {
        // A steady hiss under the target, so that any digital silence in the output is an underrun.
        Sound target = test::joined({minuteOfTarget(), test::silence(5)});
        test::mixAt(target, test::noise(65, 0.01), 0);
        const test::Scratch scratch;
        LiveRig rig("", std::make_shared<const Palette>(excerpts, layoutOf(tried), progress), tried);
        rig.vocoder->setBalance(tried.followLevel, 90);
        rig.server.speak(scratch.write("target.wav", target));
        rig.server.hear(2);
        rig.vocoder->poll();
        std::size_t hops = 0;
        std::size_t held = 0;
        QTimer timer;
        timer.callOnTimeout([&] {
            const std::vector<LiveHop> heard = rig.vocoder->poll();
            hops += heard.size();
            held += std::ranges::count(heard, true, &LiveHop::held);
        });
        timer.start(50);
        std::size_t gaps = 0;
        std::size_t zeros = 0;
        const Sound heard = rig.server.hear(60);
        for (const float sample : heard.channels[0]) {
            zeros = sample == 0 ? zeros + 1 : 0;
            gaps += zeros == 8 ? 1 : 0;
        }
        fmt::print("{:.0f} s live with a ten-minute palette, {}: {} underruns (target 0); a choice was held in {} of "
                   "{} hops\n",
                   heard.seconds(), name, gaps, held, hops);
    }
    const VocoderSettings dry{.bands = 4, .wet = 0, .segmentFrames = 4};
    measureRoundTrip(std::make_shared<const Palette>(excerpts, layoutOf(dry), progress), dry);
}

} // namespace smalti::bench
