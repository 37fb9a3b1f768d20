#include "core/audio/analysis/UnitAnalysis.h"

#include "core/audio/dsp/Level.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kProbeCount = 5;

/// Frames that are spread evenly through the weight that stands above the unit's background, so that the room noise
/// after a plucked note has no say, however long it lasts.
std::array<std::size_t, kProbeCount> chooseProbes(const std::vector<UnitSpectra::Frame>& frames) {
    std::vector<double> weights(frames.size());
    std::ranges::transform(frames, weights.begin(), &UnitSpectra::Frame::weight);
    const double loudest = std::ranges::max(weights);
    const auto quartile = weights.begin() + std::ssize(weights) / 4;
    std::ranges::nth_element(weights, quartile);
    const double background = std::clamp(1.5 * *quartile, 0.1 * loudest, 0.5 * loudest);

    std::ranges::transform(frames, weights.begin(),
                           [&](const auto& frame) { return std::max(0.0, frame.weight - background); });
    std::partial_sum(weights.begin(), weights.end(), weights.begin());
    std::array<std::size_t, kProbeCount> chosen{};
    for (std::size_t probe = 0; probe < kProbeCount; ++probe) {
        const double quantile = (static_cast<double>(probe) + 0.5) / kProbeCount;
        chosen[probe] = std::ranges::lower_bound(weights, quantile * weights.back()) - weights.begin();
    }
    return chosen;
}

/// Spectral flatness over the mel bands: their geometric mean over their arithmetic mean.
float flatnessOf(const MelBands& bands, const MelBands& decibels) {
    constexpr float kNepersPerDb = std::numbers::ln10_v<float> / 10;
    const float geometric = std::exp(std::reduce(decibels.begin(), decibels.end()) / kMelBandCount * kNepersPerDb);
    const float arithmetic = std::reduce(bands.begin(), bands.end()) / kMelBandCount;
    return arithmetic > 0 ? std::min(1.0F, geometric / arithmetic) : 0;
}

} // namespace

UnitAnalysis::UnitAnalysis(const AnalysisSignal& signal, Segment segment)
    : signal_(signal), recorded_(signal.samples(segment)), start_(toFrames(segment.onset, kAnalysisRate)) {}

std::span<const float> UnitAnalysis::heard(std::int64_t start, std::size_t count) {
    count = std::min(count, recorded_.size());
    buffer_.resize(std::max(buffer_.size(), count));
    const std::span<float> samples = std::span(buffer_).first(count);
    const auto latest = static_cast<std::int64_t>(recorded_.size() - count);
    signal_.readHeard(start_ + std::clamp<std::int64_t>(start, 0, latest), samples);
    return samples;
}

const UnitLevels& UnitAnalysis::levels() {
    if (levels_) {
        return *levels_;
    }
    constexpr std::size_t kFineInABlock = 8;
    const std::size_t length = recorded_.size();
    const std::size_t blocks = std::max<std::size_t>(1, (length + kFrameHop / 2) / kFrameHop);
    const std::size_t parts = std::clamp<std::size_t>(length, 1, kFineInABlock);
    UnitLevels& found = levels_.emplace();
    found.step =
        static_cast<double>(std::max<std::size_t>(1, length)) / static_cast<double>(blocks * parts * kAnalysisRate);
    double recordedEnergy = 0;
    double heardEnergy = 0;
    for (std::size_t block = 0; block < blocks; ++block) {
        const std::size_t start = block * length / blocks;
        const std::span<const float> samples =
            heard(static_cast<std::int64_t>(start), (block + 1) * length / blocks - start);
        float energy = 0;
        for (std::size_t part = 0; part < parts; ++part) {
            const std::size_t from = part * samples.size() / parts;
            const std::size_t count = (part + 1) * samples.size() / parts - from;
            const Energies energies = energiesOf(samples.subspan(from, count));
            const auto divisor = static_cast<float>(std::max<std::size_t>(1, count));
            found.fine.push_back(energies.samples / divisor);
            found.treble.push_back(energies.differences / divisor);
            energy += energies.samples;
        }
        found.blocks.push_back(energy / static_cast<float>(std::max<std::size_t>(1, samples.size())));
        heardEnergy += energy;
        recordedEnergy += energiesOf(recorded_.subspan(start, samples.size())).samples;
    }
    constexpr double kNearlyAll = 0.98;
    found.hasRumble = heardEnergy < kNearlyAll * recordedEnergy;
    return found;
}

