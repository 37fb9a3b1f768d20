#include "core/audio/io/SoundWriter.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/io/Channels.h"
#include "core/audio/io/SndFile.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <algorithm>
#include <cerrno>
#include <numeric>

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

/// Which kind of WAV it must be, if it is one.
int containerFor(const std::filesystem::path& path, const Sound& shape, SampleFormat format) {
    constexpr std::size_t kLargestChunk = 0xFFFF'0000;
    checkEncodable(path, format, shape.channels.size());
    const int container = containerFor(path);
    const bool isHuge = shape.wholeFrames() * shape.channels.size() * encodingFor(format).bytes > kLargestChunk;
    if (isHuge && container == SF_FORMAT_AIFF) {
        throw FileError(path, phrase("the sound is over the 4 GB that AIFF can hold; use WAV or FLAC"));
    }
    if (container != SF_FORMAT_WAV) {
        return container;
    }
    return isHuge ? SF_FORMAT_RF64 : shape.channels.size() > 2 ? SF_FORMAT_WAVEX : SF_FORMAT_WAV;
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

void checkEncodable(const std::filesystem::path& path, SampleFormat format, std::size_t channels) {
    constexpr std::size_t kMostFlacChannels = 8;
    const bool isFlac = containerFor(path) == SF_FORMAT_FLAC;
    if (isFlac && encodingFor(format).bytes > 3) {
        throw FileError(path, phrase("FLAC holds 16-bit or 24-bit samples only"));
    }
    if (isFlac && channels > kMostFlacChannels) {
        throw FileError(
            path, phrase("FLAC holds at most {} channels, and this has {}; use WAV", kMostFlacChannels, channels));
    }
}

SoundWriter::SoundWriter(const std::filesystem::path& path, const Sound& shape, SampleFormat format)
    : path_(path), format_(format), container_(containerFor(path, shape, format)), mask_(maskOf(shape.layout.roles)),
      order_(shape.channels.size()), output_(path) {
    // A mask takes the channels to be in the order of its bits.
    const std::vector<SpeakerRole>& roles = shape.layout.roles;
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::stable_sort(std::span(order_).first(roles.size()), {}, [&roles](std::size_t i) { return roles[i]; });

    SF_INFO info{.samplerate = shape.rate,
                 .channels = static_cast<int>(order_.size()),
                 .format = container_ | encodingFor(format).code};
    file_ = std::make_unique<SndFile>(openSndFile(output_.descriptor(), SFM_WRITE, info));
    SNDFILE* handle = file_->handle.get();
    if (handle == nullptr) {
        failToWrite(path, file_->errorText);
    }
    sf_command(handle, SFC_SET_CLIPPING, nullptr, SF_TRUE); // or samples over full scale wrap round
    if (container_ != SF_FORMAT_RF64) {                     // which has no such chunk, and would get one by this call
        sf_command(handle, SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE); // it holds a timestamp
    }
    if (shape.layout.kind == ChannelLayout::Kind::AmbiX) {
        sf_set_string(handle, SF_STR_COMMENT, kAmbixComment);
    } else if (shape.layout.kind == ChannelLayout::Kind::FuMa) {
        sf_command(handle, SFC_WAVEX_SET_AMBISONIC, nullptr, SF_AMBISONIC_B_FORMAT);
    }
}

SoundWriter::~SoundWriter() = default;

void SoundWriter::append(const Sound& sound, FrameRange range) {
    constexpr std::int64_t kBlockFrames = 4096;
    SNDFILE* handle = file_->handle.get();
    const std::size_t channels = order_.size();
    range = range.within(sound.window());
    Samples block;
    for (std::int64_t start = range.first; start < range.end; start += kBlockFrames) {
        const std::int64_t frames = std::min(kBlockFrames, range.end - start);
        block.resize(frames * channels);
        for (std::size_t channel = 0; channel < channels; ++channel) {
            const std::span<const float> samples = sound.held(sound.channels[order_[channel]], start, frames);
            for (std::size_t i = 0; i < samples.size(); ++i) {
                block[i * channels + channel] = samples[i];
            }
        }
        peak_ = std::max(peak_, peakOf(block));
        if (format_ == SampleFormat::Pcm16) {
            ditherTo16Bits(block, dither_);
        }
        // FLAC's encoder takes the frames and only then finds that they cannot be written.
        if (sf_writef_float(handle, block.data(), frames) != frames || sf_error(handle) != SF_ERR_NO_ERROR) {
            failToWrite(path_, writeProblem(handle));
        }
    }
}

std::vector<std::string> SoundWriter::warnings(const std::filesystem::path& shownPath) const {
    std::vector<std::string> all;
    if (clipped()) {
        all.push_back(phrase("{} clips; lower the gain by {} dB, or write it as floats", shownPath.string(),
                             std::ceil(20 * std::log10(peak_))));
    }
    const bool unmarked =
        container_ == SF_FORMAT_AIFF || (container_ == SF_FORMAT_FLAC && mask_ != usualMask(order_.size()));
    if (unmarked && mask_ != 0) {
        all.push_back(phrase("{} does not say which speaker each channel is for; a WAV would", shownPath.string()));
    }
    return all;
}

/// libsndfile makes one up for 4, 6 and 8 channels, and cannot be told that they have no speakers.
void SoundWriter::writeChannelMask() {
    constexpr std::size_t kMaskInFormatChunk = 28;
    if (const std::size_t chunk = output_.head(256).find("fmt "); chunk != std::string::npos) {
        std::string bytes;
        for (unsigned shift = 0; shift < 32; shift += 8) {
            bytes += static_cast<char>(mask_ >> shift);
        }
        output_.writeAt(static_cast<std::int64_t>(chunk + kMaskInFormatChunk), bytes);
    }
}

void SoundWriter::finish() {
    // Closing writes FLAC's last frame, and does not say if that fails.
    errno = 0;
    if (const int error = sf_close(file_->handle.release());
        error != SF_ERR_NO_ERROR || errno == ENOSPC || errno == EDQUOT) {
        failToWrite(path_, error != SF_ERR_NO_ERROR ? sf_error_number(error) : lastSystemError());
    }
    if (order_.size() > 2 && (container_ == SF_FORMAT_WAVEX || container_ == SF_FORMAT_RF64)) {
        writeChannelMask();
    }
    output_.commit();
}

} // namespace smalti
