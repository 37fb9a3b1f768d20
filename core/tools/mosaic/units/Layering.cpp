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

void Layerer::load(const std::vector<Match>& candidates) {
    constexpr std::size_t kMostUnitGrids = 4'000;
    if (unitGrids_.size() > kMostUnitGrids) {
        unitGrids_.clear();
    }
    std::vector<std::pair<Row, MelGrid*>> lacking;
    for (const Match& match : candidates) {
        const NodeId node = corpus_.units().nodes()[match.row];
        if (grids_.contains(node) || unitGrids_.contains(match.row)) {
            continue;
        }
        lacking.emplace_back(match.row, isLongSound(corpus_.node(node)) ? &unitGrids_[match.row] : &grids_[node]);
    }
    parallelFor(lacking.size(), [&](std::size_t i) {
        const auto [row, grid] = lacking[i];
        const Node& node = corpus_.nodeOf(row);
        *grid = isLongSound(node) ? gridOfUnit(row) : MelGrid(recipeOf(corpus_, node.id), cache_, progress_);
    });
}

MelGrid Layerer::gridOfUnit(Row row) const {
    constexpr double kRoom = 0.025;      // for the frames that hang over its ends
    constexpr double kLongestLead = 0.5; // that a placement may skip
    const Segment unit = corpus_.units().segments()[row];
    const double start = std::max(0.0, unit.onset - kRoom);
    const Segment heard{start, std::min(unit.duration, kLongestLead + kLongestFit) + 2 * kRoom};
    const SharedSound sound =
        cache_.around(recipeOf(corpus_, corpus_.units().nodes()[row]), SoundCache::kOwnRate, heard, progress_);
    return MelGrid(AnalysisSignal(excerpt(*sound, heard.onset, heard.duration)), start);
}

MelFrames Layerer::framesOf(const Placement& placement, double step, std::size_t most) const {
    const auto whole = grids_.find(corpus_.units().nodes()[placement.row]);
    const MelGrid& grid = whole != grids_.end() ? whole->second : unitGrids_.at(placement.row);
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
        load(offered);
        std::vector<float> errors(offered.size());
        parallelFor(offered.size(), [&](std::size_t i) {
            const Placement placement = placer_.place(offered[i].row, rest, startsSegment);
            const double covered = std::min(span, placement.stretch.duration);
            const auto octavesShort = static_cast<float>(std::log2((span + 1e-6) / (covered + 1e-6)));
            const float penalty = layers.empty() ? kPerOctaveShort * octavesShort : 0;
            errors[i] = fit.trial(framesOf(placement, step, count)) + penalty;
        });
        const float least = *std::min_element(errors.begin(), errors.end());
        if (!layers.empty() && least > fit.error() - kLeastHelp) {
            break;
        }
        const Row chosen = offered[leastAfterShaking(errors, placer_.settings.variety, random)].row;
        layers.push_back(placer_.place(chosen, rest, startsSegment));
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
