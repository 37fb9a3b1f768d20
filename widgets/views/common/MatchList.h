#pragma once

#include "widgets/kit/controls/HintedList.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// A list of units with their distances. Those that sound light up, and one can be dragged onto a mosaic's tile.
class MatchList : public HintedList<QTreeWidget> {
    Q_OBJECT

public:
    MatchList(const Workspace& workspace, const QString& name, QString tip);

    void setMatches(const std::vector<Match>& matches);
    [[nodiscard]] std::optional<UnitId> currentUnit() const;

signals:
    /// By a click or an arrow key.
    void picked(const smalti::Match& match);
    /// By a double click or Return.
    void taken(const smalti::Match& match);

protected:
    [[nodiscard]] QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;

private:
    void showSounding();

    const Workspace& workspace_;
    QString tip_;
};

} // namespace smalti
