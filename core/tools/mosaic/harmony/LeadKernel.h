#pragma once

#include <array>
#include <cstddef>
#include <span>

namespace smalti {

inline constexpr std::size_t kIndexBands = 128;
inline constexpr std::size_t kBandsInAGroup = 8;
inline constexpr std::size_t kIndexGroups = kIndexBands / kBandsInAGroup;
inline constexpr std::size_t kFramesInABlock = 16;

using BlockRow = std::array<float, kFramesInABlock>;

/// The coarse spectra of a few frames, side by side so that each is a lane of a vector.
struct FrameBlock {
    std::array<BlockRow, kIndexBands> shape{};  ///< amplitudes, whose squares sum to 1
    std::array<BlockRow, kIndexGroups> share{}; ///< of the power, in each group of bands
};

struct LeadQuery {
    std::array<float, kIndexBands> weighted{}; ///< the amplitudes that are sought, times their group's weight
    std::array<float, kIndexGroups> weights{};
};

struct BlockScores {
    BlockRow best{};
    BlockRow query{}; ///< the index of the first that gave it
};

/// For each frame, the most weighted energy that it could take away from any of the queries, as in matching pursuit.
BlockScores scoreBlock(const FrameBlock& block, std::span<const LeadQuery> queries);

} // namespace smalti
