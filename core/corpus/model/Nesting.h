#pragma once

#include "core/corpus/model/FolderTree.h"

#include <unordered_map>

namespace smalti {

/// Which node hangs under which in the list of sounds: an effect under its parent, and a transposition under the node
/// that stands for its file. Nodes go by their place in the NodeList.
struct Nesting {
    static constexpr std::size_t kNone = -1;

    Nesting(const NodeList& nodes, const FolderTree& folders);

    std::vector<std::size_t> above;
    std::unordered_map<std::size_t, std::vector<std::size_t>> below;
};

} // namespace smalti
