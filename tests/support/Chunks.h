#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace smalti::test {

// For writing sound files byte by byte.

inline std::string littleEndian(std::uint64_t value, std::size_t size = 4) {
    std::string bytes;
    for (std::size_t i = 0; i < size; ++i) {
        bytes += static_cast<char>(value >> (8 * i));
    }
    return bytes;
}

inline std::string bigEndian(std::uint64_t value, std::size_t size = 4) {
    const std::string bytes = littleEndian(value, size);
    return {bytes.rbegin(), bytes.rend()};
}

inline std::string riffChunk(const std::string& id, const std::string& body) {
    return id + littleEndian(body.size()) + body + std::string(body.size() % 2, '\0');
}

/// Their ids count from 1.
inline std::string cueChunk(const std::vector<std::uint64_t>& frames) {
    std::string body = littleEndian(frames.size());
    for (std::size_t i = 0; i < frames.size(); ++i) {
        body += littleEndian(i + 1) + littleEndian(frames[i]) + "data" + littleEndian(0, 8) + littleEndian(frames[i]);
    }
    return riffChunk("cue ", body);
}

/// Mono, of 16 bits at 8 kHz, with `chunks` after its samples.
inline std::string wavWithChunks(std::size_t frames, const std::string& chunks, bool isRf64 = false) {
    const std::string format =
        riffChunk("fmt ", littleEndian(0x10001) + littleEndian(8000) + littleEndian(16'000) + littleEndian(0x100002));
    std::string samples;
    for (std::size_t i = 0; i < frames; ++i) {
        samples += littleEndian(i % 40 * 200, 2);
    }
    if (!isRf64) {
        return riffChunk("RIFF", "WAVE" + format + riffChunk("data", samples) + chunks);
    }
    const std::string body = format + "data" + littleEndian(~0U) + samples + chunks;
    const std::string sizes =
        littleEndian(40 + body.size(), 8) + littleEndian(samples.size(), 8) + littleEndian(frames, 8) + littleEndian(0);
    return "RF64" + littleEndian(~0U) + "WAVE" + riffChunk("ds64", sizes) + body;
}

/// The same kind of WAV in big-endian order, with one cue.
inline std::string rifxWithCue(std::size_t frames, std::size_t cue) {
    const auto chunk = [](const std::string& id, const std::string& body) {
        return id + bigEndian(body.size()) + body;
    };
    const std::string format = bigEndian(0x10001) + bigEndian(8000) + bigEndian(16'000) + bigEndian(0x20010);
    const std::string cues = bigEndian(1) + bigEndian(1) + bigEndian(cue) + "data" + bigEndian(0, 8) + bigEndian(cue);
    return chunk("RIFX",
                 "WAVE" + chunk("fmt ", format) + chunk("data", std::string(2 * frames, '\1')) + chunk("cue ", cues));
}

} // namespace smalti::test
