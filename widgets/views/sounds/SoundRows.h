#pragma once

#include "widgets/views/sounds/SoundOutline.h"

#include <memory>

namespace smalti {

/// One row of the Sounds list. The rows under it are made when they are first asked for.
struct SoundRow {
    enum class Kind : std::uint8_t {
        Folder,
        Everything, ///< the first row, which leads back out of any folder
        Page,       ///< a share of a folder that has too many files to open at once
        Node,
    };

    Kind kind = Kind::Folder;
    std::size_t index = 0; ///< of the folder, or the node's place
    SoundRow* parent = nullptr;
    int number = 0;                 ///< among its parent's rows
    std::vector<std::size_t> files; ///< of a page
    std::vector<std::unique_ptr<SoundRow>> children;

    /// Without making them.
    [[nodiscard]] int childCount(const SoundOutline& outline) const;
    SoundRow& child(const SoundOutline& outline, int row);
    /// The row that is or holds the node at `place`, among its children. Null if there is none.
    SoundRow* childTowards(const SoundOutline& outline, std::size_t place);

    /// Adds the nodes that choosing it selects: a node alone, or all that a folder lists.
    void addNodes(const SoundOutline& outline, std::vector<NodeId>& ids) const;
    /// Tells it from every other row, now and when the corpus is next opened.
    [[nodiscard]] std::string key(const SoundOutline& outline) const;
};

} // namespace smalti
