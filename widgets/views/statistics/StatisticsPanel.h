#pragma once

#include "core/query/neighbours/Statistics.h"
#include "widgets/kit/controls/HintedList.h"
#include "widgets/session/Workspace.h"

class QCPBars;
class QCustomPlot;

namespace smalti {

/// Each descriptor's mean and variance, and the histogram of one; over the selection if that is several units, and
/// otherwise over the pool.
class StatisticsPanel : public QWidget {
    Q_OBJECT

public:
    explicit StatisticsPanel(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] Pool counted() const;
    void refresh();
    void refreshHistogram(const Pool& pool);
    void list(const std::vector<Moments>& all);
    void plot(const MapChannel& channel, const Histogram& histogram);

    Workspace& workspace_;
    std::vector<MapChannel> channels_;
    HintedList<QTreeWidget>* list_;
    QCustomPlot* plot_;
    QCPBars* bars_;
    QTimer timer_;
    Job counting_;
    Job binning_;
};

} // namespace smalti
