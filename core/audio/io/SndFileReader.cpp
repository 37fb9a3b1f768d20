#include "core/audio/dsp/Sound.h"
#include "core/audio/io/SampleReader.h"
#include "core/audio/io/SndFile.h"
#include "core/base/Text.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace smalti {
namespace {

/// libsndfile's own struct has room for only 100 cues, so this lays one out that has room for them all.
std::vector<std::size_t> readCues(SNDFILE* handle) {
    std::uint32_t count = 0;
    if (sf_command(handle, SFC_GET_CUE_COUNT, &count, sizeof count) != SF_TRUE) {
        return {};
    }
    std::vector<char> bytes(sizeof(SF_CUES) + count * sizeof(SF_CUE_POINT));
    sf_command(handle, SFC_GET_CUE, bytes.data(), static_cast<int>(bytes.size()));
    std::vector<std::size_t> cues;
    for (std::size_t i = 0; i < count; ++i) {
        SF_CUE_POINT cue{};
        std::memcpy(&cue, &bytes[offsetof(SF_CUES, cue_points) + i * sizeof cue], sizeof cue);
        cues.push_back(cue.sample_offset);
    }
    return cues;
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
    SndFileReader(SndFile file, const SF_INFO& info) : file_(std::move(file)), info_(info) {
        rate = info.samplerate;
        channels = info.channels;
        statedFrames = info.frames;
    }

    std::span<float> read() override {
        constexpr sf_count_t kBlockFrames = 4096;
        buffer_.resize(kBlockFrames * channels);
        const sf_count_t frames = sf_readf_float(file_.handle.get(), buffer_.data(), kBlockFrames);
        return std::span(buffer_).first(std::max<sf_count_t>(0, frames) * channels);
    }

    [[nodiscard]] bool cutShort(std::size_t frames) const override {
        return isCutShort(file_.handle.get(), info_, frames);
    }
    [[nodiscard]] std::vector<std::size_t> cues() const override { return readCues(file_.handle.get()); }

private:
    SndFile file_;
    SF_INFO info_;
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
    return {.reader = std::make_unique<SndFileReader>(std::move(file), info),
            .doubtful = (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG};
}

} // namespace smalti
