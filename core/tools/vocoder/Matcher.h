#pragma once

#include "core/tools/vocoder/Palette.h"

namespace smalti {

/// What every band plays for one segment of the input.
struct Choice {
    std::int64_t segment = -1; ///< which of the input's it answers; negative for none
    std::array<std::uint32_t, kMostBands> excerpts{};
    std::array<std::array<std::uint32_t, kMostSegmentFrames>, kMostBands> frames{};
};

/// Finds each band's best segment of the palette for each segment of the input.
class Matcher {
public:
    /// `palette` must outlive it.
    Matcher(const Palette& palette, const VocoderSettings& settings);

    /// Takes the input's frame with that number, and returns whether it completed a choice(). Frames may be left out;
    /// a segment that lacks one gets no choice.
    bool take(std::int64_t frame, const FilterLevels& levels);
    [[nodiscard]] const Choice& choice() const { return choice_; }

private:
    [[nodiscard]] BandFrames framesOf(std::size_t band, IndexRange frames) const;
    void choose(std::size_t band);

    const Palette& palette_;
    bool rowByRow_;
    bool warpTime_;
    Samples input_;
    std::int64_t expected_ = 0;
    std::vector<Samples> rows_;
    Samples scratch_;
    Choice choice_;
};

} // namespace smalti
