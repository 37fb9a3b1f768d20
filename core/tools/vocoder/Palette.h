#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Progress.h"
#include "core/tools/vocoder/BandIndex.h"
#include "core/tools/vocoder/FilterBank.h"

#include <bitset>
#include <string>

namespace smalti {

/// A palette is held in memory, where four hours of stereo take 5 GB.
inline constexpr double kLongestPaletteSeconds = 4 * 3600;

/// Where frame `frame` of any sound begins. Input and palette share this grid, so a sound can match itself exactly.
constexpr std::int64_t frameStart(std::int64_t frame) {
    return (frame + 1) * std::int64_t{kVocoderHop} - std::int64_t{kVocoderWindow};
}

/// A stretch of sound that the vocoder may draw on. Nothing outside it is ever read.
struct PaletteExcerpt {
    SharedSound sound;
    IndexRange samples;

    // Found by the Palette.
    std::array<float, 2> monoWeights{};
    /// The bands in which the cut at that end is a click, far louder than anything within. There the frames that
    /// hang over the end are silent, or the vocoder would build its output from a sound that the palette never made.
    std::bitset<kMostBands> clicksIn;
    std::bitset<kMostBands> clicksOut;

    /// The frames that hold any of it.
    [[nodiscard]] IndexRange frames() const;
    /// A frame's start within the excerpt; negative where it hangs over.
    [[nodiscard]] std::int64_t offsetOf(std::int64_t frame) const {
        return frameStart(frame) - static_cast<std::int64_t>(samples.begin);
    }
    [[nodiscard]] std::span<const float> channel(std::size_t side) const;
    [[nodiscard]] bool silentIn(std::size_t band, std::size_t frame) const;
};

struct PaletteSegment {
    std::size_t excerpt = 0;
    IndexRange frames;
};

/// Sound, cut into segments and analysed for matching. It never changes, so threads may share it.
class Palette {
public:
    /// There is at least one excerpt, and all are at one rate.
    Palette(std::vector<PaletteExcerpt> excerpts, const PaletteLayout& layout, Progress& progress);

    [[nodiscard]] const PaletteLayout& layout() const { return layout_; }
    [[nodiscard]] int rate() const { return excerpts_.front().sound->rate; }
    [[nodiscard]] const FilterBank& bank() const { return bank_; }
    [[nodiscard]] const std::vector<PaletteExcerpt>& excerpts() const { return excerpts_; }
    [[nodiscard]] const std::vector<PaletteSegment>& segments() const { return segments_; }
    [[nodiscard]] const BandIndex& index(std::size_t band) const { return indexes_[band]; }

    /// What the user should know of it.
    [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

private:
    PaletteLayout layout_;
    FilterBank bank_;
    std::vector<PaletteExcerpt> excerpts_;
    std::vector<PaletteSegment> segments_;
    std::vector<BandIndex> indexes_;
    std::vector<std::string> notes_;
};

/// The filtered magnitudes of each of the excerpt's frames, one frame after another. It also finds the excerpt's mono
/// weights and clicks.
Samples analyseExcerpt(PaletteExcerpt& excerpt, const FilterBank& bank, const Progress& progress);

/// A place in a palette.
struct PaletteFrame {
    std::uint32_t excerpt = 0;
    std::uint32_t frame = 0;
    bool audible = false; ///< once a band has played it: whether that made any sound
};

} // namespace smalti
