#include "core/audio/analysis/SuperFlux.h"

#include "core/audio/analysis/MelSpectrum.h"
#include "core/audio/dsp/Level.h"
#include "core/base/Parallel.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr std::size_t kOnsetWindow = 1024;
/// A frame is compared with those from kFluxLag to kFluxMemory before it. The one just before shares too much of it.
constexpr std::size_t kFluxLag = 2;
constexpr std::size_t kFluxMemory = 6;

/// The last frames' bands in dB, each at its number modulo the size.
using RecentBands = std::array<MelBands, kFluxMemory>;

/// The window around `centre`. Where that reaches past the sound, it is copied to `padded` with zeros.
std::span<const float> centredWindow(std::span<const float> samples, std::size_t centre, Samples& padded) {
    const std::size_t before = std::min(centre, kOnsetWindow / 2);
    const std::span<const float> present = clampedSpan(samples, centre - before, before + kOnsetWindow / 2);
    if (present.size() == kOnsetWindow) {
        return present;
    }
    padded.assign(kOnsetWindow, 0.0F);
    std::ranges::copy(present, &padded[kOnsetWindow / 2 - before]);
    return padded;
}

/// The maximum filter over time.
MelBands recentMaximum(const RecentBands& recent, std::size_t frame) {
    MelBands maximum = recent[frame % kFluxMemory]; // the oldest
    for (std::size_t age = kFluxLag; age < kFluxMemory; ++age) {
        const MelBands& past = recent[(frame + kFluxMemory - age) % kFluxMemory];
        std::transform(maximum.begin(), maximum.end(), past.begin(), maximum.begin(),
                       [](float one, float other) { return std::max(one, other); });
    }
    return maximum;
}

/// The maximum filter over frequency, and the half-wave rectified difference from it.
float meanRise(const MelBands& decibels, const MelBands& past) {
    constexpr float kNeighbourDiscountDb = 3;
    float rise = 0;
    for (std::size_t band = 0; band < kMelBandCount; ++band) {
        const float below = past[band == 0 ? 0 : band - 1];
        const float above = past[std::min(band + 1, kMelBandCount - 1)];
        const float reference = std::max(past[band], std::max(below, above) - kNeighbourDiscountDb);
        rise += std::max(0.0F, decibels[band] - reference);
    }
    return rise / kMelBandCount;
}

/// Fills `flux` with the frames from `first` on. It starts early enough to know their past, so that the way in which
/// a sound is divided makes no difference.
void fillSuperFlux(std::span<const float> samples, float floor, std::size_t first, std::span<float> flux) {
    MelSpectrum spectrum(kOnsetWindow);
    MelBands decibels{};
    powersToDb(MelBands{}, floor, decibels.data());
    RecentBands recent{};
    recent.fill(decibels);
    Samples padded;
    for (std::size_t frame = first - std::min(first, kFluxMemory); frame < first + flux.size(); ++frame) {
        powersToDb(spectrum.analyse(centredWindow(samples, frame * kOnsetHop, padded)), floor, decibels.data());
        if (frame >= first) {
            flux[frame - first] = meanRise(decibels, recentMaximum(recent, frame));
        }
        recent[frame % kFluxMemory] = decibels;
    }
}

} // namespace

Samples superFlux(std::span<const float> samples, const Progress& progress) {
    constexpr std::size_t kFramesInAPart = 1024;
    constexpr std::size_t kSamplesInAPart = kFramesInAPart * kOnsetHop;
    Samples flux(samples.size() / kOnsetHop + 1);
    const std::size_t parts = (flux.size() + kFramesInAPart - 1) / kFramesInAPart;

    Samples peaks(parts);
    parallelFor(parts, [&](std::size_t part) {
        progress.throwIfCancelled();
        peaks[part] = peakOf(clampedSpan(samples, part * kSamplesInAPart, kSamplesInAPart));
    });
    // The floor follows the sound's peak, which makes the flux independent of its level.
    constexpr float kMinus90Db = 1e-9F;
    const float peak = peakOf(peaks);
    const float floor = peak * peak * kMinus90Db + 1e-30F;

    parallelFor(parts, [&](std::size_t part) {
        progress.throwIfCancelled();
        const std::size_t first = part * kFramesInAPart;
        const std::size_t count = std::min(kFramesInAPart, flux.size() - first);
        fillSuperFlux(samples, floor, first, std::span(flux).subspan(first, count));
    });
    return flux;
}

} // namespace smalti
