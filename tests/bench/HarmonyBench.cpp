#include "core/audio/playback/AudioOutput.h"
#include "core/base/Parallel.h"
#include "core/score/Render.h"
#include "core/tools/mosaic/harmony/Harmony.h"
#include "core/tools/mosaic/harmony/LiveHarmony.h"
#include "tests/bench/Bench.h"
#include "tests/support/Fixtures.h"
#include "tests/support/SoundServer.h"

#include <QTimer>
#include <fmt/format.h>

#include <ctime>

namespace smalti::bench {
namespace {

constexpr int kServerRate = test::SoundServer::kRate;

void timeHarmony() {
    const ThreadLimit oneThread(1);
    const Corpus corpus = test::corpusOf({SMALTI_DEMO_SOUNDS});
    const Pool pool = poolWhere(corpus, "");
    const Sound target = minuteOfTarget();
    const MosaicSettings settings = mosaicPreset("harmony", {});
    const auto make = [&] {
        SoundCache cache;
        Progress progress;
        std::vector<std::string> notes;
        const Score score = makeMosaic({corpus, pool, {target}, settings, cache, progress}, notes);
        renderScore(score, corpus, cache, score.rate, progress);
    };
    const double speed = target.seconds() / race(3, {make})[0];
    fmt::print(
        "harmony of 60 s over the demo sounds on one thread, read, matched and rendered: {:.1f} times real time {}\n",
        speed, atLeast("60 s on one thread", speed, 10, "times"));
}

/// The time of the first sample from `from` on that can be heard.
double firstSoundIn(const Sound& sound, double from) {
    const std::span rest = test::during(sound, from, sound.seconds());
    const auto loud = std::ranges::find_if(rest, [](float sample) { return std::abs(sample) > 0.02F; });
    return from + static_cast<double>(loud - rest.begin()) / sound.rate;
}

/// Through PulseAudio. With `fedBack`, the input is the output.
void timeLiveHarmony(const std::shared_ptr<const FrameBank>& bank, bool fedBack) {
    test::SoundServer server;
    if (!server.start() || !server.listen()) {
        throw Error("PulseAudio did not start");
    }
    Player player;
    const AudioOutput output(player, DeviceSettings{.system = "pulse", .input = fedBack ? "Monitor of Out" : ""});
    if (!QTest::qWaitFor([&] { return output.status().device.input.has_value(); })) {
        throw Error("the input did not open: " + output.status().problem);
    }
    const auto live = std::make_shared<LiveHarmony>(kServerRate, DeviceSettings().bufferFrames);
    live->use(bank, mosaicPreset("harmony", {}));
    player.play(live);
    if (fedBack) {
        server.hear(1);
        const auto beep = std::make_shared<const Sound>(test::sine(600, 0.03, 0.5, kServerRate));
        const Sound heard = server.hear(1, [&] { player.play(beep, plainGrain(0, beep->seconds())); });
        const double first = firstSoundIn(heard, 0);
        const double delay = 1000.0 * static_cast<double>(live->latency()) / kServerRate;
        fmt::print("  from a beep to its answer through PulseAudio: {:.0f} ms; harmony's own delay is {:.0f} ms {}\n",
                   1000 * (firstSoundIn(heard, first + 0.04) - first), delay,
                   atMost("the live delay", delay, 120, "ms"));
        return;
    }
    const test::Scratch scratch;
    server.speak(scratch.write("target.wav", minuteOfTarget()));
    live->poll();
    std::size_t late = 0;
    QTimer timer;
    timer.callOnTimeout([&] { late += live->poll().lateHops; });
    timer.start(50);
    const std::clock_t before = std::clock();
    const double seconds = server.hear(60).seconds();
    const double load = 100 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / seconds;
    fmt::print("live over an hour of sound: {:.0f}% of a core {}, and {} late hops in {:.0f} s\n", load,
               atMost("live over an hour", load, 50, "%"), late, seconds);
}

} // namespace

void benchHarmony() {
    timeHarmony();
    const Corpus hour = playableUnits(37'000);
    SoundCache cache;
    Progress progress;
    const auto bank = bankOf(hour, poolWhere(hour, ""), kServerRate, cache, nullptr, progress);
    timeLiveHarmony(bank, false);
    timeLiveHarmony(bank, true);
}

} // namespace smalti::bench
