#pragma once

#include "core/audio/analysis/Measures.h"
#include "core/base/Parameter.h"

#include <array>
#include <string_view>

namespace smalti {

inline constexpr std::size_t kMfccCount = 24;
inline constexpr std::size_t kChromaCount = 12;

/// One descriptor, or several that are measured together and numbered from 1, such as mfcc1 to mfcc24.
struct DescriptorFamily {
    std::string_view name; ///< as in filters, JSON and the corpus file
    std::size_t size;
    /// Raise it when the measure would give other values. Corpora then measure their units again.
    int version;
    Quantity quantity;
    MeasureFunction* measure;
    const char* help;
};

/// The registry. A corpus stores names and versions, so a new entry needs no new format. Listings have this order.
inline constexpr auto kDescriptorFamilies = std::to_array<DescriptorFamily>({
    {"mfcc", kMfccCount, 1, Quantity::Plain, measureMfccs,
     "One facet of timbre: low numbers are the spectrum's broad shape, high ones its detail"_tr},
    {"power", 1, 2, Quantity::Decibels, measurePower, "The mean level"_tr},
    {"power_max", 1, 2, Quantity::Decibels, measurePowerMax, "The level at the loudest moment"_tr},
    {"power_start", 1, 2, Quantity::Decibels, measurePowerStart, "The level at the start"_tr},
    {"power_end", 1, 2, Quantity::Decibels, measurePowerEnd, "The level at the end"_tr},
    {"power_slope", 1, 2, Quantity::DecibelsPerSecond, measurePowerSlope, "How fast the level swells or dies away"_tr},
    {"centroid", 1, 2, Quantity::Hertz, measureCentroid, "Brightness: the spectrum's centre of gravity"_tr},
    {"spread", 1, 2, Quantity::Hertz, measureSpread, "How wide the spectrum is around its centroid"_tr},
    {"pitch", 1, 2, Quantity::Hertz, measurePitch, "The fundamental, or 0 where there is none"_tr},
    {"periodicity", 1, 2, Quantity::Plain, measurePeriodicity, "How clearly pitched it is, from 0 to 1"_tr},
    {"flatness", 1, 2, Quantity::Plain, measureFlatness, "From 0 for a pure tone to near 1 for white noise"_tr},
    {"flux", 1, 2, Quantity::Plain, measureFlux, "How restless the spectrum is; 0 for a steady sound"_tr},
    {"chroma", kChromaCount, 2, Quantity::Plain, measureChroma,
     "The share of one pitch class, from C (chroma1) up to B (chroma12)"_tr},
    {"loudness", 1, 1, Quantity::Decibels, measureLoudness, "How loud its loudest 400 ms are to the ear, in LUFS"_tr},
    {"attack", 1, 1, Quantity::Seconds, measureAttack, "How long it takes to rise to its full level"_tr},
    {"decay", 1, 1, Quantity::Seconds, measureDecay, "How long it takes to fall by 20 dB from its loudest moment"_tr},
    {"noisiness", 1, 1, Quantity::Plain, measureNoisiness, "From 0 for tones, chords and bells to 1 for noise"_tr},
    {"roughness", 1, 1, Quantity::Plain, measureRoughness,
     "How much its partials beat: 0 for a smooth sound, 1 for two tones at their harshest"_tr},
    {"inharmonicity", 1, 1, Quantity::Plain, measureInharmonicity,
     "How far its partials lie from a harmonic series: 0 for a voice, near 0.5 for a cymbal"_tr},
    {"midi", 1, 1, Quantity::Plain, measureMidi,
     "The pitch as a MIDI key, where middle C is 60; 0 where there is none"_tr},
    {"envelope", 5, 1, Quantity::Plain, measureEnvelope, "One facet of the way in which the level rises and falls"_tr},
    {"band", 10, 1, Quantity::Plain, measureBands,
     "The strength of one part of the spectrum, from the bass (band1) up"_tr},
    {"contrast", 7, 1, Quantity::Plain, measureContrast,
     "How far the peaks stand out in one octave, from the bass (contrast1) up"_tr},
    {"variation", 6, 1, Quantity::Plain, measureVariation, "How much one facet of timbre changes over the unit"_tr},
    {"modulation", 12, 1, Quantity::Plain, measureModulation,
     "How much one of four bands pulses at one of three rates"_tr},
    {"flutter", 5, 1, Quantity::Plain, measureFlutter,
     "How much the treble flickers at one rate, from a buzz (flutter1) to a slow pulse"_tr},
});

} // namespace smalti
