#pragma once

#include "core/audio/analysis/OnsetCurves.h"

namespace smalti {

/// Whether the frames from `first` up to `entry`, where a sound comes in, hold only the room in which that sound is
/// played: a steady noise without pitch, and well under it.
bool isRoomNoise(const AnalysisSignal& signal, const OnsetCurves& curves, FrameIndex first, FrameIndex entry);

/// Whether they hold only a breath or a touch of the instrument: a short noise without pitch, far under the sound.
bool isPlayersNoise(const AnalysisSignal& signal, const OnsetCurves& curves, FrameIndex first, FrameIndex entry);

} // namespace smalti
