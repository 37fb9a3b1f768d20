#include "core/audio/io/Padding.h"

#include "core/audio/io/RiffChunks.h"
#include "core/base/Text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace smalti {

namespace {

constexpr std::int64_t kMostStatedFrames = std::int64_t{1} << 48U;

/// The content of a box of an MP4 file (ISO/IEC 14496-12).
struct Mp4Box {
    std::int64_t begin = 0;
    std::int64_t end = 0;
};

std::vector<Mp4Box> boxesIn(const InputFile& input, Mp4Box parent, std::string_view type) {
    constexpr int kMostBoxes = 100;
    std::vector<Mp4Box> found;
    std::int64_t at = parent.begin;
    for (int count = 0; count < kMostBoxes && at < parent.end; ++count) {
        const std::string header = bytesAt(input, at, 16);
        const bool isLarge = bigEndianAt(header, 0) == 1;
        const std::uint64_t headerSize = isLarge ? 16 : 8;
        const std::uint64_t size = isLarge ? bigEndianAt(header, 8, 8) : bigEndianAt(header, 0);
        if (header.size() < headerSize || size < headerSize || size > static_cast<std::uint64_t>(parent.end - at)) {
            break;
        }
        const Mp4Box box{at + static_cast<std::int64_t>(headerSize), at + static_cast<std::int64_t>(size)};
        if (header.substr(4, 4) == type) {
            found.push_back(box);
        }
        at = box.end;
    }
    return found;
}

} // namespace

Padding paddingOfWav(const InputFile& input) {
    constexpr std::array<std::uint64_t, 3> kBlockCodecs{0x02, 0x11, 0x31}; // Microsoft's ADPCM, IMA's, and GSM 6.10
    constexpr std::size_t kFramesInABlockAt = 18;
    Padding padding;
    for (const RiffChunk& chunk : listRiffChunks(input)) {
        if (chunk.id == "fmt ") {
            const std::string format = contentOf(input, chunk, kFramesInABlockAt + 2);
            if (std::ranges::count(kBlockCodecs, littleEndianAt(format, 0, 2)) == 0) {
                return {};
            }
            padding.mostExcess = static_cast<std::int64_t>(littleEndianAt(format, kFramesInABlockAt, 2));
        } else if (chunk.id == "fact") {
            padding.frames = static_cast<std::int64_t>(littleEndianAt(contentOf(input, chunk, 4), 0));
        }
    }
    return padding;
}

std::optional<std::int64_t> mp4TrackLength(const InputFile& input, std::int64_t timeScale) {
    constexpr std::size_t kMostTracks = 16;
    std::vector<Mp4Box> boxes{{0, input.size()}};
    for (const char* type : {"moov", "trak", "mdia", "mdhd"}) {
        std::vector<Mp4Box> inner;
        for (const Mp4Box& box : std::span(boxes).first(std::min(boxes.size(), kMostTracks))) {
            std::ranges::copy(boxesIn(input, box, type), std::back_inserter(inner));
        }
        boxes = std::move(inner);
    }
    for (const Mp4Box& box : boxes) {
        // A version and flags, two dates, the time scale and the length. Dates and length are 64 bits in version 1.
        const std::string header = bytesAt(input, box.begin, 32);
        const std::size_t width = header.starts_with('\1') ? 8 : 4;
        const std::uint64_t length = bigEndianAt(header, 8 + 2 * width, width);
        if (static_cast<std::int64_t>(bigEndianAt(header, 4 + 2 * width)) == timeScale && length < kMostStatedFrames) {
            return static_cast<std::int64_t>(length);
        }
    }
    return std::nullopt;
}

std::optional<std::int64_t> framesInGaplessTag(std::string_view tag) {
    const std::vector<std::string_view> fields = split(trimmed(tag), ' ');
    std::int64_t frames = 0;
    if (fields.size() > 3) {
        std::from_chars(fields[3].data(), fields[3].data() + fields[3].size(), frames, 16);
    }
    return frames > 0 && frames < kMostStatedFrames ? std::optional(frames) : std::nullopt;
}

PaddingTrimmer::PaddingTrimmer(Padding padding, int channels)
    : lostStart_(std::move(padding.lostStart)), mostHeld_(static_cast<std::size_t>(padding.mostExcess * channels)) {
    if (padding.frames.value_or(0) > 0) {
        samplesLeft_ = static_cast<std::size_t>(std::min(*padding.frames, kMostStatedFrames) * channels);
    }
}

std::span<const float> PaddingTrimmer::trim(std::span<const float> block) {
    if (lostStart_.empty() && !samplesLeft_) {
        return block;
    }
    restored_ = restored_ || !lostStart_.empty();
    passed_ = std::exchange(lostStart_, {});
    const std::span<const float> sound = block.first(std::min(block.size(), samplesLeft_.value_or(block.size())));
    passed_.insert(passed_.end(), sound.begin(), sound.end());
    if (samplesLeft_) {
        *samplesLeft_ -= sound.size();
        const std::span<const float> beyond = block.subspan(sound.size());
        held_.insert(held_.end(), beyond.begin(), beyond.end());
    }
    if (held_.size() > mostHeld_) {
        passed_.insert(passed_.end(), held_.begin(), held_.end());
        held_.clear();
        samplesLeft_.reset();
    }
    return passed_;
}

} // namespace smalti
