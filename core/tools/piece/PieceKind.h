#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/base/Parameter.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/query/layout/Places.h"
#include "core/score/Mixdown.h"
#include "core/score/session/Session.h"
#include "core/tools/piece/Memos.h"

#include <any>

namespace smalti {

/// When, within a sound, a unit is heard.
struct Cue {
    Segment when;
    UnitId unit{};
};

/// A piece's sound, with what the window shows of it.
struct Rendering {
    /// In stereo. Of a Score that is too long to hold, it is a window with no frames.
    SharedSound sound;
    std::shared_ptr<const Mixdown> mixdown; ///< of a Score, for any speakers and at any length
    std::vector<Cue> cues;
    double stretch = 1; ///< its seconds for each second of the sound that it was made from
    std::vector<std::string> notes;
    std::size_t silenced = 0; ///< tiles that were left out because their file is gone
    std::any details;         ///< of a type that its kind names
};

/// What a piece is made with: a snapshot, so any thread will do.
struct MakeContext {
    const Corpus& corpus;
    SoundCache& cache;
    Memos& memos;
    Progress& progress;
    /// Renders a piece of any kind, for one that is the input of another.
    Rendering (*renderAny)(const Piece&, const MakeContext&) = nullptr;
    std::optional<int> rate;      ///< otherwise the piece's own
    bool passOverMissing = false; ///< a tile whose file is gone is silent, rather than an error
    bool beingEdited = false;     ///< the memos keep a Score's mix, so that the next render is only of what has changed
    double longestHeld = kLongestScoreSeconds; ///< a Score that lasts longer is not mixed until it is played or written
    std::shared_ptr<const Places> places;      ///< the map that directions come from; null for the one it starts with
};

/// All that the window and smalti-cli need to know of a tool. Making a piece has two steps:
///
///     inputs, pool, settings, seed ─compose→ result ─render→ sound
///
/// The result is stored, and rendering looks at the corpus only to find files and to name units. That is why neither
/// browsing nor editing the corpus changes how a piece sounds.
struct PieceKind {
    const char* key; ///< stored, and never translated
    const char* label;
    std::vector<Parameter> parameters;                ///< one called "seed" stands for the piece's seed
    std::vector<Preset<std::vector<double>>> presets; ///< each has a value for each parameter

    /// Chooses from the pool, and adds what the user should know to the notes. Null for a kind that has no pool.
    PieceResult (*compose)(const Piece&, const MakeContext&, std::vector<std::string>& notes) = nullptr;
    /// Whether going from one state to another calls for composing again. Null where any change does.
    bool (*outdates)(const Piece& before, const Piece& after) = nullptr;
    bool composesWithoutInput = false;

    /// Null for a kind that has no sound.
    Rendering (*render)(const Piece&, const MakeContext&) = nullptr;
    bool resultIsScore = false;
    bool drawsItsSound = false; ///< its tab shows the sound rather than the tiles, and so holds it at any length
    bool rendersInput = false;  ///< its sound is its input's, processed
    /// What it is to be compared with. Null for its first input.
    Rendering (*source)(const Piece&, const MakeContext&) = nullptr;

    /// What a project for a DAW gets beside its Score. May be null.
    SessionExtras (*extras)(const Piece&, const MakeContext&) = nullptr;
    /// Writes it as an SFZ instrument, and returns what the user should know. Null for a kind that is none.
    std::vector<std::string> (*writeSampler)(const Piece&, const MakeContext&, const std::filesystem::path&) = nullptr;
    /// Does whatever else a preset asks for, once its values are set. May be null.
    void (*finishPreset)(Piece&, std::string_view preset, const Corpus&) = nullptr;
    /// Makes it the `number`th other roll of the dice. Null to step the seed.
    void (*vary)(Piece&, std::uint64_t number) = nullptr;
};

} // namespace smalti
