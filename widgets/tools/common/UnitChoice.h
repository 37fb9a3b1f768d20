#pragma once

#include "widgets/session/Workspace.h"

class QMenu;

namespace smalti {

/// Some of the corpus's units, as the user named them: a tag, a group or a selection. Blank, it is all of them.
struct UnitChoice {
    QString label;
    std::optional<TagId> tag;
    std::optional<std::string> group;
    std::optional<std::vector<UnitId>> units; ///< in rising order

    /// Those of `pool` that are chosen.
    [[nodiscard]] Pool within(const Corpus& corpus, Pool pool) const;
    bool operator==(const UnitChoice&) const = default;
};

/// Adds an entry for the selected units, and for each tag and group, as they are now.
void addUnitChoices(QMenu* menu, const Workspace& workspace, const std::function<void(const UnitChoice&)>& chosen);
/// The units that are selected now.
UnitChoice selectedUnits(const Workspace& workspace);

} // namespace smalti
