#include "core/audio/analysis/AttackStart.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

namespace smalti {
namespace {

constexpr std::size_t kAttackBlock = 8;

/// In the slope, which is the first difference, a bass note that still rings does not hide a new attack.
enum class EnergyOf : std::uint8_t { Samples, Slope };

/// The energy from `begin` up to the start of each block, as far as `end`.
std::vector<double> cumulativeEnergy(std::span<const float> samples, std::size_t begin, std::size_t end,
                                     EnergyOf kind) {
    std::vector<double> summed((end - begin) / kAttackBlock + 1);
    for (std::size_t block = 1; block < summed.size(); ++block) {
        summed[block] = summed[block - 1];
        for (std::size_t i = begin + (block - 1) * kAttackBlock; i < begin + block * kAttackBlock; ++i) {
            const double value = samples[i] - (kind == EnergyOf::Slope && i > 0 ? samples[i - 1] : 0.0F);
            summed[block] += value * value;
        }
    }
    return summed;
}

/// The block that best parts those before `end` into a quiet stretch and a louder one: the least of
/// AIC(k) = k log(variance before k) + (n - k) log(variance after k). It is 0 unless the second is over `leastRise`
/// times as strong. Energy under `floor` a block counts as silence.
std::size_t aicSplit(const std::vector<double>& summed, std::size_t end, double floor, double leastRise) {
    std::size_t best = 0;
    double leastAic = std::numeric_limits<double>::infinity();
    bool risesEnough = false;
    for (std::size_t split = 1; split < end; ++split) {
        const auto quietBlocks = static_cast<double>(split);
        const auto loudBlocks = static_cast<double>(end - split);
        const double quiet = summed[split] / quietBlocks + floor;
        const double loud = (summed[end] - summed[split]) / loudBlocks + floor;
        const double aic = loud > quiet ? quietBlocks * std::log(quiet) + loudBlocks * std::log(loud) : leastAic;
        if (aic < leastAic) {
            leastAic = aic;
            best = split;
            risesEnough = loud > leastRise * quiet;
        }
    }
    return risesEnough ? best : 0;
}

} // namespace

std::size_t attackStart(std::span<const float> samples, std::size_t centre) {
    constexpr std::size_t kSearchedBefore = 896; // 20 ms
    constexpr std::size_t kSearchedAfter = 640;  // 15 ms
    const std::size_t begin = centre - std::min(centre, kSearchedBefore);
    const std::size_t stop = std::min(samples.size(), centre + kSearchedAfter);
    const std::vector<double> slope = cumulativeEnergy(samples, begin, stop, EnergyOf::Slope);

    // The search ends with the loudest 1.5 ms, since the decay after it would otherwise make a split of its own.
    constexpr std::size_t kLoudBlocks = 8;
    std::size_t end = 0;
    double loudest = 0;
    for (std::size_t block = kLoudBlocks; block < slope.size(); ++block) {
        if (const double energy = slope[block] - slope[block - kLoudBlocks]; energy > loudest) {
            loudest = energy;
            end = block;
        }
    }
    constexpr double kMinus50Db = 1e-5;
    std::size_t split = aicSplit(slope, end, loudest / kLoudBlocks * kMinus50Db, 1);
    if (split == 0) {
        return centre;
    }

    // A hand or a beater is often heard before the main blow, so a clear rise ahead of that counts instead.
    constexpr double kClearRise = 8;              // 9 dB
    constexpr std::size_t kLeastQuietBlocks = 32; // 6 ms
    constexpr double kPlus20Db = 100;
    const std::vector<double> level = cumulativeEnergy(samples, begin, stop, EnergyOf::Samples);
    for (const std::vector<double>* summed : {&slope, &level}) {
        const double blow = ((*summed)[end] - (*summed)[split]) / static_cast<double>(end - split);
        const double floor = blow * kMinus50Db * kPlus20Db;
        if (const std::size_t earlier = aicSplit(*summed, split, floor, kClearRise); earlier >= kLeastQuietBlocks) {
            split = earlier;
        }
    }
    return begin + split * kAttackBlock;
}

std::vector<std::size_t> onsetsAhead(std::span<const AttackAt> attacks, std::size_t gap) {
    constexpr std::size_t kLead = 32; // 0.7 ms, so that a short fade in leaves the attack whole
    std::vector<std::size_t> onsets;
    float lastFlux = 0;
    for (const AttackAt& attack : attacks) {
        const std::size_t onset = attack.sample - std::min(attack.sample, kLead);
        if (onsets.empty() || onset >= onsets.back() + gap) {
            onsets.push_back(onset);
            lastFlux = attack.flux;
        } else if (onset > onsets.back() && attack.flux > 2 * lastFlux) {
            // Within the gap only one can stand, and a faint scrape must not take the place of the note after it.
            onsets.back() = onset;
            lastFlux = attack.flux;
        }
    }
    return onsets;
}

} // namespace smalti
