#include "core/audio/playback/Player.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Limiter.h"

#include <readerwriterqueue/readerwriterqueue.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <optional>

namespace smalti {
namespace {

constexpr std::int64_t kNever = std::numeric_limits<std::int64_t>::max();
constexpr std::size_t kVoiceSlots = 2 * Player::kMostVoices; // the spare ones are for voices that are fading out
constexpr std::size_t kMixChunk = 256;

} // namespace

/// Owned by the control thread, which frees it only after the audio thread has set `ended`.
struct Playing {
    VoiceId id{};
    std::shared_ptr<const Sound> sound;
    Grain grain;
    bool loops = false;
    std::shared_ptr<Stream> stream; ///< instead of the sound and the grain
    std::int64_t startAt = 0;
    std::atomic<std::int64_t> stopAt = kNever;
    std::shared_ptr<VoiceTimes> times = std::make_shared<VoiceTimes>();
    std::atomic<double> seconds = 0;
};

/// The audio thread's side of a voice.
struct VoiceSlot {
    Playing* playing;
    std::optional<Voice> voice;
    std::int64_t position = 0;  ///< negative until it starts
    std::int64_t released = -1; ///< frames since it began to fade out early
};

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): its members are grouped by thread
struct Player::State {
    // The control thread's.
    std::vector<std::unique_ptr<Playing>> playing;
    std::uint64_t lastId = 0;

    // Shared.
    moodycamel::ReaderWriterQueue<Playing*> starts{1024};
    std::atomic<int> rate = 0;
    std::atomic<std::int64_t> clock = 0;
    std::atomic<std::int64_t> nextBuffer = 0;
    std::atomic<float> wantedVolume = 1;
    std::atomic<float> peak = 0;

    // The audio thread's.
    std::vector<VoiceSlot> slots; ///< oldest first
    std::optional<Limiter> limiter;
    float volume = 1;

    VoiceId launch(std::unique_ptr<Playing> voice) {
        voice->id = VoiceId{++lastId};
        Playing* start = playing.emplace_back(std::move(voice)).get();
        if (rate == 0 || !starts.try_enqueue(start)) {
            start->times->ended = true;
            playing.pop_back();
        }
        return VoiceId{lastId};
    }

    void dropWaitingStarts() {
        for (Playing* start = nullptr; starts.try_dequeue(start);) {
            start->times->ended = true;
        }
    }

    void takeStarts(int outputRate) {
        for (Playing* start = nullptr; starts.try_dequeue(start);) {
            if (slots.size() == kVoiceSlots) {
                // A voice that has yet to sound can go without a click; failing that, the newcomer is turned away.
                const auto unheard =
                    std::find_if(slots.begin(), slots.end(), [](const VoiceSlot& slot) { return slot.position <= 0; });
                if (unheard == slots.end()) {
                    start->times->ended = true;
                    continue;
                }
                unheard->playing->times->ended = true;
                slots.erase(unheard);
            }
            VoiceSlot& slot = slots.emplace_back(
                VoiceSlot{.playing = start, .position = std::min<std::int64_t>(0, clock - start->startAt)});
            if (!start->stream) {
                slot.voice.emplace(*start->sound, start->grain, outputRate);
            }
        }
    }

    /// Begins to fade out the voices that were told to stop, and steals the oldest of those beyond kMostVoices.
    void releaseVoices() {
        std::size_t held = 0;
        for (auto slot = slots.rbegin(); slot != slots.rend(); ++slot) {
            if (slot->released >= 0) {
                continue;
            }
            const bool stopped = slot->playing->stopAt <= clock;
            const bool competes = !stopped && slot->voice.has_value(); // a stream is never stolen
            held += competes ? 1 : 0;
            if (stopped || (competes && held > kMostVoices)) {
                slot->released = 0;
                slot->playing->times->released = clock.load();
            }
        }
    }

    /// Returns whether the voice has ended.
    bool mix(VoiceSlot& slot, std::span<const float> input, std::span<float> left, std::span<float> right,
             int outputRate) const {
        const double releaseFrames = kReleaseSeconds * outputRate;
        const std::int64_t frames =
            slot.voice ? std::max<std::int64_t>(1, slot.voice->frames()) : std::numeric_limits<std::int64_t>::max();
        const bool loops = slot.playing->loops;
        const auto add = [&](std::span<float> toLeft, std::span<float> toRight) {
            if (!slot.voice) {
                slot.playing->stream->mixInto(input, toLeft, toRight);
                return;
            }
            slot.voice->mixInto(loops ? slot.position % frames : slot.position, toLeft, toRight);
            if (loops) { // the start of the next round, where it falls within this chunk
                slot.voice->mixInto(slot.position % frames - frames, toLeft, toRight);
            }
        };
        if (slot.released < 0) {
            add(left, right);
            if (slot.position <= 0 && slot.position + std::ssize(left) > 0) {
                slot.playing->times->started = clock - slot.position;
            }
        } else if (slot.position <= 0) {
            return true;
        } else {
            std::array<float, kMixChunk> ownLeft{};
            std::array<float, kMixChunk> ownRight{};
            add(std::span(ownLeft).first(left.size()), std::span(ownRight).first(left.size()));
            for (std::size_t i = 0; i < left.size(); ++i) {
                const float gain = 1 - fadeCurve(static_cast<double>(slot.released++) / releaseFrames);
                left[i] += ownLeft[i] * gain;
                right[i] += ownRight[i] * gain;
            }
        }
        slot.position += std::ssize(left);
        slot.playing->seconds = static_cast<double>(loops ? slot.position % frames : slot.position) / outputRate;
        return (!loops && slot.position >= frames) || static_cast<double>(slot.released) >= releaseFrames;
    }

