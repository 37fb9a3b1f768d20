#include "core/tools/mosaic/MosaicPiece.h"

#include "core/audio/dsp/Limiter.h"
#include "core/audio/dsp/Resample.h"
#include "core/tools/piece/PieceDirections.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"
#include "core/tools/piece/WrittenNotes.h"

namespace smalti {
namespace {

constexpr const char* kSegmentKey = "segment";
constexpr const char* kSearchKey = "search";

/// As writeMixdown() does it.
Sound blended(Sound mosaic, const Mixdown& mixdown) {
    for (Samples& channel : mosaic.channels) {
        std::ranges::transform(channel, channel.begin(),
                               [gain = mixdown.scoreGain()](float sample) { return sample * gain; });
    }
    const Grain whole = mixdown.blendedGrain();
    Voice(*mixdown.blended, whole, mosaic.rate).mixInto(0, mosaic.channels[0], mosaic.channels[1]);
    limit(mosaic);
    return mosaic;
}

PieceResult composeMosaic(const Piece& piece, const MakeContext& context, std::vector<std::string>& notes) {
    Score fresh;
    withMosaicWork(piece, context, [&](const MosaicWork& work) { fresh = makeMosaic(work, notes); });
    directTiles(fresh.tiles, directionsOf(piece), context.corpus, context.places, piece.seed);
    return resultOf(keepEdits(editedScoreOf(piece), std::move(fresh)));
}

bool outdatesMosaic(const Piece& before, const Piece& after) {
    return before.inputs != after.inputs || before.pool != after.pool ||
           mosaicSettingsOf(before) != mosaicSettingsOf(after);
}

Rendering renderMosaic(const Piece& piece, const MakeContext& context) {
    Rendering rendering = renderScoreResult(piece, context);
    const double part = valueOf(piece, kBlend) / 100;
    if (part == 0 || piece.inputs.empty()) {
        return rendering;
    }
    try {
        const SharedSound target = soundOfInput(piece.inputs.front(), context).sound;
        const int rate = rendering.sound->rate;
        Mixdown mixdown = *rendering.mixdown;
        mixdown.blended = target->rate == rate ? target : std::make_shared<const Sound>(resample(*target, rate));
        mixdown.blend = part;
        if (rendering.sound->isWhole()) {
            rendering.sound = std::make_shared<const Sound>(blended(*rendering.sound, mixdown));
        }
        rendering.mixdown = std::make_shared<const Mixdown>(std::move(mixdown));
    } catch (const FileError& error) {
        if (!context.passOverMissing) {
            throw;
        }
        rendering.notes.push_back(phrase("the target is not blended in ({})", error.what()));
    }
    return rendering;
}

SessionExtras extrasOfMosaic(const Piece& piece, const MakeContext& context) {
    SessionExtras extras;
    BeatGrid found;
    if (!piece.inputs.empty()) {
        const PieceInput& input = piece.inputs.front();
        const SharedSound sound = soundOfInput(input, context).sound;
        extras.target = {input.name, input.sound, sound};
        found = gridOfTarget(input, *sound, context.corpus, context.progress);
    }
    extras.metre = gridOf(piece, found).metre();
    return extras;
}

PieceKind makeMosaicKind() {
    std::vector<Preset<MosaicSettings>> presets;
    presets.reserve(kMosaicPresets.size());
    for (const char* name : kMosaicPresets) {
        presets.push_back({name, mosaicPreset(name, {})});
    }
    PieceKind kind = withSettings(
        {.key = "mosaic",
         .label = "mosaic"_tr,
         .compose = composeMosaic,
         .outdates = outdatesMosaic,
         .render = renderMosaic,
         .resultIsScore = true,
         .extras = extrasOfMosaic,
         .finishPreset =
             [](Piece& piece, std::string_view preset, const Corpus& corpus) {
                 setSegmentation(piece, mosaicPreset(preset, corpus.usualSegmentation()).segmentation);
             },
         .vary = [](Piece& piece,
                    std::uint64_t number) { setMosaicSettings(piece, variationOf(mosaicSettingsOf(piece), number)); }},
        kMosaicFields, presets);
    kind.parameters.push_back(kBlend);
    for (Preset<std::vector<double>>& preset : kind.presets) {
        preset.settings.push_back(kBlend.initial);
    }
    return kind;
}

} // namespace

const PieceKind& mosaicKind() {
    static const PieceKind kind = makeMosaicKind();
    return kind;
}

MosaicSettings mosaicSettingsOf(const Piece& piece) {
    MosaicSettings settings = settingsOf(piece, kMosaicFields);
    settings.segmentation = settingsOf(piece, kSegmentationFields);
    settings.segmentation.method = findSegmentMethod(piece.settings.text(kSegmentKey)).value_or(SegmentMethod::Onset);
    settings.seed = piece.seed;
    settings.stages = parseSearch(piece.settings.text(kSearchKey));
    return settings;
}

void setMosaicSettings(Piece& piece, const MosaicSettings& settings) {
    setSettings(piece, settings, kMosaicFields);
    setSegmentation(piece, settings.segmentation);
    setStages(piece, settings.stages);
    piece.seed = settings.seed;
}

bool hasSegmentation(const Piece& piece) {
    return piece.settings.texts.contains(kSegmentKey);
}

void setSegmentation(Piece& piece, const Segmentation& segmentation) {
    setSettings(piece, segmentation, kSegmentationFields);
    piece.settings.texts[kSegmentKey] = infoOf(segmentation.method).key;
}

void setStages(Piece& piece, const Search& stages) {
    piece.settings.texts[kSearchKey] = searchText(stages);
}

EditedScore editedScoreOf(const Piece& piece) {
    EditedScore edited;
    readResult(piece, [&](const JsonValue& json) {
        edited.score = scoreIn(json, piece.result);
        edited.mix = LayerMix::in(json);
        for (const JsonValue& rest : json.has("rests") ? json["rests"].elements() : std::vector<JsonValue>()) {
            edited.rests.push_back({.layer = static_cast<int>(rest["layer"].integer()),
                                    .when = {rest["time"].number(0, kLongestScoreSeconds),
                                             rest["length"].number(0, kLongestScoreSeconds)}});
        }
    });
    return edited;
}

PieceResult resultOf(const EditedScore& edited) {
    auto rests = nlohmann::ordered_json::array();
    for (const Rest& rest : edited.rests) {
        rests.push_back({{"layer", rest.layer}, {"time", rest.when.onset}, {"length", rest.when.duration}});
    }
    nlohmann::ordered_json json{{"rests", rests}};
    edited.mix.addTo(json);
    return resultOf(edited.score, std::move(json));
}

BeatGrid gridOfTarget(const PieceInput& target, const Sound& sound, const Corpus& corpus, const Progress& progress) {
    if (const std::optional<Metre> metre = writtenMetreOf(target)) {
        return {kGridTempo.nearest(metre->tempo), kDownbeat.nearest(1000 * metre->downbeat), metre->beatsInABar};
    }
    const Node* node = corpus.findNode(target.node.value_or(NodeId{}));
    const bool stated = node != nullptr && node->traits && node->traits->tempoStated;
    return findGrid(sound, stated ? node->traits->tempo : std::nullopt, progress);
}

void withMosaicWork(const Piece& piece, const MakeContext& context,
                    const std::function<void(const MosaicWork&)>& work) {
    const PieceInput& target = piece.inputs.at(0);
    struct Prepared {
        PieceInput input; ///< keeps the address in the key from being used again
        SharedSound sound;
        std::vector<ListedNote> notes;
        Lazy<AnalysisSignal> signal;
    };
    const auto prepare = [&] { return Prepared{target, soundOfInput(target, context).sound, writtenNotesOf(target)}; };
    std::string key = target.sound ? target.sound->key() : target.settings.text(kNoteListKey);
    key = target.piece ? fmt::format("{}", fmt::ptr(&*target.piece)) : key;
    const auto prepared = !key.empty() ? context.memos.get<Prepared>("target", key, prepare)
                                       : std::make_shared<const Prepared>(prepare());
    work({context.corpus,
          poolToDrawOn(piece, context.corpus),
          {*prepared->sound, target.sound ? target.sound->file.hash : "", target.node, prepared->signal,
           prepared->notes},
          mosaicSettingsOf(piece),
          context.cache,
          context.progress,
          &context.memos});
}

} // namespace smalti
