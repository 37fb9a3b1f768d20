#pragma once

#include "widgets/tools/mosaic/TileActions.h"

class QToolButton;

namespace smalti {

/// Shows the mosaic's tempo, and drops down the controls of its grid. Each change is an edit of the piece.
QToolButton* makeGridButton(MosaicModel& model, const TileActions& actions, QWidget* parent);

} // namespace smalti
