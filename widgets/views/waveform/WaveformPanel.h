#pragma once

#include "widgets/session/Workspace.h"

#include <QPointer>
#include <QWidget>

class QMenu;

namespace smalti {

class WaveformView;

/// The waveform with its name and its buttons.
class WaveformPanel : public QWidget {
    Q_OBJECT

public:
    /// The entries of `unitMenu` follow Split Here on a right click. `tools` get buttons.
    WaveformPanel(Workspace& workspace, QMenu* unitMenu, const QList<QAction*>& tools);

    void showCutDialog();

private:
    Workspace& workspace_;
    WaveformView* view_;
    QPointer<QWidget> cutDialog_;
};

} // namespace smalti
