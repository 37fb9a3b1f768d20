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

Controllers::Controllers(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    connect(&workspace.performance, &Performance::filterWanted, this, &Controllers::setFilter);
    connect(&workspace.performance, &Performance::controlled, this, &Controllers::reportBindings);
}

Controllers::~Controllers() {
    workspace_.performance.performerThread().setListener({});
}

void Controllers::followSwitches() {
    workspace_.performance.setControlled(osc_ || midi_);
    emit changed();
}

void Controllers::setOsc(const std::optional<OscSettings>& settings) {
    PerformerThread& performing = workspace_.performance.performerThread();
    performing.setListener({});
    osc_.reset();
    if (settings && workspace_.notices.attempt([&] { osc_ = std::make_shared<OscServer>(*settings, queue()); })) {
        performing.setListener([osc = osc_](const StartedGrain& grain) { osc->report(grain.unit, grain.point); });
    }
    followSwitches();
}

void Controllers::setMidi(bool on) {
    map_.learn({});
    const auto portsChanged = [this] { QMetaObject::invokeMethod(this, &Controllers::changed, Qt::QueuedConnection); };
    midi_.reset();
    midi_ = on ? std::make_unique<MidiInput>(map_, queue(), portsChanged) : nullptr;
    followSwitches();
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

void Controllers::setFilter(const QString& filter) {
    try {
        if (workspace_.document.isOpen()) {
            workspace_.document.setFilter(filter);
        }
    } catch (const Error& error) {
        workspace_.notices.mention(tr("OSC sent a filter that cannot be used. %1").arg(failureText(error)));
    }
}

} // namespace smalti
