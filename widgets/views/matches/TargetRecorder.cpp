#include "widgets/views/matches/TargetRecorder.h"

#include "widgets/session/RenderFolder.h"

namespace smalti {

TargetRecorder::TargetRecorder(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace),
      input_(workspace.device, workspace.audition, workspace.notices, 30, [this](const DeviceSettings& device) {
          if (rate_ != device.rate) { // a file has only one
              finish();
          }
          rate_ = device.rate;
          return listener_ = std::make_shared<InputListener>(device.rate);
      }) {
    connect(&input_, &LiveInput::ticked, this, [this] { store() ? emit changed() : input_.stop(); });
    connect(&input_, &LiveInput::activeChanged, this, [this] {
        if (!input_.active()) {
            finish();
        }
        emit changed();
    });
    connect(&workspace.document, &Document::aboutToClose, &input_, &LiveInput::stop);
}

bool TargetRecorder::store() {
    const Samples heard = listener_ ? listener_->take() : Samples();
    return heard.empty() || workspace_.notices.attempt([&] {
        if (!recording_) {
            recording_ = std::make_unique<Recording>(
                newRenderPath(workspace_.document.path(), tr("recording").toStdString()), rate_);
        }
        recording_->add(heard, heard);
    });
}

void TargetRecorder::finish() {
    if (recording_) {
        store();
        const std::filesystem::path path = recording_->path();
        recording_.reset();
        workspace_.outside.open(path);
    }
    listener_.reset();
}

} // namespace smalti
