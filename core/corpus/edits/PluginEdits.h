#pragma once

#include "core/audio/effects/plugins/PluginStep.h"
#include "core/corpus/edits/Rework.h"

#include <set>

namespace smalti {

// A node is missing while a plug-in of its own or above it is absent, or has another version than its recipe names.
// All but the first of these may wait for a plug-in to be described.

/// Whether the node or one above it is a plug-in.
bool usesPlugin(const Corpus& corpus, const Node& node);
/// Why the node's sound cannot be made, as far as plug-ins go.
std::optional<PluginTrouble> troubleOfNode(const Corpus& corpus, const Node& node);
/// The nodes that are not marked as missing and ought to be for that reason, marked. It is not an edit to store.
std::vector<Node> nodesLackingPlugins(const Corpus& corpus);

std::set<PluginTrouble> troublesOfNodes(const Corpus& corpus);
std::set<PluginTrouble> troublesOf(const Piece& piece);
std::set<PluginTrouble> troublesOfPieces(const Corpus& corpus);

/// Takes the installed version of each updated plug-in, and recomputes its nodes, whose units keep their ids and tags.
/// `notes` says which were taken, and why any was not.
Edit adoptUpdatedPlugins(const EditContext& context, std::vector<std::string>& notes);

/// Makes the step name the installed version; false if it stays as it is. A port that is new gets its default, and a
/// value outside a new range the nearest within it.
bool acceptUpdatedPlugin(EffectStep& step);
bool acceptUpdatedPlugins(Recipe& recipe);
void acceptUpdatedPlugins(Piece& piece);
Edit acceptUpdatesInPieces(const Corpus& corpus);

} // namespace smalti
