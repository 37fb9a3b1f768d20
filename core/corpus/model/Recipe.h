#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Progress.h"
#include "core/corpus/model/Node.h"

namespace smalti {

class Corpus;

inline constexpr Parameter kTransposition{"transposition",
                                          "Transposition"_tr,
                                          "The playback rate: 0.5 is an octave down and twice as long"_tr,
                                          Quantity::Plain,
                                          1.0 / 16,
                                          16,
                                          1};

/// All that a node's sound depends on.
struct Recipe {
    SourceFile file;
    double transposition = 1;
    std::vector<EffectStep> effects; ///< in the order in which they apply

    /// The same for two recipes exactly when they give the same sound, wherever the file lies. Scores store it.
    [[nodiscard]] std::string key() const;
    /// Whether it is the file as it is.
    [[nodiscard]] bool isPlain() const { return transposition == 1 && effects.empty(); }
    /// The recipe without its last step. It must not be plain.
    [[nodiscard]] Recipe input() const;
    /// Does the last step to the sound of input().
    [[nodiscard]] Sound finish(Sound sound, const Progress& progress) const;

    bool operator==(const Recipe&) const = default;
};

/// What a node was when a Score or a piece was made, so that those outlive any change to it.
struct NamedRecipe {
    std::string name;
    Recipe recipe;

    bool operator==(const NamedRecipe&) const = default;
};

Recipe recipeOf(const Corpus& corpus, NodeId node);

/// Plays the sound `ratio` times as fast, at the same sample rate.
Sound transposed(Sound sound, double ratio);

} // namespace smalti
