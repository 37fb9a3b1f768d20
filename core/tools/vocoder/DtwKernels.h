#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace smalti {

/// How many segments lie side by side in a block, one to a lane.
inline constexpr std::size_t kDtwLanes = 16;

/// Frames of the input within one band: `count` of them, `stride` floats apart, each of `width` levels.
struct BandFrames {
    const float* levels = nullptr;
    std::size_t count = 0;
    std::size_t stride = 0;
    std::size_t width = 0;

    [[nodiscard]] const float* operator[](std::size_t frame) const { return levels + frame * stride; }
};

// Vector code, chosen at run time for the processor. It gives the same bits as the plain recurrence.

/// Works out one row of the global cost matrix (equations 2 and 3) for each frame of `input`, for all lanes at once.
/// `block` is laid out [column][filter][lane], and `row`, which holds the latest row, [column][lane]. With `fresh`,
/// the first frame is the segment's first. Gives up, and returns false, once a whole row is above `ceiling`.
bool advanceDtw(const BandFrames& input, bool fresh, const float* block, std::span<float> row, float ceiling);

/// For each block, a cost that none of its segments can get under: the input's distance from the box that holds all
/// their frames. Every path visits each frame of the input at least once, and pairs it with a frame in that box. It is
/// LB_Keogh (Keogh 2002) with an envelope that does not vary in time.
/// `lows` and `highs` are laid out [filter][block]. The count is a multiple of kDtwLanes.
void boundDtw(const BandFrames& input, const float* lows, const float* highs, std::span<float> bounds);

} // namespace smalti
