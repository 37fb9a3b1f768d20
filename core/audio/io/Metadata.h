#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace smalti {

/// What a sound file says of itself. Its texts are single lines of valid UTF-8.
struct Metadata {
    static constexpr std::size_t kLongestText = 1'000; ///< in bytes, as is the next
    static constexpr std::size_t kMostText = 4'000;
    static constexpr std::size_t kMostLoops = 8;

    struct Loop {
        std::int64_t start = 0; ///< in the file's frames
        std::int64_t end = 0;

        bool operator==(const Loop&) const = default;
    };

    std::vector<std::pair<std::string, std::string>> texts; ///< a name such as "title", and its text
    std::optional<int> rootKey;                             ///< as in MIDI
    std::optional<double> tempo;                            ///< in beats a minute
    std::vector<Loop> loops;
    /// One of the texts whose encoding had to be guessed, if any was. It is for a warning, and is not stored.
    std::string guessedText;

    // These take anything. They drop what is blank, known already, impossible or beyond the limits.
    void addText(std::string_view name, std::string_view text);
    void addLoop(Loop loop);
    void offerRootKey(std::int64_t key);
    void offerTempo(double beatsAMinute);

    bool operator==(const Metadata& other) const {
        return texts == other.texts && rootKey == other.rootKey && tempo == other.tempo && loops == other.loops;
    }
};

/// From BWF, iXML, RIFF INFO, sampler and ACID chunks, AIFF and CAF, and ID3, Vorbis, MP4, APE and ASF tags. Whatever
/// cannot be read is left out, and is no error.
Metadata readMetadata(const std::filesystem::path& path);

} // namespace smalti
