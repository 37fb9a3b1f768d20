#include "widgets/tools/perform/Controllers.h"

#include <QSettings>

namespace smalti {
namespace {

constexpr const char* kMidiBindingsKey = "midi/bindings";

} // namespace

Controllers::Controllers(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace),
      queue_([this] { QMetaObject::invokeMethod(this, &Controllers::takeControls, Qt::QueuedConnection); }) {
    for (const QString& binding : QSettings().value(kMidiBindingsKey).toStringList()) {
        remembered_[binding.section('=', 0, 0).toInt()] = binding.section('=', 1).toStdString();
    }
    map_.setBindings(remembered_);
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
    midi_ = on ? std::make_unique<MidiInput>(map_, queue_) : nullptr;
    emit changed();
}

void Controllers::forgetBindings() {
    map_.setBindings({});
    rememberBindings();
}

void Controllers::rememberBindings() {
    remembered_ = map_.bindings();
    QStringList bindings;
    for (const auto& [controller, key] : remembered_) {
        bindings << QString::number(controller) + '=' + toQt(key);
    }
    QSettings().setValue(kMidiBindingsKey, bindings);
    emit changed();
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
    if (midi_ && map_.bindings() != remembered_) {
        rememberBindings();
    }
}

} // namespace smalti
