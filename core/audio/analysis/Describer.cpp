#include "core/audio/analysis/Describer.h"

#include "core/audio/dsp/Level.h"
#include "core/base/Parallel.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

constexpr double kHertzPerBin = static_cast<double>(kAnalysisRate) / kFrameSize;

/// From equal blocks of about a hop each.
void describePower(std::span<const float> samples, DescriptorValues& values) {
    const std::size_t blocks = std::max<std::size_t>(1, (samples.size() + kFrameHop / 2) / kFrameHop);
    const auto blockPower = [samples, blocks](std::size_t block) {
        const std::size_t start = block * samples.size() / blocks;
        return meanSquare(samples.subspan(start, (block + 1) * samples.size() / blocks - start));
    };
    const double start = powerToDb(blockPower(0));
    const double end = powerToDb(blockPower(blocks - 1));
    double sum = 0;
    double loudest = 0;
    for (std::size_t block = 0; block < blocks; ++block) {
        const double power = blockPower(block);
        sum += power;
        loudest = std::max(loudest, power);
    }
    const double secondsBetweenEnds =
        static_cast<double>(samples.size() * (blocks - 1)) / static_cast<double>(blocks * kAnalysisRate);
    values[Descriptor::Power] = static_cast<float>(powerToDb(sum / static_cast<double>(blocks)));
    values[Descriptor::PowerMax] = static_cast<float>(powerToDb(loudest));
    values[Descriptor::PowerStart] = static_cast<float>(start);
    values[Descriptor::PowerEnd] = static_cast<float>(end);
    values[Descriptor::PowerSlope] = blocks > 1 ? static_cast<float>((end - start) / secondsBetweenEnds) : 0;
}

/// The spectral centroid and spread: the mean and the deviation of frequency, weighted by power.
void describeMoments(std::span<const double> power, DescriptorValues& values) {
    double total = 0;
    double firstMoment = 0;
    double secondMoment = 0;
    for (std::size_t bin = 0; bin < power.size(); ++bin) {
        const double hertz = static_cast<double>(bin) * kHertzPerBin;
        total += power[bin];
        firstMoment += power[bin] * hertz;
        secondMoment += power[bin] * hertz * hertz;
    }
    if (total > 0) {
        const double centroid = firstMoment / total;
        values[Descriptor::Centroid] = static_cast<float>(centroid);
        values[Descriptor::Spread] =
            static_cast<float>(std::sqrt(std::max(0.0, secondMoment / total - centroid * centroid)));
    }
}

/// The pitch class profile. It is taken from interpolated peaks, because in the bass one bin spans several semitones.
void describeChroma(std::span<const double> power, DescriptorValues& values) {
    constexpr auto kHighestBin = static_cast<std::size_t>(5'000 / kHertzPerBin);
    constexpr double kMiddleC = 261.6256;
    constexpr long kTenOctaves = 120; // keeps the semitone positive, and its class as it is
    std::array<double, kChromaCount> classes{};
    for (std::size_t bin = 2; bin <= kHighestBin; ++bin) {
        if (power[bin] <= power[bin - 1] || power[bin] < power[bin + 1]) {
            continue;
        }
        // The top of the parabola through the three log powers.
        const double fallBefore = std::log(power[bin] / (power[bin - 1] + 1e-40));
        const double fallAfter = std::log(power[bin] / (power[bin + 1] + 1e-40));
        const double shift = 0.5 * (fallBefore - fallAfter) / std::max(1e-12, fallBefore + fallAfter);
        const double hertz = (static_cast<double>(bin) + std::clamp(shift, -0.5, 0.5)) * kHertzPerBin;
        const auto semitone = static_cast<std::size_t>(std::lround(12 * std::log2(hertz / kMiddleC)) + kTenOctaves);
        classes[semitone % kChromaCount] += power[bin - 1] + power[bin] + power[bin + 1];
    }
    const double total = std::accumulate(classes.begin(), classes.end(), 0.0);
    for (std::size_t i = 0; i < kChromaCount && total > 0; ++i) {
        values[chroma(i)] = static_cast<float>(classes[i] / total);
    }
}

/// Spectral flatness over the mel bands: their geometric mean over their arithmetic mean.
double flatnessOf(const MelBands& bands, const MelBands& decibels) {
    const double geometric = dbToPower(std::accumulate(decibels.begin(), decibels.end(), 0.0) / kMelBandCount);
    const double arithmetic = std::accumulate(bands.begin(), bands.end(), 0.0) / kMelBandCount;
    return arithmetic > 0 ? std::min(1.0, geometric / arithmetic) : 0;
}

/// The bands' magnitudes, scaled to a length of 1.
MelBands shapeOf(const MelBands& bands) {
    const float total = std::accumulate(bands.begin(), bands.end(), 1e-30F);
    MelBands shape{};
    std::transform(bands.begin(), bands.end(), shape.begin(), [&](float band) { return std::sqrt(band / total); });
    return shape;
}

double distanceBetween(const MelBands& one, const MelBands& other) {
    float sum = 0;
    for (std::size_t band = 0; band < kMelBandCount; ++band) {
        sum += (one[band] - other[band]) * (one[band] - other[band]);
    }
    return std::sqrt(sum);
}

} // namespace

