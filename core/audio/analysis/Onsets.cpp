#include "core/audio/analysis/Onsets.h"

#include "core/audio/analysis/MelSpectrum.h"
#include "core/audio/dsp/Level.h"
#include "core/base/Parallel.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kOnsetWindow = 1024;
constexpr std::size_t kOnsetHop = 256;

/// The samples from `before` ahead of `centre` to `after` past it, as far as they exist.
std::span<const float> around(std::span<const float> samples, std::size_t centre, std::size_t before,
                              std::size_t after) {
    const std::size_t start = centre - std::min(centre, before);
    return clampedSpan(samples, start, centre + after - start);
}

/// For the frame centred on each hop: by how many dB the mean mel band has risen above its recent peak. Taking that
/// peak over several frames and the neighbouring bands keeps noise, beating and vibrato from counting as a rise.
/// It fills `flux` with the frames from `first` on.
void spectralFlux(std::span<const float> samples, float peak, std::size_t first, std::span<float> flux) {
    constexpr std::size_t kLag = 2;
    constexpr std::size_t kMemory = 6;
    const float floor = peak * peak * 1e-9F + 1e-30F;
    MelSpectrum spectrum(kOnsetWindow);
    MelBands decibels{};
    powersToDb(MelBands{}, floor, decibels.data());
    std::array<MelBands, kMemory> recent{};
    recent.fill(decibels);

    Samples padded(kOnsetWindow);
    for (std::size_t frame = first - std::min(first, kMemory); frame < first + flux.size(); ++frame) {
        const std::size_t centre = frame * kOnsetHop;
        std::span<const float> window = around(samples, centre, kOnsetWindow / 2, kOnsetWindow / 2);
        if (window.size() < kOnsetWindow) {
            const auto missing = static_cast<std::ptrdiff_t>(kOnsetWindow / 2 - std::min(centre, kOnsetWindow / 2));
            std::fill(padded.begin(), padded.end(), 0.0F);
            std::copy(window.begin(), window.end(), padded.begin() + missing);
            window = padded;
        }
        powersToDb(spectrum.analyse(window), floor, decibels.data());

        MelBands held = recent[frame % kMemory];
        for (std::size_t age = kLag; age < kMemory; ++age) {
            const MelBands& past = recent[(frame + kMemory - age) % kMemory];
            std::transform(held.begin(), held.end(), past.begin(), held.begin(),
                           [](float one, float other) { return std::max(one, other); });
        }
        float rise = 0;
        for (std::size_t band = 0; band < kMelBandCount; ++band) {
            const float beside = std::max(held[band == 0 ? 0 : band - 1], held[std::min(band + 1, kMelBandCount - 1)]);
            constexpr float kNeighbourDiscountDb = 3;
            rise += std::max(0.0F, decibels[band] - std::max(held[band], beside - kNeighbourDiscountDb));
        }
        if (frame >= first) {
            flux[frame - first] = rise / kMelBandCount;
        }
        recent[frame % kMemory] = decibels;
    }
}

/// Whether a frame's flux is the highest within 17 ms and stands `margin` above what is usual around it.
bool standsOut(std::span<const float> flux, std::size_t frame, double margin) {
    if (flux[frame] < margin || flux[frame] < peakOf(around(flux, frame, 3, 4))) {
        return false;
    }
    const std::span<const float> context = around(flux, frame, 20, 13);
    Samples sorted(context.begin(), context.end());
    const auto median = sorted.begin() + std::ssize(sorted) / 2;
    std::nth_element(sorted.begin(), median, sorted.end());
    return flux[frame] >= margin + 4 * *median;
}

constexpr std::size_t kAttackBlock = 8;

/// The running sum, block by block, of the squares of the samples from `begin` to `end`; or of their slope, in which
/// a bass note that still rings does not hide a new attack.
std::vector<double> summedEnergy(std::span<const float> samples, std::size_t begin, std::size_t end, bool ofSlope) {
    std::vector<double> summed((end - begin) / kAttackBlock + 1);
    for (std::size_t block = 1; block < summed.size(); ++block) {
        summed[block] = summed[block - 1];
        for (std::size_t i = begin + (block - 1) * kAttackBlock; i < begin + block * kAttackBlock; ++i) {
            const double value = samples[i] - (ofSlope && i > 0 ? samples[i - 1] : 0.0F);
            summed[block] += value * value;
        }
    }
    return summed;
}

/// The block that best parts those before `end` into a quiet stretch and one at least `rise` times as strong, by
/// Akaike's criterion; 0 if there is none. Energy under `floor` a block counts as silence.
std::size_t bestSplit(const std::vector<double>& summed, std::size_t end, double floor, double rise) {
    std::size_t best = 0;
    double leastCost = std::numeric_limits<double>::infinity();
    bool risesEnough = false;
    for (std::size_t split = 1; split < end; ++split) {
        const auto quietBlocks = static_cast<double>(split);
        const auto loudBlocks = static_cast<double>(end - split);
        const double quiet = summed[split] / quietBlocks + floor;
        const double loud = (summed[end] - summed[split]) / loudBlocks + floor;
        const double cost = quietBlocks * std::log(quiet) + loudBlocks * std::log(loud);
        if (loud > quiet && cost < leastCost) {
            leastCost = cost;
            best = split;
            risesEnough = loud > rise * quiet;
        }
    }
    return risesEnough ? best : 0;
}

