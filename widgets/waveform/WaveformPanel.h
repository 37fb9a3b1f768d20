#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QMenu;

namespace smalti {

/// The waveform with its name and its buttons.
class WaveformPanel : public QWidget {
    Q_OBJECT

public:
    /// `unitMenu` opens on a right click.
    WaveformPanel(Workspace& workspace, QMenu* unitMenu);
};

} // namespace smalti
