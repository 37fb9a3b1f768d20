#include "core/corpus/model/WordIndex.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Unicode.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>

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

std::size_t WordIndex::find(std::string_view part, std::size_t from) const {
    // Several times as fast as std::string::find, which stops at each occurrence of the first letter.
    const void* found = memmem(text_.data() + from, text_.size() - from, part.data(), part.size());
    return found != nullptr ? static_cast<const char*>(found) - text_.data() : text_.size();
}

std::vector<std::uint8_t> WordIndex::nodesWith(std::string_view part) const {
    std::vector<std::uint8_t> found(ends_.size());
    std::size_t place = 0;
    for (std::size_t at = find(part, 0); at < text_.size(); at = find(part, ends_[place])) {
        while (ends_[place] <= at) {
            ++place;
        }
        found[place] = 1;
    }
    return found;
}

void WordIndex::forEachWord(std::string_view prefix, const std::function<void(std::string_view)>& take) const {
    for (std::size_t at = find(prefix, 0); at < text_.size(); at = find(prefix, at + 1)) {
        if (at == 0 || !isWordByte(text_[at - 1])) {
            const std::string_view rest = std::string_view(text_).substr(at);
            take({rest.begin(), std::find_if_not(rest.begin() + prefix.size(), rest.end(), isWordByte)});
        }
    }
}

} // namespace smalti
