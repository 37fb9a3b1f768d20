#pragma once

#include "core/corpus/edits/Rework.h"

namespace smalti {

/// No edit makes a unit shorter than this, in seconds.
inline constexpr double kShortestEditedUnit = 0.002;

/// How far the boundary at `time` can go. `segments` are all those of its sound.
Segment boundaryRange(std::span<const Segment> segments, double time, double soundSeconds);

/// Moves every start and end that lies at `from`, as far towards `to` as it can go.
Edit moveBoundary(const EditContext& context, NodeId node, double from, double to);
/// Cuts the unit at `time` in two, each with its tag and groups. Between units, it makes one up to the next.
Edit splitAt(const EditContext& context, NodeId node, double time);
/// Joins each run of neighbours among `units` into one, which has the tag that covered most of it.
Edit mergeUnits(const EditContext& context, std::span<const UnitId> units);

/// Cuts the nodes anew. Tags and groups follow by overlap in time.
Edit segmentAgain(const EditContext& context, std::span<const NodeId> nodes, const Segmentation& segmentation);
/// Gives each effect node among `nodes` its parent's present boundaries and tags.
Edit inheritAgain(const EditContext& context, std::span<const NodeId> nodes);

} // namespace smalti
