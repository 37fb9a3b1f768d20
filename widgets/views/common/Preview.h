#pragma once

#include "widgets/session/Workspace.h"

#include <QTimer>

namespace smalti {

/// Lets a recipe be heard before the corpus has it. Only a few seconds are rendered, so even a long sound answers
/// at once; they carry on from where the node is playing.
class Preview : public QObject {
    Q_OBJECT

public:
    Preview(Workspace& workspace, QObject* parent);

    /// `recipe` differs from the node's own, or goes beyond it, in its last step only. While requests keep coming,
    /// as during a drag, a few are heard each second.
    void request(NodeId node, Recipe recipe);

private:
    void render();

    Workspace& workspace_;
    NodeId node_{};
    Recipe recipe_;
    QTimer timer_;
    Job job_;
};

} // namespace smalti
