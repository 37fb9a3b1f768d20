#pragma once

#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/mosaic/MosaicModel.h"

class QCheckBox;

namespace smalti {

class SegmentationForm;

/// Where a target is dropped and its mosaic is edited. A recorded performance is edited here too.
class MosaicPanel : public ToolPanel {
    Q_OBJECT

public:
    explicit MosaicPanel(Workspace& workspace);

    /// Makes a mosaic of the units, end to end.
    void showSequence(const std::vector<Row>& rows);

protected:
    void takeInput(const PieceInput& input) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addOwnControls();
    void follow();
    void showPath();

    MosaicModel* model_;
    SegmentationForm* cut_;
    QCheckBox* ownSearch_;
    QWidget* tilePanel_ = nullptr;
    QAction* variations_;
    QAction* unlock_;
    QAction* path_;
    JobList varying_;
};

} // namespace smalti
