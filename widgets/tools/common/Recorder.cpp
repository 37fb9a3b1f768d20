#include "widgets/tools/common/Recorder.h"

#include "widgets/tools/common/ResultActions.h"

namespace smalti {

Recorder::Recorder(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {}

void Recorder::start(const QString& name, int rate) {
    finish();
    workspace_.notices.attempt([&] {
        recording_ = std::make_unique<Recording>(newRenderPath(workspace_.document.path(), name.toStdString()), rate);
    });
    emit changed();
}

void Recorder::add(Samples left, Samples right) {
    if (recording_ && !workspace_.notices.attempt([&] { recording_->add(std::move(left), std::move(right)); })) {
        finish();
    }
}

void Recorder::finish() {
    if (!recording_) {
        return;
    }
    const std::filesystem::path path = recording_->path();
    const double length = seconds();
    recording_.reset();
    if (std::error_code ignored; length == 0) {
        std::filesystem::remove(path, ignored);
    } else {
        workspace_.notices.post(
            {.text = tr("Recorded %1 into %2").arg(valueText(length, Quantity::Seconds), pathText(path)),
             .isWarning = false,
             .topic = "take",
             .remedyText = workspace_.document.isOpen() ? tr("Add to Corpus") : QString(),
             .remedy = [&workspace = workspace_, path] {
                 if (workspace.document.isOpen()) {
                     workspace.importer.add({path});
                 }
             }});
    }
    emit changed();
}

} // namespace smalti
