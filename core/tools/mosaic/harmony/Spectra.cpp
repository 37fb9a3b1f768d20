#include "core/tools/mosaic/harmony/Spectra.h"

namespace smalti {

BinPowers FrameSpectra::powersAt(const MonoView& sound, std::int64_t centre) {
    using Channel = Eigen::Map<const Eigen::ArrayXf>;
    const std::int64_t start = centre - kHarmonyHop;
    const std::int64_t first = std::clamp<std::int64_t>(start, 0, sound.size());
    const std::int64_t count = std::clamp<std::int64_t>(start + kHarmonyWindow, 0, sound.size()) - first;
    if (count < kHarmonyWindow) {
        frame_.setZero();
    }
    if (count > 0) {
        frame_.segment(first - start, count) = sound.weights[0] * Channel(&sound.left[first], count) +
                                               sound.weights[1] * Channel(&sound.right[first], count);
    }
    mel_.analyse({frame_.data(), kHarmonyWindow});
    BinPowers powers;
    std::ranges::copy(mel_.power(), powers.begin());
    powers.tail<kSpectrumLanes>().setZero();
    return powers;
}

BinPowers FrameSpectra::wantedPowersAt(const MonoView& target, std::int64_t centre) {
    BinPowers powers = powersAt(target, centre);
    powers.head<2>() = powers.head<2>().min(powers[2]); // the window spreads an offset over two bins
    return powers;
}

FitPowers FrameSpectra::fitted(const BinPowers& powers) const {
    FitPowers all;
    all.head<kFittedBins>() = powers.head<kFittedBins>();
    std::ranges::copy(mel_.bandsOf({powers.data(), BinPowers::SizeAtCompileTime}), all.begin() + kFittedBins);
    return all;
}

BinPowers transposedPowers(const BinPowers& powers, float ratio) {
    if (ratio == 1) {
        return powers;
    }
    const float step = 1 / ratio;
    const int count = std::min(kHarmonyBins, static_cast<int>(kHarmonyHop * ratio));
    BinPowers moved = BinPowers::Zero();
    for (int bin = 0; bin < count; ++bin) {
        const float place = static_cast<float>(bin) * step;
        const auto under = static_cast<int>(place);
        const float part = place - static_cast<float>(under);
        moved[bin] = step * (powers[under] + part * (powers[under + 1] - powers[under]));
    }
    return moved;
}

PowerSums::PowerSums(const BinPowers& powers) {
    for (int bin = 0; bin < kHarmonyBins; ++bin) {
        sums_[bin + 1] = sums_[bin] + powers[bin];
    }
}

double PowerSums::below(float bin) const {
    const double place =
        std::clamp(bin + 0.5, 0.0, static_cast<double>(kHarmonyBins)); // a bin reaches half-way to the next
    const int whole = std::min(static_cast<int>(place), kHarmonyBins - 1);
    return sums_[whole] + (place - whole) * (sums_[whole + 1] - sums_[whole]);
}

} // namespace smalti
