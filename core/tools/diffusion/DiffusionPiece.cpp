#include "core/tools/diffusion/DiffusionPiece.h"

#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"

namespace smalti {
namespace {

Rendering renderDiffusion(const Piece& piece, const MakeContext& context) {
    const Rendering input = soundOfInput(piece.inputs.at(0), context);
    const auto diffused =
        std::make_shared<const Diffused>(diffuse(*input.sound, settingsOf(piece, kDiffusionFields), context.progress));
    Rendering rendering{.sound = SharedSound(diffused, &diffused->sound),
                        .stretch = diffused->sound.seconds() / input.sound->seconds(),
                        .silenced = input.silenced,
                        .details = diffused};
    for (const auto& [when, unit] : input.cues) {
        rendering.cues.push_back({{when.onset * rendering.stretch, when.duration * rendering.stretch}, unit});
    }
    return rendering;
}

} // namespace

const PieceKind& diffusionKind() {
    static const PieceKind kind =
        withSettings({.key = "diffusion", .label = "diffusion"_tr, .render = renderDiffusion, .rendersInput = true},
                     kDiffusionFields, kDiffusionPresets);
    return kind;
}

} // namespace smalti