/// The sample near `centre` at which the attack begins.
std::size_t attackStart(std::span<const float> samples, std::size_t centre) {
    const std::size_t begin = centre - std::min<std::size_t>(centre, 896);
    const std::size_t stop = std::min(samples.size(), centre + 640);
    const std::vector<double> slope = summedEnergy(samples, begin, stop, true);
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
    constexpr double kFloor = 1e-5;
    std::size_t split = bestSplit(slope, end, loudest / kLoudBlocks * kFloor, 1);
    if (split == 0) {
        return centre;
    }
    // A hand or a beater is often heard before the main blow, so a clear rise ahead of that counts instead.
    constexpr double kClearRise = 8;
    constexpr std::size_t kLeastQuietBlocks = 32;
    const std::vector<double> level = summedEnergy(samples, begin, stop, false);
    for (const std::vector<double>* summed : {&slope, &level}) {
        const double floor = ((*summed)[end] - (*summed)[split]) / static_cast<double>(end - split) * kFloor * 100;
        if (const std::size_t earlier = bestSplit(*summed, split, floor, kClearRise); earlier >= kLeastQuietBlocks) {
            split = earlier;
        }
    }
    return begin + split * kAttackBlock;
}

/// A sound that stops dead splashes across the spectrum just as an attack does, but nothing follows it.
/// `position` is the supposed attack, and `centre` that of the frame that found it.
bool isAnEnding(std::span<const float> samples, std::size_t position, std::size_t centre) {
    constexpr std::size_t kReach = 1024;
    const double before = meanSquare(around(samples, position, kReach, 0));
    const std::span<const float> after = clampedSpan(samples, std::max(position, centre) + kOnsetHop, kReach);
    return meanSquare(after) < 0.1 * before && peakOf(around(samples, position, 0, kReach)) < 2 * std::sqrt(2 * before);
}

} // namespace

std::vector<std::size_t> findOnsets(std::span<const float> samples, double sensitivity, std::size_t gap,
                                    const Progress& progress) {
    constexpr double kMiddleMarginDb = 1.0;
    constexpr std::size_t kLead = 32; // 0.7 ms, so that a short fade in leaves the attack whole
    const double margin = kMiddleMarginDb * std::exp2((50 - sensitivity) / 16);
    constexpr std::size_t kFramesInAPart = 1024;
    Samples flux(samples.size() / kOnsetHop + 1);
    const std::size_t parts = (flux.size() + kFramesInAPart - 1) / kFramesInAPart;
    const auto eachPart = [&](const std::function<void(std::size_t, std::size_t, std::size_t)>& work) {
        parallelFor(parts, [&](std::size_t part) {
            progress.throwIfCancelled();
            work(part, part * kFramesInAPart, std::min(flux.size(), (part + 1) * kFramesInAPart));
        });
    };
    Samples peaks(parts);
    eachPart([&](std::size_t part, std::size_t first, std::size_t end) {
        peaks[part] = peakOf(clampedSpan(samples, first * kOnsetHop, (end - first) * kOnsetHop));
    });
    eachPart([&, peak = peakOf(peaks)](std::size_t, std::size_t first, std::size_t end) {
        spectralFlux(samples, peak, first, std::span(flux).subspan(first, end - first));
    });
    std::vector<std::vector<std::pair<std::size_t, std::size_t>>> attacks(parts); // the frame and the sample of each
    eachPart([&](std::size_t part, std::size_t first, std::size_t end) {
        for (std::size_t frame = first; frame < end; ++frame) {
            if (standsOut(flux, frame, margin)) {
                if (const std::size_t attack = attackStart(samples, frame * kOnsetHop);
                    !isAnEnding(samples, attack, frame * kOnsetHop)) {
                    attacks[part].emplace_back(frame, attack);
                }
            }
        }
    });
    for (std::size_t part = 1; part < parts; ++part) {
        attacks[0].insert(attacks[0].end(), attacks[part].begin(), attacks[part].end());
    }
    std::vector<std::size_t> onsets;
    float lastFlux = 0;
    for (const auto& [frame, attack] : attacks[0]) {
        const std::size_t onset = attack - std::min(attack, kLead);
        // Within the gap only one can stand, and a faint scrape must not take the place of the note after it.
        if (onsets.empty() || onset >= onsets.back() + gap) {
            onsets.push_back(onset);
        } else if (onset > onsets.back() && flux[frame] > 2 * lastFlux) {
            onsets.back() = onset;
        } else {
            continue;
        }
        lastFlux = flux[frame];
    }
    return onsets;
}

} // namespace smalti
