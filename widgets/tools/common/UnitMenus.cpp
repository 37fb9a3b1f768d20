#include "widgets/tools/common/UnitMenus.h"

#include "core/corpus/model/Groups.h"
#include "core/corpus/model/TagEdits.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/session/CorpusWords.h"

#include <QMenu>

namespace smalti {
namespace {

struct UnitMenus {
    Q_DECLARE_TR_FUNCTIONS(UnitMenus)
};

/// `ids` are in any order, and may name units that are gone.
UnitChoice choiceOfIds(const Corpus& corpus, const std::vector<UnitId>& ids, UnitChoice::Origin origin,
                       std::string name) {
    return chooseUnits(corpus, poolOf(corpus, {.units = ids}), origin, std::move(name));
}

} // namespace

UnitChoice unitsOnMap(const Workspace& workspace) {
    QStringList narrowing;
    for (const std::string& folder : workspace.document.folders()) {
        narrowing << toQt(folder).section('/', -1);
    }
    (narrowing << workspace.document.filterText().trimmed()).removeAll(QString());
    return chooseUnits(workspace.corpus(), workspace.document.pool(), UnitChoice::Origin::Map,
                       narrowing.join(", ").toStdString());
}

UnitChoice allShownUnits(const Corpus& corpus) {
    Pool pool(corpus);
    pool.dropHidden(corpus);
    return chooseUnits(corpus, pool, UnitChoice::Origin::Map);
}

UnitChoice selectedUnits(const Workspace& workspace) {
    const Selection& selection = workspace.selection;
    const bool oneSound = selection.wholeNodes() && selection.nodes().size() == 1;
    return choiceOfIds(workspace.corpus(), selection.units(),
                       oneSound ? UnitChoice::Origin::Sound : UnitChoice::Origin::Selection,
                       oneSound ? nodeText(workspace.corpus(), selection.nodes().front()).toStdString() : "");
}

UnitChoice unitsOfSounds(const Corpus& corpus, const std::vector<NodeId>& nodes) {
    UnitChoice choice{.origin = UnitChoice::Origin::Selection, .nodes = nodes};
    std::ranges::sort(choice.nodes);
    if (nodes.size() == 1) {
        choice.origin = UnitChoice::Origin::Sound;
        choice.name = nodeText(corpus, nodes.front()).toStdString();
    }
    return choice;
}

QStringList choiceTexts(const Corpus& corpus, const UnitChoice& choice) {
    const auto units = static_cast<int>(poolOf(corpus, choice).size());
    const QString count = UnitMenus::tr("%Ln unit(s)", nullptr, units);
    return {choice.name.empty() ? count : toQt(choice.name) + ", " + count, count, QLocale().toString(units)};
}

void addUnitChoices(QMenu* menu, const Workspace& workspace, const std::function<void(const UnitChoice&)>& chosen) {
    const auto add = [&](const QString& text, const std::function<UnitChoice()>& choose) {
        menu->addAction(makeAction(menu, text, {}, [chosen, choose] { chosen(choose()); }));
    };
    add(UnitMenus::tr("The &Selected Units"), [&workspace] { return selectedUnits(workspace); });
    menu->actions().constLast()->setEnabled(!workspace.selection.units().empty());
    for (const auto& entry : workspace.corpus().tags()) {
        if (const Tag& tag = entry.second; tag.id != TagId::None) {
            add(plainMenuText(tagText(tag)), [&workspace, tag] {
                const std::string filter = "tag=" + std::to_string(toNumber(tag.id));
                return chooseUnits(workspace.corpus(), poolWhere(workspace.corpus(), filter), UnitChoice::Origin::Tag,
                                   tag.name.empty() ? filter : tag.name);
            });
        }
    }
    std::vector<Tag> others = sortedGroups(workspace.corpus());
    if (!unitsWith(workspace.corpus(), TagId::Star).empty()) {
        others.insert(others.begin(), {TagId::Star});
    }
    for (const Tag& group : others) {
        add(plainMenuText(tagText(group)), [&workspace, group] {
            return choiceOfIds(workspace.corpus(), unitsWith(workspace.corpus(), group.id), UnitChoice::Origin::Group,
                               tagText(group).toStdString());
        });
    }
}

} // namespace smalti
