#include "core/tools/mosaic/units/Layering.h"

#include "core/audio/analysis/Mfcc.h"
#include "core/base/Parallel.h"

namespace smalti {
namespace {

constexpr double kFitStep = 0.02;
/// A longer stretch is built up a part at a time.
constexpr double kLongestFit = 2;
constexpr float kFitFloor = 1e-8F; // 80 dB under the target's strongest band

std::size_t stepsIn(double seconds, double step) {
    return static_cast<std::size_t>(std::max(1L, std::lround(seconds / step)));
}

/// The index of the least error, once chance has raised each by up to half at full variety.
std::size_t leastAfterShaking(std::vector<float> errors, double variety, Random& random) {
    for (float& error : errors) {
        error *= static_cast<float>(1 + variety / 200 * random.uniform());
    }
    return std::ranges::min_element(errors) - errors.begin();
}

} // namespace

Layerer::Layerer(const Corpus& corpus, const Placer& placer, const AnalysisSignal& target, SoundCache& cache,
                 const Progress& progress)
    : corpus_(corpus), placer_(placer), cache_(cache), progress_(progress), targetGrid_(target),
      floor_(targetGrid_.strongestBand() * kFitFloor + 1e-25F) {}

void Layerer::load(const std::vector<Placement>& placements, double span) {
    constexpr double kMostPartSeconds = 5'000; // about 100 MB
    if (partSeconds_ > kMostPartSeconds) {
        partGrids_.clear();
        partSeconds_ = 0;
    }
    std::vector<Row> lacking;
    for (const Placement& placement : placements) {
        const Node& node = corpus_.nodeOf(placement.row);
        if (!isLongSound(node)) {
            if (grids_.try_emplace(node.id).second) {
                lacking.push_back(placement.row);
            }
            continue;
        }
        const Segment needed{placement.offset, std::min(span, placement.stretch.duration) + kFitStep};
        if (Segment& part = partGrids_[placement.row].part; needed.onset < part.onset || needed.end() > part.end()) {
            part = {needed.onset, needed.duration + kFitStep}; // so that it serves for one that is nearly the same
            partSeconds_ += part.duration;
            lacking.push_back(placement.row);
        }
    }
    parallelFor(lacking.size(), [&](std::size_t i) {
        const Node& node = corpus_.nodeOf(lacking[i]);
        if (isLongSound(node)) {
            PartGrid& entry = partGrids_.at(lacking[i]);
            entry.grid = gridOfPart(node.id, entry.part);
        } else {
            grids_.at(node.id) = MelGrid(recipeOf(corpus_, node.id), cache_, progress_);
        }
    });
}

MelGrid Layerer::gridOfPart(NodeId node, Segment part) const {
    constexpr double kRoom = 0.025; // for the frames that hang over its ends
    const Segment heard{std::max(0.0, part.onset - kRoom), part.duration + 2 * kRoom};
    const SharedSound sound = cache_.around(recipeOf(corpus_, node), SoundCache::kOwnRate, heard, progress_);
    return MelGrid(AnalysisSignal(excerpt(*sound, heard.onset, heard.duration)), heard.onset);
}

MelFrames Layerer::framesOf(const Placement& placement, double step, std::size_t most) const {
    const auto whole = grids_.find(corpus_.units().nodes()[placement.row]);
    const MelGrid& grid = whole != grids_.end() ? whole->second : partGrids_.at(placement.row).grid;
    return grid.framesFrom(placement.offset, step, std::min(stepsIn(placement.stretch.duration, step), most));
}

std::vector<Placement> Layerer::build(Segment rest, bool startsSegment, Target wanted,
                                      const std::vector<Match>& candidates, SearchRunner& runner, Random& random) {
    constexpr float kPerOctaveShort = 1; // dB, for a first layer that leaves some of the stretch to others
    constexpr float kLeastHelp = 0.05F;  // dB
    constexpr float kGoodEnough = 0.3F;  // dB
    constexpr std::size_t kLaterCandidates = 200;
    const double span = std::min(rest.duration, kLongestFit);
    const std::size_t count = stepsIn(span, kFitStep);
    const double step = span / static_cast<double>(count);
    SpectrumFit fit(targetGrid_.framesFrom(rest.onset, step, count), floor_);

    std::vector<Placement> layers;
    for (std::vector<Match> offered = candidates; !offered.empty();) {
        std::vector<Placement> placements(offered.size());
        std::ranges::transform(offered, placements.begin(),
                               [&](const Match& match) { return placer_.place(match.row, rest, startsSegment); });
        load(placements, span);
        std::vector<float> errors(offered.size());
        parallelFor(offered.size(), [&](std::size_t i) {
            const Placement& placement = placements[i];
            const double covered = std::min(span, placement.stretch.duration);
            const auto octavesShort = static_cast<float>(std::log2((span + 1e-6) / (covered + 1e-6)));
            const float penalty = layers.empty() ? kPerOctaveShort * octavesShort : 0;
            errors[i] = fit.trial(framesOf(placement, step, count)) + penalty;
        });
        const float least = *std::min_element(errors.begin(), errors.end());
        if (!layers.empty() && least > fit.error() - kLeastHelp) {
            break;
        }
        layers.push_back(placements[leastAfterShaking(errors, placer_.settings.variety, random)]);
        layers.back().layer = static_cast<int>(layers.size()) - 1;
        fit.add(framesOf(layers.back(), step, count));
        // No later layer outlasts the first. The gate is undone here, since place() applies it again.
        rest.duration = layers.front().stretch.duration * 100 / placer_.settings.gate;
        if (static_cast<double>(layers.size()) >= placer_.settings.layers || fit.error() < kGoodEnough) {
            break;
        }
        // The next layer is sought by the timbre of the residual.
        const Mfccs lacking = cepstrumOf(toDecibels(fit.residual()));
        std::copy(lacking.begin(), lacking.end(), wanted.descriptors.values.begin());
        offered = runner.search(wanted, kLaterCandidates).matches;
        std::erase_if(offered, [&](const Match& match) {
            return std::any_of(layers.begin(), layers.end(),
                               [&](const Placement& layer) { return layer.row == match.row; });
        });
    }
    for (std::size_t i = 0; i < layers.size(); ++i) {
        std::vector<double> gains = fit.gainsOf(i);
        // Beyond what was fitted, the last gain holds.
        const double lastGain = gains.back();
        gains.resize(std::max(gains.size(), stepsIn(layers[i].stretch.duration, step)), lastGain);
        layers[i].gains = std::move(gains);
    }
    return layers;
}

} // namespace smalti
