#pragma once

#include "common/HintedList.h"
#include "document/Workspace.h"
#include "search/Searcher.h"

#include <QTreeWidget>

namespace smalti {

class MetricForm;

/// The units nearest to the current one. A click or an arrow key plays one, and a double click moves on to it.
class MatchesPanel : public QWidget {
    Q_OBJECT

public:
    explicit MatchesPanel(Workspace& workspace);

private:
    void search();
    void showSounding();
    void play(const QTreeWidgetItem* item);

    Workspace& workspace_;
    HintedList<QTreeWidget>* list_;
    MetricForm* metric_;
    std::optional<Searcher> searcher_; ///< kept until the pool or the metric changes
    QTimer searchTimer_;
};

} // namespace smalti
