#include "core/tools/mosaic/Layering.h"

#include "core/audio/analysis/Mfcc.h"
#include "core/audio/dsp/Level.h"
#include "core/base/Parallel.h"

namespace smalti {
namespace {

constexpr std::size_t kGridWindow = 1024;
constexpr std::size_t kGridHop = 512;
constexpr double kFitStep = 0.02;
/// A longer stretch is built up a part at a time.
constexpr double kLongestFit = 2;

Sound melGridOf(const AnalysisSignal& signal) {
    Samples padded(kGridWindow / 2);
    padded.insert(padded.end(), signal.samples().begin(), signal.samples().end());
    padded.resize(padded.size() + kGridWindow);
    MelSpectrum spectrum(kGridWindow);
    Sound grid{.channels = {{}}};
    for (std::size_t start = 0; start + kGridWindow <= padded.size(); start += kGridHop) {
        const MelBands& bands = spectrum.analyse(std::span(padded).subspan(start, kGridWindow));
        grid.channels[0].insert(grid.channels[0].end(), bands.begin(), bands.end());
    }
    return grid;
}

/// `count` frames, each the mean of the grid over one `step`, from the time `from`.
MelFrames framesFrom(const Sound& grid, double from, double step, std::size_t count) {
    const Samples& values = grid.channels[0];
    const std::size_t last = values.size() / kMelBandCount - 1;
    MelFrames frames(count);
    for (std::size_t frame = 0; frame < count; ++frame) {
        for (const double part : {0.25, 0.75}) {
            const double place = (from + (static_cast<double>(frame) + part) * step) * kAnalysisRate / kGridHop;
            const auto later = static_cast<float>(place - std::floor(place)) / 2;
            const float* one = &values[std::min(last, static_cast<std::size_t>(place)) * kMelBandCount];
            const float* next = &values[std::min(last, static_cast<std::size_t>(place) + 1) * kMelBandCount];
            for (std::size_t band = 0; band < kMelBandCount; ++band) {
                frames[frame][band] += (0.5F - later) * one[band] + later * next[band];
            }
        }
    }
    return frames;
}

} // namespace

Layerer::Layerer(const Corpus& corpus, const Placer& placer, const AnalysisSignal& target, SoundCache& cache,
                 const Progress& progress)
    : corpus_(corpus), placer_(placer), cache_(cache), progress_(progress), targetGrid_(melGridOf(target)),
      floor_(peakOf(targetGrid_.channels[0]) * 1e-8F + 1e-25F) {}

void Layerer::load(const std::vector<Match>& candidates) {
    std::vector<std::pair<NodeId, SharedSound*>> lacking;
    for (const Match& match : candidates) {
        if (const auto [entry, isNew] = grids_.try_emplace(corpus_.units().nodes()[match.row]); isNew) {
            lacking.emplace_back(entry->first, &entry->second);
        }
    }
    parallelFor(lacking.size(), [&](std::size_t i) {
        *lacking[i].second = cache_.derived(
            recipeOf(corpus_, lacking[i].first), "mel",
            [](const Sound& sound) { return melGridOf(AnalysisSignal(sound)); }, progress_);
    });
}

std::vector<Placement> Layerer::build(Segment rest, bool startsPiece, Target wanted,
                                      const std::vector<Match>& candidates, SearchRunner& runner, Random& random) {
    constexpr float kPerOctaveShort = 1; // dB, for a first layer that leaves some of the stretch to others
    constexpr float kLeastHelp = 0.05F;  // dB
    constexpr float kGoodEnough = 0.3F;  // dB
    constexpr std::size_t kLaterCandidates = 200;
    const double span = std::min(rest.duration, kLongestFit);
    const auto count = static_cast<std::size_t>(std::max(1L, std::lround(span / kFitStep)));
    const double step = span / static_cast<double>(count);
    SpectrumFit fit(framesFrom(targetGrid_, rest.onset, step, count), floor_);
    const auto framesOf = [&](const Placement& placement) {
        const auto own = static_cast<std::size_t>(std::max(1L, std::lround(placement.stretch.duration / step)));
        return framesFrom(*grids_.at(corpus_.units().nodes()[placement.row]), placement.offset, step,
                          std::min(own, count));
    };

    std::vector<Placement> layers;
    for (std::vector<Match> offered = candidates; !offered.empty();) {
        load(offered);
        std::vector<float> errors(offered.size());
        parallelFor(offered.size(), [&](std::size_t i) {
            const Placement placement = placer_.place(offered[i].row, rest, startsPiece);
            const auto shortness =
                static_cast<float>(std::log2((span + 1e-6) / (std::min(span, placement.stretch.duration) + 1e-6)));
            errors[i] = fit.trial(framesOf(placement)) + (layers.empty() ? kPerOctaveShort * shortness : 0);
        });
        const float least = *std::min_element(errors.begin(), errors.end());
        if (!layers.empty() && least > fit.error() - kLeastHelp) {
            break;
        }
        for (float& error : errors) {
            error *= static_cast<float>(1 + placer_.settings.variety / 200 * random.uniform());
        }
        layers.push_back(placer_.place(offered[std::min_element(errors.begin(), errors.end()) - errors.begin()].row,
                                       rest, startsPiece));
        layers.back().layer = static_cast<int>(layers.size()) - 1;
        fit.add(framesOf(layers.back()));
        rest.duration = layers.front().stretch.duration * 100 / placer_.settings.gate;
        if (static_cast<double>(layers.size()) >= placer_.settings.layers || fit.error() < kGoodEnough) {
            break;
        }
        const Mfccs lacking = cepstrumOf(toDecibels(fit.shortfall()));
        std::copy(lacking.begin(), lacking.end(), wanted.descriptors.values.begin());
        offered = runner.search(wanted, kLaterCandidates).matches;
        std::erase_if(offered, [&](const Match& match) {
            return std::any_of(layers.begin(), layers.end(),
                               [&](const Placement& layer) { return layer.row == match.row; });
        });
    }
    for (std::size_t i = 0; i < layers.size(); ++i) {
        layers[i].gains = fit.gainsOf(i);
        // Beyond what was fitted, the last gain holds.
        layers[i].gains.resize(
            std::max<std::size_t>(layers[i].gains.size(), std::lround(layers[i].stretch.duration / step)),
            layers[i].gains.back());
    }
    return layers;
}

} // namespace smalti
