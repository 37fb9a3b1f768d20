#pragma once

#include "widgets/session/Workspace.h"

#include <QWidget>

class QMenu;

namespace smalti {

/// What the search looks for, and what it found. A click or an arrow key plays one, and a double click moves on to it.
class MatchesPanel : public QWidget {
    Q_OBJECT

public:
    /// `unitMenu` opens on a right click.
    MatchesPanel(Workspace& workspace, QMenu* unitMenu);

    /// For the menu bar.
    [[nodiscard]] const QList<QAction*>& menuActions() const { return actions_; }

signals:
    /// The user wants these units, end to end, as a mosaic.
    void sequenceWanted(const std::vector<smalti::Row>& rows);
    /// An outside sound has become the target.
    void attentionWanted();

private:
    /// What is searched for, with the ways back and forward, and to a sound from outside.
    QLayout* makeHeader();
    QWidget* makeTargetStrip();
    QLayout* makeFooter();
    [[nodiscard]] QString subjectText() const;
    void stringTogether();

    Workspace& workspace_;
    QList<QAction*> actions_;
};

} // namespace smalti
