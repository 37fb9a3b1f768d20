#pragma once

#include <span>

namespace smalti {

/// The level given to digital silence, so that every level is finite.
inline constexpr double kSilenceDb = -120;

/// 0 for no samples.
double meanSquare(std::span<const float> samples);
float peakOf(std::span<const float> samples);

/// Never below kSilenceDb.
double powerToDb(double power);
double dbToPower(double decibels);
double dbToGain(double decibels);

} // namespace smalti
