#pragma once

#include "widgets/session/Workspace.h"

#include <QWidget>

namespace smalti {

/// What the search found. A click or an arrow key plays one, and a double click moves on to it.
class MatchesPanel : public QWidget {
    Q_OBJECT

public:
    explicit MatchesPanel(Workspace& workspace);

signals:
    /// The user wants these units, end to end, as a mosaic.
    void sequenceWanted(const std::vector<smalti::Row>& rows);
};

} // namespace smalti
