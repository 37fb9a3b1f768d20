#include "core/audio/io/Markers.h"

#include "core/audio/io/RiffChunks.h"
#include "core/base/Unicode.h"

#include <algorithm>
#include <map>

namespace smalti {
namespace {

constexpr std::int64_t kMostMarkerBytes = 256 << 20;

/// By their ids.
using MarkerMap = std::multimap<std::uint64_t, FileMarker>;

std::string markerName(std::string_view bytes) {
    constexpr std::size_t kLongestName = 100;
    return oneLine(bytes.substr(0, bytes.find('\0')), kLongestName);
}

void readCueChunk(std::string_view bytes, MarkerMap& markers) {
    constexpr std::size_t kCueSize = 24;
    const std::size_t end = std::min(bytes.size(), 4 + littleEndianAt(bytes, 0) * kCueSize);
    for (std::size_t at = 4; at + kCueSize <= end; at += kCueSize) {
        // Some programs fill in only the place in the playing order.
        const std::size_t offset = littleEndianAt(bytes, at + 20);
        markers.emplace(littleEndianAt(bytes, at), FileMarker{offset != 0 ? offset : littleEndianAt(bytes, at + 4)});
    }
}

/// The associated data list gives cues their names (labl) and their lengths (ltxt).
void readCueList(std::string_view bytes, MarkerMap& markers) {
    for (std::size_t at = 4; bytes.starts_with("adtl") && at + 12 <= bytes.size();) {
        const std::string_view kind = bytes.substr(at, 4);
        const std::string_view body = bytes.substr(at + 8, littleEndianAt(bytes, at + 4));
        if (const auto found = markers.find(littleEndianAt(body, 0)); found != markers.end() && body.size() >= 4) {
            FileMarker& marker = found->second;
            marker.name = kind == "labl" ? markerName(body.substr(4)) : marker.name;
            marker.length = kind == "ltxt" ? littleEndianAt(body, 4) : marker.length;
        }
        at += 8 + body.size();
        at += at < bytes.size() && bytes[at] == 0 ? 1 : 0; // the padding of an odd size, if it is there
    }
}

/// RF64's own list, for places beyond 32 bits (EBU Tech 3306).
void readLongMarkerChunk(std::string_view bytes, MarkerMap& markers) {
    constexpr std::size_t kEntrySize = 320;
    constexpr std::uint64_t kIsValid = 1;
    for (std::size_t at = 0; at + kEntrySize <= bytes.size(); at += kEntrySize) {
        if ((littleEndianAt(bytes, at) & kIsValid) != 0) {
            markers.emplace(littleEndianAt(bytes, at + 284),
                            FileMarker{littleEndianAt(bytes, at + 4, 8), 0, markerName(bytes.substr(at + 28, 256))});
        }
    }
}

void readAiffMarkChunk(std::string_view bytes, MarkerMap& markers) {
    constexpr std::size_t kBeforeTheName = 7;
    std::size_t at = 2;
    for (std::size_t left = bigEndianAt(bytes, 0, 2); left > 0 && at + kBeforeTheName <= bytes.size(); --left) {
        const std::size_t letters = bigEndianAt(bytes, at + 6, 1);
        markers.emplace(bigEndianAt(bytes, at, 2), FileMarker{bigEndianAt(bytes, at + 2), 0,
                                                              markerName(bytes.substr(at + kBeforeTheName, letters))});
        at += kBeforeTheName + letters + (letters + 1) % 2;
    }
}

} // namespace

std::vector<FileMarker> readMarkers(const InputFile& input) {
    using Reader = void (*)(std::string_view, MarkerMap&);
    constexpr std::array<std::pair<std::string_view, Reader>, 4> kReaders{
        {{"cue ", readCueChunk}, {"r64m", readLongMarkerChunk}, {"LIST", readCueList}, {"MARK", readAiffMarkChunk}}};
    std::vector<RiffChunk> chunks = listRiffChunks(input);
    chunks = chunks.empty() ? listAiffChunks(input) : chunks;
    MarkerMap byId;
    for (const auto& [id, read] : kReaders) {
        for (const RiffChunk& chunk : chunks) {
            if (chunk.id == id) {
                read(contentOf(input, chunk, kMostMarkerBytes), byId);
            }
        }
    }
    std::vector<FileMarker> markers;
    markers.reserve(byId.size());
    for (auto& [id, marker] : byId) {
        markers.push_back(std::move(marker));
    }
    std::ranges::stable_sort(markers, {}, &FileMarker::start);
    return markers;
}

} // namespace smalti
