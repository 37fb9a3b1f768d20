#pragma once

#include "widgets/tools/mosaic/Alternatives.h"
#include "widgets/tools/mosaic/TileActions.h"

#include <QWidget>

namespace smalti {

/// Beside the lanes: the alternatives of one selected tile, and the lock, mute, gain and fades of all that are
/// selected.
class TilePanel : public QWidget {
    Q_OBJECT

public:
    TilePanel(Workspace& workspace, TileEditor& editor, Alternatives& alternatives, const TileActions& actions);

private:
    QWidget* makeFadeControl(TileEditor& editor, const Parameter& parameter, double Grain::* fade);
};

} // namespace smalti
