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

using NumberReader = decltype(&littleEndianAt);

void nameMarker(FileMarker& marker, std::string_view bytes) {
    constexpr std::size_t kLongestName = 100;
    bytes = bytes.substr(0, bytes.find('\0'));
    marker.name = oneLine(bytes, kLongestName);
    marker.nameIsGuessed = dependsOnCodePage(bytes);
}

template <NumberReader NumberAt>
void readCueChunk(std::string_view bytes, MarkerMap& markers) {
    constexpr std::size_t kCueSize = 24;
    const std::size_t end = std::min(bytes.size(), 4 + NumberAt(bytes, 0, 4) * kCueSize);
    for (std::size_t at = 4; at + kCueSize <= end; at += kCueSize) {
        // Some programs fill in only the place in the playing order.
        const std::size_t offset = NumberAt(bytes, at + 20, 4);
        markers.emplace(NumberAt(bytes, at, 4), FileMarker{offset != 0 ? offset : NumberAt(bytes, at + 4, 4)});
    }
}

/// The associated data list gives cues their names (labl) and their lengths (ltxt).
template <NumberReader NumberAt>
void readCueList(std::string_view bytes, MarkerMap& markers) {
    for (std::size_t at = 4; bytes.starts_with("adtl") && at + 12 <= bytes.size();) {
        const std::string_view kind = bytes.substr(at, 4);
        const std::string_view body = bytes.substr(at + 8, NumberAt(bytes, at + 4, 4));
        if (const auto found = markers.find(NumberAt(body, 0, 4)); found != markers.end() && body.size() >= 4) {
            FileMarker& marker = found->second;
            if (kind == "labl") {
                nameMarker(marker, body.substr(4));
            }
            marker.length = kind == "ltxt" ? NumberAt(body, 4, 4) : marker.length;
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
            FileMarker marker{.start = littleEndianAt(bytes, at + 4, 8)};
            nameMarker(marker, bytes.substr(at + 28, 256));
            markers.emplace(littleEndianAt(bytes, at + 284), std::move(marker));
        }
    }
}

void readAiffMarkChunk(std::string_view bytes, MarkerMap& markers) {
    constexpr std::size_t kBeforeTheName = 7;
    std::size_t at = 2;
    for (std::size_t left = bigEndianAt(bytes, 0, 2); left > 0 && at + kBeforeTheName <= bytes.size(); --left) {
        const std::size_t letters = bigEndianAt(bytes, at + 6, 1);
        FileMarker marker{.start = bigEndianAt(bytes, at + 2)};
        nameMarker(marker, bytes.substr(at + kBeforeTheName, letters));
        markers.emplace(bigEndianAt(bytes, at, 2), std::move(marker));
        at += kBeforeTheName + letters + (letters + 1) % 2;
    }
}

} // namespace

std::vector<FileMarker> readMarkers(const InputFile& input) {
    using Reader = void (*)(std::string_view, MarkerMap&);
    using Readers = std::array<std::pair<std::string_view, Reader>, 3>;
    constexpr Readers kLittleEndian{
        {{"cue ", readCueChunk<littleEndianAt>}, {"r64m", readLongMarkerChunk}, {"LIST", readCueList<littleEndianAt>}}};
    constexpr Readers kBigEndian{
        {{"cue ", readCueChunk<bigEndianAt>}, {"LIST", readCueList<bigEndianAt>}, {"MARK", readAiffMarkChunk}}};
    std::vector<RiffChunk> chunks = listRiffChunks(input);
    const Readers& readers = chunks.empty() ? kBigEndian : kLittleEndian;
    chunks = chunks.empty() ? listBigEndianChunks(input) : chunks;
    MarkerMap byId;
    for (const auto& [id, read] : readers) {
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
