#include "core/audio/playback/Player.h"

#include "core/audio/playback/Mixer.h"
#include "core/base/Translation.h"

#include <map>
#include <mutex>

namespace smalti {

using namespace std::chrono_literals;

struct Player::State {
    using Clock = std::chrono::steady_clock;

    struct Entry {
        std::shared_ptr<Playing> playing;
        /// When it was asked for, until its first sound has come.
        std::optional<Clock::time_point> waitingSince;
        bool reported = false; ///< as late
    };

    PlayerGauges gauges;
    std::atomic<int> rate = 0;
    /// Replaced only while the audio thread is away, so that one alone reads it without the lock.
    std::unique_ptr<Mixer> mixer;
    mutable std::mutex mutex;
    std::map<VoiceId, Entry> voices;
    std::uint64_t lastId = 0;
    std::vector<ReadProblem> problems;
    BeatLine beats;

    /// `madeWith` is the panner that the voice is for, if it matters.
    VoiceId launch(const std::shared_ptr<Playing>& playing, const Panner* madeWith, bool isReady) {
        const std::vector<Entry> ended = takeEnded(); // freed once the lock is released
        const std::scoped_lock lock(mutex);
        const VoiceId id{++lastId};
        const bool fits = mixer && (madeWith == nullptr || madeWith == mixer->panner().get());
        if (!fits || (isReady && !mixer->start(*playing))) {
            playing->times->ended = true;
        } else {
            voices[id] = {playing, isReady ? std::nullopt : std::optional(Clock::now())};
        }
        return id;
    }

    std::vector<Entry> takeEnded() {
        constexpr auto kPatience = 2s;
        std::vector<Entry> ended;
        const std::scoped_lock lock(mutex);
        const Clock::time_point now = Clock::now();
        for (auto voice = voices.begin(); voice != voices.end();) {
            Entry& entry = voice->second;
            if (entry.playing->starved || now - entry.waitingSince.value_or(now) > kPatience) {
                reportLate(entry);
            }
            if (entry.playing->times->ended) {
                ended.push_back(std::move(voices.extract(voice++).mapped()));
            } else {
                ++voice;
            }
        }
        return ended;
    }

    // The lock is held for the next three.

    void report(ReadProblem problem) {
        constexpr std::size_t kMostProblems = 8;
        if (problems.size() < kMostProblems && std::ranges::count(problems, problem) == 0) {
            problems.push_back(std::move(problem));
        }
    }

    void reportLate(Entry& entry) {
        if (!std::exchange(entry.reported, true)) {
            report({phrase("{} could not be read in time", entry.playing->feed->plan().source->name())});
        }
    }

    void stop(Entry& entry, std::int64_t frame) const {
        Playing& playing = *entry.playing;
        playing.stopAt = std::min(frame, playing.stopAt.load());
        if (entry.waitingSince && frame <= gauges.clock) {
            playing.times->ended = true;
        }
    }

    /// Starts a voice whose first sound has come, unless its moment has gone.
    void arrive(VoiceId id) {
        constexpr auto kLongestDelay = 300ms; // after which only the latest grain is still wanted
        const std::scoped_lock lock(mutex);
        const auto voice = voices.find(id);
        if (voice == voices.end() || !voice->second.waitingSince || voice->second.playing->times->ended) {
            return;
        }
        Playing& playing = *voice->second.playing;
        const VoicePlan& plan = playing.feed->plan();
        const bool isLate = plan.punctual
                                ? plan.at < gauges.nextBuffer
                                : Clock::now() - *voice->second.waitingSince > kLongestDelay && id != VoiceId{lastId};
        voice->second.waitingSince.reset();
        if (isLate) {
            reportLate(voice->second);
        }
        if (isLate || !mixer->start(playing)) {
            playing.times->ended = true;
        }
    }

    void fail(VoiceId id, const std::string& why) {
        const std::scoped_lock lock(mutex);
        report({why, true});
        if (const auto voice = voices.find(id); voice != voices.end()) {
            voice->second.reported = true;
            stop(voice->second, 0);
        }
    }

