#include "core/tools/perform/Control.h"

namespace smalti {

bool Control::outlastsStop() const {
    constexpr std::array kLasting{Kind::Set, Kind::Filter, Kind::Sustain, Kind::Bend, Kind::Reset};
    return std::ranges::count(kLasting, kind) > 0;
}

void applyControl(Performer& performer, const Control& control, std::int64_t at) {
    const auto number = static_cast<int>(control.number);
    switch (control.kind) {
    case Control::Kind::Position:
        return performer.touch(number, control.point, at);
    case Control::Kind::Release:
        return performer.release(number);
    case Control::Kind::Trigger:
        return performer.trigger(number, at);
    case Control::Kind::Unit:
        return performer.playUnit(UnitId{control.number}, at);
    case Control::Kind::Key:
        return performer.playKey(number, control.value, control.channel);
    case Control::Kind::Sustain:
        return performer.heldKeys().setPedal(control.channel, control.value != 0);
    case Control::Kind::Bend:
        return performer.heldKeys().setBend(control.channel, control.value);
    case Control::Kind::NotesOff:
        return performer.heldKeys().liftAll(control.channel);
    case Control::Kind::SoundOff:
        return performer.heldKeys().silence(control.channel);
    case Control::Kind::Reset:
        performer.heldKeys().setPedal(control.channel, false);
        return performer.heldKeys().setBend(control.channel, 0);
    case Control::Kind::Set: {
        PerformSettings settings = performer.settings();
        const auto& [parameter, member] = kControlledFields.at(number);
        settings.*member = control.value;
        settings.heed(parameter.key);
        if (member == &PerformSettings::bpm) { // even the same again, since a Link peer may have changed it
            performer.clock().proposeTempo(control.value);
        }
        return performer.setSettings(settings);
    }
    case Control::Kind::Stop:
        return performer.stop();
    case Control::Kind::Filter:
        break;
    }
}

void ControlQueue::push(Control control) {
    std::unique_lock lock(mutex_);
    const bool wasEmpty = controls_.empty();
    using Kind = Control::Kind;
    const bool outdatesTheLast = !wasEmpty && (control.kind == Kind::Filter || control.kind == Kind::Bend) &&
                                 controls_.back().kind == control.kind && controls_.back().channel == control.channel &&
                                 controls_.back().time == control.time;
    if (control.kind == Kind::Stop && !control.time) {
        // Whatever would still make a sound goes, and an earlier stop, so there is always room for this.
        std::erase_if(controls_, std::not_fn(&Control::outlastsStop));
    } else if (outdatesTheLast) {
        controls_.pop_back();
    } else if (controls_.size() >= kRoom) {
        return;
    }
    controls_.push_back(std::move(control));
    lock.unlock();
    if (wasEmpty) {
        wake_();
    }
}

std::vector<Control> ControlQueue::take() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(controls_, {});
}

} // namespace smalti
