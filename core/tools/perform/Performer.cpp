#include "core/tools/perform/Performer.h"

#include "core/audio/dsp/Pitch.h"
#include "core/score/Mixing.h"

namespace smalti {
namespace {

/// Long enough to ride out a busy moment of the control thread, and short enough to follow a hand.
constexpr double kScheduleAheadSeconds = 0.05;
constexpr double kPathStepSeconds = 0.016;
constexpr Performer::TargetId kFirstPath = 100;

/// What a target's direction goes by, where that is the layer. The pointer is 0, and the paths follow it.
int layerOfTarget(Performer::TargetId id) {
    return id >= kFirstPath ? id - kFirstPath + 1 : id;
}

} // namespace

MapPoint MapPath::at(double time) const {
    time = corners.back().time > 0 ? std::fmod(time, corners.back().time) : 0;
    const auto after = std::ranges::upper_bound(corners, time, {}, &Corner::time);
    if (after == corners.end()) {
        return corners.back().point;
    }
    const Corner& before = *(after - 1);
    const double part = (time - before.time) / (after->time - before.time);
    return {std::lerp(before.point.x, after->point.x, part), std::lerp(before.point.y, after->point.y, part)};
}

MapPoint MapPath::atBeat(double beat, double noteBeats) const {
    const double seconds = corners.back().time;
    const double beats = noteBeats * std::max(1.0, std::round(seconds * tempo / 60 / noteBeats));
    const double rounds = beat / beats;
    return at(seconds * std::max(0.0, rounds - std::floor(rounds + 1e-9))); // a round's first beat is never its last
}

Performer::Performer(Player& player, SoundCache cache, Started started, std::uint64_t seed)
    : player_(player), cache_(std::move(cache)), started_(std::move(started)), random_(seed), voices_(player) {}

PlayField Performer::setField(PlayField field) {
    std::swap(field_, field);
    order_.reset();
    voices_.stop([this](const StartedGrain& grain) { return !field_.allows(grain.unit); });
    return field;
}

void Performer::setSettings(const PerformSettings& settings) {
    checkFields(settings, kControlledFields);
    const PerformSettings before = std::exchange(settings_, settings);
    clock_.setSettings(settings);
    // A long wait that the old settings began is cut to what the new ones would have asked.
    const auto now = static_cast<double>(player_.nextBuffer());
    for (auto& [id, target] : targets_) {
        if (before.trigger != settings.trigger || before.note != settings.note) {
            target.due = now;
        } else if (settings.tempo > before.tempo && settings.mode() == TriggerMode::Steady) {
            target.due = std::min(target.due, now + (kScheduleAheadSeconds + 60 / settings.tempo) * player_.rate());
        }
    }
}

void Performer::setDirectionPath(DirectionPath path) {
    if (path != directionPath_) {
        directionPath_ = std::move(path);
        directionPathStart_ = player_.clock();
    }
}

void Performer::touch(TargetId id, MapPoint point, std::int64_t at) {
    moveTarget(id, point, at, at > 0);
}

void Performer::moveTarget(TargetId id, MapPoint point, std::int64_t at, bool punctual) {
    Target& target = targets_[id];
    const bool pressed = !std::exchange(target.down, true);
    const bool moved = std::exchange(target.point, point) != point;
    const std::vector<Row> nearest = field_.nearest(point, 1);
    const std::optional<UnitId> unit =
        nearest.empty() ? std::nullopt : std::optional(field_.corpus().units().ids()[nearest[0]]);
    const bool another = std::exchange(target.nearest, unit) != unit;
    const TriggerMode mode = settings_.mode();
    if (pressed || another) {
        target.last.reset(); // a continuing target goes on from where it has been put
    }
    if (pressed || (mode == TriggerMode::Nearest && another) || (mode == TriggerMode::Movement && moved)) {
        target.due = static_cast<double>(std::max(at, player_.nextBuffer()));
        if (!pulseIsLocked()) { // which waits for its note
            fire(id, at, punctual);
        }
    }
}

void Performer::release(TargetId id) {
    targets_[id].down = false;
}

void Performer::trigger(TargetId id, std::int64_t at) {
    if (const std::optional<Row> row = choose(targets_[id].point)) {
        play(*row, {id, at, at > 0});
    }
}

void Performer::playUnit(UnitId unit, std::int64_t at) {
    if (field_.allows(unit)) {
        play(field_.corpus().rowOf(unit), {kPointer, at, at > 0});
    }
}

void Performer::playKey(int key, double velocity, HeldKeys::Channel channel) {
    heldKeys_.lift(channel, key);
    const std::vector<Row> rows = velocity > 0 ? field_.nearestInPitch(hertzOfKey(key)) : std::vector<Row>();
    if (rows.empty()) {
        return;
    }
    const Row row = rows[random_.below(rows.size())];
    const double ratio = hertzOfKey(key) / field_.corpus().units().column(Descriptor::Pitch)[row];
    constexpr int kChannelsOfAPort = 16;
    const Cast cast{.target = channel % kChannelsOfAPort,
                    .ratio = ratio * heldKeys_.bendRatio(channel),
                    .gain = velocity * velocity};
    heldKeys_.press(channel, key, play(row, cast).voice);
}

void Performer::setPaths(std::vector<MapPath> paths) {
    if (paths_.empty()) {
        nextPathStep_ = player_.nextBuffer();
        pathCursor_ = {};
    }
    paths_.resize(paths.size(), {{}, nextPathStep_});
    for (std::size_t i = 0; i < paths.size(); ++i) {
        paths_[i].first = std::move(paths[i]);
    }
    targets_.erase(targets_.lower_bound(kFirstPath + static_cast<TargetId>(paths_.size())), targets_.end());
}

void Performer::stop() {
    setPaths({});
    for (auto& [id, target] : targets_) {
        target.down = false;
    }
    voices_.stop([](const StartedGrain&) { return true; });
}

bool Performer::isRecent(Row row) const {
    const auto end = recent_.begin() + std::min(std::ssize(recent_), static_cast<std::ptrdiff_t>(settings_.noRepeats));
    return std::find(recent_.begin(), end, field_.corpus().units().ids()[row]) != end;
}

std::optional<Row> Performer::choose(MapPoint point) {
    std::vector<Row> rows = settings_.radius > 0 ? field_.within(point, settings_.radius / 100) : std::vector<Row>();
    std::erase_if(rows, [this](Row row) { return isRecent(row); });
    if (!rows.empty()) {
        return rows[random_.below(rows.size())];
    }
    rows = field_.nearest(point, static_cast<std::size_t>(settings_.noRepeats) + 1);
    if (const auto fresh = std::ranges::find_if(rows, [this](Row row) { return !isRecent(row); });
        fresh != rows.end() || rows.empty()) {
        return rows.empty() ? std::nullopt : std::optional(*fresh);
    }
    // The pool is too small for the rule, so the one that has waited longest plays.
    return std::ranges::max(rows, {},
                            [this](Row row) { return std::ranges::find(recent_, field_.corpus().units().ids()[row]); });
}

const StartedGrain& Performer::play(Row row, const Cast& cast) {
    constexpr std::size_t kMostRemembered = 64;
    const Corpus& corpus = field_.corpus();
    const int rate = player_.rate();
    Grain grain = shapeGrain(corpus.units().segments()[row], settings_, cast.ratio, random_);
    grain.gain *= cast.gain;
    const double time =
        static_cast<double>(std::max(cast.at, player_.nextBuffer()) - directionPathStart_) / std::max(1, rate);
    grain.aim = field_.director().aimOf({row, layerOfTarget(cast.target), time}, settings_, directionPath_, random_);
    const SharedSource source =
        cache_.source(recipeOf(corpus, corpus.units().nodes()[row]), rate, channelsKeptFor(player_.panner()->layout()));
    const StartedGrain& started =
        voices_.start(field_, row, {source, grain, cast.at, cast.punctual}, static_cast<std::size_t>(settings_.voices));
    recent_.push_front(started.unit);
    recent_.resize(std::min(recent_.size(), kMostRemembered));
    started_(started);
    return started;
}

void Performer::fire(TargetId id, std::int64_t at, bool punctual) {
    Target& target = targets_[id];
    const UnitTable& units = field_.corpus().units();
    std::optional<Row> row;
    if (settings_.mode() == TriggerMode::Continue && target.last && field_.allows(*target.last)) {
        if (!order_) {
            order_.emplace(units);
        }
        row = order_->beside(field_.corpus().rowOf(*target.last), 1);
        while (row && !field_.pool().contains(*row)) {
            row = order_->beside(*row, 1);
        }
    }
    row = row ? row : choose(target.point);
    const StartedGrain* started = row ? &play(*row, {id, at, punctual}) : nullptr;
    double wait = kScheduleAheadSeconds;
    if (settings_.mode() == TriggerMode::Steady) {
        wait = 60 / settings_.tempo;
    } else if (started != nullptr) {
        target.last = started->unit;
        wait = std::max(0.005, started->grain.length - std::min(started->grain.fadeIn, started->grain.fadeOut));
    }
    target.due += wait * player_.rate();
}

void Performer::fireWhatIsDue(std::int64_t before) {
    const auto now = static_cast<double>(player_.nextBuffer());
    for (auto& [id, target] : targets_) {
        if (pulseIsLocked()) {
            firePulses(id, before);
            continue;
        }
        if (target.due < now - kScheduleAheadSeconds * player_.rate()) {
            target.due = now; // no burst after a stall
        }
        while (target.down && timed() && target.due < static_cast<double>(before)) {
            // A pulse that is late is wrong, but a chain may as well wait for its sound.
            fire(id, std::llround(target.due), settings_.mode() == TriggerMode::Steady);
        }
    }
}

void Performer::firePulses(TargetId id, std::int64_t before) {
    constexpr std::size_t kMostAhead = 256;
    Target& target = targets_[id];
    const double step = beatsOfNote(settings_.note, beats_.beatsInABar);
    while (target.down && beats_.rolling) {
        const std::int64_t now = player_.nextBuffer();
        const double beat = target.pulse.next(beats_, step, std::max(target.due, static_cast<double>(now)));
        const std::int64_t at = std::llround(beats_.frameOf(beat));
        if (at >= before) {
            return;
        }
        target.pulse.pass(beat);
        std::tie(keptTo_, keptToAt_) = std::pair(beats_, at);
        if (const std::optional<Row> row = choose(target.point)) {
            pulses_.push_front(play(*row, {id, at, at >= now}).voice);
            pulses_.resize(std::min(pulses_.size(), kMostAhead));
        }
    }
}

void Performer::followBeats() {
    constexpr double kLargestSlipSeconds = 0.04; // less is jitter, or a change of tempo
    const BeatLine last = std::exchange(beats_, player_.beatLine());
    const auto now = static_cast<double>(player_.nextBuffer());
    const double slip = std::abs(beats_.beatAt(now) - last.beatAt(now)) * 60 / beats_.tempo;
    if (beats_.rolling == last.rolling && slip <= kLargestSlipSeconds) {
        return;
    }
    voices_.stop([this](const StartedGrain& grain) {
        return grain.times->started < 0 && std::ranges::count(pulses_, grain.voice) > 0;
    });
    pathCursor_ = {};
    for (auto& [id, target] : targets_) {
        target.pulse = {};
    }
}

std::int64_t Performer::horizon() const {
    constexpr std::int64_t kLargestBuffer = 4096; // a sound server may ask for two of them at once
    return player_.clock() + toFrames(kScheduleAheadSeconds, player_.rate()) +
           2 * std::min(kLargestBuffer, player_.bufferFrames());
}

void Performer::advanceTo(std::int64_t frame) {
    followBeats();
    if (beats_.rate == 0) {
        return;
    }
    settings_.pathNote != 0 ? moveLockedPaths(frame) : moveFreePaths(frame);
    fireWhatIsDue(frame);
}

void Performer::moveFreePaths(std::int64_t before) {
    const int rate = beats_.rate;
    nextPathStep_ = std::max(nextPathStep_, player_.nextBuffer());
    for (; !paths_.empty() && nextPathStep_ < before; nextPathStep_ += toFrames(kPathStepSeconds, rate)) {
        fireWhatIsDue(nextPathStep_);
        for (std::size_t i = 0; i < paths_.size(); ++i) {
            const MapPoint point = paths_[i].first.at(static_cast<double>(nextPathStep_ - paths_[i].second) / rate);
            moveTarget(kFirstPath + static_cast<TargetId>(i), point, nextPathStep_, false);
        }
    }
}

void Performer::moveLockedPaths(std::int64_t before) {
    constexpr double kStepBeats = 1.0 / 48; // which divides every note value, so each pulse has a place of its own
    const double noteBeats = beatsOfNote(settings_.pathNote, beats_.beatsInABar);
    if (!beats_.rolling) {
        for (auto path = targets_.lower_bound(kFirstPath); path != targets_.end(); ++path) {
            path->second.down = false;
        }
        return;
    }
    while (!paths_.empty()) {
        const double beat = pathCursor_.next(beats_, kStepBeats, static_cast<double>(player_.nextBuffer()));
        const std::int64_t at = std::llround(beats_.frameOf(beat));
        if (at >= before) {
            return;
        }
        pathCursor_.pass(beat);
        std::tie(keptTo_, keptToAt_) = std::pair(beats_, at);
        fireWhatIsDue(at);
        for (std::size_t i = 0; i < paths_.size(); ++i) {
            moveTarget(kFirstPath + static_cast<TargetId>(i), paths_[i].first.atBeat(beat, noteBeats), at, false);
        }
    }
}

void Performer::advance() {
    voices_.tidyUp();
    heldKeys_.advance();
    advanceTo(horizon());
}

std::optional<Metre> Performer::metreOfTake() const {
    if (keptToAt_ < voices_.takeStart()) {
        return std::nullopt;
    }
    const double bars = keptTo_.beatAt(static_cast<double>(voices_.takeStart())) / keptTo_.beatsInABar;
    const double beatsToTheBar = (std::ceil(bars) - bars) * keptTo_.beatsInABar;
    return Metre{keptTo_.tempo, keptTo_.beatsInABar, beatsToTheBar * 60 / keptTo_.tempo};
}

bool Performer::busy() const {
    return voices_.sounding() || !paths_.empty() || (timed() && !targets().empty());
}

std::vector<MapPoint> Performer::targets() const {
    std::vector<MapPoint> points;
    for (const auto& [id, target] : targets_) {
        if (target.down) {
            points.push_back(target.point);
        }
    }
    return points;
}

} // namespace smalti
