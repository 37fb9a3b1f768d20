#pragma once

#include "widgets/window/Panels.h"

#include <QMainWindow>
#include <QObject>
#include <array>

class QDockWidget;
class QMenu;

namespace smalti {

/// Gives the panels their docks, and remembers how the user has arranged those. With the waveform at the bottom, the
/// lists at the sides have the window's whole height; any other bottom panel has its whole width, and more height.
class DockLayout : public QObject {
    Q_OBJECT
public:
    /// `menu` gets a switch for each dock.
    DockLayout(QMainWindow& window, const Panels& panels, QMenu* menu);

    /// The docks are hidden while no corpus is open.
    void setShown(bool shown);
    void remember();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QDockWidget* addDock(const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area, QMenu* menu);
    void reset();
    /// The docks grow and shrink with the window, unless the user has given them sizes of their own.
    void followSize(QSize before);
    /// `was` and `wanted` are the usual sizes, before and after.
    void follow(const QList<QDockWidget*>& docks, Qt::Orientation way, int was, int wanted);
    void noteHeight();
    void fitBottom();

    QMainWindow& window_;
    const PanelTabs& bottomTabs_;
    QList<QDockWidget*> docks_;
    QByteArray fresh_;
    QByteArray layout_; ///< the user's arrangement, kept while the docks are hidden
    bool shown_ = false;
    bool wide_ = false;
    std::array<int, 2> heights_{}; ///< of the bottom dock, narrow and wide; 0 for the usual
};

} // namespace smalti
