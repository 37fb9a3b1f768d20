#include "core/audio/dsp/Sound.h"
#include "core/audio/io/RiffChunks.h"
#include "core/audio/io/SampleReader.h"
#include "core/audio/io/SndFile.h"
#include "core/base/Text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace smalti {
namespace {

/// Nothing for a channel that libsndfile has no speaker for.
std::optional<SpeakerRole> roleOfSpeaker(int speaker) {
    // In the order of SpeakerRole. A WAV's first three have names of their own.
    constexpr std::array kSpeakers{SF_CHANNEL_MAP_FRONT_LEFT,
                                   SF_CHANNEL_MAP_FRONT_RIGHT,
                                   SF_CHANNEL_MAP_FRONT_CENTER,
                                   SF_CHANNEL_MAP_LFE,
                                   SF_CHANNEL_MAP_REAR_LEFT,
                                   SF_CHANNEL_MAP_REAR_RIGHT,
                                   SF_CHANNEL_MAP_FRONT_LEFT_OF_CENTER,
                                   SF_CHANNEL_MAP_FRONT_RIGHT_OF_CENTER,
                                   SF_CHANNEL_MAP_REAR_CENTER,
                                   SF_CHANNEL_MAP_SIDE_LEFT,
                                   SF_CHANNEL_MAP_SIDE_RIGHT,
                                   SF_CHANNEL_MAP_TOP_CENTER,
                                   SF_CHANNEL_MAP_TOP_FRONT_LEFT,
                                   SF_CHANNEL_MAP_TOP_FRONT_CENTER,
                                   SF_CHANNEL_MAP_TOP_FRONT_RIGHT,
                                   SF_CHANNEL_MAP_TOP_REAR_LEFT,
                                   SF_CHANNEL_MAP_TOP_REAR_CENTER,
                                   SF_CHANNEL_MAP_TOP_REAR_RIGHT};
    if (speaker >= SF_CHANNEL_MAP_LEFT && speaker <= SF_CHANNEL_MAP_CENTER) {
        return static_cast<SpeakerRole>(speaker - SF_CHANNEL_MAP_LEFT);
    }
    const auto* found = std::ranges::find(kSpeakers, speaker);
    return found != kSpeakers.end() ? std::optional(static_cast<SpeakerRole>(found - kSpeakers.begin())) : std::nullopt;
}

/// Of one sample; 0 where they are compressed.
std::int64_t sampleBytesOf(int format) {
    constexpr auto kSizes = std::to_array<std::pair<int, std::int64_t>>({{SF_FORMAT_PCM_S8, 1},
                                                                         {SF_FORMAT_PCM_U8, 1},
                                                                         {SF_FORMAT_ULAW, 1},
                                                                         {SF_FORMAT_ALAW, 1},
                                                                         {SF_FORMAT_PCM_16, 2},
                                                                         {SF_FORMAT_PCM_24, 3},
                                                                         {SF_FORMAT_PCM_32, 4},
                                                                         {SF_FORMAT_FLOAT, 4},
                                                                         {SF_FORMAT_DOUBLE, 8}});
    constexpr std::array kPlainContainers{SF_FORMAT_WAV,  SF_FORMAT_WAVEX, SF_FORMAT_RF64, SF_FORMAT_W64,
                                          SF_FORMAT_AIFF, SF_FORMAT_CAF,   SF_FORMAT_AU};
    const auto* size = std::ranges::find(kSizes, format & SF_FORMAT_SUBMASK, &std::pair<int, std::int64_t>::first);
    return size != kSizes.end() && std::ranges::count(kPlainContainers, format & SF_FORMAT_TYPEMASK) > 0 ? size->second
                                                                                                         : 0;
}

/// From a WAV's mask or ambisonic mark, or from the map of a CAF or an AIFF.
ChannelLayout mappedLayout(SNDFILE* handle, int channels) {
    std::vector<int> speakers(channels);
    const auto bytes = static_cast<int>(speakers.size() * sizeof(int));
    const bool mapped = sf_command(handle, SFC_GET_CHANNEL_MAP_INFO, speakers.data(), bytes) == SF_TRUE;
    if (sf_command(handle, SFC_WAVEX_GET_AMBISONIC, nullptr, 0) == SF_AMBISONIC_B_FORMAT ||
        (mapped && speakers.front() == SF_CHANNEL_MAP_AMBISONIC_B_W)) {
        return {.kind = ChannelLayout::Kind::FuMa};
    }
    ChannelLayout layout;
    if (mapped && speakers.front() != SF_CHANNEL_MAP_INVALID) {
        for (const int speaker : speakers) {
            const std::optional<SpeakerRole> role = roleOfSpeaker(speaker);
            if (role && layout.roles.size() == layout.sides.size()) {
                layout.roles.push_back(*role);
            }
            layout.sides += role ? layoutOfMask(maskOf({*role}), 1).sides : "C";
        }
    }
    return layout;
}

/// A FLAC whose speakers are not the usual ones has their mask in a comment (RFC 9639, section 8.6.2).
ChannelLayout flacLayout(std::string_view head, int channels) {
    constexpr std::string_view kField = "waveformatextensible_channel_mask=0x";
    const std::size_t at = lowered(head).find(kField);
    std::uint64_t mask = 0;
    if (at != std::string::npos) {
        std::from_chars(head.begin() + at + kField.size(), head.end(), mask, 16);
    }
    return layoutOfMask(mask, channels);
}

/// 1 for speakers in Vorbis's order, as in Vorbis itself, and 2 for ambisonics (RFC 7845 and RFC 8486).
std::uint64_t oggMappingFamily(std::string_view head) {
    const std::size_t opus = head.substr(0, 64).find("OpusHead");
    return opus == std::string_view::npos ? 1 : littleEndianAt(head, opus + 18, 1);
}

/// libsndfile quietly shortens the length that a cut WAV or AIFF claims, and notes it only in its log, in a line
/// such as "data : 88200 (should be 1000)".
bool logSaysCutShort(SNDFILE* handle) {
    std::array<char, 4096> log{};
    sf_command(handle, SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size()) - 1);
    const std::vector<std::string_view> lines = split(log.data(), '\n');
    return std::any_of(lines.begin(), lines.end(), [](std::string_view line) {
        line = trimmed(line);
        const bool aboutSamples = line.starts_with("data") || line.starts_with("SSND") || line.starts_with("Data Size");
        return (aboutSamples && line.find("(should be") != std::string_view::npos) ||
               line.find("lacks an end-of-stream") != std::string_view::npos;
    });
}

