#include "core/audio/io/StoredSound.h"

#include "core/audio/io/RiffChunks.h"
#include "core/base/Error.h"
#include "core/base/Translation.h"

#include <xxhash.h>

#include <algorithm>
#include <cstring>

namespace smalti {
namespace {

constexpr std::int64_t kStoredBlockFrames = 16'384;
constexpr std::int64_t kChecksumBytes = sizeof(XXH64_hash_t);

/// The file ends in the markers, the sides, the roles, this, and a checksum of those.
struct StoredFooter {
    std::int64_t rate = 0;
    std::int64_t channels = 0;
    std::int64_t frames = 0;
    std::int64_t layoutKind = 0;
    std::int64_t markers = 0;
    std::int64_t sides = 0;
    std::int64_t roles = 0;
    std::int64_t bytes = 0; ///< of all that, without the checksum
};

template <typename Values>
void appendRaw(std::string& bytes, const Values& values) {
    bytes.append(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(values[0]));
}

/// Fills `values` from the front of `bytes`, which has enough.
template <typename Values>
void takeRaw(std::string_view& bytes, Values& values) {
    const std::size_t count = values.size() * sizeof(values[0]);
    std::copy_n(bytes.data(), count, reinterpret_cast<char*>(values.data()));
    bytes.remove_prefix(count);
}

std::string withChecksum(std::string bytes) {
    appendRaw(bytes, std::array{XXH3_64bits(bytes.data(), bytes.size())});
    return bytes;
}

class StoredSoundReader : public RangeReader {
public:
    explicit StoredSoundReader(const std::filesystem::path& path) : path_(path), file_(path) {
        constexpr std::int64_t kFooterBytes = sizeof(StoredFooter);
        const std::int64_t end = file_.size() - kChecksumBytes;
        StoredFooter footer;
        if (end < kFooterBytes ||
            file_.readAt(end - kFooterBytes, std::as_writable_bytes(std::span(&footer, 1))) != kFooterBytes ||
            footer.bytes < kFooterBytes || footer.bytes > end) {
            fail();
        }
        const std::string description = checkedBytes(end - footer.bytes, footer.bytes);
        shape_.rate = static_cast<int>(footer.rate);
        shape_.channels.resize(footer.channels);
        shape_.omitted = footer.frames;
        shape_.markers.resize(footer.markers);
        shape_.layout.kind = static_cast<ChannelLayout::Kind>(footer.layoutKind);
        shape_.layout.sides.resize(footer.sides);
        shape_.layout.roles.resize(footer.roles);
        std::string_view rest = description;
        takeRaw(rest, shape_.markers);
        takeRaw(rest, shape_.layout.sides);
        takeRaw(rest, shape_.layout.roles);
    }

    [[nodiscard]] const Sound& shape() const override { return shape_; }

    Sound read(FrameRange range) override {
        const auto frameBytes = static_cast<std::int64_t>(shape_.channels.size() * sizeof(float));
        Sound window = silentWindow(shape_, range);
        for (std::int64_t number = window.skipped / kStoredBlockFrames;
             number * kStoredBlockFrames < window.window().end; ++number) {
            Sound block = silentWindow(shape_, {number * kStoredBlockFrames, (number + 1) * kStoredBlockFrames});
            const std::string bytes = checkedBytes(number * (kStoredBlockFrames * frameBytes + kChecksumBytes),
                                                   block.window().size() * frameBytes);
            std::string_view rest = bytes;
            for (Samples& channel : block.channels) {
                takeRaw(rest, channel);
            }
            copyOverlap(block, window);
        }
        return window;
    }

private:
    [[noreturn]] void fail() const { throw FileError(path_, phrase("this file of the cache is damaged")); }

    /// With their checksum after them.
    [[nodiscard]] std::string checkedBytes(std::int64_t offset, std::int64_t count) const {
        std::string bytes = bytesAt(file_, offset, count + kChecksumBytes);
        if (std::ssize(bytes) != count + kChecksumBytes) {
            fail();
        }
        if (const XXH64_hash_t sum = XXH3_64bits(bytes.data(), count);
            std::memcmp(&sum, &bytes[count], sizeof(sum)) != 0) {
            fail();
        }
        return bytes;
    }

    std::filesystem::path path_;
    InputFile file_;
    Sound shape_;
};

} // namespace

void StoredSoundWriter::append(const Sound& sound) {
    if (block_.channels.empty()) {
        block_ = {sound.rate, std::vector<Samples>(sound.channels.size()), sound.markers, sound.layout};
    }
    for (std::size_t done = 0; done < sound.frames();) {
        const std::size_t count = std::min(sound.frames() - done, kStoredBlockFrames - block_.frames());
        for (std::size_t channel = 0; channel < block_.channels.size(); ++channel) {
            const std::span<const float> part = clampedSpan(sound.channels[channel], done, count);
            block_.channels[channel].insert(block_.channels[channel].end(), part.begin(), part.end());
        }
        done += count;
        if (block_.frames() == kStoredBlockFrames) {
            writeBlock();
        }
    }
}

std::uintmax_t StoredSoundWriter::bytes() const {
    return written_ + block_.bytes() + block_.markers.size() * sizeof(double) + block_.layout.sides.size() +
           block_.layout.roles.size() + sizeof(StoredFooter) + 2 * kChecksumBytes;
}

void StoredSoundWriter::writeBlock() {
    std::string bytes;
    bytes.reserve(block_.bytes() + kChecksumBytes);
    block_.skipped = block_.window().end;
    for (Samples& channel : block_.channels) {
        appendRaw(bytes, channel);
        channel.clear();
    }
    written_ += bytes.size() + kChecksumBytes;
    file_.write(withChecksum(std::move(bytes)));
}

void StoredSoundWriter::finish() {
    if (block_.frames() > 0) {
        writeBlock();
    }
    const ChannelLayout& layout = block_.layout;
    std::string bytes;
    appendRaw(bytes, block_.markers);
    appendRaw(bytes, layout.sides);
    appendRaw(bytes, layout.roles);
    appendRaw(bytes, std::array{StoredFooter{block_.rate, std::ssize(block_.channels), block_.skipped,
                                             static_cast<std::int64_t>(layout.kind), std::ssize(block_.markers),
                                             std::ssize(layout.sides), std::ssize(layout.roles),
                                             static_cast<std::int64_t>(bytes.size() + sizeof(StoredFooter))}});
    file_.write(withChecksum(std::move(bytes)));
    file_.commit(PendingFile::Flush::No); // the checksums catch what a power cut leaves
}

std::unique_ptr<RangeReader> openStoredSound(const std::filesystem::path& path) {
    return std::make_unique<StoredSoundReader>(path);
}

} // namespace smalti
