#pragma once

#include "widgets/tools/common/ToolSession.h"

namespace smalti {

/// Goes to and fro between the open mosaic and another of the same target. The place, the loop and the zoom stay.
class MosaicPair : public QObject {
    Q_OBJECT

public:
    MosaicPair(Workspace& workspace, ToolSession& session, QWidget* parent);

    /// Opens the other one. If there is none, it makes a copy to try something on.
    [[nodiscard]] QAction* action() const { return action_; }

private:
    /// The one that was open before, or else the latest.
    [[nodiscard]] std::optional<PieceId> other() const;
    void compare();
    void follow(bool another);

    Workspace& workspace_;
    ToolSession& session_;
    QAction* action_;
    PieceId open_{};
    PieceId before_{};
};

} // namespace smalti
