#include "core/audio/playback/AudioOutput.h"
#include "core/tools/vocoder/LiveVocoder.h"
#include "core/tools/vocoder/Vocode.h"
#include "tests/bench/Bench.h"
#include "tests/support/Fixtures.h"
#include "tests/support/SoundServer.h"

#include <QTimer>
#include <fmt/format.h>

#include <chrono>

namespace smalti::bench {
namespace {

constexpr int kLiveRate = test::SoundServer::kRate;

/// Counts the stretches of digital silence in a signal that should have none.
class GapCounter {
public:
    void add(std::span<const float> samples) {
        constexpr std::size_t kShortestGap = 8;
        for (const float sample : samples) {
            zeros_ = sample == 0 ? zeros_ + 1 : 0;
            gaps_ += zeros_ == kShortestGap ? 1 : 0;
        }
    }
    [[nodiscard]] std::size_t gaps() const { return gaps_; }

private:
    std::size_t zeros_ = 0;
    std::atomic<std::size_t> gaps_ = 0;
};

/// Plays a vocoder, or else passes the input through, and notes what could have caused a gap.
class WatchedStream : public Stream {
public:
    explicit WatchedStream(std::shared_ptr<LiveVocoder> vocoder) : vocoder_(std::move(vocoder)) {}

    void mixInto(std::span<const float> input, std::span<float> left, std::span<float> right) override {
        const Clock::time_point start = Clock::now();
        if (vocoder_) {
            vocoder_->mixInto(input, left, right);
        } else {
            std::ranges::transform(input, left, left.begin(), std::plus());
            std::ranges::transform(input, right, right.begin(), std::plus());
        }
        const Clock::time_point end = Clock::now();
        if (watching) {
            inputGaps.add(input);
            longestWork = std::max(longestWork.load(), Milliseconds(end - start).count());
            longestWait = std::max(longestWait.load(), Milliseconds(start - lastEnd_).count());
        }
        lastEnd_ = end;
    }

    std::atomic<bool> watching = false;
    GapCounter inputGaps;
    std::atomic<double> longestWork = 0; ///< in milliseconds, as is the next
    std::atomic<double> longestWait = 0; ///< between two callbacks

private:
    using Clock = std::chrono::steady_clock;
    using Milliseconds = std::chrono::duration<double, std::milli>;

    std::shared_ptr<LiveVocoder> vocoder_;
    Clock::time_point lastEnd_;
};

/// The player, with its input, on a private sound server.
struct LiveRig {
    explicit LiveRig(const std::string& input) {
        if (!server.start() || !server.listen()) {
            throw Error("PulseAudio did not start");
        }
        output.emplace(player, DeviceSettings{.system = "pulse", .input = input});
        if (!QTest::qWaitFor([this] { return output->status().device.input.has_value(); })) {
            throw Error("the input did not open: " + output->status().problem);
        }
    }

    test::SoundServer server;
    Player player;
    std::optional<AudioOutput> output;
};

struct LiveLoad {
    const char* name;
    std::optional<VocoderSettings> settings; ///< nothing for the pass-through
    std::shared_ptr<const Palette> palette;
    std::size_t underruns = 0;
    std::size_t inputGaps = 0;
    double longestWork = 0;
    double longestWait = 0;
    std::size_t hops = 0;
    std::size_t held = 0;
};

void listenTo(LiveLoad& load, const std::filesystem::path& speech, double seconds) {
    LiveRig rig("");
    std::shared_ptr<LiveVocoder> vocoder;
    if (load.settings) {
        vocoder = std::make_shared<LiveVocoder>(DeviceSettings().bufferFrames);
        vocoder->use(load.palette, *load.settings);
        vocoder->setBalance(load.settings->followLevel, 90);
    }
    const auto stream = std::make_shared<WatchedStream>(vocoder);
    rig.player.play(stream);
    rig.server.speak(speech);
    rig.server.hear(2);

    QTimer timer;
    if (vocoder) {
        vocoder->poll();
        timer.callOnTimeout([&] {
            const std::vector<LiveHop> heard = vocoder->poll();
            load.hops += heard.size();
            load.held += std::ranges::count(heard, true, &LiveHop::held);
        });
        timer.start(50);
    }
    stream->watching = true;
    GapCounter output;
    output.add(rig.server.hear(seconds).channels[0]);
    load.underruns += output.gaps();
    load.inputGaps += stream->inputGaps.gaps();
    load.longestWork = std::max(load.longestWork, stream->longestWork.load());
    load.longestWait = std::max(load.longestWait, stream->longestWait.load());
}

/// The loads take turns, so that a busy spell on the machine falls on all alike.
void countUnderruns(std::span<LiveLoad> loads) {
    constexpr int kTurns = 6;
    constexpr double kTurnSeconds = 10;
    const test::Scratch scratch;
    const Sound minute = minuteOfTarget();
    for (int turn = 0; turn < kTurns; ++turn) {
        // A steady hiss under the input, so that any digital silence in the output is an underrun.
        Sound input = test::noise(kTurnSeconds + 5, 0.01);
        test::mixAt(input, excerpt(minute, turn * kTurnSeconds, kTurnSeconds), 2);
        const std::filesystem::path speech = scratch.write("input.wav", input);
        for (LiveLoad& load : loads) {
            listenTo(load, speech, kTurnSeconds);
        }
    }
    const auto control = static_cast<double>(loads.front().underruns);
    for (const LiveLoad& load : loads) {
        const auto underruns = static_cast<double>(load.underruns);
        fmt::print("{:.0f} s of {}: {} underruns {}\n", kTurns * kTurnSeconds, load.name, load.underruns,
                   load.settings ? atMost(load.name, underruns, control, "underruns") : "");
        fmt::print("  {} gaps in the input; the longest callback {:.2f} ms, and the longest wait for one {:.1f} ms\n",
                   load.inputGaps, load.longestWork, load.longestWait);
        if (load.settings) {
            fmt::print("  a choice was held in {} of {} hops\n", load.held, load.hops);
        }
    }
}

/// The output is fed back to the input, so a click comes round once for each whole trip.
void measureRoundTrip(const std::shared_ptr<const Palette>& palette, const VocoderSettings& settings) {
    LiveRig rig("Monitor of Out");
    const auto vocoder = std::make_shared<LiveVocoder>(DeviceSettings().bufferFrames);
    vocoder->use(palette, settings);
    rig.player.play(vocoder);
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
        1000.0 * static_cast<double>(vocoder->latency()) / palette->rate());
}

} // namespace

void benchLive() {
    const std::vector<PaletteExcerpt> excerpts = paletteLasting(600, kLiveRate);
    const auto paletteFor = [&](const VocoderSettings& settings) {
        Progress progress;
        return std::make_shared<const Palette>(excerpts, layoutOf(settings), progress);
    };
    const VocoderSettings paper{.bands = 4, .segmentFrames = 8};
    const VocoderSettings faithful = kVocoderPresets[0].settings;
    std::array loads{LiveLoad{"a plain pass-through"},
                     LiveLoad{"the vocoder at the paper's load", paper, paletteFor(paper)},
                     LiveLoad{"the vocoder with faithful", faithful, paletteFor(faithful)}};
    countUnderruns(loads);
    const VocoderSettings dry{.bands = 4, .wet = 0, .segmentFrames = 4};
    measureRoundTrip(paletteFor(dry), dry);
}

} // namespace smalti::bench
