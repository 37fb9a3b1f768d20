#include "widgets/tools/common/UnitChoice.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/session/CorpusWords.h"

#include <QCoreApplication>
#include <QMenu>

namespace smalti {
namespace {

struct UnitChoiceNames {
    Q_DECLARE_TR_FUNCTIONS(UnitChoiceNames)
};

} // namespace

Pool UnitChoice::within(const Corpus& corpus, Pool pool) const {
    const UnitTable& table = corpus.units();
    const Group* members = group ? corpus.findGroup(*group) : nullptr;
    RowMask kept(table.size());
    for (Row row = 0; row < kept.size(); ++row) {
        const UnitId unit = table.ids()[row];
        kept[row] = static_cast<std::uint8_t>((!tag || table.tags()[row] == *tag) &&
                                              (!group || (members != nullptr && members->contains(unit))) &&
                                              (!units || std::ranges::binary_search(*units, unit)));
    }
    pool.narrow(kept, QCoreApplication::translate("UnitChoice", "the choice \"%1\"").arg(label).toStdString());
    return pool;
}

UnitChoice selectedUnits(const Workspace& workspace) {
    const Selection& selection = workspace.selection;
    const bool oneSound = selection.wholeNodes() && selection.nodes().size() == 1;
    return {.label = oneSound ? nodeText(workspace.corpus(), selection.nodes().front())
                              : UnitChoiceNames::tr("%Ln unit(s)", nullptr, static_cast<int>(selection.units().size())),
            .units = selection.units()};
}

void addUnitChoices(QMenu* menu, const Workspace& workspace, const std::function<void(const UnitChoice&)>& chosen) {
    const auto add = [&](const QString& text, const UnitChoice& choice) {
        menu->addAction(makeAction(menu, text, {}, [chosen, choice] { chosen(choice); }));
    };
    add(UnitChoiceNames::tr("The &Selected Units"), selectedUnits(workspace));
    menu->actions().constLast()->setEnabled(!workspace.selection.units().empty());
    for (const auto& [id, tag] : workspace.corpus().tags()) {
        if (id != TagId::None) {
            add(plainMenuText(tagText(tag)), {.label = tagText(tag), .tag = id});
        }
    }
    for (const Group& group : workspace.corpus().groups()) {
        add(plainMenuText(toQt(group.name)), {.label = toQt(group.name), .group = group.name});
    }
}

} // namespace smalti
