#pragma once

#include "core/corpus/model/Node.h"
#include "core/corpus/store/Sqlite.h"

#include <span>
#include <vector>

namespace smalti {

// `folder` is the one that holds the corpus file; each sound's path is also stored relative to it.

/// Reads every node and looks for its file: by relative path, then by absolute path, with the content that was
/// analysed. A node whose file is not found is marked as missing. `moved` gets those that were found where the
/// stored paths or time no longer say.
std::vector<Node> readNodes(Database& database, const std::filesystem::path& folder, std::vector<NodeId>& moved);

/// Writes only what has been found out about the nodes' files: where they are, and their metadata.
void writeFindings(Database& database, std::span<const Node* const> nodes, const std::filesystem::path& folder);

void writeNodes(Database& database, std::span<const Node> nodes, const std::filesystem::path& folder);

} // namespace smalti
