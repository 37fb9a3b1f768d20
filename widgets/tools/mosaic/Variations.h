#pragma once

#include "widgets/tools/mosaic/MosaicSession.h"

namespace smalti {

/// Asks how many variations of the mosaic to render, and where, and then renders them. Locked tiles are in them all.
void askForVariations(Workspace& workspace, const MosaicSession& session, QWidget* parent, Job& job);

} // namespace smalti
