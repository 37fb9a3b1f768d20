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

void addKernel(std::span<const float> samples, float* sums) {
    const hn::ScalableTag<float> d;
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= samples.size(); i += hn::Lanes(d)) {
        hn::StoreU(hn::Add(hn::LoadU(d, &samples[i]), hn::LoadU(d, sums + i)), d, sums + i);
    }
    for (; i < samples.size(); ++i) {
        sums[i] += samples[i];
    }
}

void parabolaKernel(std::span<const float> samples, Parabola parabola, std::size_t first, float* differences) {
    const hn::ScalableTag<float> d;
    auto times = hn::Iota(d, static_cast<float>(first));
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= samples.size(); i += hn::Lanes(d)) {
        const auto slopes = hn::Add(hn::Set(d, parabola.linear), hn::Mul(hn::Set(d, parabola.square), times));
        const auto curve = hn::Add(hn::Set(d, parabola.constant), hn::Mul(slopes, times));
        hn::StoreU(hn::Sub(hn::LoadU(d, &samples[i]), curve), d, differences + i);
        times = hn::Add(times, hn::Set(d, static_cast<float>(hn::Lanes(d))));
    }
    for (; i < samples.size(); ++i) {
        const auto time = static_cast<float>(first + i);
        differences[i] = samples[i] - (parabola.constant + (parabola.linear + parabola.square * time) * time);
    }
}

Energies energyKernel(std::span<const float> samples) {
    const SpectrumTag d;
    auto squares = hn::Zero(d);
    auto slopes = hn::Zero(d);
    std::size_t i = 0;
    for (; i + hn::Lanes(d) < samples.size(); i += hn::Lanes(d)) {
        const auto here = hn::LoadU(d, &samples[i]);
        const auto slope = hn::Sub(hn::LoadU(d, &samples[i + 1]), here);
        squares = hn::MulAdd(here, here, squares);
        slopes = hn::MulAdd(slope, slope, slopes);
    }
    Energies energies{hn::GetLane(hn::SumOfLanes(d, squares)), hn::GetLane(hn::SumOfLanes(d, slopes))};
    for (; i < samples.size(); ++i) {
        const float slope = i + 1 < samples.size() ? samples[i + 1] - samples[i] : 0;
        energies.samples += samples[i] * samples[i];
        energies.differences += slope * slope;
    }
    return energies;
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
HWY_EXPORT(addKernel);
HWY_EXPORT(parabolaKernel);
HWY_EXPORT(energyKernel);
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

void addSamples(std::span<const float> samples, float* sums) {
    HWY_DYNAMIC_DISPATCH(addKernel)(samples, sums);
}

void subtractParabola(std::span<const float> samples, Parabola parabola, std::size_t first, float* differences) {
    HWY_DYNAMIC_DISPATCH(parabolaKernel)(samples, parabola, first, differences);
}

Energies energiesOf(std::span<const float> samples) {
    return HWY_DYNAMIC_DISPATCH(energyKernel)(samples);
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
