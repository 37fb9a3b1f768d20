#include "core/tools/mosaic/harmony/Pursuit.h"

namespace smalti {
namespace {

/// Half a minute, which bounds the size of a tile's envelope.
constexpr std::size_t kLongestRun = 1300;

/// It doubles with every `doubling` percent of stickiness.
double bySticking(double usual, double stickiness, double doubling) {
    return usual * std::exp2((stickiness - kStickiness.initial) / doubling);
}

/// Whether the two would be one sound doubled, which is heard as a comb filter or an echo.
bool doubles(const Lead& lead, const Run& run) {
    return lead.stretch == run.lead.stretch && lead.ratio == run.lead.ratio &&
           std::abs(lead.centre - run.centreAt(run.gains.size())) < kHarmonyWindow;
}

} // namespace

Pursuit::Pursuit(const FrameBank& bank, const MosaicSettings& settings, float floor)
    : bank_(bank), floor_(floor), mostLayers_(settings.layerCount()),
      shortestRun_(static_cast<std::size_t>(std::lround(bySticking(3, settings.stickiness, 20)))),
      entryCost_(static_cast<float>(bySticking(0.008, settings.stickiness, 16))),
      variety_(static_cast<float>(settings.variety / 100)),
      memory_(std::min(static_cast<std::size_t>(settings.noRepeats), bank.unitCount() - 1)),
      repeated_(static_cast<double>(memory_) < settings.noRepeats), random_(settings.seed), turn_(settings.seed),
      spectra_(bank.rate()) {
    ratios_.push_back(1); // first, so that it wins a tie
    for (int semitones = 1; semitones <= std::lround(settings.transposeRange); ++semitones) {
        ratios_.push_back(std::exp2(static_cast<float>(semitones) / 12));
        ratios_.push_back(1 / ratios_.back());
    }
}

std::vector<Run> Pursuit::step(std::int64_t frame, const BinPowers& target) {
    constexpr int kMostNewRuns = 3;
    const FitPowers fitted = spectra_.fitted(target);
    if (fitted.tail<kFittedBands>().maxCoeff() <= floor_) {
        return finish();
    }
    const FrameFit fit(fitted, floor_);
    playOn(fit);
    if (fit.costOf(sumWithout()) > entryCost_ && placeForNewcomer(fit)) {
        std::vector<Layer> candidates = candidatesFor(frame, target, fitted);
        for (int added = 0; added < kMostNewRuns && admitBest(fit, candidates); ++added) {
            refit(fit, 2);
        }
    }
    refit(fit, 2);
    for (Layer& layer : layers_) {
        layer.run.gains.push_back(std::sqrt(layer.part.gain));
    }
    return std::exchange(ended_, {});
}

std::vector<Run> Pursuit::finish() {
    while (!layers_.empty()) {
        end(0);
    }
    return std::exchange(ended_, {});
}

std::vector<Run> Pursuit::sounding() const {
    std::vector<Run> runs(layers_.size());
    std::ranges::transform(layers_, runs.begin(), &Layer::run);
    return runs;
}

FitPowers Pursuit::powersOf(const Lead& lead, std::int64_t centre) {
    return spectra_.fitted(transposedPowers(spectra_.powersAt(lead.stretch->samples, centre), lead.ratio));
}

FitPowers Pursuit::sumWithout(std::optional<std::size_t> layer) const {
    FitPowers sum = FitPowers::Zero();
    for (std::size_t i = 0; i < layers_.size(); ++i) {
        if (i != layer) {
            sum += layers_[i].part.gain * layers_[i].part.powers;
        }
    }
    return sum;
}

std::optional<Pursuit::Weakest> Pursuit::weakest(const FrameFit& fit) const {
    const float cost = fit.costOf(sumWithout());
    std::optional<Weakest> found;
    for (std::size_t i = 0; i < layers_.size(); ++i) {
        if (layers_[i].run.gains.size() >= shortestRun_) {
            const float worth = fit.costAtBestOf(sumWithout(i)) - cost;
            found = !found || worth < found->worth ? Weakest{i, worth} : found;
        }
    }
    return found;
}

std::optional<std::size_t> Pursuit::placeForNewcomer(const FrameFit& fit) const {
    if (layers_.size() < mostLayers_) {
        return layers_.size();
    }
    const std::optional<Weakest> leaving = weakest(fit);
    return leaving ? std::optional(leaving->index) : std::nullopt;
}

void Pursuit::end(std::size_t layer) {
    ended_.push_back(std::move(layers_[layer].run));
    layers_.erase(layers_.begin() + static_cast<std::ptrdiff_t>(layer));
}

void Pursuit::refit(const FrameFit& fit, int rounds) {
    for (int round = 0; round < rounds; ++round) {
        const FrameFit::Update update(fit, sumWithout());
        for (Layer& layer : layers_) {
            update.applyTo(layer.part);
        }
    }
}

void Pursuit::playOn(const FrameFit& fit) {
    constexpr float kLeastStart = 1e-3F; // a multiplicative update could never lift a gain of 0
    constexpr float kLeastWorth = 0.0005F;
    for (std::size_t i = layers_.size(); i-- > 0;) {
        auto& [run, part] = layers_[i];
        const std::int64_t centre = run.centreAt(run.gains.size());
        if (centre >= run.lead.stretch->samples.size() || run.gains.size() >= kLongestRun) {
            end(i);
            continue;
        }
        part.powers = powersOf(run.lead, centre);
        part.gain = std::max(part.gain, kLeastStart * fit.gainAlone(part.powers));
    }
    refit(fit, 6);
    for (std::optional<Weakest> idle = weakest(fit); idle && idle->worth < kLeastWorth; idle = weakest(fit)) {
        end(idle->index);
        refit(fit, 1);
    }
}

bool Pursuit::isRecent(const Lead& lead) const {
    return std::ranges::count(recent_, lead.stretch->unitAt(lead.centre)) > 0;
}

std::vector<Pursuit::Layer> Pursuit::candidatesFor(std::int64_t frame, const BinPowers& target,
                                                   const FitPowers& fitted) {
    constexpr std::size_t kCandidates = 32;
    constexpr float kCounted = 0.8F; // so that a partial that is nearly there can still draw a better frame
    const FitPowers sum = sumWithout();
    // Above the fitted bins, the sum is taken to lack as much as it does in the highest bands.
    constexpr int kHighBands = 8;
    BinPowers present = target * (sum.tail<kHighBands>().sum() / (fitted.tail<kHighBands>().sum() + floor_));
    present.head<kFittedBins>() = sum.head<kFittedBins>();
    const BinPowers lacking = (target.sqrt() - kCounted * present.sqrt()).max(0).square();

    const std::size_t leadCount = 4 * kCandidates + 32 * memory_;
    std::vector<Layer> candidates;
    for (const Lead& lead : bank_.leadsFor(lacking, target, ratios_, turn_++, leadCount)) {
        // Frames of one stretch are much alike, and would crowd out the rest.
        const auto isAlike = [&](const Layer& other) {
            return other.run.lead.stretch == lead.stretch && other.run.lead.ratio == lead.ratio;
        };
        const auto isDoubled = [&](const Layer& other) { return doubles(lead, other.run); };
        if (candidates.size() < kCandidates && std::ranges::count_if(candidates, isAlike) < 2 &&
            std::ranges::none_of(layers_, isDoubled) && !isRecent(lead)) {
            candidates.push_back({{.lead = lead, .firstFrame = frame}, {powersOf(lead, lead.centre)}});
        }
    }
    if (candidates.empty() && layers_.empty() && !recent_.empty()) {
        recent_.pop_front(); // the rule gives way, rather than leave the target silent for good
        repeated_ = true;
    }
    return candidates;
}

bool Pursuit::admitBest(const FrameFit& fit, std::vector<Layer>& candidates) {
    constexpr std::size_t kKeptForTheNext = 10;
    const std::optional<std::size_t> place = placeForNewcomer(fit);
    if (candidates.empty() || !place) {
        return false;
    }
    const float cost = fit.costOf(sumWithout());
    const FitPowers others = sumWithout(place);
    std::vector<std::pair<float, std::size_t>> ranking;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        if (const float help = cost - fit.tryBeside(candidates[i].part, others); help > entryCost_) {
            ranking.emplace_back(-help * (1 - variety_ * static_cast<float>(random_.uniform())), i);
        }
    }
    if (ranking.empty()) {
        return false;
    }
    std::ranges::sort(ranking);

    Layer chosen = candidates[ranking.front().second];
    if (*place < layers_.size()) {
        end(*place);
    }
    while (std::ranges::any_of(layers_, [&](const Layer& other) { return other.run.layer == chosen.run.layer; })) {
        ++chosen.run.layer;
    }
    recent_.push_back(chosen.run.lead.stretch->unitAt(chosen.run.lead.centre));
    if (recent_.size() > memory_) {
        recent_.pop_front();
    }
    layers_.push_back(std::move(chosen));

    std::vector<Layer> kept;
    for (std::size_t rank = 1; rank < std::min(ranking.size(), kKeptForTheNext); ++rank) {
        const Layer& next = candidates[ranking[rank].second];
        if (!doubles(next.run.lead, layers_.back().run) && !isRecent(next.run.lead)) {
            kept.push_back(next);
        }
    }
    candidates = std::move(kept);
    return true;
}

} // namespace smalti
