#pragma once

#include "widgets/session/MapChannel.h"

#include <qcustomplot.h>

namespace smalti {

/// Gives an axis its channel's label and ticks. A logarithmic channel's places are already logarithms, so the axis
/// itself stays linear and only its ticks know.
void showChannel(QCPAxis& axis, const MapChannel& channel);

} // namespace smalti
