#include "core/audio/analysis/SpectrumKernels.h"

#include <numbers>

// Highway compiles this file once for each instruction set, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/audio/analysis/SpectrumKernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/cache_control.h>
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace smalti::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using SpectrumTag = hn::CappedTag<float, kSpectrumLanes>;

void multiplyKernel(std::span<const float> samples, const float* weights, float* products) {
    const hn::ScalableTag<float> d;
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= samples.size(); i += hn::Lanes(d)) {
        hn::StoreU(hn::Mul(hn::LoadU(d, &samples[i]), hn::LoadU(d, weights + i)), d, products + i);
        hwy::Prefetch(samples.data() + samples.size() + i / 2); // the next frame, which then arrives during the FFT
    }
    for (; i < samples.size(); ++i) {
        products[i] = samples[i] * weights[i];
    }
}

void squareKernel(std::span<const std::complex<float>> bins, float* power) {
    const hn::ScalableTag<float> d;
    const auto* parts = reinterpret_cast<const float*>(bins.data());
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= bins.size(); i += hn::Lanes(d)) {
        auto real = hn::Zero(d);
        auto imaginary = hn::Zero(d);
        hn::LoadInterleaved2(d, parts + 2 * i, real, imaginary);
        hn::StoreU(hn::Add(hn::Mul(real, real), hn::Mul(imaginary, imaginary)), d, power + i);
    }
    for (; i < bins.size(); ++i) {
        power[i] = bins[i].real() * bins[i].real() + bins[i].imag() * bins[i].imag();
    }
}

void bandKernel(std::span<const BandSpan> bands, const float* weights, const float* power, float* sums) {
    const SpectrumTag d;
    for (const BandSpan& band : bands) {
        auto sum = hn::Zero(d);
        for (std::size_t i = 0; i < band.count; i += hn::Lanes(d)) {
            sum = hn::MulAdd(hn::LoadU(d, weights + i), hn::LoadU(d, power + band.firstBin + i), sum);
        }
        *sums++ = hn::GetLane(hn::SumOfLanes(d, sum));
        weights += band.count;
    }
}

void decibelKernel(std::span<const float> power, float floor, float* decibels) {
    const SpectrumTag d;
    const auto scale = hn::Set(d, 10 * std::numbers::log10e_v<float>);
    for (std::size_t i = 0; i < power.size(); i += hn::Lanes(d)) {
        hn::StoreU(hn::Mul(scale, hn::Log(d, hn::Add(hn::LoadU(d, &power[i]), hn::Set(d, floor)))), d, decibels + i);
    }
}

/// A third of the outputs goes in each of three sums, so that the additions need not wait for each other.
void dctKernel(std::span<const float> levels, const float* cosines, float* sums) {
    const hn::CappedTag<float, 8> d;
    constexpr std::size_t kThird = kDctOutputs / 3;
    for (std::size_t i = 0; i < kThird; i += hn::Lanes(d)) {
        auto first = hn::Zero(d);
        auto second = hn::Zero(d);
        auto third = hn::Zero(d);
        for (std::size_t row = 0; row < levels.size(); ++row) {
            const auto level = hn::Set(d, levels[row] - levels[0]);
            const float* at = cosines + row * kDctOutputs + i;
            first = hn::Add(first, hn::Mul(level, hn::LoadU(d, at)));
            second = hn::Add(second, hn::Mul(level, hn::LoadU(d, at + kThird)));
            third = hn::Add(third, hn::Mul(level, hn::LoadU(d, at + 2 * kThird)));
        }
        hn::StoreU(first, d, sums + i);
        hn::StoreU(second, d, sums + i + kThird);
        hn::StoreU(third, d, sums + i + 2 * kThird);
    }
}

} // namespace smalti::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace smalti {

HWY_EXPORT(multiplyKernel);
HWY_EXPORT(squareKernel);
HWY_EXPORT(bandKernel);
HWY_EXPORT(decibelKernel);
HWY_EXPORT(dctKernel);

void applyDct(std::span<const float> levels, const float* cosines, float* sums) {
    HWY_DYNAMIC_DISPATCH(dctKernel)(levels, cosines, sums);
}

void multiplySamples(std::span<const float> samples, const float* weights, float* products) {
    HWY_DYNAMIC_DISPATCH(multiplyKernel)(samples, weights, products);
}

void squareMagnitudes(std::span<const std::complex<float>> bins, float* power) {
    HWY_DYNAMIC_DISPATCH(squareKernel)(bins, power);
}

void sumBands(std::span<const BandSpan> bands, const float* weights, const float* power, float* sums) {
    HWY_DYNAMIC_DISPATCH(bandKernel)(bands, weights, power, sums);
}

void powersToDb(std::span<const float> power, float floor, float* decibels) {
    HWY_DYNAMIC_DISPATCH(decibelKernel)(power, floor, decibels);
}

} // namespace smalti
#endif