DescriptorValues Describer::describe(std::span<const float> samples) {
    DescriptorValues values;
    describePower(samples, values);

    // The frames lie wholly inside the unit and reach both of its ends, at most a hop secondsBetweenEnds.
    const std::size_t size = std::min(samples.size(), kFrameSize);
    const std::size_t slack = samples.size() - size;
    const std::size_t hops = (slack + kFrameHop - 1) / kFrameHop;
    frames_.clear();
    double totalWeight = 0;
    for (std::size_t hop = 0; hop <= hops; ++hop) {
        const auto frame = samples.subspan(hops == 0 ? 0 : hop * slack / hops, size);
        if (const double amplitude = std::sqrt(meanSquare(frame)); amplitude > 0) {
            frames_.push_back({frame, amplitude});
            totalWeight += amplitude;
        }
    }
    if (frames_.empty()) {
        return values;
    }
    for (Frame& frame : frames_) {
        frame.weight /= totalWeight;
    }
    describeSpectra(values);
    describePitch(values);
    return values;
}

void Describer::describeSpectra(DescriptorValues& values) {
    std::array<double, kFrameSize / 2 + 1> summedPower{};
    std::array<double, kMfccCount> mfccs{};
    double flatness = 0;
    double flux = 0;
    double fluxWeight = 0;
    MelBands lastShape{};
    for (const Frame& frame : frames_) {
        const MelBands& bands = spectrum_.analyse(frame.samples);
        const std::span<const float> power = spectrum_.power();
        for (std::size_t bin = 0; bin < summedPower.size(); ++bin) {
            summedPower[bin] += power[bin];
        }
        const MelBands decibels = toDecibels(bands);
        const Mfccs cepstrum = cepstrumOf(decibels);
        for (std::size_t k = 0; k < kMfccCount; ++k) {
            mfccs[k] += frame.weight * cepstrum[k];
        }
        flatness += frame.weight * flatnessOf(bands, decibels);
        const MelBands shape = shapeOf(bands);
        if (&frame != &frames_.front()) {
            flux += frame.weight * distanceBetween(shape, lastShape);
            fluxWeight += frame.weight;
        }
        lastShape = shape;
    }
    for (std::size_t k = 0; k < kMfccCount; ++k) {
        values[mfcc(k)] = static_cast<float>(mfccs[k]);
    }
    values[Descriptor::Flatness] = static_cast<float>(flatness);
    values[Descriptor::Flux] = fluxWeight > 0 ? static_cast<float>(flux / fluxWeight) : 0;
    describeMoments(summedPower, values);
    describeChroma(summedPower, values);
}

void Describer::describePitch(DescriptorValues& values) {
    // Pitch is the costliest measure, so it is taken at a few points, spaced evenly through the frames' weights.
    constexpr std::size_t kProbes = 9;
    constexpr float kLeastClarity = 0.7F;
    std::vector<float> pitches;
    float clarity = 0;
    PitchEstimate estimate;
    std::size_t next = 0;
    double passed = 0;
    for (std::size_t probe = 0; probe < kProbes; ++probe) {
        const double quantile = (static_cast<double>(probe) + 0.5) / kProbes;
        const std::size_t before = next;
        for (; next < frames_.size() && passed <= quantile; ++next) {
            passed += frames_[next].weight;
        }
        if (next != before) { // else a heavy frame takes this probe too, and its estimate counts again
            estimate = pitchTracker_.estimate(frames_[next - 1].samples);
        }
        clarity += estimate.clarity;
        if (estimate.clarity >= kLeastClarity) {
            pitches.push_back(estimate.hertz);
        }
    }
    values[Descriptor::Periodicity] = clarity / kProbes;
    // The median, if most of the probes are pitched.
    if (pitches.size() > kProbes / 2) {
        std::sort(pitches.begin(), pitches.end());
        values[Descriptor::Pitch] = pitches[pitches.size() / 2];
    }
}

std::vector<DescriptorValues> describeSegments(const AnalysisSignal& signal, std::span<const Segment> segments,
                                               const Progress& progress) {
    std::vector<DescriptorValues> described(segments.size());
    parallelFor(segments.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        thread_local Describer describer;
        described[i] = describer.describe(signal.samples(segments[i]));
    });
    return described;
}

DescriptorValues describeSound(const Sound& sound) {
    return Describer().describe(AnalysisSignal(sound).samples());
}

} // namespace smalti
