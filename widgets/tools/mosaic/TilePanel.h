#pragma once

#include "widgets/tools/mosaic/TileEditor.h"

#include <QWidget>

namespace smalti {

/// Beside the lanes while a tile is selected: its alternatives, and its lock, mute and gain.
class TilePanel : public QWidget {
    Q_OBJECT

public:
    TilePanel(Workspace& workspace, TileEditor& editor);
};

} // namespace smalti
