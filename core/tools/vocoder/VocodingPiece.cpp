#include "core/tools/vocoder/VocodingPiece.h"

#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"
#include "core/tools/vocoder/Vocode.h"

namespace smalti {
namespace {

PieceResult composeVocoding(const Piece& piece, const MakeContext& context, std::vector<std::string>& /*notes*/) {
    return resultOf(paletteStretchesOf(context.corpus, poolToDrawOn(piece, context.corpus)));
}

bool outdatesVocoding(const Piece& before, const Piece& after) {
    return before.inputs != after.inputs || before.pool != after.pool;
}

Rendering renderVocoding(const Piece& piece, const MakeContext& context) {
    const VocoderSettings settings = settingsOf(piece, kVocoderFields);
    const Rendering input = soundOfInput(piece.inputs.at(0), context);
    const PoolPalette palette = makePalette(scoreOf(piece), kVocoderRate, layoutOf(settings), context);
    Vocoded vocoded = vocode(*input.sound, *palette.palette, settings, context.progress);

    VocoderTrace trace{input.sound, std::make_shared<const Sound>(std::move(vocoded.sound))};
    trace.setBands(*palette.palette);
    trace.addSources(palette, vocoded.places);
    return {.sound = trace.output,
            .cues = trace.cues(),
            .notes = palette.notes(settings),
            .silenced = input.silenced,
            .details = trace};
}

} // namespace

const PieceKind& vocodingKind() {
    static const PieceKind kind = withSettings({.key = "vocoding",
                                                .label = "vocoding"_tr,
                                                .compose = composeVocoding,
                                                .outdates = outdatesVocoding,
                                                .composesWithoutInput = true,
                                                .render = renderVocoding,
                                                .rendersInput = true},
                                               kVocoderFields, kVocoderPresets);
    return kind;
}

} // namespace smalti
