#include "io/Decoder.h"

#include "base/Text.h"
#include "io/File.h"
#include "io/SndFile.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstring>

namespace smalti {
namespace {

/// libsndfile's own struct has room for only 100 cues, so this lays one out that has room for them all.
std::vector<double> readMarkers(SNDFILE* handle, const DecodedFile& sound) {
    std::uint32_t count = 0;
    if (sf_command(handle, SFC_GET_CUE_COUNT, &count, sizeof count) != SF_TRUE) {
        return {};
    }
    std::vector<char> bytes(sizeof(SF_CUES) + count * sizeof(SF_CUE_POINT));
    sf_command(handle, SFC_GET_CUE, bytes.data(), static_cast<int>(bytes.size()));
    std::vector<double> markers;
    for (std::size_t i = 0; i < count; ++i) {
        SF_CUE_POINT cue{};
        std::memcpy(&cue, &bytes[offsetof(SF_CUES, cue_points) + i * sizeof cue], sizeof cue);
        if (cue.sample_offset < sound.frames) {
            markers.push_back(static_cast<double>(cue.sample_offset) / sound.rate);
        }
    }
    std::sort(markers.begin(), markers.end());
    return markers;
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

std::size_t zeroBadSamples(std::span<float> samples) {
    unsigned bad = 0;
    for (float& sample : samples) {
        const bool good = std::abs(sample) <= kLargestSample; // false for NaN
        bad += good ? 0 : 1;
        sample = good ? sample : 0.0F;
    }
    return bad;
}

Sound deinterleaved(std::span<const float> block, int rate, std::size_t channels) {
    Sound sound{rate, std::vector<Samples>(channels)};
    for (std::size_t channel = 0; channel < channels; ++channel) {
        Samples& samples = sound.channels[channel];
        samples.resize(block.size() / channels);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            samples[i] = block[i * channels + channel];
        }
    }
    return sound;
}

} // namespace

Decoded decode(const std::filesystem::path& path, const Progress& progress) {
    Sound sound;
    const auto append = [&](const Sound& block, std::size_t expectedFrames) {
        sound.channels.resize(block.channels.size());
        for (std::size_t channel = 0; channel < block.channels.size(); ++channel) {
            Samples& samples = sound.channels[channel];
            samples.reserve(expectedFrames);
            samples.insert(samples.end(), block.channels[channel].begin(), block.channels[channel].end());
        }
    };
    DecodedFile file = decodeInBlocks(path, append, progress);
    sound.rate = file.rate;
    sound.markers = std::move(file.markers);
    return {std::move(sound), std::move(file.warnings)};
}

DecodedFile decodeInBlocks(const std::filesystem::path& path, const BlockTaker& take, const Progress& progress) {
    // By descriptor: given a path, libsndfile also reads the "._" file beside it, and can fail because of that.
    const InputFile input(path);
    if (input.size() == 0) {
        throw UnknownFormat(path, "the file is empty");
    }
    SF_INFO info{};
    const SndFile file = openSndFile(input.descriptor(), SFM_READ, info);
    if (file.errorCode == SF_ERR_UNRECOGNISED_FORMAT) {
        throw UnknownFormat(path, "it is not in a sound format that Smalti reads");
    }
    if (!file.handle) {
        throw FileError(path,
                        fmt::format("it is damaged, or encoded in a way that Smalti cannot read ({})", file.errorText));
    }
    if (info.samplerate < kLowestRate || info.samplerate > kHighestRate) {
        throw FileError(path, fmt::format("its sample rate of {} Hz is outside {} to {} Hz", info.samplerate,
                                          kLowestRate, kHighestRate));
    }

    DecodedFile decoded{.rate = info.samplerate, .channels = info.channels};
    // The stated length can be far too large, so it is trusted no further than the file's size bears out.
    const sf_count_t expected = std::clamp<sf_count_t>(info.frames, 0, 2 * input.size() / info.channels);
    constexpr sf_count_t kBlockFrames = 4096;
    Samples buffer(kBlockFrames * info.channels);
    std::size_t badSamples = 0;
    while (true) {
        progress.throwIfCancelled();
        const sf_count_t frames = sf_readf_float(file.handle.get(), buffer.data(), kBlockFrames);
        if (frames <= 0) {
            break;
        }
        const std::span<float> block(buffer.data(), frames * info.channels);
        badSamples += zeroBadSamples(block);
        decoded.frames += frames;
        take(deinterleaved(block, info.samplerate, info.channels), expected);
    }

    const bool cutShort = isCutShort(file.handle.get(), info, decoded.frames);
    if (decoded.frames == 0) {
        throw FileError(path, cutShort ? "the file is cut short before its first sample" : "the file holds no samples");
    }
    decoded.markers = readMarkers(file.handle.get(), decoded);
    if (cutShort) {
        decoded.warnings.push_back(fmt::format("the file is cut short; its first {:.3g} s were read",
                                               static_cast<double>(decoded.frames) / decoded.rate));
    }
    if (badSamples > 0) {
        decoded.warnings.push_back(
            fmt::format("{} (NaN or infinite) set to zero", counted(badSamples, "invalid sample")));
    }
    return decoded;
}

} // namespace smalti
