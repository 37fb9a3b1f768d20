#pragma once

#include "core/base/system/File.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace smalti {

struct RiffChunk {
    std::string id;
    std::int64_t offset = 0; ///< of its content
    std::int64_t size = 0;   ///< no more than the file holds
};

/// The chunks of a WAV, RF64 or BW64 file, up to any damage. None for another kind of file.
std::vector<RiffChunk> listRiffChunks(const InputFile& input);

/// The same for AIFF, AIFC and RIFX, whose chunks differ only in their byte order.
std::vector<RiffChunk> listBigEndianChunks(const InputFile& input);

/// The chunk's first `mostBytes` at most.
std::string contentOf(const InputFile& input, const RiffChunk& chunk, std::int64_t mostBytes = 1 << 20);

/// Fewer than `count` at the end of the file.
std::string bytesAt(const InputFile& input, std::int64_t offset, std::size_t count);

/// The unsigned number in `size` bytes from `offset`. Bytes beyond the end count as 0.
std::uint64_t littleEndianAt(std::string_view bytes, std::size_t offset, std::size_t size = 4);
std::uint64_t bigEndianAt(std::string_view bytes, std::size_t offset, std::size_t size = 4);

} // namespace smalti
