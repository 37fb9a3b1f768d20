#pragma once

#include "core/base/Json.h"
#include "core/score/Score.h"
#include "core/tools/piece/PieceKind.h"

#include <set>

namespace smalti {

/// While a Score is edited, its mix is kept beside its sound, and the two take 1.3 GB at this many seconds.
inline constexpr double kLongestKeptMix = 1800;

/// Which layers of a piece's Score are heard.
struct LayerMix {
    std::set<int> muted;
    std::set<int> soloed;

    [[nodiscard]] bool silences(int layer) const {
        return soloed.empty() ? muted.contains(layer) : !soloed.contains(layer);
    }
    /// Whether neither the tile nor its layer is silenced.
    [[nodiscard]] bool plays(const Tile& tile) const { return !tile.muted && !silences(tile.layer); }
    /// Mutes the tiles of the layers that it silences.
    void applyTo(Score& score) const;
    /// A solo must not outlive its layer, or nothing would be heard and no switch would show why.
    void dropSolosOfEmptyLayers(const Score& score);

    static LayerMix in(const JsonValue& result);
    void addTo(nlohmann::ordered_json& result) const;

    bool operator==(const LayerMix&) const = default;
};

/// A Score as a piece's result. `json` holds whatever else its kind keeps there.
PieceResult resultOf(const Score& score, nlohmann::ordered_json json = nlohmann::ordered_json::object());

/// As it is heard, with its LayerMix. Empty for a piece that has no result yet. Throws an Error that names the piece if
/// its result is damaged.
Score scoreOf(const Piece& piece);

/// The tiles as they are stored, from a result whose JSON has been parsed.
Score scoreIn(const JsonValue& json, const PieceResult& result);

/// Calls `read` with the piece's result, if it has one. An Error from that is thrown again with the piece's name.
void readResult(const Piece& piece, const std::function<void(const JsonValue&)>& read);

/// The same for any JSON that a piece holds. Empty text is none.
void readJsonOf(const Piece& piece, std::string_view text, const std::function<void(const JsonValue&)>& read);

/// Mutes the tiles whose file is gone, and returns how many.
std::size_t muteMissing(Score& score, const Corpus& corpus);

/// When each of the corpus's units is heard in the Score.
std::vector<Cue> cuesOf(const Score& score, const Corpus& corpus);

/// The Score's sound and cues, at the context's rate or else its own.
Rendering renderingOf(Score score, const MakeContext& context);

/// PieceKind::render for a piece whose sound is simply its Score's.
Rendering renderScoreResult(const Piece& piece, const MakeContext& context);

} // namespace smalti
