#pragma once

#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/tools/common/ToolSession.h"

#include <QWidget>

class QCheckBox;
class QTreeWidget;

namespace smalti {

/// A texture's references with their weights. Each change is an edit of the piece.
class ReferenceList : public QWidget {
    Q_OBJECT

public:
    ReferenceList(Workspace& workspace, ToolSession& session);

    void addFiles(const Paths& paths);
    void addUnits(const UnitChoice& units);

private:
    void add(const PieceInput& reference);
    void showRows();
    QWidget* makeWeightBox(int row, const Parameter& weight);

    Workspace& workspace_;
    ToolSession& session_;
    QTreeWidget* list_ = nullptr;
    QCheckBox* share_;
};

} // namespace smalti
