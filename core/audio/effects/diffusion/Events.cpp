#include "core/audio/effects/diffusion/Events.h"

#include "core/audio/analysis/Mfcc.h"
#include "core/audio/analysis/SuperFluxOnsets.h"
#include "core/base/Parallel.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr double kShortestEvent = 0.1;
constexpr double kLongestEvent = 2;
constexpr std::size_t kFewestEvents = 4;

void addEqualEvents(std::vector<Segment>& events, double from, double to, double count) {
    for (int i = 0; i < count; ++i) {
        events.push_back({from + (to - from) * i / count, (to - from) / count});
    }
}

std::vector<Segment> eventsAt(const std::vector<double>& attacks, double seconds) {
    std::vector<double> cuts{0};
    for (const double attack : attacks) {
        if (attack >= cuts.back() + kShortestEvent && attack <= seconds - kShortestEvent) {
            cuts.push_back(attack);
        }
    }
    cuts.push_back(seconds);
    std::vector<Segment> events;
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        addEqualEvents(events, cuts[i - 1], cuts[i], std::ceil((cuts[i] - cuts[i - 1]) / kLongestEvent));
    }
    if (events.size() < kFewestEvents) {
        constexpr double kFixedLength = 0.25;
        events.clear();
        addEqualEvents(events, 0, seconds, std::max<double>(kFewestEvents, std::round(seconds / kFixedLength)));
    }
    return events;
}

} // namespace

SoundEvents findEvents(const AnalysisSignal& signal, const Progress& progress) {
    constexpr std::size_t kWindow = 1024;
    constexpr std::size_t kHop = 256;
    constexpr std::size_t kLeastGap = kAnalysisRate / 20;
    SoundEvents found;
    for (const std::size_t onset : superFluxOnsets(signal.samples(), kLeastGap, progress)) {
        found.attacks.push_back(static_cast<double>(onset) / kAnalysisRate);
    }
    found.events = eventsAt(found.attacks, signal.seconds());
    found.patches.resize(found.events.size() * kPatchSize);
    MelSpectrum spectrum(kWindow);
    for (std::size_t event = 0; event < found.events.size(); ++event) {
        progress.throwIfCancelled();
        const std::span samples = signal.samples(found.events[event]);
        // The patch's frames are spread evenly over the event, whatever its length.
        const std::size_t lastFrame = (std::max(samples.size(), kWindow) - kWindow) / kHop;
        for (std::size_t frame = 0; frame < kPatchFrames && !samples.empty(); ++frame) {
            const std::size_t start = frame * lastFrame / (kPatchFrames - 1) * kHop;
            std::ranges::copy(spectrum.analyse(clampedSpan(samples, start, kWindow)),
                              &found.patches[event * kPatchSize + frame * kMelBandCount]);
        }
    }
    // 80 dB of range, so that the flutter of what cannot be heard does not count as noise.
    powersToDb(found.patches, floorUnder(found.patches), found.patches.data());
    return found;
}

MelSpreader::MelSpreader(std::size_t count, double hertzPerBin) : places_(count) {
    std::size_t band = 0;
    double low = melCentre(0);
    double high = melCentre(1);
    for (std::size_t bin = 0; bin < count; ++bin) {
        const double hertz = static_cast<double>(bin) * hertzPerBin;
        while (hertz > high && band + 2 < kMelBandCount) {
            low = high;
            ++band;
            high = melCentre(band + 1);
        }
        places_[bin] = {band, static_cast<float>(std::clamp((hertz - low) / (high - low), 0.0, 1.0))};
    }
}

void MelSpreader::spread(const MelBands& bands, std::span<float> bins) const {
    for (std::size_t bin = 0; bin < places_.size(); ++bin) {
        const auto [band, part] = places_[bin];
        bins[bin] = bands[band] + part * (bands[band + 1] - bands[band]);
    }
}

} // namespace smalti
