#pragma once

#include "core/audio/analysis/AnalysisSignal.h"

#include <QRect>

class QPainter;

namespace smalti {

/// What the top of the colours stands for: the strongest partial in view, or a sine at full scale.
enum class SpectrogramScale : std::uint8_t { Strongest, FullScale };

/// How many samples each column is worked out from.
std::size_t spectrogramFrameSize(int rate);

/// Draws the stretch `shown` across `area`, on a logarithmic axis from 50 Hz up, over 80 dB. It takes one frame for
/// each column, so its cost depends on the width alone.
void paintSpectrogram(QPainter& painter, const QRect& area, const Sound& sound, Segment shown,
                      SpectrogramScale scale = SpectrogramScale::Strongest);

} // namespace smalti
