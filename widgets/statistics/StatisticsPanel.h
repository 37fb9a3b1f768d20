#pragma once

#include "common/HintedList.h"
#include "document/Workspace.h"

class QCPBars;
class QCustomPlot;

namespace smalti {

/// Each descriptor's mean and variance, and the histogram of one; over the selection if that is several units, and
/// otherwise over the pool.
class StatisticsPanel : public QWidget {
    Q_OBJECT

public:
    explicit StatisticsPanel(const Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] Pool counted() const;
    /// A pitch of 0 stands for none, and is not counted.
    [[nodiscard]] Pool havingValue(Pool pool, const MapChannel& channel) const;
    void refresh();
    void plot();

    const Workspace& workspace_;
    std::vector<MapChannel> channels_;
    HintedList<QTreeWidget>* list_;
    QCustomPlot* plot_;
    QCPBars* bars_;
    QTimer timer_;
};

} // namespace smalti
