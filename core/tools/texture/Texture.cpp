#include "core/tools/texture/Texture.h"

#include "core/base/Translation.h"
#include "core/score/Render.h"
#include "core/tools/texture/Refinement.h"

#include <numeric>

namespace smalti {
namespace {

/// The references mixed by their gliding weights.
class ReferenceBlend {
public:
    ReferenceBlend(std::span<const WeightedReference> references, const Binning& binning, std::size_t steps) {
        double starts = 0;
        double ends = 0;
        for (const WeightedReference& reference : references) {
            shares_.push_back(binning.sharesOf(binning.cellsOf(reference.frames->features)));
            starts += reference.weight;
            ends += reference.endWeight;
        }
        if (starts <= 0 || ends <= 0) {
            throw Error(phrase("at least one reference needs a weight above 0, at the start and at the end"));
        }
        for (const WeightedReference& reference : references) {
            weights_.push_back({reference.weight / starts, reference.endWeight / ends});
        }
        steps_ = static_cast<double>(steps);
    }

    [[nodiscard]] bool glides() const {
        return std::ranges::any_of(weights_, [](const auto& pair) { return std::abs(pair[0] - pair[1]) > 1e-9; });
    }

    /// The mean of the blend up to and with that step. Keeping the grains so far near this makes the newest of them
    /// follow the blend of the moment.
    /// The weights glide in a straight line, so their mean is their value at half the way.
    [[nodiscard]] Shares upTo(std::size_t step) const { return at(static_cast<double>(step + 1) / steps_ / 2); }

    /// At that part of the duration.
    [[nodiscard]] Shares at(double part) const {
        Shares mixed(shares_.front().size());
        for (std::size_t i = 0; i < shares_.size(); ++i) {
            const double weight = std::lerp(weights_[i][0], weights_[i][1], part);
            for (std::size_t cell = 0; cell < mixed.size(); ++cell) {
                mixed[cell] += weight * shares_[i][cell];
            }
        }
        return mixed;
    }

private:
    std::vector<Shares> shares_;
    std::vector<std::array<double, 2>> weights_;
    double steps_ = 1;
};

bool isSilent(const WeightedReference& reference) {
    constexpr float kSilentDb = -99;
    const FeatureRows& rows = reference.frames->features;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (rows[row][rows.levelFeature()] > kSilentDb) {
            return false;
        }
    }
    return true;
}

/// Names the feature in which most of the reference lies where the source has no grain, if that is much.
std::optional<std::string> coverageNote(const Texture& texture, std::span<const Cell> source) {
    constexpr double kWorthSaying = 0.1;
    const Binning& binning = texture.binning;
    Shares lacking = texture.reference;
    for (const Cell cell : source) {
        lacking[cell] = 0;
    }
    std::pair<double, std::size_t> worst{0, 0};
    for (std::size_t feature = 0; feature < binning.features(); ++feature) {
        const std::span bins = std::span(lacking).subspan(feature * binning.bins(), binning.bins());
        worst = std::max(worst, {std::accumulate(bins.begin(), bins.end(), 0.0), feature});
    }
    if (worst.first < kWorthSaying) {
        return std::nullopt;
    }
    return phrase("the pool cannot cover the reference: in {}, it has no grain like {:.0f}% of it. Add other "
                  "sounds or variants",
                  texture.format.featureName(worst.second), 100 * worst.first);
}

} // namespace

Texture makeTexture(const SourceGrains& source, std::span<const WeightedReference> references,
                    const TextureSettings& settings, SoundCache& cache, Progress& progress) {
    checkFields(settings, kTextureFields);
    std::vector tables{&source.features};
    for (const WeightedReference& reference : references) {
        tables.push_back(&reference.frames->features);
    }
    Texture texture{
        .format = source.format, .binning = {tables, static_cast<std::size_t>(settings.bins)}, .notes = source.notes};
    const Binning& binning = texture.binning;
    const std::vector<Cell> cells = binning.cellsOf(source.features);
    const GrainLayout layout(source.format, settings);
    const ReferenceBlend blend(references, binning, layout.count());
    texture.reference = blend.upTo(layout.count() - 1);

    GreedyChoice choice = chooseGreedily(binning, cells, layout.count(), std::bind_front(&ReferenceBlend::upTo, &blend),
                                         settings, progress);
    constexpr std::size_t kStagesOfAGlide = 8;
    std::vector<Shares> stages(blend.glides() ? kStagesOfAGlide : 1);
    for (std::size_t i = 0; i < stages.size(); ++i) {
        stages[i] = blend.at((static_cast<double>(i) + 0.5) / static_cast<double>(stages.size()));
    }
    const std::size_t window = toFrames(settings.orderSeconds, source.format.rate) / layout.step;
    const GrainDistance distance(source.features, binning);
    Random random(static_cast<std::uint64_t>(settings.seed));
    orderByTimbre(choice.grains, std::min(window, layout.count() / stages.size()), distance, random, progress);
    const Samples gains =
        refineGrains(choice.grains, {source, cells, binning, stages, layout, distance, settings}, random, progress);

    texture.curve = std::move(choice.curve);
    texture.score = scoreOfGrains(source, choice.grains, gains, layout);
    texture.sound = renderScore(texture.score, source.corpus, cache, source.format.rate, progress);
    std::vector<Cell> chosen;
    for (const std::uint32_t grain : choice.grains) {
        std::copy_n(&cells[grain * binning.features()], binning.features(), std::back_inserter(chosen));
    }
    texture.chosen = binning.sharesOf(chosen);
    texture.heard =
        binning.sharesOf(binning.cellsOf(FeatureMeter(source.format).measureAll(mixToMono(texture.sound), progress)));
    texture.chosenKl = divergence(texture.reference, texture.chosen, settings.klMode(), binning.features());
    texture.heardKl = divergence(texture.reference, texture.heard, settings.klMode(), binning.features());
    if (std::ranges::all_of(references, isSilent)) {
        texture.notes.insert(texture.notes.begin(),
                             phrase("the reference is silent, so there is no timbre to resemble"));
    } else if (std::optional<std::string> note = coverageNote(texture, cells)) {
        texture.notes.insert(texture.notes.begin(), std::move(*note));
    }
    return texture;
}

} // namespace smalti
