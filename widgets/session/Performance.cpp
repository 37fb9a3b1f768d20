#include "widgets/session/Performance.h"

#include <QScopedValueRollback>

namespace smalti {

Performance::Performance(Document& document, MapModel& map, AudioDevice& device, Audition& audition,
                         const SoundCache& cache)
    : document_(document), map_(map), audition_(audition), thread_(device.player(), cache, events(), [this] {
          QMetaObject::invokeMethod(this, [this] { thread_.deliver(); }, Qt::QueuedConnection);
      }) {
    timer_.setInterval(16);
    connect(&timer_, &QTimer::timeout, this, &Performance::tick);
    connect(&map, &MapModel::changed, this, &Performance::invalidate);
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.opened) {
            allowsLink_ = false;
            applyClockSource();
        }
        if (change.nodes) {
            invalidate();
        }
    });
    connect(&audition, &Audition::stopped, this, &Performance::followStop);
    connect(&audition, &Audition::loopBeginning, this, [this] {
        if (!busy()) { // there is nothing to keep in step with, and so no bar to wait for
            clock().restart();
        }
    });
}

PerformerThread::Events Performance::events() {
    const auto started = [this](const StartedGrain& grain) {
        if (audition_.canPlay()) {
            audition_.adopt(grain.voice, grain.node, grain.unit, grain.grain);
            emit sounded(grain);
        }
    };
    const auto wasControlled = [this] {
        const PerformSettings now = thread_.with([](const Performer& performer) { return performer.settings(); });
        watch();
        const bool settingsMoved = std::exchange(settings_, now) != now;
        emit controlled(settingsMoved);
        if (settingsMoved) {
            emit clockChanged();
        }
    };
    const auto stopped = [this] {
        const QScopedValueRollback remote(stoppedByController_, true);
        audition_.followStop();
    };
    const auto fieldWanted = [this](const std::optional<std::string>& filter) {
        if (filter) {
            emit filterWanted(toQt(*filter));
        }
        updateField();
    };
    return {started, wasControlled, stopped, fieldWanted};
}

void Performance::followStop() {
    if (!stoppedByController_) { // which may have started something new since
        thread_.stop();
    }
    looping_ = false;
    emit changed();
    emit advanced();
}

bool Performance::busy() const {
    return thread_.with([](const Performer& performer) { return performer.busy(); });
}

std::vector<MapPoint> Performance::targets() const {
    return thread_.with([](const Performer& performer) { return performer.targets(); });
}

void Performance::invalidate() {
    stale_ = true;
    thread_.outdateField();
    if (isControlled_ || busy()) {
        updateField(); // at once, since what is left out must stop sounding
    }
}

void Performance::updateField() const {
    if (std::exchange(stale_, false)) {
        field_ = {document_.corpus(), document_.pool(), map_.places()};
        field_.setAspect(aspect_);
        thread_.setField(field_);
    }
}

const PlayField& Performance::field() const {
    updateField();
    return field_;
}

void Performance::setAspect(double aspect) {
    aspect_ = aspect;
    field_.setAspect(aspect);
    thread_.with([aspect](Performer& performer) { performer.setAspect(aspect); });
}

void Performance::setControlled(bool controlled) {
    isControlled_ = controlled;
    if (controlled) {
        updateField();
    }
}

void Performance::perform(const std::function<void(Performer&)>& use) {
    updateField();
    thread_.with(use);
    thread_.deliver();
    watch();
}

void Performance::setSettings(const PerformSettings& settings) {
    thread_.with([&](Performer& performer) {
        PerformSettings merged = performer.settings();
        for (const auto& [parameter, member] : kControlledFields) {
            merged.*member = settings.*member != settings_.*member ? settings.*member : merged.*member;
        }
        performer.setSettings(merged);
    });
    settings_ = settings;
    emit clockChanged();
}

void Performance::setClockChoices(const ClockChoices& choices) {
    clockChoices_ = choices;
    applyClockSource();
    audition_.setClockChoices(choices);
}

void Performance::allowLink() {
    allowsLink_ = true;
    applyClockSource();
}

void Performance::applyClockSource() {
    clock().setSource(awaitsLink() ? ClockSource::Own : clockChoices_.source);
    emit clockChanged();
}

void Performance::setDirectionPath(const DirectionPath& path) {
    thread_.with([&path](Performer& performer) { performer.setDirectionPath(path); });
}

void Performance::watch() {
    if (!timer_.isActive()) {
        timer_.start();
    }
}

void Performance::tick() {
    if (!busy()) {
        timer_.stop();
    }
    emit advanced();
}

void Performance::setHeld(bool held) {
    held_ = held;
    liftPointer();
    emit changed();
}

void Performance::liftPointer() {
    if (!held_) {
        perform([](Performer& performer) { performer.release(Performer::kPointer); });
    }
}

void Performance::addPath(const MapPath& path) {
    MapPath drawn = path;
    drawn.tempo = kClockTempo.nearest(clock().line().tempo);
    emit pathDrawn(drawn);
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
    perform([this](Performer& performer) { performer.setPaths(looping_ ? paths_ : std::vector<MapPath>()); });
    emit changed();
}

} // namespace smalti
