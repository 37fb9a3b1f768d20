#include "core/audio/io/Decoder.h"

#include "core/audio/io/Ffmpeg.h"
#include "core/audio/io/JoinedFiles.h"
#include "core/audio/io/SampleReader.h"
#include "core/audio/io/TagRepair.h"
#include "core/audio/io/WavRepair.h"
#include "core/base/Fingerprint.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/system/LargePages.h"
#include "core/base/system/Process.h"

#include <algorithm>

namespace smalti {
namespace {

/// Most libraries hold a licence or a read-me, and loading FFmpeg only to hear that it is no sound takes a while.
bool isPlainText(std::string_view bytes) {
    return std::ranges::none_of(bytes, [](unsigned char byte) { return byte < ' ' && (byte < '\t' || byte > '\r'); });
}

/// Null if that does not help.
std::unique_ptr<SampleReader> openAroundTags(const InputFile& input) {
    for (const Splice& splice : splicesAroundTags(input)) {
        if (OpenedReader repaired = openWithFfmpeg(input, splice); repaired.reader && repaired.reader->rate > 0) {
            repaired.reader->warnings.emplace_back(phrase("its tags are damaged, and were passed over"));
            return std::move(repaired.reader);
        }
    }
    return nullptr;
}

/// libsndfile reads what it can be trusted with, and FFmpeg the rest.
std::unique_ptr<SampleReader> openReader(const std::filesystem::path& path, const InputFile& input) {
    if (input.size() == 0) {
        throw UnknownFormat(path, phrase("the file is empty"));
    }
    OpenedReader first = openWithSndFile(input);
    if (first.reader && !first.doubtful && first.reader->statedFrames > 0) {
        return std::move(first.reader);
    }
    constexpr std::size_t kHeadBytes = 1U << 20U;
    const std::string head = input.head(kHeadBytes);
    if (!first.reader && first.problem.empty() && isPlainText(head)) {
        throw UnknownFormat(path, phrase("it is not in a sound format that Smalti reads"));
    }
    const WavFaults faults = inspectWav(head, input.size());
    OpenedReader second;
    if (!first.reader || first.doubtful || faults.unfinished) {
        second = openWithFfmpeg(input, {.resumeAt = static_cast<std::int64_t>(faults.oggStart.value_or(0))});
    }
    if (second.reader && faults.unfinished) {
        second.reader->warnings.emplace_back(
            phrase("its recording was never closed, so it was read to the end of the file"));
    }
    if (second.reader || first.reader) {
        return std::move(second.reader ? second.reader : first.reader);
    }

    if (std::unique_ptr<SampleReader> repaired = openAroundTags(input)) {
        return repaired;
    }
    if (!first.problem.empty() || !second.problem.empty()) {
        throw FileError(path, phrase("it is damaged, or encoded in a way that Smalti cannot read ({})",
                                     first.problem.empty() ? second.problem : first.problem));
    }
    throw UnknownFormat(path, Ffmpeg::loaded() != nullptr
                                  ? phrase("it is not in a sound format that Smalti reads")
                                  : phrase("it is not in a sound format that Smalti reads without FFmpeg's "
                                           "libavformat, which is not installed"));
}

void checkShape(const std::filesystem::path& path, const SampleReader& reader) {
    if (reader.rate < kLowestRate || reader.rate > kHighestRate) {
        throw FileError(
            path, phrase("its sample rate of {} Hz is outside {} to {} Hz", reader.rate, kLowestRate, kHighestRate));
    }
    if (reader.channels < 1 || reader.channels > kMostChannels) {
        throw FileError(path,
                        phrase("it has {} channels, and Smalti reads at most {}", reader.channels, kMostChannels));
    }
}

void checkLength(const std::filesystem::path& path, std::size_t frames, int rate) {
    if (frames > std::size_t{kLongestFileHours} * 3600 * rate) {
        throw FileError(
            path, phrase("it lasts over {} hours, which is the most that Smalti reads; split it", kLongestFileHours));
    }
}

/// Refusing is kinder than being ended by the system.
void checkRoom(const std::filesystem::path& path, std::size_t samples) {
    if (samples * sizeof(float) > physicalMemory() / 2) {
        throw FileError(path, phrase("it would fill over half of this computer's memory; split it"));
    }
}

} // namespace

std::vector<double> DecodedFile::markedTimes() const {
    std::vector<double> times;
    for (const FileMarker& marker : markers) {
        times.push_back(static_cast<double>(marker.start) / rate);
        if (marker.length > 0 && marker.length < frames - marker.start) {
            times.push_back(static_cast<double>(marker.start + marker.length) / rate);
        }
    }
    std::ranges::sort(times);
    return times;
}

Decoded decode(const std::filesystem::path& path, const Progress& progress, Reading reading) {
    Sound sound;
    const auto append = [&](const Sound& block, std::size_t expectedFrames) {
        checkRoom(path, (sound.frames() + block.frames()) * block.channels.size());
        if (sound.channels.empty()) {
            sound = silentWindow(block, {});
            sound.omitted = 0;
            for (Samples& samples : sound.channels) {
                samples.reserve(expectedFrames);
                preferLargePages(samples.data(), samples.capacity() * sizeof(float));
            }
        }
        appendFrames(sound, block);
    };
    DecodedFile file = decodeInBlocks(path, append, progress, reading);
    sound.markers = file.markedTimes();
    return {std::move(sound), std::move(file.warnings), file.samplesHash, file.reading};
}

DecodedFile decodeInBlocks(const std::filesystem::path& path, const BlockTaker& take, const Progress& progress,
                           Reading reading) {
    const InputFile input(path);
    std::unique_ptr<SampleReader> reader = openReader(path, input);
    checkShape(path, *reader);
    if (Padding padding = paddingOfWav(input); padding.frames) {
        reader->padding = std::move(padding);
    }
    if (std::vector<std::int64_t> parts = findJoinedParts(input); parts.size() > 1) {
        if (reader->readsThroughJoins) { // and so would give the later parts twice
            OpenedReader alone = openWithFfmpeg(input, {.end = parts[1]});
            reader = std::move(alone.reader ? alone.reader : reader);
            checkShape(path, *reader);
        }
        reader = joinedReader(std::move(reader), input, std::move(parts));
    }
    std::span<float> block = reader->read();
    // A tag that claims too much can hide all the samples from a reader that opens the file without a fault.
    if (std::unique_ptr<SampleReader> repaired = block.empty() ? openAroundTags(input) : nullptr) {
        checkShape(path, *repaired);
        block = repaired->read();
        if (!block.empty()) {
            reader = std::move(repaired);
        }
    }
    DecodedFile decoded{.rate = reader->rate, .channels = reader->channels};
    decoded.reading.channels = decoded.channels > 2 ? reading.channels : ChannelChoice::AsTheFileSays;
    const ChannelLayout layout = chosenLayout(decoded.reading.channels, reader->layout, decoded.channels);
    zeroBadSamples(reader->padding.lostStart);
    PaddingTrimmer trimmer(reading.trimmed ? reader->padding : Padding(), decoded.channels);
    Fingerprint samples;
    samples.add(std::as_bytes(std::span<const int>(std::array{decoded.rate, decoded.channels})));
    // The stated length can be far too large, so it is trusted no further than the file's size bears out.
    const std::int64_t expected =
        std::clamp<std::int64_t>(reader->statedFrames, 0, 2 * input.size() / decoded.channels);
    checkLength(path, expected == reader->statedFrames ? expected : 0, decoded.rate);
    std::size_t badSamples = 0;
    for (; !block.empty(); block = reader->read()) {
        progress.throwIfCancelled();
        badSamples += zeroBadSamples(block);
        samples.add(std::as_bytes(block));
        if (const std::span<const float> sound = trimmer.trim(block); !sound.empty()) {
            decoded.frames += sound.size() / decoded.channels;
            checkLength(path, decoded.frames, decoded.rate);
            take(deinterleaved(sound, decoded.rate, decoded.channels, layout), expected);
        }
    }
    decoded.reading.trimmed = trimmer.changedAnything();

    const bool cutShort = reader->cutShort(decoded.frames);
    if (decoded.frames == 0) {
        throw FileError(path, cutShort ? phrase("the file is cut short before its first sample")
                                       : phrase("the file holds no samples"));
    }
    decoded.samplesHash = samples.text();
    decoded.markers = readMarkers(input);
    std::erase_if(decoded.markers, [&](const FileMarker& marker) { return marker.start >= decoded.frames; });
    decoded.warnings = reader->warnings;
    if (cutShort) {
        decoded.warnings.push_back(phrase("the file is cut short; its first {:.3g} s were read",
                                          static_cast<double>(decoded.frames) / decoded.rate));
    }
    if (badSamples > 0) {
        decoded.warnings.push_back(phrase("{} (NaN or infinite) set to zero", counted(badSamples, "invalid sample")));
    }
    return decoded;
}

} // namespace smalti
