#pragma once

#include "widgets/kit/controls/HintedList.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// A list of units, the most alike first. Its highlighted rows are the selection, so keys and drags act on those.
class MatchList : public HintedList<QTreeWidget> {
    Q_OBJECT

public:
    MatchList(Workspace& workspace, const QString& name, QString tip);

    /// Rows that were there before keep their place in the view.
    void setMatches(const std::vector<Match>& matches);
    [[nodiscard]] std::optional<UnitId> currentUnit() const;
    /// Has each row say this of its unit, which also takes the place of its distance in the tooltip.
    void setNotes(std::function<QString(UnitId)> noteOf) { noteOf_ = std::move(noteOf); }
    /// As if the user had clicked that row, or the last one if there are fewer.
    void pick(int place);

signals:
    /// By a click or an arrow key.
    void picked(const smalti::Match& match);
    /// By a double click or Return.
    void taken(const smalti::Match& match);
    /// The last row has come into view.
    void moreWanted();

protected:
    void startDrag(Qt::DropActions actions) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Makes rows for the first `count` matches.
    void showFirst(std::size_t count);
    void followScrolling();
    void publishSelection();
    void showSelection();

    Workspace& workspace_;
    std::vector<Match> matches_;
    bool syncing_ = false;
    QString tip_;
    std::function<QString(UnitId)> noteOf_;
};

} // namespace smalti
