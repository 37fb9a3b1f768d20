#include "core/audio/io/WavRepair.h"

#include "core/audio/io/RiffChunks.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr std::size_t kChunkHeader = 8;

bool beginsAChunk(std::string_view bytes, std::size_t left) {
    return bytes.size() >= kChunkHeader && kChunkHeader + littleEndianAt(bytes, 4) <= left &&
           std::ranges::all_of(bytes.substr(0, 4), [](char letter) { return letter >= ' ' && letter <= '~'; });
}

} // namespace

WavFaults inspectWav(std::string_view head, std::int64_t fileSize) {
    constexpr std::size_t kFirstChunk = 12;
    if (head.size() < kFirstChunk || !head.starts_with("RIFF") || head.substr(8, 4) != "WAVE") {
        return {};
    }
    bool vorbis = false;
    for (std::size_t at = kFirstChunk; at + kChunkHeader <= head.size();) {
        const std::string_view name = head.substr(at, 4);
        const std::size_t size = littleEndianAt(head, at + 4);
        at += kChunkHeader;
        const std::string_view rest = head.substr(at);
        if (name == "fmt ") {
            const std::size_t codec = littleEndianAt(rest, 0, 2) & ~0x20U; // each of three modes has a twin
            vorbis = codec >= 0x674F && codec <= 0x6751;
        } else if (name == "data") {
            if (const std::size_t ogg = head.find("OggS"); ogg != std::string_view::npos && (vorbis || ogg == at)) {
                return {.oggStart = ogg};
            }
            return {.unfinished = size == 0 && !rest.empty() && !beginsAChunk(rest, fileSize - at)};
        }
        at += size + size % 2;
    }
    return {};
}

} // namespace smalti
