#pragma once

#include "core/corpus/edits/Rework.h"

namespace smalti {

/// Tags the nodes' units as Stoll defines it. A *head* is a sound's first unit or holds an attack; a *tail* is the
/// last unit or comes before a head; the rest are *body*. A unit that is both is a head. The three tags are found by
/// those names, or made.
Edit tagHeadBodyTail(const EditContext& context, std::span<const NodeId> nodes);

} // namespace smalti
