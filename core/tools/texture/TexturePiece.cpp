#include "core/tools/texture/TexturePiece.h"

#include "core/tools/piece/PieceDirections.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"
#include "core/tools/texture/Texture.h"

#include <fmt/format.h>

#include <limits>

namespace smalti {
namespace {

std::string memoKeyOf(const GrainFormat& format) {
    return fmt::format("{} {} {} {} {} {} ", format.rate, format.length, format.hop, format.mfccs, format.fileCap,
                       format.normalise);
}

std::shared_ptr<const ReferenceFrames> framesOfReference(const Piece& piece, std::size_t index,
                                                         const GrainFormat& format, const MakeContext& context) {
    const PieceInput& input = piece.inputs[index];
    const std::string slot = fmt::format("texture reference {}", index);
    if (input.files.empty()) {
        const Pool units = poolOf(context.corpus, input.units);
        return context.memos.get<ReferenceFrames>(slot, memoKeyOf(format) + identityOf(context.corpus, units), [&] {
            return analyseReference(context.corpus, units, format, context.cache, context.progress);
        });
    }
    std::vector<std::filesystem::path> paths;
    std::string key = memoKeyOf(format);
    for (const SourceFile& file : input.files) {
        paths.push_back(seemsPresent(file) ? file.path : located(context.corpus, {.file = file}).file.path);
        key += fmt::format("{} {}\n", paths.back().native(), stampOf(paths.back()).value_or(FileStamp{}).modified);
    }
    return context.memos.get<ReferenceFrames>(slot, key,
                                              [&] { return analyseReference(paths, format, context.progress); });
}

/// The piece's pool, without the references' own units unless those are wanted.
Pool grainPoolOf(const Piece& piece, const Corpus& corpus) {
    Pool pool = poolOf(corpus, piece.pool);
    for (const PieceInput& input : piece.inputs) {
        if (input.files.empty() && valueOf(piece, kOwnUnits) == 0) {
            RowMask others = poolOf(corpus, input.units).mask();
            std::ranges::transform(others, others.begin(), std::logical_not());
            pool.narrow(others, phrase("leaving out the references' own units"));
        }
    }
    return pool;
}

nlohmann::ordered_json reportToJson(const Texture& texture) {
    constexpr std::size_t kMostCurvePoints = 1'000;
    const Binning& binning = texture.binning;
    auto features = nlohmann::ordered_json::array();
    for (std::size_t feature = 0; feature < binning.features(); ++feature) {
        const auto histogram = [&](const Shares& shares) {
            const std::span bins = std::span(shares).subspan(feature * binning.bins(), binning.bins());
            return std::vector<double>(bins.begin(), bins.end());
        };
        features.push_back({{"low", binning.valueAt(feature, 0)},
                            {"high", binning.valueAt(feature, static_cast<double>(binning.bins()))},
                            {"reference", histogram(texture.reference)},
                            {"chosen", histogram(texture.chosen)},
                            {"heard", histogram(texture.heard)}});
    }
    const std::size_t steps = texture.curve.size();
    std::vector<double> curve(std::min(steps, kMostCurvePoints));
    for (std::size_t point = 0; point < curve.size(); ++point) {
        curve[point] = texture.curve[point * (steps - 1) / std::max<std::size_t>(1, curve.size() - 1)];
    }
    return {{"features", features},
            {"steps", steps},
            {"curve", curve},
            {"chosen_kl", texture.chosenKl},
            {"heard_kl", texture.heardKl}};
}

PieceResult composeTexture(const Piece& piece, const MakeContext& context, std::vector<std::string>& notes) {
    const TextureSettings settings = settingsOf(piece, kTextureFields);
    const GrainFormat format = grainFormatOf(settings);

    std::vector<WeightedReference> references;
    for (std::size_t i = 0; i < piece.inputs.size(); ++i) {
        const PieceSettings& weights = piece.inputs[i].settings;
        references.push_back({framesOfReference(piece, i, format, context),
                              weights.number(kReferenceWeight.key, kReferenceWeight.initial),
                              weights.number(kReferenceEndWeight.key, kReferenceEndWeight.initial)});
        for (const FileProblem& problem : references.back().frames->skipped) {
            notes.push_back(phrase("skipped {}: {}", problem.path.string(), problem.reason));
        }
    }

    const Pool pool = grainPoolOf(piece, context.corpus);
    pool.requireUnits();
    const auto grains =
        context.memos.get<SourceGrains>("texture grains", memoKeyOf(format) + identityOf(context.corpus, pool), [&] {
            return analyseSource(context.corpus, pool, format, context.cache, context.progress);
        });

    Texture texture = makeTexture(*grains, references, settings, context.cache, context.progress);
    directTiles(texture.score.tiles, directionsOf(piece), context.corpus, context.places, piece.seed);
    notes.insert(notes.end(), texture.notes.begin(), texture.notes.end());
    return resultOf(texture.score, {{"report", reportToJson(texture)}});
}

Rendering renderTexture(const Piece& piece, const MakeContext& context) {
    Rendering rendering = renderScoreResult(piece, context);
    rendering.details = textureReportOf(piece);
    return rendering;
}

} // namespace

const PieceKind& textureKind() {
    static const PieceKind kind = withSettings({.key = "texture",
                                                .label = "texture"_tr,
                                                .compose = composeTexture,
                                                .render = renderTexture,
                                                .resultIsScore = true,
                                                .drawsItsSound = true},
                                               kTextureFields, kTexturePresets);
    return kind;
}

std::optional<TextureReport> textureReportOf(const Piece& piece) {
    const auto number = [](const JsonValue& json) {
        return json.number(std::numeric_limits<float>::lowest(), std::numeric_limits<float>::max());
    };
    const auto numbers = [&](const JsonValue& list) {
        std::vector<double> values;
        std::ranges::transform(list.elements(), std::back_inserter(values), number);
        if (values.empty()) {
            list.fail(phrase("must be a list"));
        }
        return values;
    };
    std::optional<TextureReport> report;
    readResult(piece, [&](const JsonValue& result) {
        const JsonValue json = result["report"];
        report = {.steps = static_cast<std::size_t>(json["steps"].integer()),
                  .curve = numbers(json["curve"]),
                  .chosenKl = number(json["chosen_kl"]),
                  .heardKl = number(json["heard_kl"])};
        for (const JsonValue& feature : json["features"].elements()) {
            report->features.push_back({number(feature["low"]), number(feature["high"]), numbers(feature["reference"]),
                                        numbers(feature["chosen"]), numbers(feature["heard"])});
        }
    });
    return report;
}

} // namespace smalti
