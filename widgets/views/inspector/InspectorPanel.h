#pragma once

#include "widgets/kit/controls/HintedList.h"
#include "widgets/session/Workspace.h"
#include "widgets/views/inspector/UnitSummary.h"

#include <QTreeWidget>

namespace smalti {

class ElidedLabel;
class NodeForm;

/// What is selected, in a composer's words: a unit, a sound with its controls, or the sum of many. The descriptors and
/// ids are under Details.
class InspectorPanel : public QWidget {
    Q_OBJECT

public:
    explicit InspectorPanel(Workspace& workspace);

private:
    QLayout* makeHeader();
    void rebuild();
    void describeUnit(Row row);
    void describeNode(const Node& node);
    void describeMany();
    /// Note and loudness.
    void describeHeard(Row row);
    void describeTags(const UnitSummary& summary);
    /// What the file says of itself, and whether it is a copy.
    void describeFile(const Node& node);
    void addFact(const QString& name, const QString& value, const QString& help = {});

    Workspace& workspace_;
    HintedList<QTreeWidget>* facts_;
    NodeForm* form_;
    ElidedLabel* name_;
    QAction* star_ = nullptr;
    bool details_ = false;
    Job summing_;
    int used_ = 0;
};

} // namespace smalti
