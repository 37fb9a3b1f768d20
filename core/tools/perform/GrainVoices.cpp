#include "core/tools/perform/GrainVoices.h"

#include "core/audio/dsp/Level.h"
#include "core/score/Sources.h"
#include "core/tools/perform/TakeJournal.h"

namespace smalti {

namespace {

constexpr double kSlowestGrain = 1.0 / 16;

/// The gain of an envelope that is empty or is one ramp from time 0, as restOfGrain() makes them.
double rampAt(const std::vector<GainPoint>& ramp, double time) {
    return ramp.empty() ? 1 : std::lerp(ramp.front().gain, ramp.back().gain, std::min(1.0, time / ramp.back().time));
}

/// What is left of `grain` after `elapsed` seconds, `ratio` times as fast. It fades in as a stopped voice fades out.
Grain restOfGrain(const Grain& grain, double elapsed, double ratio) {
    Grain rest = grain;
    const double left = grain.length - elapsed;
    rest.offset += grain.reversed ? 0 : elapsed * grain.transposition;
    rest.transposition = std::clamp(grain.transposition * ratio, kSlowestGrain, 1 / kSlowestGrain);
    rest.length = left * grain.transposition / rest.transposition;
    rest.fadeIn = Player::kReleaseSeconds;
    rest.fadeOut = std::min(grain.fadeOut, rest.length - rest.fadeIn);
    rest.gain *= left < grain.fadeOut ? fadeCurve(left / grain.fadeOut) : 1;

    const double attack = grain.envelope.empty() ? grain.fadeIn : grain.envelope.back().time;
    rest.envelope.clear();
    if (elapsed < attack) {
        const double level = grain.envelope.empty() ? fadeCurve(elapsed / attack) : rampAt(grain.envelope, elapsed);
        rest.envelope = {{0, level}, {attack - elapsed, 1}};
    }
    return rest;
}

} // namespace

Grain shapeGrain(Segment unit, const PerformSettings& settings, double ratio, Random& random) {
    constexpr double kShortestGrain = 0.005;
    const auto vary = [&](double value, double spread) { return value + random.between(-spread, spread); };
    Grain grain{.offset = unit.onset};
    grain.transposition = std::clamp(ratio * std::exp2(vary(settings.transpose, settings.transposeSpread) / 12),
                                     kSlowestGrain, 1 / kSlowestGrain);
    const double whole = unit.duration / grain.transposition;
    const double wanted =
        (settings.lengthMs > 0 ? settings.lengthMs / 1000 : whole) * vary(1, settings.lengthSpread / 100);
    grain.length = std::min(whole, std::max(kShortestGrain, wanted));
    grain.fadeIn = std::max(0.001, settings.attackMs / 1000 * vary(1, settings.attackSpread / 100));
    grain.fadeOut = std::max(0.001, settings.releaseMs / 1000 * vary(1, settings.releaseSpread / 100));
    const double room = std::min(1.0, grain.length / (grain.fadeIn + grain.fadeOut));
    grain.fadeIn *= room;
    grain.fadeOut *= room;
    grain.gain = dbToGain(vary(settings.gainDb, settings.gainSpread));
    grain.pan = std::clamp(vary(settings.pan, settings.panSpread) / 100, -1.0, 1.0);
    grain.reversed = random.between(0, 100) < settings.reverse;
    return grain;
}

const StartedGrain& GrainVoices::start(const PlayField& field, Row row, VoicePlan plan, std::size_t most) {
    const Corpus& corpus = field.corpus();
    const std::int64_t at = plan.at;
    tidyUp();
    // One that will be over by then need not make way.
    const double rate = player_.rate();
    std::size_t others = 0;
    for (auto held = playing_.rbegin(); held != playing_.rend(); ++held) {
        const std::int64_t began = held->started.times->started;
        const bool over = began >= 0 && static_cast<double>(at - began) >=
                                            (held->started.grain.length - held->started.grain.fadeOut) * rate - 1;
        if (!held->stopped && !over && ++others >= most) {
            held->stopped = true;
            player_.stop(held->started.voice, at);
        }
    }
    const NodeId node = corpus.units().nodes()[row];
    plan.sparesAttack = true;
    playing_.push_back(
        {{player_.play(plan), corpus.units().ids()[row], node, plan.grain, plan.times, field.pointOf(row)},
         plan.source});
    if (take_) {
        playing_.back().source = enterSource(*take_, corpus, node);
    }
    return playing_.back().started;
}

std::optional<VoiceId> GrainVoices::retune(VoiceId voice, double ratio) {
    const auto held = std::ranges::find(playing_, voice, [](const Held& each) { return each.started.voice; });
    if (held == playing_.end() || held->stopped || held->started.times->started < 0 || player_.rate() == 0) {
        return std::nullopt;
    }
    // A voice can stop only where a buffer begins.
    const std::int64_t at = player_.nextBuffer();
    const double elapsed = static_cast<double>(at - held->started.times->started) / player_.rate();
    const double left = held->started.grain.length - elapsed;
    if (elapsed < Player::kReleaseSeconds || left < 4 * Player::kReleaseSeconds) {
        return std::nullopt;
    }
    const auto times = std::make_shared<VoiceTimes>();
    Held rest{.started = held->started, .sound = held->sound, .source = held->source};
    rest.started.grain = restOfGrain(held->started.grain, elapsed, ratio);
    rest.started.times = times;
    rest.started.voice = player_.play({.source = rest.sound, .grain = rest.started.grain, .at = at, .times = times});
    player_.stop(voice, at);
    held->stopped = true;
    return playing_.emplace_back(std::move(rest)).started.voice;
}

void GrainVoices::stop(const std::function<bool(const StartedGrain&)>& test) {
    for (Held& held : playing_) {
        if (test(held.started)) {
            held.stopped = true;
            player_.stop(held.started.voice);
        }
    }
}

void GrainVoices::tidyUp() {
    for (auto held = playing_.begin(); held != playing_.end();) {
        const bool ended = held->started.times->ended;
        if (ended || !held->number) {
            writeDown(*held);
        }
        held = ended ? playing_.erase(held) : std::next(held);
    }
}

void GrainVoices::startRecording(TileHeard heard) {
    heard_ = std::move(heard);
    take_ = Score{.rate = player_.rate()};
    takeStart_ = player_.clock();
}

void GrainVoices::writeDown(Held& held) {
    const std::int64_t began = held.started.times->started;
    if (!take_ || !held.source || began < 0) {
        return;
    }
    const double rate = take_->rate;
    Tile tile{.unit = held.started.unit,
              .node = *held.source,
              .time = static_cast<double>(began - takeStart_) / rate,
              .grain = held.started.grain};
    tile.grain.fadeIn = held.started.times->fadeIn;
    if (const std::int64_t released = held.started.times->released; released >= 0) {
        Grain& grain = tile.grain;
        const double from = static_cast<double>(released - began) / rate;
        if (const double end = from + Player::kReleaseSeconds; end <= grain.length - grain.fadeOut && !grain.reversed) {
            grain.length = end;
            grain.fadeOut = Player::kReleaseSeconds;
        } else {
            constexpr int kCorners = 12;
            const double level = rampAt(grain.envelope, from);
            std::erase_if(grain.envelope, [from](const GainPoint& point) { return point.time >= from; });
            for (int i = 0; i <= kCorners; ++i) {
                const double part = static_cast<double>(i) / kCorners;
                grain.envelope.push_back({from + part * Player::kReleaseSeconds, level * (1 - fadeCurve(part))});
            }
        }
    }
    if (tile.time + tile.grain.length >= kLongestScoreSeconds) {
        return;
    }
    if (!held.number) {
        held.number = take_->tiles.size();
        take_->tiles.emplace_back();
    }
    if (std::exchange(take_->tiles[*held.number], tile) != tile && heard_) {
        heard_(*held.number, tile, take_->sources.at(tile.node));
    }
}

Score GrainVoices::finishRecording() {

    for (Held& held : playing_) {
        writeDown(held);
        held.source.reset();
    }
    heard_ = {};
    Score score = std::exchange(take_, std::nullopt).value_or(Score());
    layOutTake(score);
    return score;
}

} // namespace smalti
