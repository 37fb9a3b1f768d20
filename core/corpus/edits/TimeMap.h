#pragma once

#include "core/corpus/model/Corpus.h"

#include <optional>

namespace smalti {

/// How the time in a node's sound follows from the time in its file: scale × time + shift.
struct TimeMap {
    double scale = 1; ///< negative under a reverse
    double shift = 0;
    double seconds = 0; ///< the length of the node's sound
};

TimeMap timeMapOf(const Corpus& corpus, NodeId node);

/// The map of `node`, whose sound lasts `seconds`, given that of its parent if it has one.
TimeMap timeMapOf(const Node& node, const TimeMap& parent, double seconds);

/// The same stretch of the file in another sound of it. One that reached an end of its sound reaches the end of the
/// other too, which is how a last unit comes to hold an effect's tail. Nothing if it lies wholly outside.
std::optional<Segment> carrySegment(Segment segment, const TimeMap& from, const TimeMap& to);

} // namespace smalti
