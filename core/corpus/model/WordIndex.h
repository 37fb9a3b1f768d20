#pragma once

#include "core/corpus/model/FolderTree.h"

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace smalti {

/// The words by which each sound can be found: its folders, its file's name, its own name and those of the nodes
/// above it, and its file's metadata. It is one searchable() text with a line for each node, since scanning that takes
/// only milliseconds and finds any part of a word.
class WordIndex {
public:
    WordIndex(const NodeList& nodes, const FolderTree& folders);

    /// 1 or 0 for each place in the NodeList. `part` is searchable().
    [[nodiscard]] std::vector<std::uint8_t> nodesWith(std::string_view part) const;

    /// Calls `take` with each word that begins with `prefix`, which is searchable(), as often as it occurs.
    void forEachWord(std::string_view prefix, const std::function<void(std::string_view)>& take) const;

private:
    std::string text_;
    std::vector<std::size_t> ends_; ///< of the lines
};

} // namespace smalti
