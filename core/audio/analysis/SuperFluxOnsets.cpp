#include "core/audio/analysis/SuperFluxOnsets.h"

#include "core/audio/analysis/AttackStart.h"
#include "core/audio/analysis/Curves.h"
#include "core/audio/analysis/SuperFlux.h"
#include "core/audio/dsp/Level.h"
#include "core/base/Parallel.h"

#include <algorithm>

namespace smalti {
namespace {

/// The values from `before` ahead of `centre` up to `after` past it, as far as they exist.
std::span<const float> around(std::span<const float> values, std::size_t centre, std::size_t before,
                              std::size_t after) {
    const std::size_t start = centre - std::min(centre, before);
    return clampedSpan(values, start, centre + after - start);
}

/// Peak picking with an adaptive threshold (Bello et al. 2005): a frame's flux must be a local maximum, and stand a
/// margin above a multiple of the moving median.
bool isFluxPeak(std::span<const float> flux, FrameIndex frame) {
    constexpr double kMarginDb = 1;
    constexpr FrameIndex kMaximumReach = 3; // 17 ms
    constexpr FrameIndex kMedianBefore = 20;
    constexpr FrameIndex kMedianAfter = 12;
    constexpr float kMedianWeight = 4;
    if (flux[frame] < kMarginDb || flux[frame] < highestOf(flux, frame - kMaximumReach, frame + kMaximumReach)) {
        return false;
    }
    return flux[frame] >= kMarginDb + kMedianWeight * medianOf(flux, frame - kMedianBefore, frame + kMedianAfter);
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
std::vector<AttackAt> pickAttacks(std::span<const float> samples, const Samples& flux, const Progress& progress) {
    constexpr std::size_t kFramesInAPart = 1024;
    std::vector<std::vector<AttackAt>> parts((flux.size() + kFramesInAPart - 1) / kFramesInAPart);
    parallelFor(parts.size(), [&](std::size_t part) {
        progress.throwIfCancelled();
        const std::size_t end = std::min(flux.size(), (part + 1) * kFramesInAPart);
        for (std::size_t frame = part * kFramesInAPart; frame < end; ++frame) {
            if (!isFluxPeak(flux, static_cast<FrameIndex>(frame))) {
                continue;
            }
            const std::size_t centre = frame * kOnsetHop;
            const std::size_t start = attackStart(samples, centre);
            if (!isAnEnding(samples, start, centre)) {
                parts[part].push_back({start, flux[frame]});
            }
        }
    });
    std::vector<AttackAt> attacks;
    for (const std::vector<AttackAt>& part : parts) {
        attacks.insert(attacks.end(), part.begin(), part.end());
    }
    return attacks;
}

} // namespace

std::vector<std::size_t> superFluxOnsets(std::span<const float> samples, std::size_t gap, const Progress& progress) {
    return onsetsAhead(pickAttacks(samples, superFlux(samples, progress), progress), gap);
}

} // namespace smalti
