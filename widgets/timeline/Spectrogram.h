#pragma once

#include "analysis/AnalysisSignal.h"

#include <QRect>

class QPainter;

namespace smalti {

/// Draws the stretch `shown` across `area`, on a logarithmic axis from 50 Hz up, over 80 dB below the strongest
/// partial in view. It takes one frame for each column, so its cost depends on the width alone.
void paintSpectrogram(QPainter& painter, const QRect& area, const Sound& sound, Segment shown);

} // namespace smalti
