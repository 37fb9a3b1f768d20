#include "app/cli/Opening.h"
#include "app/cli/PieceOutput.h"
#include "core/score/sampler/MidiFile.h"
#include "core/tools/diffusion/DiffusionPiece.h"
#include "core/tools/instrument/InstrumentPiece.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "core/tools/piece/PieceDirections.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/texture/TexturePiece.h"
#include "core/tools/vocoder/VocodingPiece.h"

#include <iostream>

namespace smalti::cli {
namespace {

/// Paths first, then filters, each with its weights.
std::vector<PieceInput> referencesFrom(const Arguments& arguments, const MakeContext& context) {
    std::vector<PieceInput> references;
    std::vector<std::string> warnings;
    const bool weighted = !arguments.startWeights.empty() || !arguments.endWeights.empty();
    const std::size_t together = weighted ? 1 : arguments.paths.size();
    for (std::size_t i = 0; i < arguments.paths.size(); i += together) {
        references.push_back(inputOfFiles(std::span(arguments.paths).subspan(i, together), warnings, context.progress));
    }
    sayEach(warnings);
    for (const std::string& filter : arguments.referenceFilters) {
        const Pool units = poolWhere(context.corpus, filter);
        if (units.empty()) {
            throw Error("the reference is empty: " + units.whyEmpty());
        }
        references.push_back({.units = chooseUnits(context.corpus, units, UnitChoice::Origin::Map, filter)});
    }
    for (std::size_t i = 0; i < references.size(); ++i) {
        const double weight = arguments.startWeights.empty() ? 1 : arguments.startWeights[i];
        references[i].settings.numbers = {
            {kReferenceWeight.key, weight},
            {kReferenceEndWeight.key, arguments.endWeights.empty() ? weight : arguments.endWeights[i]}};
    }
    return references;
}

} // namespace

void runMosaic(const Arguments& arguments) {
    const std::string suited = isMidiFile(arguments.input) ? "melody" : "default";
    const std::string preset = arguments.preset.empty() ? suited : arguments.preset;
    PieceOutput output(arguments, readCorpusFor(arguments, needsOf(mosaicPreset(preset, {}))), "making the mosaic");
    Piece piece = output.begin(mosaicKind());
    MosaicSettings settings = mosaicPreset(preset, output.corpus().usualSegmentation());
    settings.segmentation = segmentationFrom(arguments, settings.segmentation);
    applyValues(settings, kMosaicFields, arguments.numbers);
    settings.seed = arguments.seed.value_or(settings.seed);
    settings.stages = searchFrom(arguments);
    if (arguments.numbers.contains(kBlend.key)) {
        setValue(piece, kBlend, arguments.numbers.at(kBlend.key));
    }
    setDirections(piece, {directionsFrom(arguments)});
    piece.inputs = {output.read(arguments.input)};
    for (std::size_t number = std::min<std::size_t>(1, arguments.variations); number <= arguments.variations;
         ++number) {
        setMosaicSettings(piece, variationOf(settings, number));
        output.finish(piece, number);
    }
}

void runTexture(const Arguments& arguments) {
    PieceOutput output(arguments, readCorpusFor(arguments), "matching");
    Piece piece = output.begin(textureKind());
    TextureSettings settings = settingsFrom(arguments, kTexturePresets, kTextureFields);
    settings.seed = seedFrom(arguments, kTextureFields.back().parameter);
    setSettings(piece, settings, kTextureFields);
    setValue(piece, kOwnUnits, 1); // --where is the way to leave them out
    setDirections(piece, {directionsFrom(arguments)});
    piece.inputs = referencesFrom(arguments, output.context());
    const TextureReport report = textureReportOf(output.finish(std::move(piece))).value();
    std::cout << listFigures(
        {{"kl_initial", report.curve.front()}, {"kl_grains", report.chosenKl}, {"kl_audio", report.heardKl}},
        arguments.listing);
}

void runInstrument(const Arguments& arguments) {
    PieceOutput output(arguments, readCorpusFor(arguments), "learning");
    Piece piece = output.begin(instrumentKind());
    if (!arguments.instrument.empty()) {
        piece = instrumentCalled(output.corpus(), arguments.instrument);
    }
    PlayingSettings settings;
    applyValues(settings, kPlayingFields, arguments.numbers);
    settings.seed = seedFrom(arguments, kPlayingFields.back().parameter);
    setSettings(piece, settings, kPlayingFields);
    piece.settings.texts[kNoteListKey] = arguments.notes;
    if (!arguments.input.empty()) {
        std::vector<std::string> warnings;
        piece.settings.texts[kNoteListKey] = inputOfMidiFile(arguments.input, warnings).settings.text(kNoteListKey);
        sayEach(warnings);
    }
    piece.inputs.clear();
    if (!arguments.secondInstrument.empty()) {
        piece.inputs = {blendPartner(instrumentCalled(output.corpus(), arguments.secondInstrument))};
    }
    output.finish(std::move(piece));
}

void runVocode(const Arguments& arguments) {
    PieceOutput output(arguments, readCorpusFor(arguments), "vocoding");
    Piece piece = output.begin(vocodingKind());
    setSettings(piece, settingsFrom(arguments, kVocoderPresets, kVocoderFields), kVocoderFields);
    piece.inputs = {output.read(arguments.input)};
    output.finish(std::move(piece));
}

void runDiffuse(const Arguments& arguments) {
    PieceOutput output(arguments, readCorpusFor(arguments), "diffusing");
    Piece piece = output.begin(diffusionKind());
    DiffusionSettings settings = settingsFrom(arguments, kDiffusionPresets, kDiffusionFields);
    settings.seed = seedFrom(arguments, *std::ranges::find(diffusionKind().parameters, kSeedKey, &Parameter::key));
    setSettings(piece, settings, kDiffusionFields);
    piece.inputs = {output.read(arguments.input)};
    output.finish(std::move(piece));
}

} // namespace smalti::cli
