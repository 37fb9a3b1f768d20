#pragma once

#include "core/corpus/model/Corpus.h"

#include <span>

namespace smalti {

// Edits to the tree that need no sound. Those that do are in the editing layer.

/// The nodes and all below them, each once, every parent before its children.
std::vector<NodeId> withDescendants(const Corpus& corpus, std::span<const NodeId> nodes);

/// "cello.wav", "cello.wav ×0.5" or "comb 20 ms". A node that has this name keeps it up to date.
std::string automaticName(const Node& node);

/// Removes the nodes with their descendants and units. The sound files are left alone.
Edit removeNodes(const Corpus& corpus, std::span<const NodeId> nodes);

/// Of the nodes and their descendants.
Edit setHidden(const Corpus& corpus, std::span<const NodeId> nodes, bool hidden);
/// Hides all others.
Edit showOnly(const Corpus& corpus, std::span<const NodeId> nodes);

/// A blank name brings the automatic one back.
Edit renameNode(const Corpus& corpus, NodeId node, std::string_view name);

/// Copies the nodes with their descendants, units and tags, each beside its original.
Edit duplicateNodes(const Corpus& corpus, std::span<const NodeId> nodes);

} // namespace smalti
