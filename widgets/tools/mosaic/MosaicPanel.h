#pragma once

#include "widgets/tools/common/SpacePanel.h"
#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/mosaic/LiveMosaic.h"
#include "widgets/tools/mosaic/MosaicLanes.h"

class QCheckBox;

namespace smalti {

class SegmentationForm;

/// Where a target is dropped and its mosaic is edited. A recorded performance is edited here too.
class MosaicPanel : public ToolPanel {
    Q_OBJECT

public:
    /// `unitMenu` is the one that a unit has everywhere.
    MosaicPanel(Workspace& workspace, QMenu* unitMenu);

    /// Makes a mosaic of the units, end to end.
    void showSequence(const std::vector<Row>& rows);

protected:
    void takeInput(const PieceInput& input) override;
    [[nodiscard]] bool hasPool() const override { return live_->active() || ToolPanel::hasPool(); }
    [[nodiscard]] std::pair<QString, bool> remark() const override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addOwnControls();
    QList<QWidget*> makeLiveControls();
    void follow();
    void followLive();
    void showSuggestion();
    void showPath();

    MosaicModel* model_;
    LiveMosaic* live_;
    MosaicLanes* lanes_ = nullptr;
    QAction* goLive_ = nullptr;
    QAction* record_ = nullptr;
    QWidget* meter_ = nullptr;
    QAction* suggested_;
    QWidget* suggestedButton_ = nullptr;
    SegmentationForm* cut_;
    QCheckBox* ownSearch_;
    QWidget* tilePanel_ = nullptr;
    SpacePanel* space_ = nullptr;
    QAction* variations_;
    QAction* unlock_;
    QAction* path_;
    JobList varying_;
};

} // namespace smalti
