#include "core/audio/analysis/Onsets.h"

#include "core/audio/analysis/AttackStart.h"
#include "core/audio/analysis/SuperFlux.h"
#include "core/audio/dsp/Level.h"
#include "core/base/Parallel.h"

#include <algorithm>

namespace smalti {
namespace {

struct Attack {
    std::size_t sample = 0;
    float flux = 0;
};

/// The values from `before` ahead of `centre` up to `after` past it, as far as they exist.
std::span<const float> around(std::span<const float> values, std::size_t centre, std::size_t before,
                              std::size_t after) {
    const std::size_t start = centre - std::min(centre, before);
    return clampedSpan(values, start, centre + after - start);
}

/// Peak picking with an adaptive threshold (Bello et al. 2005): a frame's flux must be a local maximum, and stand
/// `margin` above a multiple of the moving median.
bool isFluxPeak(std::span<const float> flux, std::size_t frame, double margin) {
    constexpr std::size_t kMaximumReach = 3; // frames: 17 ms
    constexpr std::size_t kMedianBefore = 20;
    constexpr std::size_t kMedianAfter = 12;
    constexpr float kMedianWeight = 4;
    if (flux[frame] < margin || flux[frame] < peakOf(around(flux, frame, kMaximumReach, kMaximumReach + 1))) {
        return false;
    }
    const std::span<const float> context = around(flux, frame, kMedianBefore, kMedianAfter + 1);
    Samples sorted(context.begin(), context.end());
    const auto median = sorted.begin() + std::ssize(sorted) / 2;
    std::nth_element(sorted.begin(), median, sorted.end());
    return flux[frame] >= margin + kMedianWeight * *median;
}

/// A sound that stops dead splashes across the spectrum just as an attack does, but nothing follows it.
/// `position` is the supposed attack, and `centre` that of the frame that found it.
bool isAnEnding(std::span<const float> samples, std::size_t position, std::size_t centre) {
    constexpr std::size_t kReach = 1024;
    constexpr double kMinus10Db = 0.1;
    const double powerBefore = meanSquare(around(samples, position, kReach, 0));
    const double powerAfter = meanSquare(clampedSpan(samples, std::max(position, centre) + kOnsetHop, kReach));
    // A click is followed by nothing too, but it stands well above the sound before it.
    const double peakBefore = std::sqrt(2 * powerBefore); // were it a sine
    return powerAfter < kMinus10Db * powerBefore && peakOf(around(samples, position, 0, kReach)) < 2 * peakBefore;
}

/// In the order of their frames.
std::vector<Attack> pickAttacks(std::span<const float> samples, const Samples& flux, double margin,
                                const Progress& progress) {
    constexpr std::size_t kFramesInAPart = 1024;
    std::vector<std::vector<Attack>> parts((flux.size() + kFramesInAPart - 1) / kFramesInAPart);
    parallelFor(parts.size(), [&](std::size_t part) {
        progress.throwIfCancelled();
        const std::size_t end = std::min(flux.size(), (part + 1) * kFramesInAPart);
        for (std::size_t frame = part * kFramesInAPart; frame < end; ++frame) {
            if (!isFluxPeak(flux, frame, margin)) {
                continue;
            }
            const std::size_t centre = frame * kOnsetHop;
            const std::size_t start = attackStart(samples, centre);
            if (!isAnEnding(samples, start, centre)) {
                parts[part].push_back({start, flux[frame]});
            }
        }
    });
    std::vector<Attack> attacks;
    for (const std::vector<Attack>& part : parts) {
        attacks.insert(attacks.end(), part.begin(), part.end());
    }
    return attacks;
}

} // namespace

std::vector<std::size_t> findOnsets(std::span<const float> samples, double sensitivity, std::size_t gap,
                                    const Progress& progress) {
    constexpr double kMiddleSensitivity = 50;
    constexpr double kMiddleMarginDb = 1.0;
    constexpr double kSensitivityToHalveIt = 16;
    constexpr std::size_t kLead = 32; // 0.7 ms, so that a short fade in leaves the attack whole
    const double margin = kMiddleMarginDb * std::exp2((kMiddleSensitivity - sensitivity) / kSensitivityToHalveIt);

    std::vector<std::size_t> onsets;
    float lastFlux = 0;
    for (const Attack& attack : pickAttacks(samples, superFlux(samples, progress), margin, progress)) {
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
