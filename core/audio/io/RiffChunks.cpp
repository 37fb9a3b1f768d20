#include "core/audio/io/RiffChunks.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr std::int64_t kRiffChunkHeader = 8;

bool isChunkHeader(std::string_view header) {
    return header.size() == kRiffChunkHeader &&
           std::ranges::all_of(header.substr(0, 4), [](char letter) { return letter >= ' ' && letter <= '~'; });
}

std::vector<RiffChunk> walkChunks(const InputFile& input, decltype(&littleEndianAt) numberAt) {
    constexpr std::size_t kMostChunks = 1'000;
    constexpr std::uint64_t kSizeIsInDs64 = 0xFFFFFFFF;
    std::vector<RiffChunk> chunks;
    for (std::int64_t at = 12; chunks.size() < kMostChunks;) {
        const std::string header = bytesAt(input, at, kRiffChunkHeader);
        if (!isChunkHeader(header)) {
            break;
        }
        std::uint64_t size = numberAt(header, 4, 4);
        if (size == kSizeIsInDs64 && !chunks.empty() && chunks.front().id == "ds64") {
            size = littleEndianAt(input.head(36), 28, 8); // EBU Tech 3306
        }
        at += kRiffChunkHeader;
        size = std::min<std::uint64_t>(size, std::max<std::int64_t>(0, input.size() - at));
        chunks.push_back({header.substr(0, 4), at, static_cast<std::int64_t>(size)});
        at += chunks.back().size;
        // An odd size is followed by a zero, which some programs forget.
        at += size % 2 == 1 && !isChunkHeader(bytesAt(input, at, kRiffChunkHeader)) ? 1 : 0;
    }
    return chunks;
}

} // namespace

std::string bytesAt(const InputFile& input, std::int64_t offset, std::size_t count) {
    std::string bytes(count, '\0');
    bytes.resize(input.readAt(offset, std::as_writable_bytes(std::span(bytes))));
    return bytes;
}

std::uint64_t bigEndianAt(std::string_view bytes, std::size_t offset, std::size_t size) {
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < size; ++i) {
        value = value << 8U | littleEndianAt(bytes, offset + i, 1);
    }
    return value;
}

std::uint64_t littleEndianAt(std::string_view bytes, std::size_t offset, std::size_t size) {
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < size && offset + i < bytes.size(); ++i) {
        value |= std::uint64_t{static_cast<unsigned char>(bytes[offset + i])} << (8 * i);
    }
    return value;
}

std::vector<RiffChunk> listRiffChunks(const InputFile& input) {
    const std::string magic = input.head(4);
    return magic == "RIFF" || magic == "RF64" || magic == "BW64" ? walkChunks(input, littleEndianAt)
                                                                 : std::vector<RiffChunk>();
}

std::vector<RiffChunk> listBigEndianChunks(const InputFile& input) {
    const std::string magic = input.head(4);
    return magic == "FORM" || magic == "RIFX" ? walkChunks(input, bigEndianAt) : std::vector<RiffChunk>();
}

std::string contentOf(const InputFile& input, const RiffChunk& chunk, std::int64_t mostBytes) {
    return bytesAt(input, chunk.offset, std::min(chunk.size, mostBytes));
}

} // namespace smalti
