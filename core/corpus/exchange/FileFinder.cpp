#include "core/corpus/exchange/FileFinder.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/Unicode.h"

#include <algorithm>

namespace smalti {

namespace {

/// The file's name first, and then its folders from the inside out.
std::vector<std::string> partsOfPath(std::string_view path) {
    std::string plain = caseless(path);
    std::ranges::replace(plain, '\\', '/');
    std::vector<std::string> parts;
    for (const std::string_view part : split(plain, '/')) {
        if (!part.empty() && part != ".") {
            parts.emplace_back(part);
        }
    }
    std::ranges::reverse(parts);
    return parts;
}

} // namespace

FileFinder::FileFinder(const Corpus& corpus) {
    for (const Node& node : corpus.nodes()) {
        const std::vector<std::string> parts = partsOfPath(node.file.path.native());
        if (!node.parent && !parts.empty()) {
            const Known known{&node, {parts.begin() + 1, parts.end()}};
            byName_[parts.front()].push_back(known);
            byStem_[parts.front().substr(0, parts.front().rfind('.'))].push_back(known);
        }
    }
}

const Node* FileFinder::find(std::string_view key) const {
    const std::vector<std::string> parts = partsOfPath(key);
    if (parts.empty() || (!byName_.contains(parts.front()) && !byStem_.contains(parts.front()))) {
        return nullptr;
    }
    const std::vector<Known>& namesakes = (byName_.contains(parts.front()) ? byName_ : byStem_).at(parts.front());
    const auto sharedFolders = [folders = std::span(parts).subspan(1)](const Known& known) {
        return std::ranges::mismatch(folders, known.folders).in1 - folders.begin();
    };
    const Known& best = *std::ranges::max_element(namesakes, {}, [&](const Known& known) {
        return std::pair(sharedFolders(known), known.node->transposition == 1);
    });
    for (const Known& other : namesakes) {
        if (sharedFolders(other) == sharedFolders(best) && other.node->file.hash != best.node->file.hash) {
            throw Error(phrase("\"{}\" could be {} or {}; give more of its path", oneLine(key, 200),
                               best.node->file.path.string(), other.node->file.path.string()));
        }
    }
    return best.node;
}

} // namespace smalti
