#pragma once

#include "core/corpus/model/Corpus.h"

#include <span>

namespace smalti {

/// Adds the units to the group, which is made if it is new. Throws an Error for a name that filters cannot use.
Edit joinGroup(const Corpus& corpus, std::string_view name, std::span<const UnitId> units);
Edit leaveGroup(const Corpus& corpus, std::string_view name, std::span<const UnitId> units);
Edit renameGroup(const Corpus& corpus, std::string_view from, std::string_view to);
/// The units stay in the corpus.
Edit removeGroup(const Corpus& corpus, std::string_view name);

/// The members that exist, in rising order.
std::vector<UnitId> membersOf(const Corpus& corpus, const Group& group);
std::vector<std::string> groupsOf(const Corpus& corpus, UnitId unit);

} // namespace smalti
