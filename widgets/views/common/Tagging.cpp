#include "widgets/views/common/Tagging.h"

#include "core/corpus/model/TagEdits.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/CorpusWords.h"

#include <QCoreApplication>

namespace smalti {
namespace {

struct Tagging {
    Q_DECLARE_TR_FUNCTIONS(Tagging)
};

/// Says so if there are none.
bool anyToTag(Workspace& workspace) {
    if (workspace.selection.units().empty()) {
        workspace.notices.mention(
            Tagging::tr("Select some units first: click one, or draw round several with the lasso."));
    }
    return !workspace.selection.units().empty();
}

bool giveTag(Workspace& workspace, const std::vector<UnitId>& units, const Tag& tag) {
    const auto count = static_cast<int>(units.size());
    const bool given = workspace.document.apply(Tagging::tr("Tag %Ln Unit(s)", nullptr, count),
                                                addTag(workspace.corpus(), units, tag));
    if (given) {
        workspace.notices.mention(
            Tagging::tr("Gave %1 to %Ln unit(s).", nullptr, count).arg(tagsText(workspace.corpus(), TagList(tag.id))));
    }
    return given;
}

} // namespace

void toggleTag(Workspace& workspace, TagId tag) {
    if (!anyToTag(workspace)) {
        return;
    }
    const std::vector<UnitId>& units = workspace.selection.units();
    const auto count = static_cast<int>(units.size());
    const Tag named = workspace.corpus().tag(tag);
    if (tagsOfSelection(workspace)[tag] < units.size()) {
        giveTag(workspace, units, named);
    } else if (workspace.document.apply(Tagging::tr("Untag %Ln Unit(s)", nullptr, count),
                                        takeTagAway(workspace.corpus(), units, tag))) {
        workspace.notices.mention(
            Tagging::tr("Took %1 from %Ln unit(s).", nullptr, count).arg(tagsText(workspace.corpus(), TagList(tag))));
    }
}

void untagSelection(Workspace& workspace) {
    const auto count = static_cast<int>(workspace.selection.units().size());
    if (anyToTag(workspace) &&
        workspace.document.apply(Tagging::tr("Untag %Ln Unit(s)", nullptr, count),
                                 tagUnits(workspace.corpus(), workspace.selection.units(), {}))) {
        workspace.notices.mention(Tagging::tr("Took all tags from %Ln unit(s).", nullptr, count));
    }
}

bool tagByName(Workspace& workspace, const std::vector<UnitId>& units, const QString& name) {
    Tag tag;
    if (!workspace.notices.attempt([&] { tag = tagFromText(workspace.corpus(), name.toStdString()); })) {
        return false;
    }
    if (tag.id == TagId::None) {
        workspace.notices.warn(Tagging::tr("\"%1\" stands for no tag. Press 0 to take a unit's tags away.").arg(name));
        return false;
    }
    return units.empty() ? workspace.document.apply(Tagging::tr("New Tag"), defineTag(workspace.corpus(), tag))
                         : giveTag(workspace, units, tag);
}

void tagSelectionByFolder(Workspace& workspace) {
    const auto count = static_cast<int>(workspace.selection.units().size());
    if (anyToTag(workspace) && workspace.document.apply(Tagging::tr("Tag by Folder"),
                                                        tagByFolder(workspace.corpus(), workspace.selection.units()))) {
        workspace.notices.mention(Tagging::tr("Tagged %Ln unit(s) by folder.", nullptr, count));
    }
}

std::map<TagId, std::size_t> tagsOfSelection(const Workspace& workspace) {
    return countTags(workspace.corpus(), workspace.selection.units());
}

} // namespace smalti
