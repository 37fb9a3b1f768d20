#pragma once

#include "widgets/kit/controls/HintedList.h"
#include "widgets/session/Workspace.h"

#include <QTreeWidget>

namespace smalti {

class NodeForm;

/// The facts of what is selected: a unit's descriptors, a sound's file and controls, or the sum of many units.
class InspectorPanel : public QWidget {
    Q_OBJECT

public:
    explicit InspectorPanel(Workspace& workspace);

private:
    void rebuild();
    void describeUnit(Row row);
    void describeNode(const Node& node);
    void describeMany();
    void addFact(const QString& name, const QString& value, const QString& help = {});

    Workspace& workspace_;
    HintedList<QTreeWidget>* facts_;
    NodeForm* form_;
    int used_ = 0;
};

} // namespace smalti
