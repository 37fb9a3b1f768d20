#include "core/corpus/model/Nesting.h"

namespace smalti {

Nesting::Nesting(const NodeList& nodes, const FolderTree& folders) : above(nodes.size(), kNone) {
    for (const Folder& folder : folders.all()) {
        std::unordered_map<std::string_view, std::size_t> fileAt;
        for (const bool transposed : {false, true}) { // so that the file as it is stands for it, if the corpus has that
            for (const std::size_t place : folder.nodes) {
                const Node& node = nodes[place];
                if ((node.transposition != 1) != transposed) {
                    continue;
                }
                const std::size_t holder = node.parent
                                               ? nodes.placeOf(*node.parent)
                                               : fileAt.try_emplace(node.file.path.native(), place).first->second;
                if (holder != place) {
                    above[place] = holder;
                    below[holder].push_back(place);
                }
            }
        }
    }
}

} // namespace smalti
