#pragma once

#include "widgets/session/Workspace.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QMenu;
class QToolButton;

namespace smalti {

class MapView;

/// The map with its choice of channels, its tools and its legend.
class MapPanel : public QWidget {
    Q_OBJECT

public:
    /// `unitMenu` opens on a right click.
    MapPanel(Workspace& workspace, QMenu* unitMenu);

    /// The tools and the zoom, for the View menu.
    [[nodiscard]] const QList<QAction*>& viewActions() const { return viewActions_; }

protected:
    void focusInEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QComboBox* makeChooser(const QString& name, MapChannel MapChannels::* member, std::vector<MapChannel> choices);
    QWidget* makeTools();

    Workspace& workspace_;
    MapView* view_;
    QBoxLayout* choosers_; ///< the axes, and then colour and size
    QToolButton* layoutButton_ = nullptr;
    QList<QAction*> viewActions_;
};

} // namespace smalti