    /// A step of a Readers task.
    std::optional<std::chrono::milliseconds> read(VoiceId id, Playing& playing, const Progress& progress) {
        Feed& feed = *playing.feed;
        if (playing.times->ended) {
            return std::nullopt;
        }
        try {
            if (!feed.wantsMore()) {
                return 20ms;
            }
            feed.readNext(progress);
            arrive(id);
            return feed.isComplete() ? std::nullopt : std::optional(0ms);
        } catch (const Cancelled&) {
            return std::nullopt;
        } catch (const std::exception& failure) {
            fail(id, failure.what());
            return std::nullopt;
        }
    }
};

Player::Player() : state_(std::make_shared<State>()) {
    Interpolator::forStep(1); // builds its tables, which the first grain should not wait for
}

Player::~Player() = default;

VoiceId Player::play(VoicePlan plan) {
    const std::shared_ptr<const Panner> madeWith = panner();
    const auto playing = std::make_shared<Playing>();
    playing->times = plan.times;
    playing->seconds = plan.from;
    Feed& feed = playing->feed.emplace(std::move(plan), madeWith, std::max(kLowestRate, rate()));
    const bool isReady = feed.takeWhatIsAtHand();
    const VoiceId id = state_->launch(playing, madeWith.get(), isReady);
    if (!isReady) {
        readers_.add(feed.plan().source->name(), [state = state_, id, playing](const Progress& progress) {
            return state->read(id, *playing, progress);
        });
    }
    return id;
}

VoiceId Player::play(SharedSound sound, Grain grain, bool loop) {
    return play({.source = sourceOfSound(std::move(sound)), .grain = std::move(grain), .loops = loop});
}

VoiceId Player::play(std::shared_ptr<Stream> stream) {
    const auto playing = std::make_shared<Playing>();
    playing->stream = std::move(stream);
    return state_->launch(playing, nullptr, true);
}

VoiceId Player::play(std::shared_ptr<GrainStream> grains) {
    const auto playing = std::make_shared<Playing>();
    playing->grains = std::move(grains);
    return state_->launch(playing, &playing->grains->panner(), true);
}

VoiceId Player::play(std::shared_ptr<LockedLoop> loop) {
    const auto playing = std::make_shared<Playing>();
    playing->loop = std::move(loop);
    return state_->launch(playing, &playing->loop->panner(), true);
}

void Player::stop(VoiceId voice, std::int64_t frame) {
    const std::scoped_lock lock(state_->mutex);
    if (const auto found = state_->voices.find(voice); found != state_->voices.end()) {
        state_->stop(found->second, frame);
    }
}

void Player::stopAll() {
    const std::scoped_lock lock(state_->mutex);
    for (auto& [id, entry] : state_->voices) {
        state_->stop(entry, 0);
    }
}

void Player::setVolume(float gain) {
    state_->gauges.volume = std::clamp(gain, 0.0F, 1.0F);
}

void Player::setBeatLine(const BeatLine& line) {
    const std::scoped_lock lock(state_->mutex);
    state_->beats = line;
    state_->gauges.beats.write(line);
}

BeatLine Player::beatLine() const {
    const std::scoped_lock lock(state_->mutex);
    BeatLine line = state_->beats;
    line.rate = rate();
    return line;
}

std::vector<Sounding> Player::poll() {
    state_->takeEnded();
    const std::scoped_lock lock(state_->mutex);
    std::vector<Sounding> sounding;
    for (const auto& [id, entry] : state_->voices) {
        if (entry.playing->stopAt > clock() && !entry.playing->times->ended) {
            sounding.push_back({id, entry.playing->seconds});
        }
    }
    return sounding;
}

std::vector<ReadProblem> Player::takeProblems() {
    const std::scoped_lock lock(state_->mutex);
    return std::exchange(state_->problems, {});
}

bool Player::isReading() const {
    const std::scoped_lock lock(state_->mutex);
    return std::ranges::any_of(state_->voices, [this](const auto& voice) {
        const Playing& playing = *voice.second.playing;
        return playing.feed && !playing.times->ended && playing.stopAt > clock() &&
               (voice.second.waitingSince || playing.feed->wantsMore());
    });
}

float Player::takePeak() {
    return state_->gauges.peak.exchange(0);
}

std::vector<SpeakerLevel> Player::takeSpeakerLevels() {
    const std::scoped_lock lock(state_->mutex);
    return state_->mixer ? state_->mixer->meters().take() : std::vector<SpeakerLevel>();
}

std::int64_t Player::clock() const {
    return state_->gauges.clock;
}

std::int64_t Player::nextBuffer() const {
    return state_->gauges.nextBuffer;
}

std::int64_t Player::bufferFrames() const {
    return state_->gauges.bufferFrames;
}

std::int64_t Player::frameAt(std::chrono::steady_clock::time_point time) const {
    return toFrames(std::chrono::duration<double>(time.time_since_epoch()).count() - state_->gauges.clockStart, rate());
}

PlayerTiming Player::timing() const {
    const std::scoped_lock lock(state_->mutex);
    const PlayerGauges& gauges = state_->gauges;
    const std::int64_t jackLead = gauges.jackLead;
    return {.rate = rate(),
            .start = gauges.foundStart,
            .nextBuffer = gauges.nextBuffer,
            .masterLatency = state_->mixer ? state_->mixer->latency() : 0,
            .deviceLatency = gauges.deviceLatency,
            .jackLead = jackLead >= 0 ? std::optional(static_cast<std::uint32_t>(jackLead)) : std::nullopt};
}

int Player::rate() const {
    return state_->rate;
}

std::shared_ptr<const Panner> Player::panner() const {
    const std::scoped_lock lock(state_->mutex);
    return state_->mixer ? state_->mixer->panner() : std::make_shared<const Panner>();
}

void Player::start(int rate, const SpeakerLayout& layout) {
    halt();
    auto mixer = std::make_unique<Mixer>(state_->gauges, layout, rate);
    const std::scoped_lock lock(state_->mutex);
    state_->mixer = std::move(mixer);
    state_->rate = rate;
}

void Player::halt() {
    const std::scoped_lock lock(state_->mutex);
    state_->rate = 0;
    state_->mixer.reset();
    for (const auto& [id, entry] : state_->voices) {
        entry.playing->times->ended = true;
    }
}

void Player::noteDevice(int latency, std::optional<std::uint32_t> jackFrame) {
    state_->gauges.deviceLatency = latency;
    state_->gauges.jackLead = jackFrame ? std::int64_t{static_cast<std::uint32_t>(clock() - *jackFrame)} : -1;
}

void Player::render(const Bus& out, std::span<const float> input) {
    if (state_->mixer) {
        state_->mixer->render(out, input);
    } else {
        out.clear();
    }
}

void Player::render(std::span<float> left, std::span<float> right, std::span<const float> input) {
    render({std::array{left.data(), right.data()}, left.size()}, input);
}

} // namespace smalti
