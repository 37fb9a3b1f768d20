#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/tools/vocoder/DtwKernels.h"

#include <limits>

namespace smalti {

/// The palette's segments within one band, laid out for dynamic time warping (DTW; Sakoe and Chiba 1978) with one
/// segment to each lane of a vector. Segments of like length and level share a block, so that a lower bound can rule
/// most blocks out without their being read, and the rest are abandoned early. The winner is still exactly the plain
/// recurrence's.
class BandIndex {
public:
    struct Winner {
        std::size_t segment = 0; ///< of equals, the first
        float cost = std::numeric_limits<float>::infinity();
    };

    BandIndex() = default;
    /// There is at least one segment. All have one width, and at least one frame.
    explicit BandIndex(std::span<const BandFrames> segments);

    /// `scratch` is the caller's, so that threads can share the index.
    [[nodiscard]] Winner match(const BandFrames& input, Samples& scratch) const;

    /// Takes one more frame of the input into `rows`, the latest row of every segment's matrix.
    void advance(const BandFrames& frame, bool fresh, Samples& rows) const;
    [[nodiscard]] Winner winnerOf(const Samples& rows) const;

    /// For each frame of the input, the segment's frame that the cheapest path pairs it with most closely.
    void warpPath(const BandFrames& input, std::size_t segment, std::span<std::uint32_t> path) const;

private:
    struct Block {
        std::size_t start = 0; ///< how many columns the blocks before it have
        std::size_t columns = 0;
    };
    struct Lane {
        std::uint32_t segment = 0;
        std::uint32_t frames = 0;
    };

    void pack(std::span<const BandFrames> segments);
    [[nodiscard]] const float* levelsOf(const Block& block) const { return &levels_[block.start * width_ * kDtwLanes]; }
    void takeBest(std::size_t block, const float* row, Winner& best) const;

    /// The whole global cost matrix of one segment, a row for each frame of the input.
    [[nodiscard]] Samples costMatrix(const BandFrames& input, std::size_t segment) const;

    std::size_t width_ = 0;
    std::size_t mostColumns_ = 0;
    std::vector<Block> blocks_;
    std::vector<Lane> lanes_;           ///< the last block is filled up with copies
    std::vector<std::uint32_t> places_; ///< of each segment in lanes_
    Samples levels_;                    ///< [block][column][filter][lane]
    Samples lows_;                      ///< the least level in each block; [filter][block]
    Samples highs_;                     ///< and the greatest
};

} // namespace smalti
