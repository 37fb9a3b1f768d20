#pragma once

#include <span>

namespace smalti {

class UnitAnalysis;

/// Fills `values` with one family of descriptors, all finite. docs/descriptors.md gives the definitions.
using MeasureFunction = void(UnitAnalysis& unit, std::span<float> values);

// LevelMeasures.cpp
MeasureFunction measurePower, measurePowerMax, measurePowerStart, measurePowerEnd, measurePowerSlope;
MeasureFunction measureLoudness, measureAttack, measureDecay, measureEnvelope;

// SpectralMeasures.cpp
MeasureFunction measureMfccs, measureCentroid, measureSpread, measureFlatness, measureChroma;
MeasureFunction measureBands, measureContrast, measureNoisiness;

// MovementMeasures.cpp
MeasureFunction measureFlux, measureVariation, measureModulation, measureFlutter;

// PitchMeasures.cpp
MeasureFunction measurePitch, measureMidi, measurePeriodicity, measureRoughness, measureInharmonicity;

} // namespace smalti
