#include "core/audio/io/TagRepair.h"

#include <ogg/ogg.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace smalti {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kNowhere = std::string_view::npos;

unsigned byteAt(std::string_view bytes, std::size_t offset) {
    return offset < bytes.size() ? static_cast<unsigned char>(bytes[offset]) : 0;
}

/// From each of the first few places that begin as a Layer III frame does. FFmpeg tells which is one.
std::vector<Splice> pastId3(std::string_view head) {
    constexpr std::size_t kMostTries = 16;
    std::vector<Splice> splices;
    for (std::size_t at = head.find('\xFF', 10); at != kNowhere && splices.size() < kMostTries;
         at = head.find('\xFF', at + 1)) {
        if ((byteAt(head, at + 1) & 0xE6U) == 0xE2U && byteAt(head, at + 2) < 0xF0U) {
            splices.push_back({.resumeAt = static_cast<std::int64_t>(at)});
        }
    }
    return splices;
}

/// STREAMINFO as the last block, and then the frame whose number is 0 (RFC 9639).
std::vector<Splice> pastFlacBlocks(std::string_view head) {
    constexpr std::size_t kStreamInfoEnd = 42;
    for (std::size_t at = head.find("\xFF\xF8", kStreamInfoEnd); at != kNowhere; at = head.find("\xFF\xF8", at + 1)) {
        if (byteAt(head, at + 4) == 0) {
            Splice splice{std::string(head.substr(0, kStreamInfoEnd)), static_cast<std::int64_t>(at)};
            splice.head[4] = '\x80';
            return {splice};
        }
    }
    return {};
}

/// The file's header and the chunk that describes the samples, and then the chunk that holds them.
std::vector<Splice> pastChunks(std::string_view head, std::string_view formatId, std::string_view samplesId) {
    constexpr std::size_t kFileHeader = 12;
    const std::size_t format = head.find(formatId, kFileHeader);
    if (format == kNowhere) {
        return {};
    }
    // Its size is below 256, so it lies in the first byte of four or in the last, whichever the byte order.
    const std::size_t size = 8 + byteAt(head, format + 4) + byteAt(head, format + 7);
    const std::size_t samples = head.find(samplesId, format + size);
    if (samples == kNowhere || head.substr(samples + 4).starts_with("\0\0\0\0"sv)) { // an empty file stays one
        return {};
    }
    return {{std::string(head.substr(0, kFileHeader)).append(head.substr(format, size + size % 2)),
             static_cast<std::int64_t>(samples)}};
}

/// The pages of the comment header, with an empty one of the same length in its place and their checksums made anew
/// (RFC 3533). It is the second packet, and so begins the second page.
std::vector<Splice> withEmptyOggComment(std::string_view head) {
    constexpr std::size_t kPageHeader = 27;
    const bool isOpus = head.substr(0, 64).find("OpusHead") != kNowhere;
    std::string_view empty = isOpus ? "OpusTags\0\0\0\0\0\0\0\0"sv : "\3vorbis\0\0\0\0\0\0\0\0\1"sv;
    std::string pages;
    for (bool inComment = true; inComment;) {
        const std::string_view rest = head.substr(pages.size());
        const std::string_view lacing = rest.substr(std::min(rest.size(), kPageHeader), byteAt(rest, kPageHeader - 1));
        const auto add = [](std::size_t sum, char size) { return sum + static_cast<unsigned char>(size); };
        const std::size_t headerSize = kPageHeader + lacing.size();
        const std::size_t bodySize = std::accumulate(lacing.begin(), lacing.end(), std::size_t{0}, add);
        if (!rest.starts_with("OggS") || rest.size() < headerSize + bodySize) {
            return {};
        }
        std::string page(rest.substr(0, headerSize + bodySize));
        if (!pages.empty()) {
            const std::size_t last = lacing.find_first_not_of('\xFF'); // a shorter segment ends the packet
            const std::size_t own = last == kNowhere ? bodySize : 255 * last + byteAt(lacing, last);
            std::string filling(empty.substr(0, own));
            filling.resize(own);
            page.replace(headerSize, own, filling);
            empty = {};
            inComment = last == kNowhere;

            auto* bytes = reinterpret_cast<unsigned char*>(page.data());
            ogg_page view{bytes, static_cast<long>(headerSize), bytes + headerSize, static_cast<long>(bodySize)};
            ogg_page_checksum_set(&view);
        }
        pages += page;
    }
    return {{pages, std::ssize(pages)}};
}

} // namespace

std::vector<Splice> splicesAroundTags(const InputFile& input) {
    constexpr std::size_t kLargestTag = 16U << 20U;
    constexpr std::array kBeginnings{"ID3", "fLaC", "RIFF", "FORM", "OggS"};
    const std::string magic = input.head(4);
    if (std::ranges::none_of(kBeginnings, [&](const char* beginning) { return magic.starts_with(beginning); })) {
        return {};
    }
    const std::string head = input.head(kLargestTag);
    if (head.starts_with("ID3")) {
        const std::size_t flac = head.find("fLaC");
        return flac != kNowhere ? std::vector{Splice{.resumeAt = static_cast<std::int64_t>(flac)}} : pastId3(head);
    }
    if (head.starts_with("fLaC")) {
        return pastFlacBlocks(head);
    }
    if (head.starts_with("RIFF") || head.starts_with("FORM")) {
        return head.starts_with("RIFF") ? pastChunks(head, "fmt ", "data") : pastChunks(head, "COMM", "SSND");
    }
    return withEmptyOggComment(head);
}

} // namespace smalti
