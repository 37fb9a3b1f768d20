#pragma once

#include <complex>
#include <cstddef>
#include <span>

namespace smalti {

/// The most floats that the kernels below handle at once.
inline constexpr std::size_t kSpectrumLanes = 8;

/// A filter's weights over the bins from `firstBin`. `count` is a multiple of kSpectrumLanes.
struct BandSpan {
    std::size_t firstBin = 0;
    std::size_t count = 0;
};

// Vector code, chosen at run time for the processor. Outputs are as long as the first argument.

void multiplySamples(std::span<const float> samples, const float* weights, float* products);
void addSamples(std::span<const float> samples, float* sums);

/// constant + linear × t + square × t², where t counts samples.
struct Parabola {
    float constant = 0;
    float linear = 0;
    float square = 0;
};

/// The first sample has a t of `first`.
void subtractParabola(std::span<const float> samples, Parabola parabola, std::size_t first, float* differences);

void squareMagnitudes(std::span<const std::complex<float>> bins, float* power);
/// `weights` holds the bands' weights one after another.
void sumBands(std::span<const BandSpan> bands, const float* weights, const float* power, float* sums);
/// 10 log10(power + floor), for a positive floor and a count that is a multiple of kSpectrumLanes.
void powersToDb(std::span<const float> power, float floor, float* decibels);

/// Sums of squares.
struct Energies {
    float samples = 0;
    float differences = 0; ///< between each sample and the next
};

Energies energiesOf(std::span<const float> samples);

inline constexpr std::size_t kDctOutputs = 24;

/// The product of `levels` with a DCT's `cosines`, which are laid out [level][output] and lack the 0th coefficient.
/// The first level is taken from all: that changes no other coefficient, and makes those of silence exactly zero.
void applyDct(std::span<const float> levels, const float* cosines, float* sums);

} // namespace smalti
