#include "widgets/tools/perform/Controllers.h"

#include <QSettings>

namespace smalti {

MidiMap::Bindings earlierBindings() {
    MidiMap::Bindings bindings;
    for (const QString& binding : QSettings().value("midi/bindings").toStringList()) {
        bindings[{.controller = binding.section('=', 0, 0).toInt()}] = binding.section('=', 1).toStdString();
    }
    return bindings;
}

Controllers::Controllers(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace),
      queue_([this] { QMetaObject::invokeMethod(this, &Controllers::takeControls, Qt::QueuedConnection); }) {
    connect(&workspace.performance, &Performance::sounded, this, [this](const StartedGrain& grain) {
        if (osc_) {
            const PlayField& field = workspace_.performance.field();
            osc_->report(grain.unit, field.pointOf(field.corpus().rowOf(grain.unit)));
        }
    });
}

void Controllers::setOsc(const std::optional<OscSettings>& settings) {
    osc_.reset();
    if (settings) {
        workspace_.notices.attempt([&] { osc_ = std::make_unique<OscServer>(*settings, queue_); });
    }
    emit changed();
}

void Controllers::setMidi(bool on) {
    map_.learn({});
    const auto portsChanged = [this] { QMetaObject::invokeMethod(this, &Controllers::changed, Qt::QueuedConnection); };
    midi_.reset();
    midi_ = on ? std::make_unique<MidiInput>(map_, queue_, portsChanged) : nullptr;
    emit changed();
}

void Controllers::forgetBindings() {
    map_.setBindings({});
    reportBindings();
}

void Controllers::setBindings(const MidiMap::Bindings& bindings) {
    if (std::exchange(known_, bindings) != bindings) {
        map_.setBindings(bindings);
        emit changed();
    }
}

void Controllers::reportBindings() {
    if (const MidiMap::Bindings now = map_.bindings(); std::exchange(known_, now) != now) {
        emit bindingsChanged();
        emit changed();
    }
}

void Controllers::takeControls() {
    Performance& performance = workspace_.performance;
    const PerformSettings before = performance.settings();
    for (const Control& control : queue_.take()) {
        if (control.kind == Control::Kind::Filter && workspace_.document.isOpen()) {
            try {
                workspace_.document.setFilter(toQt(control.text));
            } catch (const Error& error) {
                workspace_.notices.mention(tr("OSC sent a filter that cannot be used. %1").arg(failureText(error)));
            }
        } else if (control.kind == Control::Kind::Stop) {
            workspace_.audition.stop();
        } else {
            applyControl(performance.performer(), control);
        }
    }
    if (performance.settings() != before) {
        emit settingsMoved();
    }
    reportBindings();
}

} // namespace smalti