UnitSpectra UnitAnalysis::analyseSpectra(bool asRecorded) {
    const std::size_t size = std::min(recorded_.size(), kFrameSize);
    const std::size_t slack = recorded_.size() - size;
    const std::size_t hops = (slack + kFrameHop - 1) / kFrameHop;
    const auto frameAt = [&](std::size_t start) {
        return asRecorded ? recorded_.subspan(start, size) : heard(static_cast<std::int64_t>(start), size);
    };
    UnitSpectra found;
    found.frames.reserve(hops + 1);
    double totalWeight = 0;
    for (std::size_t hop = 0; hop <= hops; ++hop) {
        const std::size_t start = hops == 0 ? 0 : hop * slack / hops;
        if (const double amplitude = std::sqrt(energiesOf(frameAt(start)).samples); amplitude > 0) {
            found.frames.push_back({.start = start, .weight = amplitude});
            totalWeight += amplitude;
        }
    }
    if (found.frames.empty()) {
        return found;
    }
    const std::array<std::size_t, kProbeCount> probed = chooseProbes(found.frames);
    found.probes.reserve(kProbeCount);
    thread_local MelSpectrum spectrum(kFrameSize);
    for (std::size_t i = 0; i < found.frames.size(); ++i) {
        UnitSpectra::Frame& frame = found.frames[i];
        frame.weight /= totalWeight;
        frame.bands = spectrum.analyse(frameAt(frame.start));
        const MelBands decibels = toDecibels(frame.bands);
        frame.mfccs = cepstrumOf(decibels);
        frame.flatness = flatnessOf(frame.bands, decibels);
        addSamples(spectrum.power(), found.summed.data());
        while (found.probes.size() < kProbeCount && probed[found.probes.size()] == i) {
            found.probes.push_back({.start = frame.start});
            std::ranges::copy(spectrum.power(), found.probes.back().power.begin());
        }
    }
    return found;
}

const UnitSpectra& UnitAnalysis::recordedSpectra() {
    return recordedSpectra_ ? *recordedSpectra_ : recordedSpectra_.emplace(analyseSpectra(true));
}

const UnitSpectra& UnitAnalysis::spectra() {
    if (!levels().hasRumble) {
        return recordedSpectra();
    }
    return heardSpectra_ ? *heardSpectra_ : heardSpectra_.emplace(analyseSpectra(false));
}

std::span<const PitchEstimate> UnitAnalysis::pitches() {
    if (pitches_) {
        return *pitches_;
    }
    thread_local PitchTracker tracker;
    const std::vector<UnitSpectra::Probe>& probes = spectra().probes;
    std::vector<PitchEstimate>& found = pitches_.emplace(probes.size());
    for (std::size_t i = 0; i < probes.size(); ++i) {
        if (i > 0 && probes[i].start == probes[i - 1].start) {
            found[i] = found[i - 1];
            continue;
        }
        const auto start = static_cast<std::int64_t>(probes[i].start);
        found[i] = tracker.estimate(heard(start, kFrameSize));
        if (PitchTracker::mayBeDeeper(found[i], probes[i].power)) {
            constexpr std::int64_t kEarlier = (PitchTracker::kDeepFrameSize - kFrameSize) / 2;
            found[i] = tracker.deepen(found[i], heard(start - kEarlier, PitchTracker::kDeepFrameSize));
        }
    }
    return found;
}

std::span<const Partial> UnitAnalysis::partials() {
    if (partials_) {
        return *partials_;
    }
    const std::vector<UnitSpectra::Probe>& probes = spectra().probes;
    if (probes.empty()) {
        return {};
    }
    constexpr std::int64_t kEarlier = (kPartialFrameSize - kFrameSize) / 2;
    const auto start = static_cast<std::int64_t>(probes[probes.size() / 2].start);
    return partials_.emplace(strongestPartials(heard(start - kEarlier, kPartialFrameSize)));
}

} // namespace smalti
