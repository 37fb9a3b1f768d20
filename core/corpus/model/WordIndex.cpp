#include "core/corpus/model/WordIndex.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Parallel.h"
#include "core/base/Unicode.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>

namespace smalti {
namespace {

std::string wordsOf(const Metadata& metadata) {
    std::string words;
    for (const auto& [name, text] : metadata.texts) {
        words += text + '\t';
    }
    words += metadata.rootKey ? nameOfKey(*metadata.rootKey) + '\t' : "";
    words += metadata.tempo ? fmt::format("{0} bpm\t{0}bpm\t", *metadata.tempo) : "";
    return searchable(metadata.loops.empty() ? words : words + "loop");
}

/// A digit ends a word, so that "snare01" and "snare02" are both "snare".
bool isWordByte(char byte) {
    return (byte >= 'a' && byte <= 'z') || static_cast<unsigned char>(byte) >= 0x80;
}

/// The text's size if the part is not in it.
/// Looks for the part's first and last bytes at their distance, a block at a time in a loop that the compiler turns
/// into vector code, and compares the rest only there. The library's searches are several times as slow for a few
/// letters.
std::size_t findPart(std::string_view text, std::string_view part, std::size_t from) {
    constexpr std::size_t kBlock = 32;
    for (; !part.empty() && from + part.size() + kBlock <= text.size(); from += kBlock) {
        const char* firsts = text.data() + from;
        const char* lasts = firsts + part.size() - 1;
        const char first = part.front();
        const char last = part.back();
        std::array<std::uint8_t, kBlock> hits{};
        for (std::size_t i = 0; i < kBlock; ++i) {
            hits[i] = static_cast<std::uint8_t>(static_cast<unsigned>(firsts[i] == first) &
                                                static_cast<unsigned>(lasts[i] == last));
        }
        // Eight bytes to a word, in which each hit is one bit.
        auto words = std::bit_cast<std::array<std::uint64_t, kBlock / 8>>(hits);
        for (std::size_t word = 0; word < words.size(); ++word) {
            for (; words[word] != 0; words[word] &= words[word] - 1) {
                const std::size_t at = from + 8 * word + std::countr_zero(words[word]) / 8;
                if (text.substr(at, part.size()) == part) {
                    return at;
                }
            }
        }
    }
    return std::min(text.size(), text.find(part, from));
}

} // namespace

WordIndex::WordIndex(const NodeList& nodes, const FolderTree& folders) {
    std::vector<std::string> folderWords;
    for (const Folder& folder : folders.all()) {
        folderWords.push_back(searchable(folder.path) + '/');
    }
    for (std::size_t place = 0; place < nodes.size(); ++place) {
        const Node* node = &nodes[place];
        const std::string_view path = node->file.path.native();
        const std::string_view file = path.substr(path.rfind('/') + 1);
        text_ += folderWords[folders.indexOfFolder(place)];
        text_ += searchable(file);
        text_ += '\t';
        for (std::size_t depth = 0; node != nullptr && depth < kDeepestTree; ++depth) {
            text_ += node->name != file ? searchable(node->name) + '\t' : "";
            text_ += node->metadata && !node->parent ? wordsOf(*node->metadata) : "";
            const std::size_t above = node->parent ? nodes.placeOf(*node->parent) : nodes.size();
            node = above < nodes.size() ? &nodes[above] : nullptr;
        }
        text_ += '\n';
        ends_.push_back(text_.size());
    }
}

std::vector<std::uint8_t> WordIndex::nodesWith(std::string_view part) const {
    std::vector<std::uint8_t> found(ends_.size());
    constexpr std::size_t kLinesInARun = 4'096;
    parallelFor((ends_.size() + kLinesInARun - 1) / kLinesInARun, [&](std::size_t run) {
        std::size_t place = run * kLinesInARun;
        const std::string_view text(text_.data(), ends_[std::min(ends_.size(), place + kLinesInARun) - 1]);
        for (std::size_t at = findPart(text, part, place == 0 ? 0 : ends_[place - 1]); at < text.size();
             at = findPart(text, part, ends_[place])) {
            while (ends_[place] <= at) {
                ++place;
            }
            found[place] = 1;
        }
    });
    return found;
}

void WordIndex::forEachWord(std::string_view prefix, const std::function<void(std::string_view)>& take) const {
    for (std::size_t at = findPart(text_, prefix, 0); at < text_.size(); at = findPart(text_, prefix, at + 1)) {
        if (at == 0 || !isWordByte(text_[at - 1])) {
            const std::string_view rest = std::string_view(text_).substr(at);
            take({rest.begin(), std::find_if_not(rest.begin() + prefix.size(), rest.end(), isWordByte)});
        }
    }
}

} // namespace smalti
