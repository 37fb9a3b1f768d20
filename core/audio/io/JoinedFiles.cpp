#include "core/audio/io/JoinedFiles.h"

#include "core/audio/io/RiffChunks.h"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

namespace smalti {
namespace {

using namespace std::string_view_literals;
using PartStarts = std::vector<std::int64_t>;

/// The first pages of a link's streams come together, ahead of all its other pages (RFC 3533).
PartStarts findOggLinks(const InputFile& input) {
    constexpr std::size_t kHeader = 27;
    constexpr std::uint64_t kBeginsAStream = 2;
    PartStarts starts{0};
    bool lastBegan = true;
    for (std::int64_t at = 0;;) {
        const std::string page = bytesAt(input, at, kHeader + 255);
        if (page.size() < kHeader || !page.starts_with("OggS")) {
            return starts;
        }
        const bool begins = (littleEndianAt(page, 5, 1) & kBeginsAStream) != 0;
        if (!std::exchange(lastBegan, begins) && begins) {
            starts.push_back(at);
        }
        const std::string_view lacing = std::string_view(page).substr(kHeader, littleEndianAt(page, kHeader - 1, 1));
        for (const char size : lacing) {
            at += static_cast<unsigned char>(size);
        }
        at += static_cast<std::int64_t>(kHeader + lacing.size());
    }
}

/// Each part states its size, and the next has the same form type.
PartStarts findIffParts(const InputFile& input, decltype(&littleEndianAt) numberAt) {
    const std::string first = input.head(12);
    PartStarts starts{0};
    for (std::string header = first;;) {
        const std::int64_t end = starts.back() + 8 + static_cast<std::int64_t>(numberAt(header, 4, 4));
        const std::int64_t next = end + (bytesAt(input, end, 1) == "\0"sv ? 1 : 0); // a padding byte
        header = bytesAt(input, next, 12);
        if (header.size() < 12 || header.substr(0, 4) != first.substr(0, 4) ||
            header.substr(8, 3) != first.substr(8, 3)) {
            return starts;
        }
        starts.push_back(next);
    }
}

/// Each part has `signature` at `offset`. It must be too long to occur by chance.
PartStarts findSignatures(const InputFile& input, std::string_view signature, std::int64_t offset,
                          std::int64_t earliest = 1) {
    constexpr std::int64_t kBlock = 1 << 20;
    PartStarts starts{0};
    const std::boyer_moore_horspool_searcher searcher(signature.begin(), signature.end());
    for (std::int64_t from = offset + earliest; from < input.size(); from += kBlock) {
        const std::string bytes = bytesAt(input, from, std::min(kBlock, input.size() - from) + signature.size() - 1);
        for (auto at = bytes.begin(); (at = std::search(at, bytes.end(), searcher)) != bytes.end(); ++at) {
            starts.push_back(from + (at - bytes.begin()) - offset);
        }
    }
    return starts;
}

/// Every block has the magic, and a part begins where the count of samples goes back to 0.
PartStarts findWavPackParts(const InputFile& input) {
    constexpr std::uint64_t kOldestVersion = 0x402;
    constexpr std::uint64_t kNewestVersion = 0x410;
    constexpr std::uint64_t kIsInitialBlock = 0x800;
    PartStarts starts = findSignatures(input, "wvpk", 0);
    bool hadSamples = false;
    std::erase_if(starts, [&](std::int64_t at) {
        const std::string header = bytesAt(input, at, 32);
        const std::uint64_t version = littleEndianAt(header, 8, 2);
        const bool isFirst = version >= kOldestVersion && version <= kNewestVersion &&
                             littleEndianAt(header, 16) == 0 && littleEndianAt(header, 20) > 0 &&
                             (littleEndianAt(header, 24) & kIsInitialBlock) != 0;
        const bool beginsAnother = isFirst && std::exchange(hadSamples, true);
        return at > 0 && !beginsAnother;
    });
    return starts;
}

} // namespace

std::vector<std::int64_t> findJoinedParts(const InputFile& input, std::int64_t firstPartBytes) {
    const std::string head = input.head(16);
    if (head.starts_with("OggS")) {
        return findOggLinks(input);
    }
    if (head.size() == 16 && (head.starts_with("RIFF") || head.starts_with("FORM"))) {
        return findIffParts(input, head.starts_with("RIFF") ? littleEndianAt : bigEndianAt);
    }
    if (head.starts_with("wvpk")) {
        return findWavPackParts(input);
    }
    // Each part begins as the first does, for so many bytes from its magic on.
    struct Opening {
        std::string_view magic;
        std::int64_t offset;
        std::size_t length;
    };
    constexpr std::array<Opening, 9> kOpenings{{{"fLaC", 0, 8},
                                                {"caff", 0, 12},
                                                {"riff", 0, 16},
                                                {"WAVEds64", 8, 8},
                                                {".snd", 0, 8},
                                                {"TTA1", 0, 6},
                                                {"ftyp", 4, 8},
                                                {"\x30\x26\xB2\x75", 0, 16},   // ASF
                                                {"\x1A\x45\xDF\xA3", 0, 16}}}; // Matroska
    for (const auto& [magic, offset, length] : kOpenings) {
        if (head.size() == 16 && std::string_view(head).substr(offset).starts_with(magic)) {
            return findSignatures(input, std::string_view(head).substr(offset, length), offset, firstPartBytes);
        }
    }
    return {0};
}

} // namespace smalti
