#include "widgets/tools/common/PoolMenu.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/tools/common/UnitMenus.h"

#include <QMenu>

namespace smalti {
namespace {

struct PoolMenu {
    Q_DECLARE_TR_FUNCTIONS(PoolMenu)
};

void selectPool(Workspace& workspace, const UnitChoice& choice) {
    const std::vector<UnitId> units = unitsIn(workspace.corpus(), poolOf(workspace.corpus(), choice));
    if (!std::ranges::all_of(units, [&](UnitId unit) { return workspace.document.inPool(unit); })) {
        workspace.document.setFolders({});
        workspace.document.setFilter({}); // what it leaves out cannot be selected
    }
    workspace.selection.selectUnits(units);
}

} // namespace

void addPoolChoices(QMenu* menu, Workspace& workspace, ToolSession& session) {
    const auto take = [&workspace, &session](const UnitChoice& pool) {
        if (pool.empty()) {
            workspace.notices.warn(PoolMenu::tr("That has no units, so the piece keeps its pool."));
        } else {
            session.edit(PoolMenu::tr("Change Pool"), [&](Piece& piece) { piece.pool = pool; });
        }
    };
    const auto shown = static_cast<int>(workspace.document.pool().size());
    menu->addAction(PoolMenu::tr("Draw on:"))->setEnabled(false);
    menu->addAction(makeAction(menu, PoolMenu::tr("The %Ln Unit(s) Now on the &Map", nullptr, shown), {},
                               [&workspace, take] { take(unitsOnMap(workspace)); }));
    menu->actions().constLast()->setEnabled(shown > 0);
    menu->addAction(makeAction(menu, PoolMenu::tr("&All Sounds That Are Not Hidden"), {},
                               [&workspace, take] { take(allShownUnits(workspace.corpus())); }));
    addUnitChoices(menu, workspace, take);

    QMenu* others = menu->addMenu(PoolMenu::tr("The &Pool of Another Piece"));
    for (const auto& entry : workspace.corpus().pieces()) {
        if (const Shared<Piece>& other = entry.second; other->id != session.piece().id && !other->pool.empty()) {
            others->addAction(
                makeAction(others, plainMenuText(toQt(other->name)), {}, [take, other] { take(other->pool); }));
        }
    }
    others->setEnabled(!others->isEmpty());

    menu->addSeparator();
    menu->addAction(makeAction(menu, PoolMenu::tr("Select &Its Units on the Map"), "lasso",
                               [&workspace, &session] { selectPool(workspace, session.piece().pool); }));
    menu->actions().constLast()->setEnabled(!session.piece().pool.empty());
}

} // namespace smalti
