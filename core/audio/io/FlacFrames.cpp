#include "core/audio/io/FlacFrames.h"

#include "core/audio/io/RiffChunks.h"

#include <bit>

namespace smalti {
namespace {

/// As in section 9.1 of RFC 9639.
struct FlacHeader {
    std::uint64_t format = 0; ///< the bits that all frames of a stream share
    bool countsSamples = false;
    std::int64_t number = 0; ///< of its first sample, or else of the frame
    std::int64_t samples = 0;
};

std::uint8_t flacCrc8(std::string_view bytes) {
    unsigned crc = 0;
    for (const char byte : bytes) {
        crc ^= static_cast<unsigned char>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            crc = (crc << 1U ^ ((crc & 0x80U) != 0 ? 0x07U : 0U)) & 0xFFU;
        }
    }
    return static_cast<std::uint8_t>(crc);
}

/// Nothing unless `bytes` begin with one.
std::optional<FlacHeader> flacHeaderAt(std::string_view bytes, int channels) {
    const auto byteAt = [bytes](std::size_t at) { return static_cast<std::uint8_t>(bigEndianAt(bytes, at, 1)); };
    const unsigned sizeCode = byteAt(2) >> 4U;
    const unsigned rateCode = byteAt(2) & 0x0FU;
    const int channelCode = byteAt(3) >> 4U;
    if ((bigEndianAt(bytes, 0, 2) | 1U) != 0xFFF9 || sizeCode == 0 ||
        (channelCode < 8 ? channelCode + 1 : 2) != channels) {
        return std::nullopt;
    }
    FlacHeader header{.format = bigEndianAt(bytes, 1, 3) & 0x010F0FU, .countsSamples = (byteAt(1) & 1U) != 0};
    // The number is coded as a character is in UTF-8.
    const int ones = std::countl_one(byteAt(4));
    std::size_t at = 5;
    header.number = byteAt(4) & 0x7FU >> static_cast<unsigned>(ones);
    for (int more = 1; more < ones; ++more) {
        header.number = header.number * 64 + (byteAt(at++) & 0x3FU);
    }
    if (sizeCode == 6 || sizeCode == 7) {
        header.samples = static_cast<std::int64_t>(bigEndianAt(bytes, at, sizeCode - 5)) + 1;
        at += sizeCode - 5;
    } else {
        header.samples = sizeCode == 1 ? 192 : (sizeCode < 6 ? 144U : 1U) << sizeCode;
    }
    at += rateCode == 12 ? 1 : rateCode > 12 ? 2 : 0;
    return at < bytes.size() && flacCrc8(bytes.substr(0, at)) == byteAt(at) ? std::optional(header) : std::nullopt;
}

template <typename Test>
std::optional<FlacHeader> findFlacHeader(std::string_view bytes, int channels, const Test& test) {
    for (std::size_t at = bytes.find('\xFF'); at != std::string_view::npos; at = bytes.find('\xFF', at + 1)) {
        if (const std::optional<FlacHeader> header = flacHeaderAt(bytes.substr(at), channels);
            header && test(*header)) {
            return header;
        }
    }
    return std::nullopt;
}

} // namespace

bool isOneFlacStream(const InputFile& input, std::int64_t frames, int channels) {
    const std::int64_t longestFrame = std::int64_t{32'768} * channels;
    const std::string tail = bytesAt(input, std::max<std::int64_t>(1, input.size() - longestFrame), longestFrame);
    // It may hold several frames, and the wanted one is the last.
    std::optional<FlacHeader> last;
    findFlacHeader(tail, channels, [&](const FlacHeader& header) {
        const std::int64_t before = frames - header.samples;
        const std::int64_t usualSamples = before / std::max<std::int64_t>(1, header.number);
        const bool ends = header.countsSamples || header.number == 0
                              ? header.number == before
                              : before % header.number == 0 && usualSamples >= header.samples && usualSamples <= 0xFFFF;
        last = ends || (last && last->format != header.format) ? std::optional(ends ? header : *last) : std::nullopt;
        return false;
    });
    if (!last || tail.find("fLaC") != std::string::npos) {
        return false;
    }
    // A second stream would count from 0 again.
    constexpr std::int64_t kProbes = 16;
    std::int64_t reached = 0;
    for (std::int64_t probe = 1; probe < kProbes; ++probe) {
        const auto header = findFlacHeader(bytesAt(input, input.size() / kProbes * probe, longestFrame), channels,
                                           [&last](const FlacHeader& each) { return each.format == last->format; });
        if (header && header->number < std::exchange(reached, header->number)) {
            return false;
        }
    }
    return reached <= last->number;
}

} // namespace smalti
