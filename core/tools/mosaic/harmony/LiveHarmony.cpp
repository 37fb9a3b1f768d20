#include "core/tools/mosaic/harmony/LiveHarmony.h"

#include "core/audio/dsp/Level.h"
#include "core/score/Sources.h"
#include "core/tools/mosaic/harmony/Pursuit.h"

#include <readerwriterqueue/readerwriterqueue.h>

#include <atomic>
#include <mutex>
#include <thread>

namespace smalti {
namespace {

/// A band's power at which white noise would lie about 73 dB under full scale.
constexpr float kLiveFloor = 5e-11F;
constexpr std::size_t kQueuedHops = 256;

} // namespace

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): its members are grouped by thread
struct LiveHarmony::State {
    using HopSamples = std::array<float, kHarmonyHop>;

    /// The nth hop begins at the centre of the nth frame.
    struct InputHop {
        std::int64_t number = 0;
        HopSamples samples{};
    };

    struct OutputHop {
        std::int64_t number = -1;
        std::array<HopSamples, 2> samples{};
    };

    struct Choice {
        std::shared_ptr<const FrameBank> bank;
        MosaicSettings settings;
    };

    State(int deviceRate, std::size_t bufferFrames)
        // A hop is ready once the frame after it has come in whole. Sound servers hand over two or three buffers in
        // a burst, and the search needs a moment after the last.
        : rate(deviceRate), delay(kHarmonyWindow + static_cast<std::int64_t>(3 * bufferFrames) + kHarmonyHop / 2),
          spectra(rate), thread([this](const std::stop_token& stop) { follow(stop); }) {}

    static void mixRunInto(OutputHop& hop, const Run& run) {
        const Tile tile = tileOf(run);
        const Sound& sound = *run.lead.stretch->sound;
        Voice(sound, tile.grain, sound.rate)
            .mixInto(hop.number * kHarmonyHop - toFrames(tile.time, sound.rate), hop.samples[0], hop.samples[1]);
    }

    void follow(const std::stop_token& stop) {
        constexpr std::int64_t kPatienceMicroseconds = 20'000;
        for (InputHop hop; !stop.stop_requested();) {
            if (inputs.wait_dequeue_timed(hop, kPatienceMicroseconds)) {
                take(hop);
            }
        }
    }

    /// The hop completes the frame that is centred on its start, and so settles the hop before it.
    void take(const InputHop& hop) {
        std::shift_left(frame.begin(), frame.end(), kHarmonyHop);
        std::ranges::copy(hop.samples, frame.begin() + kHarmonyHop);
        std::unique_lock lock(mutex);
        const std::optional<Choice> next = std::exchange(waiting, std::nullopt);
        lock.unlock();

        // It lets go of its runs rather than fall further behind, so that the delay never grows.
        const bool inTime = hop.number == nextNumber && hop.number >= playing;
        nextNumber = hop.number + 1;
        std::vector<Run> ended;
        if (pursuit) {
            ended = inTime && !next ? pursuit->step(hop.number, spectra.wantedPowersAt({frame, frame}, kHarmonyHop))
                                    : pursuit->finish();
        }
        const std::vector<Run> sounding = pursuit ? pursuit->sounding() : std::vector<Run>();
        OutputHop output{hop.number - 1};
        std::ranges::for_each(ended, std::bind_front(mixRunInto, std::ref(output)));
        std::ranges::for_each(sounding, std::bind_front(mixRunInto, std::ref(output)));
        outputs.try_enqueue(output);
        note(hop, ended, sounding);

        if (next) {
            pursuit.reset();
            bank = next->bank;
            if (bank) {
                pursuit.emplace(*bank, next->settings, kLiveFloor);
            }
        }
    }

    void note(const InputHop& hop, std::span<const Run> ended, std::span<const Run> sounding) {
        const std::scoped_lock lock(mutex);
        report.sounding = {};
        for (const Run& run : ended) {
            addRun(report.ended, run, *bank);
        }
        for (const Run& run : sounding) {
            addRun(report.sounding, run, *bank);
        }
        report.seconds = static_cast<double>(hop.number * kHarmonyHop) / rate;
        report.inputPeak = std::max(report.inputPeak, peakOf(hop.samples));
    }

    /// On the audio thread.
    void beginHop(std::int64_t number) {
        playing = number + 1;
        while (outputs.peek() != nullptr && outputs.peek()->number <= number) {
            outputs.try_dequeue(heard);
        }
        if (heard.number != number) {
            heard.samples = {};
            ++lateHops;
        }
    }

    const int rate;
    const std::int64_t delay;

    // Shared.
    std::mutex mutex; ///< never the audio thread's
    std::optional<Choice> waiting;
    Report report;
    moodycamel::BlockingReaderWriterQueue<InputHop> inputs{kQueuedHops};
    moodycamel::ReaderWriterQueue<OutputHop> outputs{kQueuedHops};
    std::atomic<std::int64_t> playing = 0; ///< an input before this one comes too late
    std::atomic<std::size_t> lateHops = 0;

    // The audio thread's.
    std::int64_t clock = 0;
    InputHop gathered;
    OutputHop heard;

    // The follower's.
    FrameSpectra spectra;
    std::array<float, kHarmonyWindow> frame{};
    std::int64_t nextNumber = 0;
    std::shared_ptr<const FrameBank> bank;
    std::optional<Pursuit> pursuit;
    std::jthread thread; ///< last, so that it stops before the rest goes
};

LiveHarmony::LiveHarmony(int rate, std::size_t bufferFrames) : state_(std::make_unique<State>(rate, bufferFrames)) {}

LiveHarmony::~LiveHarmony() = default;

void LiveHarmony::use(std::shared_ptr<const FrameBank> bank, const MosaicSettings& settings) {
    const std::scoped_lock lock(state_->mutex);
    state_->waiting = {std::move(bank), settings};
}

std::size_t LiveHarmony::latency() const {
    return static_cast<std::size_t>(state_->delay);
}

LiveHarmony::Report LiveHarmony::poll() {
    const std::scoped_lock lock(state_->mutex);
    Report& kept = state_->report;
    return {std::exchange(kept.ended, {}), kept.sounding, kept.seconds, std::exchange(kept.inputPeak, 0.0F),
            state_->lateHops.exchange(0)};
}

void LiveHarmony::mixInto(std::span<const float> input, std::span<float> left, std::span<float> right) {
    State& state = *state_;
    for (std::size_t i = 0; i < input.size(); ++i, ++state.clock) {
        state.gathered.samples[state.clock % kHarmonyHop] = input[i];
        if (state.clock % kHarmonyHop == kHarmonyHop - 1) {
            state.gathered.number = state.clock / kHarmonyHop;
            state.inputs.try_enqueue(state.gathered);
        }
        if (const std::int64_t place = state.clock - state.delay; place >= 0) {
            if (place % kHarmonyHop == 0) {
                state.beginHop(place / kHarmonyHop);
            }
            left[i] += state.heard.samples[0][place % kHarmonyHop];
            right[i] += state.heard.samples[1][place % kHarmonyHop];
        }
    }
}

} // namespace smalti
