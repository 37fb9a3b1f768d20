#include "core/tools/vocoder/LiveVocoder.h"

#include "core/tools/vocoder/ThreadedMatching.h"

#include <readerwriterqueue/readerwriterqueue.h>

#include <atomic>

namespace smalti {

/// Owned by the control thread, which frees it only after the audio thread has set `retired`.
struct VocoderEngine {
    VocoderEngine(std::shared_ptr<const Palette> used, const VocoderSettings& settings, std::size_t slack)
        : palette(std::move(used)), matching(*palette, settings, slack), vocoder(*palette, settings, matching, slack) {}

    std::shared_ptr<const Palette> palette;
    ThreadedMatching matching;
    Vocoder vocoder;
    std::atomic<bool> dropped = false;
    std::atomic<bool> retired = false;
    // The audio thread's.
    std::size_t hopsRun = 0;
    float presence = 0;        ///< its gain in the crossfade between engines
    float palettePresence = 1; ///< falls to 0 once it is dropped
};

namespace {

/// Moves `value` one sample's worth towards `goal`. The whole way takes four hops.
float glide(float& value, float goal) {
    constexpr float kStep = 1.0F / (4 * kVocoderHop);
    value += std::clamp(goal - value, -kStep, kStep);
    return value;
}

} // namespace

struct LiveVocoder::State {
    struct Balance {
        float dry = 0;
        float wet = 0;
    };
    using HopBalances = std::array<Balance, kVocoderHop>;

    // The control thread's.
    std::size_t slack = 0;
    std::size_t latency = 0;
    std::vector<std::unique_ptr<VocoderEngine>> engines;

    // Shared.
    std::atomic<VocoderEngine*> waiting = nullptr;
    std::atomic<float> follow = 0;
    std::atomic<float> wetPercent = 100;
    moodycamel::ReaderWriterQueue<LiveHop> heard{2048};

    // The audio thread's.
    VocoderEngine* present = nullptr;
    VocoderEngine* coming = nullptr;
    Balance balance;
    std::array<float, kVocoderHop> gathered{};
    std::size_t filled = 0;
    LiveHop hop;

    /// Runs an engine for one hop, and mixes it in while its presence glides towards `goal`.
    void add(VocoderEngine& engine, float goal, const HopBalances& gains) {
        const VocoderHop& made = engine.vocoder.process(gathered, follow);
        ++engine.hopsRun;
        const float paletteGoal = engine.dropped ? 0 : 1;
        for (std::size_t i = 0; i < kVocoderHop; ++i) {
            const float presence = glide(engine.presence, goal);
            const float wet = presence * glide(engine.palettePresence, paletteGoal) * gains[i].wet;
            const float dry = made.input[i] * presence;
            hop.input[i] += dry;
            hop.output[0][i] += dry * gains[i].dry + made.wet[0][i] * wet;
            hop.output[1][i] += dry * gains[i].dry + made.wet[1][i] * wet;
        }
        if (goal > 0 && paletteGoal > 0) {
            hop.places = made.places;
            hop.palette = made.sounding ? engine.palette.get() : nullptr;
            hop.held = made.held;
        }
    }

    void processHop() {
        if (coming == nullptr) {
            coming = waiting.exchange(nullptr);
        }
        const auto [wantedDry, wantedWet] = dryAndWet(wetPercent);
        HopBalances gains{};
        for (Balance& gain : gains) {
            gain = {glide(balance.dry, wantedDry), glide(balance.wet, wantedWet)};
        }
        hop = {};
        // A new engine runs unheard until its delay has filled, and only then fades in.
        const bool ready = coming != nullptr && coming->hopsRun > coming->vocoder.delayInHops();
        if (present != nullptr) {
            add(*present, ready ? 0 : 1, gains);
        }
        if (coming != nullptr) {
            add(*coming, ready ? 1 : 0, gains);
        }
        if (coming != nullptr && coming->presence == 1) {
            if (present != nullptr) {
                present->retired = true;
            }
            present = std::exchange(coming, nullptr);
        }
        heard.try_enqueue(hop);
    }
};

LiveVocoder::LiveVocoder(std::size_t bufferFrames) : state_(std::make_unique<State>()) {
    // Sound servers hand over two or three buffers in a burst, and the matching needs a moment after the last.
    state_->slack = (3 * bufferFrames + kVocoderHop - 1) / kVocoderHop + 1;
}

LiveVocoder::~LiveVocoder() = default;

void LiveVocoder::use(std::shared_ptr<const Palette> palette, const VocoderSettings& settings) {
    setBalance(settings.followLevel, settings.wet);
    VocoderEngine* engine =
        state_->engines.emplace_back(std::make_unique<VocoderEngine>(std::move(palette), settings, state_->slack))
            .get();
    state_->latency = (engine->vocoder.delayInHops() + 1) * kVocoderHop;
    if (VocoderEngine* overtaken = state_->waiting.exchange(engine)) {
        overtaken->retired = true;
    }
}

void LiveVocoder::dropPalette() {
    for (const auto& engine : state_->engines) {
        engine->dropped = true;
    }
}

void LiveVocoder::setBalance(double followLevel, double wet) {
    state_->follow = static_cast<float>(followLevel / 100);
    state_->wetPercent = static_cast<float>(wet);
}

std::size_t LiveVocoder::latency() const {
    return state_->latency;
}

std::vector<LiveHop> LiveVocoder::poll() {
    std::erase_if(state_->engines, [](const auto& engine) { return engine->retired.load(); });
    std::vector<LiveHop> hops;
    for (LiveHop hop; state_->heard.try_dequeue(hop);) {
        hops.push_back(hop);
    }
    return hops;
}

void LiveVocoder::mixInto(std::span<const float> input, std::span<float> left, std::span<float> right) {
    State& state = *state_;
    for (std::size_t i = 0; i < input.size(); ++i) {
        state.gathered[state.filled] = input[i];
        left[i] += state.hop.output[0][state.filled];
        right[i] += state.hop.output[1][state.filled];
        if (++state.filled == kVocoderHop) {
            state.filled = 0;
            state.processHop();
        }
    }
}

} // namespace smalti
