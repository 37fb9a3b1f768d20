#pragma once

#include "core/corpus/model/Corpus.h"

#include <span>

namespace smalti {

// A group is a tag that goes by its name alone, so these only find or make its id. TagEdits.h does the rest.

/// The group of that name, or else a new one that is not in the corpus yet.
Tag groupFromName(const Corpus& corpus, std::string_view name);

/// Adds the units to the group, which is made if it is new. Throws an Error for a name that filters cannot use.
Edit joinGroup(const Corpus& corpus, std::string_view name, std::span<const UnitId> units);
Edit leaveGroup(const Corpus& corpus, std::string_view name, std::span<const UnitId> units);
Edit renameGroup(const Corpus& corpus, std::string_view from, std::string_view to);
/// The units stay in the corpus.
Edit removeGroup(const Corpus& corpus, std::string_view name);

/// In order of name.
std::vector<Tag> sortedGroups(const Corpus& corpus);

/// The names of the groups among `tags`, in order.
std::vector<std::string> groupNames(const Corpus& corpus, TagList tags);

} // namespace smalti
