#pragma once

#include "widgets/tools/common/ResultActions.h"
#include "widgets/tools/mosaic/MosaicPlayer.h"

#include "widgets/tools/common/ToolInput.h"
#include "widgets/tools/common/ToolPanel.h"

class QMenu;
class QToolButton;

namespace smalti {

class ElidedLabel;

/// Where a target is dropped, and its mosaic is heard, edited and exported.
class MosaicPanel : public ToolPanel {
    Q_OBJECT

public:
    explicit MosaicPanel(Workspace& workspace);

    [[nodiscard]] QList<QAction*> makeActions() const override;
    [[nodiscard]] QList<QAction*> exportActions() const override { return {result_->exportAction(), variations_}; }
    bool playResult() override;
    void showSequence(const std::vector<Row>& rows);
    /// For another tool to work on. Nothing unless one has been rendered.
    [[nodiscard]] std::optional<ToolInput> rendered() const;

protected:
    void takeFiles(const Paths& paths) override { session_->setTarget(paths.front()); }
    void takeNodes(const std::vector<NodeId>& nodes) override { session_->setTarget(nodes.front()); }
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void createActions();
    void fillMosaicMenu(QMenu* menu);
    void follow();
    void showPath();
    [[nodiscard]] Paths filesInUse() const;

    MosaicSession* session_;
    MosaicPlayer* player_;
    ResultActions* result_;
    QToolButton* mosaics_ = nullptr;
    ElidedLabel* warning_;
    QWidget* tilePanel_ = nullptr;
    QAction* choose_ = nullptr;
    QAction* playTarget_ = nullptr;
    QAction* playMosaic_ = nullptr;
    QAction* again_ = nullptr;
    QAction* variations_ = nullptr;
    QAction* path_ = nullptr;
    Job varying_;
};

} // namespace smalti
