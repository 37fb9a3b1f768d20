#pragma once

#include "core/corpus/edits/Rework.h"

namespace smalti {

struct Variants {
    /// Ratios to each node's own transposition. Each gives a new sampler node, with the node's chain of effects.
    std::vector<double> transpositions;
    /// Each goes under the node, and under each of its transpositions.
    std::vector<EffectStep> effects;
    /// Without it, the new nodes inherit their boundaries and tags.
    std::optional<Segmentation> afresh;
};

/// A variant that the tree already has is not made again.
Edit addVariants(const EditContext& context, std::span<const NodeId> nodes, const Variants& variants);

/// The node under `parent` that has exactly this effect, if there is one.
std::optional<NodeId> findChild(const Corpus& corpus, NodeId parent, const EffectStep& effect);

// These recompute the node and its descendants, whose units keep their ids and tags.

Edit setEffect(const EditContext& context, NodeId node, const EffectStep& effect);
/// Of the sampler node that `node` is, or is under.
Edit setTransposition(const EditContext& context, NodeId node, double ratio);

/// Of the files of over two channels that `nodes` play, and so for every node that plays one of those.
Edit setChannels(const EditContext& context, std::span<const NodeId> nodes, ChannelChoice choice);

/// Whether `node` is an effect node that can go under `parent`.
bool canMove(const Corpus& corpus, NodeId node, NodeId parent);
/// Moves those of `nodes` that can be, with their descendants. Under another file a node's own units would mean
/// nothing, so it then takes the new parent's boundaries and tags.
Edit moveNodes(const EditContext& context, std::span<const NodeId> nodes, NodeId parent);

} // namespace smalti
