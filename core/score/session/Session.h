#pragma once

#include "core/audio/dsp/Metre.h"
#include "core/audio/dsp/SoundSource.h"
#include "core/corpus/model/Recipe.h"

#include <array>
#include <optional>

namespace smalti {

/// What the tiles of one track, or of one stem, have in common.
enum class Grouping : std::uint8_t { Layer, Tag, Sound };
inline constexpr std::array<const char*, 3> kGroupings{"layer", "tag", "sound"};

/// How the user wants a project for a DAW.
struct SessionOptions {
    Grouping tracks = Grouping::Layer;
    bool withMedia = false; ///< it refers to no file outside its own folders, so it can be moved
};

/// What a mosaic was made after.
struct SessionTarget {
    std::string name;
    std::optional<Recipe> recipe;
    SharedSound sound; ///< where it has no recipe
};

/// What a project holds beside the tiles.
struct SessionExtras {
    Metre metre;
    std::optional<SessionTarget> target;
};

/// A stretch of a tempo map. It begins on a bar line.
struct TempoSection {
    double time = 0;
    double tempo = 120;
    int beatsInABar = 4;
};

/// A DAW's first bar begins at 0. Where the first downbeat comes later, one bar of a tempo of its own leads up to it,
/// so that the bars fit and no tile has to move. Without a tempo it is 120.
std::vector<TempoSection> tempoMapOf(const Metre& metre);

} // namespace smalti
