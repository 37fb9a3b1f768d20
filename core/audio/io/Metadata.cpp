#include "core/audio/io/Metadata.h"

#include "core/audio/io/RiffMetadata.h"
#include "core/audio/io/SndFile.h"
#include "core/base/Text.h"
#include "core/base/Unicode.h"
#include "core/base/system/File.h"

#include <fileref.h>
#include <tfilestream.h>
#include <tpropertymap.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <mutex>

namespace smalti {
namespace {

/// Whether a tag is there for programs rather than for people.
bool isForPrograms(std::string_view key) {
    constexpr std::array<std::string_view, 13> kPrefixes{
        "encod",    "replaygain",     "r128",   "musicbrainz",          "acoustid", "itun",       "comment:itun",
        "coverart", "metadata_block", "length", "waveformatextensible", "software", "major_brand"};
    return std::ranges::any_of(kPrefixes, [&](std::string_view prefix) { return key.starts_with(prefix); });
}

void readTags(const InputFile& input, Metadata& metadata) {
    // TagLib does not promise that its tables can be used from two threads.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    TagLib::FileStream stream(FileDescriptor::duplicateOf(input.descriptor()).release(), true);
    const TagLib::FileRef file(&stream, false);
    if (file.isNull()) {
        return;
    }

    std::map<std::string, double> numbers;
    const TagLib::PropertyMap tags = file.file()->properties();
    for (const auto& [tag, values] : tags) {
        const std::string key = lowered(tag.to8Bit(true));
        const std::string text = values.toString(", ").to8Bit(true);
        const std::optional<double> number = parseNumber(trimmed(text));
        if (number && std::abs(*number) < 1e15 && (key == "bpm" || key.starts_with("loop"))) {
            numbers[key] = *number;
        } else if (!isForPrograms(key)) {
            metadata.addText(key, text);
        }
    }
    metadata.offerTempo(numbers["bpm"]);
    // The convention of game engines, in Vorbis comments.
    const double end = std::max(numbers["loopend"], numbers["loopstart"] + numbers["looplength"]);
    metadata.addLoop({std::llround(numbers["loopstart"]), std::llround(end)});
}

/// ID3v1 names no encoding, and TagLib reads it as Western without a word.
void noteGuessesInId3v1(const InputFile& input, Metadata& metadata) {
    constexpr std::int64_t kTagBytes = 128;
    constexpr std::size_t kFieldBytes = 30;
    const std::string tag = bytesAt(input, std::max<std::int64_t>(0, input.size() - kTagBytes), kTagBytes);
    if (tag.size() != kTagBytes || !tag.starts_with("TAG")) {
        return;
    }
    for (const std::size_t offset : {3, 33, 63, 97}) { // title, artist, album and comment
        std::string field = tag.substr(offset, kFieldBytes);
        field.resize(std::min(field.size(), field.find('\0')));
        const std::string line = oneLine(field, Metadata::kLongestText);
        const auto isThatLine = [&line](const auto& entry) { return entry.second == line; };
        if (dependsOnCodePage(field) && std::ranges::any_of(metadata.texts, isThatLine)) {
            metadata.guessedText = line;
        }
    }
}

/// For AIFF and CAF.
void readWithSndFile(const InputFile& input, Metadata& metadata) {
    SF_INFO info{};
    const SndFile file = openSndFile(input.descriptor(), SFM_READ, info);
    if (!file.handle) {
        return;
    }
    constexpr std::array<std::pair<int, const char*>, 6> kStrings{{{SF_STR_TITLE, "title"},
                                                                   {SF_STR_COMMENT, "comment"},
                                                                   {SF_STR_ARTIST, "artist"},
                                                                   {SF_STR_ALBUM, "album"},
                                                                   {SF_STR_GENRE, "genre"},
                                                                   {SF_STR_COPYRIGHT, "copyright"}}};
    for (const auto& [kind, name] : kStrings) {
        if (const char* text = sf_get_string(file.handle.get(), kind)) {
            metadata.addText(name, text);
        }
    }
    if (SF_INSTRUMENT sampler{};
        sf_command(file.handle.get(), SFC_GET_INSTRUMENT, &sampler, sizeof sampler) == SF_TRUE) {
        metadata.offerRootKey(sampler.basenote);
        for (const auto& loop : sampler.loops) {
            metadata.addLoop({loop.start, loop.end}); // those that are not in use are empty
        }
    }
    if (SF_LOOP_INFO loop{}; sf_command(file.handle.get(), SFC_GET_LOOP_INFO, &loop, sizeof loop) == SF_TRUE) {
        metadata.offerRootKey(loop.root_key);
        metadata.offerTempo(loop.loop_mode != SF_LOOP_NONE ? loop.bpm : 0);
    }
}

} // namespace

void Metadata::addText(std::string_view name, std::string_view text) {
    constexpr std::size_t kLongestName = 32;
    constexpr std::size_t kMostTexts = 32;
    std::size_t room = kMostText;
    for (const auto& entry : texts) {
        room -= entry.second.size();
    }
    std::string line = oneLine(text, std::min(kLongestText, room));
    // The key "A" says something new even beside the take "A".
    const bool isKey = name == "key" || name == "initialkey";
    const bool known = std::ranges::any_of(
        texts, [&](const auto& entry) { return entry.second == line && (!isKey || entry.first == name); });
    if (!line.empty() && !known && texts.size() < kMostTexts) {
        guessedText = dependsOnCodePage(text) ? line : guessedText;
        texts.emplace_back(oneLine(name, kLongestName), std::move(line));
    }
}

void Metadata::addLoop(Loop loop) {
    if (loop.start >= 0 && loop.end > loop.start + 1 && loops.size() < kMostLoops) {
        loops.push_back(loop);
    }
}

void Metadata::offerRootKey(std::int64_t key) {
    if (!rootKey && key > 0 && key < 128) { // editors write 0 for none
        rootKey = static_cast<int>(key);
    }
}

void Metadata::offerTempo(double beatsAMinute) {
    if (!tempo && beatsAMinute >= 10 && beatsAMinute < 1'000) {
        tempo = std::round(beatsAMinute * 100) / 100;
    }
}

Metadata readMetadata(const std::filesystem::path& path) {
    Metadata metadata;
    try {
        const InputFile input(path);
        const std::vector<RiffChunk> chunks = listRiffChunks(input);
        readRiffMetadata(input, chunks, metadata);
        if (const std::string magic = input.head(4); magic == "FORM" || magic == "caff" || magic == "RIFX") {
            readWithSndFile(input, metadata);
        }
        const auto holdsId3 = [](const RiffChunk& chunk) { return lowered(chunk.id) == "id3 "; };
        if (chunks.empty() || std::ranges::any_of(chunks, holdsId3)) {
            readTags(input, metadata);
            noteGuessesInId3v1(input, metadata);
        }
    } catch (const std::exception&) {
        return metadata; // with whatever came before the damage
    }
    return metadata;
}

} // namespace smalti
