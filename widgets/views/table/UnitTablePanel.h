#pragma once

#include "widgets/views/table/UnitTableModel.h"

#include <QWidget>

class QMenu;
class QItemSelection;
class QTableView;

namespace smalti {

/// The sortable table of the pool's units, kept in step with the shared selection.
class UnitTablePanel : public QWidget {
    Q_OBJECT

public:
    /// `unitMenu` opens on a right click.
    UnitTablePanel(Workspace& workspace, QMenu* unitMenu);

signals:
    /// In the order shown.
    void exportWanted(const std::vector<smalti::Row>& rows);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void fitColumns();
    void showSelection();
    [[nodiscard]] std::vector<UnitId> unitsIn(const QItemSelection& ranges) const;
    void publishSelection(const QItemSelection& added, const QItemSelection& removed);

    Workspace& workspace_;
    UnitTableModel* model_;
    QTableView* table_;
    bool stale_ = true; ///< it is brought up to date only while it can be seen
    int scrolled_ = 0;
    bool showsPart_ = false; ///< the table's own selection holds only what is near the rows in sight
    bool syncing_ = false;
};

} // namespace smalti
