#pragma once

#include "core/audio/io/Recording.h"
#include "core/tools/perform/InputListener.h"
#include "widgets/session/LiveInput.h"
#include "widgets/session/Workspace.h"

#include <QObject>

namespace smalti {

/// Records the sound card's input into a file beside the corpus, which then becomes the target.
class TargetRecorder : public QObject {
    Q_OBJECT
public:
    TargetRecorder(Workspace& workspace, QObject* parent);

    void setRecording(bool on) { on ? input_.start() : input_.stop(); }
    [[nodiscard]] bool recording() const { return input_.active(); }
    [[nodiscard]] double seconds() const { return recording_ ? recording_->seconds() : 0; }

signals:
    /// Also as the recording grows.
    void changed();

private:
    /// False, with a warning, if what has come in cannot be written.
    bool store();
    void finish();

    Workspace& workspace_;
    LiveInput input_;
    std::shared_ptr<InputListener> listener_;
    int rate_ = 0;
    std::unique_ptr<Recording> recording_;
};

} // namespace smalti
