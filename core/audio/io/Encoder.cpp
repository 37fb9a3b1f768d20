#include "core/audio/io/Encoder.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/io/SndFile.h"
#include "core/base/Random.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"

#include <algorithm>
#include <cerrno>
#include <cmath>

namespace smalti {
namespace {

int containerFor(const std::filesystem::path& path) {
    const std::string extension = lowered(path.extension().string());
    if (extension == ".wav") {
        return SF_FORMAT_WAV;
    }
    if (extension == ".flac") {
        return SF_FORMAT_FLAC;
    }
    if (extension == ".aiff" || extension == ".aif") {
        return SF_FORMAT_AIFF;
    }
    throw FileError(path, phrase("the name must end in .wav, .flac or .aiff"));
}

struct Encoding {
    int code;
    std::size_t bytes;
};

Encoding encodingFor(SampleFormat format) {
    switch (format) {
    case SampleFormat::Pcm16:
        return {SF_FORMAT_PCM_16, 2};
    case SampleFormat::Pcm24:
        return {SF_FORMAT_PCM_24, 3};
    case SampleFormat::Pcm32:
        return {SF_FORMAT_PCM_32, 4};
    case SampleFormat::Float:
        break;
    }
    return {SF_FORMAT_FLOAT, 4};
}

float peakOfAllChannels(const Sound& sound) {
    float peak = 0;
    for (const Samples& channel : sound.channels) {
        peak = std::max(peak, peakOf(channel));
    }
    return peak;
}

/// Rounds to steps of 16 bits with triangular dither (Lipshitz, Wannamaker and Vanderkooy 1992), where libsndfile
/// would truncate. A sample that is on a step already stays, and so do digital silence and a 16-bit source.
void ditherTo16Bits(std::span<float> samples, Random& random) {
    constexpr double kSteps = 32'768;
    for (float& sample : samples) {
        if (const double steps = sample * kSteps; steps != std::round(steps)) {
            const double first = random.uniform();
            sample = static_cast<float>(std::round(steps + first - random.uniform()) / kSteps);
        }
    }
}

} // namespace

void checkEncodable(const std::filesystem::path& path, SampleFormat format) {
    if (containerFor(path) == SF_FORMAT_FLAC && encodingFor(format).bytes > 3) {
        throw FileError(path, phrase("FLAC holds 16-bit or 24-bit samples only"));
    }
}

bool wouldClip(const Sound& sound) {
    return peakOfAllChannels(sound) > 1;
}

SampleFormat unclippedFormat(const Sound& sound) {
    return wouldClip(sound) ? SampleFormat::Float : SampleFormat::Pcm24;
}

std::optional<std::string> encode(const Sound& sound, const std::filesystem::path& path, SampleFormat format,
                                  const Progress& progress) {
    checkEncodable(path, format);
    const std::size_t channels = sound.channels.size();
    const Encoding encoding = encodingFor(format);
    const int container = containerFor(path);
    constexpr std::size_t kLargestChunk = 0xFFFF'0000;
    if (container != SF_FORMAT_FLAC && sound.frames() * channels * encoding.bytes > kLargestChunk) {
        throw FileError(path, phrase("the sound is over the 4 GB that WAV and AIFF can hold; use FLAC"));
    }

    PendingFile output(path);
    SF_INFO info{.samplerate = sound.rate, .channels = static_cast<int>(channels), .format = container | encoding.code};
    SndFile file = openSndFile(output.descriptor(), SFM_WRITE, info);
    if (!file.handle) {
        failToWrite(path, file.errorText);
    }
    SNDFILE* handle = file.handle.get();
    sf_command(handle, SFC_SET_CLIPPING, nullptr, SF_TRUE);        // or samples over full scale wrap round
    sf_command(handle, SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE); // it holds a timestamp

    constexpr std::size_t kBlockFrames = 4096;
    Samples block(kBlockFrames * channels);
    Random dither(1);
    for (std::size_t start = 0; start < sound.frames(); start += kBlockFrames) {
        progress.throwIfCancelled();
        const std::size_t frames = std::min(kBlockFrames, sound.frames() - start);
        for (std::size_t i = 0; i < frames; ++i) {
            for (std::size_t channel = 0; channel < channels; ++channel) {
                block[i * channels + channel] = sound.channels[channel][start + i];
            }
        }
        if (format == SampleFormat::Pcm16) {
            ditherTo16Bits(std::span(block).first(frames * channels), dither);
        }
        // FLAC's encoder takes the frames and only then finds that they cannot be written.
        if (sf_writef_float(handle, block.data(), static_cast<sf_count_t>(frames)) != static_cast<sf_count_t>(frames) ||
            sf_error(handle) != SF_ERR_NO_ERROR) {
            failToWrite(path, writeProblem(handle));
        }
    }
    // Closing writes FLAC's last frame, and does not say if that fails.
    errno = 0;
    if (const int error = sf_close(file.handle.release());
        error != SF_ERR_NO_ERROR || errno == ENOSPC || errno == EDQUOT) {
        failToWrite(path, error != SF_ERR_NO_ERROR ? sf_error_number(error) : lastSystemError());
    }
    output.commit();
    return clippingWarning(sound, path, format);
}

std::optional<std::string> clippingWarning(const Sound& sound, const std::filesystem::path& path, SampleFormat format) {
    if (format == SampleFormat::Float || !wouldClip(sound)) {
        return std::nullopt;
    }
    const double over = std::ceil(20 * std::log10(peakOfAllChannels(sound)));
    return phrase("{} clips; lower the gain by {} dB, or write it as floats", path.string(), over);
}

} // namespace smalti