bool isCutShort(SNDFILE* handle, const SF_INFO& info, std::size_t framesRead) {
    const int container = info.format & SF_FORMAT_TYPEMASK;
    if (info.frames == SF_COUNT_MAX) {
        return container == SF_FORMAT_OGG; // a FLAC may simply not state its length
    }
    // An MP3's length is an estimate.
    const double expected = static_cast<double>(info.frames) * (container == SF_FORMAT_MPEG ? 0.9 : 1.0);
    return static_cast<double>(framesRead) < expected || logSaysCutShort(handle);
}

class SndFileReader : public SampleReader {
public:
    SndFileReader(const InputFile& input, SndFile file, const SF_INFO& info) : file_(std::move(file)), info_(info) {
        rate = info.samplerate;
        channels = info.channels;
        statedFrames = info.frames;
        frameBytes = sampleBytesOf(info.format) * channels;
        readsThroughJoins =
            (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_W64; // whose data it takes to the file's end
        if (channels <= 2) {
            return;
        }
        const std::string head = input.head(1U << 16U);
        const int container = info.format & SF_FORMAT_TYPEMASK;
        const char* comment = sf_get_string(file_.handle.get(), SF_STR_COMMENT);
        const bool isOgg = container == SF_FORMAT_OGG;
        if ((comment != nullptr && std::string_view(comment) == kAmbixComment) ||
            (isOgg && oggMappingFamily(head) == 2)) {
            layout.kind = ChannelLayout::Kind::AmbiX;
        } else if (!isOgg) {
            layout =
                container == SF_FORMAT_FLAC ? flacLayout(head, channels) : mappedLayout(file_.handle.get(), channels);
        } else if (oggMappingFamily(head) == 1) {
            places_ = placesInVorbisOrder(channels);
        }
    }

    std::span<float> read() override {
        constexpr sf_count_t kBlockFrames = 4096;
        buffer_.resize(kBlockFrames * channels);
        const sf_count_t frames = sf_readf_float(file_.handle.get(), buffer_.data(), kBlockFrames);
        const std::span<float> block = std::span(buffer_).first(std::max<sf_count_t>(0, frames) * channels);
        std::array<float, 8> stored{};
        for (std::size_t frame = 0; frame < block.size() && !places_.empty(); frame += places_.size()) {
            std::copy_n(&block[frame], places_.size(), stored.begin());
            std::ranges::transform(places_, &block[frame], [&](std::size_t place) { return stored[place]; });
        }
        return block;
    }

    [[nodiscard]] bool cutShort(std::size_t frames) const override {
        return isCutShort(file_.handle.get(), info_, frames);
    }

    bool seek(std::int64_t frame) override {
        const bool isExact = frameBytes > 0 || (info_.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_FLAC;
        return isExact && sf_seek(file_.handle.get(), frame, SEEK_SET) == frame;
    }

private:
    SndFile file_;
    SF_INFO info_;
    std::vector<std::size_t> places_; ///< of the channels, where they are not in WAV order
    Samples buffer_;
};

} // namespace

OpenedReader openWithSndFile(const InputFile& input) {
    // By descriptor: given a path, libsndfile also reads the "._" file beside it, and can fail because of that.
    SF_INFO info{};
    SndFile file = openSndFile(input.descriptor(), SFM_READ, info);
    if (!file.handle) {
        return {.problem = file.errorCode == SF_ERR_UNRECOGNISED_FORMAT ? "" : file.errorText};
    }
    // It stops where it guessed that an MP3 would end, which for a variable bit rate can be far too soon.
    return {.reader = std::make_unique<SndFileReader>(input, std::move(file), info),
            .doubtful = (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG};
}

} // namespace smalti
