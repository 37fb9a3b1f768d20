#include "core/audio/playback/AudioOutput.h"
#include "core/query/layout/Umap.h"
#include "core/tools/perform/Performer.h"
#include "tests/bench/Bench.h"
#include "tests/support/SoundServer.h"

#include <fmt/format.h>

#include <chrono>
#include <thread>

namespace smalti::bench {
namespace {

using BenchClock = std::chrono::steady_clock;

void measureGestures(const Corpus& corpus, SoundCache& cache) {
    test::SoundServer server;
    if (!server.start()) {
        throw Error("PulseAudio did not start");
    }
    // The callback notes the moment at which it has written a gesture's first sample.
    Player player;
    std::atomic<BenchClock::time_point> heard;
    std::atomic<const VoiceTimes*> awaited = nullptr;
    Patching patching;
    OutputStream stream({.system = "pulse"}, patching);
    player.start(stream.settings().rate);
    std::shared_ptr<const VoiceTimes> times;
    Performer performer(player, cache, [&](const StartedGrain& grain) { times = grain.times; });
    performer.setField({corpus, Pool(corpus), std::make_shared<const Places>(usualPlaces(corpus.units()))});
    stream.start([&](const Bus& output, std::span<const float>) {
        player.render(output);
        if (const VoiceTimes* voice = awaited; voice != nullptr && voice->started >= 0) {
            heard = BenchClock::now();
            awaited = nullptr;
        }
    });
    Random random(1);
    std::vector<double> delays;
    for (int gesture = 0; gesture < 300; ++gesture) {
        const MapPoint point{random.uniform(), random.uniform()};
        cache.get(recipeOf(corpus, corpus.units().nodes()[performer.field().nearest(point, 1)[0]]), player.rate());
        std::this_thread::sleep_for(std::chrono::duration<double>(random.between(0.01, 0.02)));
        const BenchClock::time_point start = BenchClock::now();
        performer.release(0);
        performer.touch(0, point);
        for (awaited = times.get(); awaited != nullptr;) {
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
        delays.push_back(std::chrono::duration<double, std::milli>(heard.load() - start).count());
        player.poll();
    }
    std::ranges::sort(delays);
    const double goal = 2 + 1000.0 * stream.settings().bufferFrames / stream.settings().rate;
    const double nearlyAll = delays[delays.size() * 99 / 100];
    fmt::print("gesture to first sample in the callback, over {} units: median {:.1f} ms, 99% within {:.1f} {}, "
               "longest {:.1f} {}\n",
               corpus.units().size(), delays[delays.size() / 2], nearlyAll,
               atMost("99% of gestures", nearlyAll, goal, "ms"), delays.back(),
               atMost("the longest gesture", delays.back(), goal, "ms"));
}

void measureVoices() {
    constexpr int kRate = 48'000;
    constexpr int kBuffers = 750;
    const Samples samples = minuteOfTarget().channels[0];
    const auto sound = std::make_shared<const Sound>(Sound{kRate, {samples, {samples.rbegin(), samples.rend()}}});
    struct Load {
        const char* speakers;
        double spread;
        double width;
    };
    for (const Load& load : {Load{"stereo", 0, 0},
                             {"stereo", 12, 0},
                             {"ring8", 12, 0},
                             {"ring8", 12, 360},
                             {"ambix3", 12, 90},
                             {"binaural", 12, 90}}) {
        const SpeakerLayout layout = speakerLayoutCalled(load.speakers);
        const auto play = [&] {
            Player player;
            player.start(kRate, layout);
            Random random(1);
            for (std::size_t voice = 0; voice < Player::kMostVoices; ++voice) {
                Grain grain = shapeGrain({random.between(0, 40), 10},
                                         {.lengthMs = 4100,
                                          .attackMs = 2000,
                                          .releaseMs = 2000,
                                          .transposeSpread = load.spread,
                                          .gainDb = -20,
                                          .panSpread = 100,
                                          .reverse = 50},
                                         1, random);
                grain.aim =
                    layout.isStereo() ? std::nullopt : std::optional(Aim{random.between(-180, 180), 0, load.width});
                player.play(sound, grain);
            }
            const BusBuffer output(layout.channels(), 256);
            for (int buffer = 0; buffer < kBuffers; ++buffer) {
                player.render(output.first(256));
            }
        };
        const double percent = 100 * race(3, {play})[0] / (kBuffers * 256.0 / kRate);
        fmt::print("256 stereo voices on {}, always fading, transposed by up to {} semitones and {}° wide: {:.1f}% of "
                   "one core {}\n",
                   load.speakers, load.spread, load.width, percent,
                   atMost(fmt::format("256 voices on {}", load.speakers), percent, layout.isStereo() ? 25 : 50, "%"));
    }
}

} // namespace

void benchPerform() {
    Progress progress;
    const Corpus& corpus = hundredThousandUnits();
    const double seconds = race(1, {[&] { layOutByUmap(corpus, {}, progress); }})[0];
    fmt::print("UMAP of {} units: {:.1f} s {}\n", corpus.units().size(), seconds, atMost("UMAP", seconds, 30, "s"));
    measureVoices();
    SoundCache cache;
    measureGestures(playableUnits(0), cache);
}

} // namespace smalti::bench
