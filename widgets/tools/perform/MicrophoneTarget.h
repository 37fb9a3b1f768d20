#pragma once

#include "core/query/neighbours/NeighbourFinder.h"
#include "core/tools/perform/InputListener.h"
#include "widgets/session/LiveInput.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// Lets the microphone move a target. On axes of descriptors it goes where its own values lie; on any others, to the
/// unit that is nearest in timbre.
class MicrophoneTarget : public QObject {
    Q_OBJECT

public:
    MicrophoneTarget(Workspace& workspace, QObject* parent);

    LiveInput& input() { return input_; }
    [[nodiscard]] float peak() const { return listener_ ? listener_->peak() : 0; }

private:
    void follow();
    [[nodiscard]] std::optional<MapPoint> pointOf(const DescriptorValues& heard) const;

    Workspace& workspace_;
    std::shared_ptr<InputListener> listener_;
    LiveInput input_;
};

} // namespace smalti
