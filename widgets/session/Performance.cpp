#include "widgets/session/Performance.h"

namespace smalti {

Performance::Performance(Document& document, MapModel& map, AudioDevice& device, Audition& audition, Jobs& jobs,
                         std::shared_ptr<SoundCache> cache)
    : document_(document), map_(map), audition_(audition), jobs_(jobs), cache_(std::move(cache)),
      performer_(device.player(), {std::bind_front(&Performance::soundOf, this), [this](const StartedGrain& grain) {
                                       audition_.adopt(grain.voice, grain.node, grain.unit, grain.grain);
                                       emit sounded(grain);
                                   }}) {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.setInterval(4);
    connect(&timer_, &QTimer::timeout, this, &Performance::tick);
    const auto invalidate = [this] {
        stale_ = true;
        if (performer_.busy()) {
            updateField(); // at once, since what is left out must stop sounding
        }
    };
    connect(&map, &MapModel::changed, this, invalidate);
    connect(&document, &Document::changed, this, [this, invalidate](const Change& change) {
        if (change.nodes) {
            invalidate();
        }
    });
    connect(&audition, &Audition::stopped, this, [this] {
        loading_.abandon();
        performer_.stop();
        looping_ = false;
        emit changed();
        emit advanced();
    });
}

void Performance::updateField() const {
    if (std::exchange(stale_, false)) {
        performer_.setField({document_.corpus(), document_.pool(), map_.places()});
    }
}

const PlayField& Performance::field() const {
    updateField();
    return performer_.field();
}

Performer& Performance::performer() {
    updateField();
    if (!timer_.isActive()) {
        timer_.start();
    }
    return performer_;
}

void Performance::tick() {
    constexpr int kTicksInAFrame = 4;
    performer().advance();
    if (!performer_.busy()) {
        timer_.stop();
    }
    if (++ticks_ % kTicksInAFrame == 0 || !timer_.isActive()) {
        emit advanced();
    }
}

SharedSound Performance::soundOf(const Recipe& recipe, int rate) {
    if (!audition_.canPlay()) {
        return nullptr;
    }
    SharedSound sound = cache_->find(recipe, rate);
    // A timed target tries a missing file again and again, which is said only once.
    const bool failedBefore =
        !loading_.running() && loadingKey_ == recipe.key() && settings().mode() >= TriggerMode::Steady;
    if (!sound && !failedBefore &&
        (!loading_.running() || (loadingKey_ != recipe.key() && settings().mode() < TriggerMode::Steady))) {
        loadingKey_ = recipe.key();
        loading_ = jobs_.start(
            {}, [cache = cache_, recipe, rate](Progress& progress) { return cache->get(recipe, rate, progress); },
            [this](const SharedSound&) {
                loadingKey_.clear();
                performer().retry();
            });
    }
    return sound;
}

void Performance::setHeld(bool held) {
    held_ = held;
    liftPointer();
    emit changed();
}

void Performance::liftPointer() {
    if (!held_) {
        performer().release(Performer::kPointer);
    }
}

void Performance::addPath(const MapPath& path) {
    emit pathDrawn(path);
    setLooping(true);
}

void Performance::setPaths(std::vector<MapPath> paths) {
    paths_ = std::move(paths);
    if (looping_) {
        setLooping(true);
    } else {
        emit changed();
    }
}

void Performance::setLooping(bool looping) {
    looping_ = looping && !paths_.empty();
    performer().setPaths(looping_ ? paths_ : std::vector<MapPath>());
    emit changed();
}

} // namespace smalti
