#pragma once

#include "mosaic/MosaicPlayer.h"
#include "results/ResultActions.h"

#include <QWidget>

class QMenu;
class QToolButton;

namespace smalti {

class ElidedLabel;

/// Where a target is dropped, and its mosaic is heard, edited and exported.
class MosaicPanel : public QWidget {
    Q_OBJECT

public:
    explicit MosaicPanel(Workspace& workspace);

    /// For the Make menu.
    [[nodiscard]] QList<QAction*> makeActions() const;
    [[nodiscard]] QAction* useSelectedAction() const { return useSelected_; }
    [[nodiscard]] QList<QAction*> exportActions() const { return {result_->exportAction(), variations_}; }
    /// False if there is none to play.
    bool playMosaic();
    void showSequence(const std::vector<Row>& rows);

signals:
    /// It has something to show, and should be brought to the front.
    void attentionWanted();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void createActions();
    void fillMosaicMenu(QMenu* menu);
    void follow();
    void showPath();

    Workspace& workspace_;
    MosaicSession* session_;
    MosaicPlayer* player_;
    ResultActions* result_;
    QToolButton* mosaics_ = nullptr;
    ElidedLabel* warning_;
    QWidget* tilePanel_ = nullptr;
    QAction* choose_ = nullptr;
    QAction* useSelected_ = nullptr;
    QAction* playTarget_ = nullptr;
    QAction* playMosaic_ = nullptr;
    QAction* again_ = nullptr;
    QAction* variations_ = nullptr;
    QAction* path_ = nullptr;
    Job varying_;
};

} // namespace smalti
