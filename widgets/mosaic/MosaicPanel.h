#pragma once

#include "mosaic/MosaicSession.h"
#include "results/ResultActions.h"

#include <QWidget>

namespace smalti {

class ElidedLabel;
class ParameterControl;
class SegmentationForm;

/// Where a target is dropped, and its mosaic is heard, adjusted and exported.
class MosaicPanel : public QWidget {
    Q_OBJECT

public:
    explicit MosaicPanel(Workspace& workspace);

    /// For the Make menu.
    [[nodiscard]] QList<QAction*> makeActions() const;
    [[nodiscard]] QAction* useSelectedAction() const { return useSelected_; }
    [[nodiscard]] QAction* exportAction() const { return result_->exportAction(); }
    /// False if there is none to play.
    bool playMosaic();

signals:
    /// It has something to show, and should be brought to the front.
    void attentionWanted();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void createActions();
    QLayout* makeControls();
    void applyControls();
    void follow();
    /// Goes over from the target to the mosaic, or back, without losing the place.
    [[nodiscard]] double placeIn(const SharedSound& other) const;

    Workspace& workspace_;
    MosaicSession* session_;
    ResultActions* result_;
    ElidedLabel* status_;
    SegmentationForm* cut_;
    std::array<ParameterControl*, kMosaicFields.size()> controls_{};
    QAction* choose_ = nullptr;
    QAction* useSelected_ = nullptr;
    QAction* playTarget_ = nullptr;
    QAction* playMosaic_ = nullptr;
    QAction* again_ = nullptr;
};

} // namespace smalti
