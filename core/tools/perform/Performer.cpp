#include "core/tools/perform/Performer.h"

#include "core/audio/dsp/Pitch.h"

namespace smalti {
namespace {

/// Long enough to ride out a busy moment of the control thread, and short enough to follow a hand.
constexpr double kScheduleAheadSeconds = 0.05;
constexpr double kPathStepSeconds = 0.016;
constexpr Performer::TargetId kFirstPath = 100;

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

Performer::Performer(Player& player, Hooks hooks, std::uint64_t seed)
    : player_(player), hooks_(std::move(hooks)), random_(seed), voices_(player) {}

void Performer::setField(PlayField field) {
    field_ = std::move(field);
    order_.reset();
    voices_.stop([this](const StartedGrain& grain) { return !field_.allows(grain.unit); });
}

void Performer::setSettings(const PerformSettings& settings) {
    checkFields(settings, kPerformFields);
    const PerformSettings before = std::exchange(settings_, settings);
    // A long wait that the old settings began is cut to what the new ones would have asked.
    const auto now = static_cast<double>(player_.clock());
    for (auto& [id, target] : targets_) {
        if (before.trigger != settings.trigger) {
            target.due = now;
        } else if (settings.tempo > before.tempo && settings.mode() == TriggerMode::Steady) {
            target.due = std::min(target.due, now + (kScheduleAheadSeconds + 60 / settings.tempo) * player_.rate());
        }
    }
}

void Performer::touch(TargetId id, MapPoint point) {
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
        target.due = static_cast<double>(player_.clock());
        fire(target, 0);
    }
}

void Performer::release(TargetId id) {
    targets_[id].down = false;
}

void Performer::trigger(TargetId id) {
    if (const std::optional<Row> row = choose(targets_[id].point)) {
        play(*row, 0);
    }
}

void Performer::playUnit(UnitId unit) {
    if (field_.allows(unit)) {
        play(field_.corpus().rowOf(unit), 0);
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
    if (const StartedGrain* grain = play(row, 0, ratio * heldKeys_.bendRatio(channel), velocity * velocity)) {
        heldKeys_.press(channel, key, grain->voice);
    }
    waiting_.reset(); // it would come at the wrong pitch
}

void Performer::setPaths(std::vector<MapPath> paths) {
    paths_.resize(paths.size(), {{}, player_.clock()});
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
    waiting_.reset();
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

const StartedGrain* Performer::play(Row row, std::int64_t at, double ratio, double gain) {
    constexpr std::size_t kMostRemembered = 64;
    const Corpus& corpus = field_.corpus();
    const UnitId unit = corpus.units().ids()[row];
    SharedSound sound = hooks_.sound(recipeOf(corpus, corpus.units().nodes()[row]), player_.rate());
    waiting_ = sound ? std::nullopt : std::optional(unit);
    if (!sound) {
        return nullptr;
    }
    Grain grain = shapeGrain(corpus.units().segments()[row], settings_, ratio, random_);
    grain.gain *= gain;
    const StartedGrain& started =
        voices_.start(corpus, row, std::move(sound), grain, at, static_cast<std::size_t>(settings_.voices));
    recent_.push_front(unit);
    recent_.resize(std::min(recent_.size(), kMostRemembered));
    hooks_.started(started);
    return &started;
}

void Performer::fire(Target& target, std::int64_t at) {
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
    const StartedGrain* started = row ? play(*row, at) : nullptr;
    double wait = kScheduleAheadSeconds;
    if (settings_.mode() == TriggerMode::Steady) {
        wait = 60 / settings_.tempo;
    } else if (started != nullptr) {
        target.last = started->unit;
        wait = std::max(0.005, started->grain.length - std::min(started->grain.fadeIn, started->grain.fadeOut));
    }
    target.due += wait * player_.rate();
}

void Performer::movePaths() {
    const std::int64_t now = player_.clock();
    if (static_cast<double>(now - pathsMoved_) >= kPathStepSeconds * player_.rate()) {
        pathsMoved_ = now;
        for (std::size_t i = 0; i < paths_.size(); ++i) {
            touch(kFirstPath + static_cast<TargetId>(i),
                  paths_[i].first.at(static_cast<double>(now - paths_[i].second) / player_.rate()));
        }
    }
}

void Performer::advance() {
    voices_.tidyUp();
    if (player_.rate() == 0) {
        return;
    }
    heldKeys_.advance();
    movePaths();
    const auto now = static_cast<double>(player_.clock());
    for (auto& [id, target] : targets_) {
        target.due =
            target.due < now - kScheduleAheadSeconds * player_.rate() ? now : target.due; // no burst after a stall
        while (target.down && timed() && target.due < now + kScheduleAheadSeconds * player_.rate()) {
            fire(target, std::llround(target.due));
        }
    }
}

void Performer::retry() {
    if (const std::optional<UnitId> unit = std::exchange(waiting_, std::nullopt); unit && !timed()) {
        playUnit(*unit);
    }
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
