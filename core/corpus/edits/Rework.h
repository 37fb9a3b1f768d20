#pragma once

#include "core/corpus/sounds/SoundCache.h"

namespace smalti {

/// What the edits that need sound work with. They take time, so the window runs them as jobs on a snapshot.
struct EditContext {
    const Corpus& corpus;
    SoundCache& cache;
    Progress& progress;
};

/// A unit that is asked for. Without an id it is a new one, and takes the star and the groups of what it overlaps
/// most; without tags, it takes those too.
struct UnitPlan {
    Segment segment;
    std::optional<TagList> tags;
    std::optional<UnitId> id;
};

/// A node as it is to be, new or changed, and where its units come from.
struct NodePlan {
    enum class Cut : std::uint8_t {
        Keep,    ///< its own units, with their ids and tags, moved as its sound has moved in time
        Inherit, ///< the boundaries and tags of `donor`
        Borrow,  ///< the boundaries of `donor`, with its own tags by overlap
        Afresh,  ///< by its segmentation, with its own tags by overlap
        Given,   ///< `units`, as far as they lie within the sound
    };

    Node node; ///< its length is filled in
    Cut cut = Cut::Keep;
    NodeId donor{};
    std::vector<UnitPlan> units;
};

/// Renders, cuts and describes the planned nodes, in parallel, and returns the edit that puts them in place. A parent
/// or a donor that is planned too must come earlier. New nodes have their ids, from the corpus's fresh ones.
Edit rework(const EditContext& context, const std::vector<NodePlan>& plans);

/// Of `units`, which are in order of time, the one that overlaps `segment` most; null if none does.
const Unit* mostOverlapping(std::span<const Unit> units, Segment segment);

/// A node's units, in order of time.
std::vector<Unit> unitsOf(const Corpus& corpus, NodeId node);

} // namespace smalti