    void renderChunk(std::span<const float> given, std::span<float> left, std::span<float> right, int outputRate) {
        std::array<float, kMixChunk> input{};
        std::transform(given.begin(), given.end(), input.begin(),
                       [](float sample) { return std::abs(sample) < kLargestSample ? sample : 0; }); // NaN too
        std::erase_if(slots, [&](VoiceSlot& slot) {
            const bool over = mix(slot, std::span(input).first(left.size()), left, right, outputRate);
            if (over) {
                slot.playing->times->ended = true;
            }
            return over;
        });
        clock += std::ssize(left);
        const float wanted = wantedVolume;
        const float step = 50.0F / static_cast<float>(outputRate); // the whole range in 20 ms
        for (std::size_t i = 0; i < left.size(); ++i) {
            volume += std::clamp(wanted - volume, -step, step);
            left[i] *= volume;
            right[i] *= volume;
        }
    }
};

Player::Player() : state_(std::make_unique<State>()) {
    state_->slots.reserve(kVoiceSlots);
    Interpolator::forStep(1); // builds its tables, which the audio thread must not
}

Player::~Player() = default;

VoiceId Player::play(std::shared_ptr<const Sound> sound, Grain grain, bool loop) {
    auto playing = std::make_unique<Playing>();
    playing->sound = std::move(sound);
    playing->grain = std::move(grain);
    playing->loops = loop;
    return state_->launch(std::move(playing));
}

VoiceId Player::playAt(std::int64_t frame, std::shared_ptr<const Sound> sound, Grain grain,
                       std::shared_ptr<VoiceTimes> times) {
    auto playing = std::make_unique<Playing>();
    playing->sound = std::move(sound);
    playing->grain = std::move(grain);
    playing->startAt = frame;
    playing->times = std::move(times);
    return state_->launch(std::move(playing));
}

VoiceId Player::play(std::shared_ptr<Stream> stream) {
    auto playing = std::make_unique<Playing>();
    playing->stream = std::move(stream);
    return state_->launch(std::move(playing));
}

void Player::stop(VoiceId voice, std::int64_t frame) {
    for (const auto& playing : state_->playing) {
        if (playing->id == voice) {
            playing->stopAt = std::min(frame, playing->stopAt.load());
        }
    }
}

void Player::stopAll() {
    for (const auto& playing : state_->playing) {
        playing->stopAt = 0;
    }
}

void Player::setVolume(float gain) {
    state_->wantedVolume = std::clamp(gain, 0.0F, 1.0F);
}

std::vector<Sounding> Player::poll() {
    std::erase_if(state_->playing, [](const auto& playing) { return playing->times->ended.load(); });
    std::vector<Sounding> sounding;
    for (const auto& playing : state_->playing) {
        if (playing->stopAt > clock() && rate() != 0) {
            sounding.push_back({playing->id, playing->seconds});
        }
    }
    return sounding;
}

float Player::takePeak() {
    return state_->peak.exchange(0);
}

std::int64_t Player::clock() const {
    return state_->clock;
}

std::int64_t Player::nextBuffer() const {
    return state_->nextBuffer;
}

int Player::rate() const {
    return state_->rate;
}

void Player::start(int rate) {
    halt();
    state_->limiter.emplace(rate);
    state_->volume = state_->wantedVolume;
    state_->rate = rate;
}

void Player::halt() {
    state_->rate = 0;
    for (const VoiceSlot& slot : state_->slots) {
        slot.playing->times->ended = true;
    }
    state_->slots.clear();
    state_->dropWaitingStarts();
}

void Player::render(std::span<float> left, std::span<float> right, std::span<const float> input) {
    std::fill(left.begin(), left.end(), 0.0F);
    std::fill(right.begin(), right.end(), 0.0F);
    State& state = *state_;
    const int outputRate = rate();
    if (outputRate == 0 || !state.limiter) {
        return;
    }
    state.nextBuffer = state.clock + std::ssize(left);
    state.takeStarts(outputRate);
    state.releaseVoices();
    for (std::size_t at = 0; at < left.size(); at += kMixChunk) {
        const std::size_t count = std::min(kMixChunk, left.size() - at);
        state.renderChunk(clampedSpan(input, at, count), left.subspan(at, count), right.subspan(at, count), outputRate);
    }
    state.limiter->process(left, right);
    state.peak = std::max({state.peak.load(), peakOf(left), peakOf(right)});
}

} // namespace smalti
