#pragma once

#include "widgets/session/Workspace.h"
#include "widgets/tools/common/PieceIdStream.h"

#include <QWidget>

class QTreeWidget;

namespace smalti {

/// Lists the corpus's pieces of every kind, to open, rename, duplicate and delete.
class PiecesPanel : public QWidget {
    Q_OBJECT

public:
    explicit PiecesPanel(Workspace& workspace);

    /// Highlights the piece that a tab shows.
    void point(PieceId id);

signals:
    void openWanted(smalti::PieceId id);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showPieces();
    [[nodiscard]] PieceId current() const;

    Workspace& workspace_;
    QTreeWidget* list_ = nullptr;
};

} // namespace smalti
