#pragma once

#include "core/tools/vocoder/PoolPalette.h"

namespace smalti {

/// What went into the vocoder, what came out, and which unit each band drew on.
struct VocoderTrace {
    SharedSound input;
    SharedSound output;            ///< null until there is one
    std::vector<double> bandEdges; ///< in hertz; one more than there are bands
    double hopSeconds = 1;
    std::vector<UnitId> sources; ///< of each band, hop after hop; 0 for none

    [[nodiscard]] std::size_t bands() const { return bandEdges.empty() ? 0 : bandEdges.size() - 1; }
    [[nodiscard]] std::optional<UnitId> sourceAt(double time, std::size_t band) const;
    [[nodiscard]] std::vector<Cue> cues() const;

    /// Takes the palette's bands, and forgets the sources if those are different.
    void setBands(const Palette& palette);
    void addSources(const PoolPalette& palette, std::span<const PaletteFrame> places);
};

} // namespace smalti
