#include "core/tools/perform/Control.h"

namespace smalti {

void applyControl(Performer& performer, const Control& control) {
    const auto number = static_cast<int>(control.number);
    switch (control.kind) {
    case Control::Kind::Position:
        return performer.touch(number, control.point);
    case Control::Kind::Release:
        return performer.release(number);
    case Control::Kind::Trigger:
        return performer.trigger(number);
    case Control::Kind::Unit:
        return performer.playUnit(UnitId{control.number});
    case Control::Kind::Key:
        return performer.playKey(number, control.value);
    case Control::Kind::Set: {
        PerformSettings settings = performer.settings();
        settings.*kPerformFields.at(number).member = control.value;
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
    if (control.kind == Control::Kind::Stop) {
        // Whatever would still make a sound goes, so there is always room for this.
        std::erase_if(controls_, [](const Control& each) {
            return each.kind != Control::Kind::Set && each.kind != Control::Kind::Filter;
        });
    } else if (control.kind == Control::Kind::Filter && !wasEmpty && controls_.back().kind == Control::Kind::Filter) {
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
