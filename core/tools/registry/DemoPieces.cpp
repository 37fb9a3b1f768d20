#include "core/tools/registry/DemoPieces.h"

#include "core/corpus/filter/UnitChoices.h"
#include "core/tools/diffusion/DiffusionPiece.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/WrittenNotes.h"
#include "core/tools/registry/Making.h"
#include "core/tools/texture/TexturePiece.h"
#include "core/tools/vocoder/VocodingPiece.h"

namespace smalti {
namespace {

struct DemoPiece {
    const char* name;
    const PieceKind& (*kind)();
    const char* preset;
    const char* input; ///< the name of a file, or null for the tune
    const char* pool;  ///< a filter, or null where the kind has none
};

/// The first strain of Greensleeves, a traditional tune, as a note list.
constexpr const char* kDemoTune = "A3:0.3 C4:0.6 D4:0.3 E4:0.45 F4:0.15 E4:0.3 D4:0.6 B3:0.3 G3:0.45 A3:0.15 B3:0.3 "
                                  "C4:0.6 A3:0.3 A3:0.45 G#3:0.15 A3:0.3 B3:0.6 G#3:0.3 E3:0.6 "
                                  "A3:0.3 C4:0.6 D4:0.3 E4:0.45 F4:0.15 E4:0.3 D4:0.6 B3:0.3 G3:0.45 A3:0.15 B3:0.3 "
                                  "C4:0.45 B3:0.15 A3:0.3 G#3:0.45 F#3:0.15 G#3:0.3 A3:1.5";

constexpr Metre kDemoMetre{200, 3, 0.3}; // it begins with an upbeat

// Each tab shows its latest piece, so the one to hear first comes last.
constexpr std::array<DemoPiece, 6> kDemoPieces{{
    {"Harmonics in a haze", diffusionKind, "ambient-wash", "guit_harmonics.flac", nullptr},
    {"A safari from other sounds", textureKind, "best", "loop_safari.flac", "not safari"},
    {"A beat of ambiences", vocodingKind, "faithful", "loop_breakbeat.flac", "ambi"},
    {"Greensleeves", mosaicKind, "melody", nullptr, "pitch>0"},
    {"Fifths without guitars", mosaicKind, "harmony", "guit_e_fifths.flac", "not guit"},
    {"Amen on tabla", mosaicKind, "default", "loop_amen_full.flac", "tabla"},
}};

std::optional<PieceInput> demoInput(const DemoPiece& demo, const Corpus& corpus) {
    if (demo.input == nullptr) {
        return inputOfNotes(demo.name, kDemoTune, kDemoMetre);
    }
    const auto node = std::ranges::find(corpus.nodes(), demo.input, &Node::name);
    if (node == corpus.nodes().end()) {
        return std::nullopt;
    }
    if (demo.kind == textureKind) { // its references are units
        const UnitChoice own{.origin = UnitChoice::Origin::Sound, .name = node->name, .nodes = {node->id}};
        return PieceInput{.name = node->name, .units = own};
    }
    return inputOfNode(corpus, node->id);
}

} // namespace

Edit addDemoPieces(const Corpus& corpus) {
    Edit edit;
    IdSource ids = corpus.freshIds();
    for (const DemoPiece& demo : kDemoPieces) {
        const std::optional<PieceInput> input = demoInput(demo, corpus);
        const Pool pool = poolWhere(corpus, demo.pool != nullptr ? demo.pool : "");
        if (!input || pool.empty()) {
            continue;
        }
        const PieceKind& kind = demo.kind();
        const Piece blank = blankPiece(kind);
        Piece piece = blank;
        piece.id = ids.piece();
        piece.name = demo.name;
        piece.inputs = {*input};
        if (demo.pool != nullptr) {
            piece.pool = chooseUnits(corpus, pool, UnitChoice::Origin::Map, demo.pool);
        }
        applyPreset(kind, piece, presetCalled(kind, demo.preset), corpus);
        noteChange(blank, piece);
        edit.putPieces.emplace_back(std::move(piece));
    }
    return edit;
}

} // namespace smalti
