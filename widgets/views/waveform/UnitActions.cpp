#include "widgets/views/waveform/UnitActions.h"

#include "core/corpus/edits/BoundaryEdits.h"
#include "widgets/kit/controls/Controls.h"

#include <QCoreApplication>

namespace smalti {
namespace {

struct UnitEdits {
    Q_DECLARE_TR_FUNCTIONS(UnitEdits)

public:
    static void merge(Workspace& workspace) {
        const auto work = [units = workspace.selection.units()](const EditContext& context, EditTask::Notes&) {
            return mergeUnits(context, units);
        };
        workspace.editor.run(
            {.text = tr("Merge Units"), .work = work, .applied = [&workspace](const Edit& edit) {
                 std::vector<UnitId> merged;
                 merged.reserve(edit.addUnits.size());
                 for (const Unit& unit : edit.addUnits) {
                     merged.push_back(unit.id);
                 }
                 workspace.selection.selectUnits(merged);
                 if (!merged.empty()) {
                     workspace.notices.mention(
                         tr("Merged %1 units into %2.").arg(edit.removeUnits.size()).arg(merged.size()));
                 }
             }});
    }

    static void remove(Workspace& workspace) {
        const auto count = static_cast<int>(workspace.selection.units().size());
        const auto work = [units = workspace.selection.sharedUnits()](const EditContext&, EditTask::Notes&) {
            return Edit{.removeUnits = *units};
        };
        const auto applied = [&workspace, count](const Edit&) {
            workspace.notices.mention(tr("Deleted %Ln unit(s). The sound files are unchanged.", nullptr, count));
        };
        workspace.editor.runQuick({.text = tr("Delete %Ln Unit(s)", nullptr, count), .work = work, .applied = applied});
    }
};

} // namespace

UnitActions::UnitActions(Workspace& workspace, QObject* owner)
    : merge(makeAction(
          owner, UnitEdits::tr("&Merge Units"), "merge", [&workspace] { UnitEdits::merge(workspace); }, Qt::Key_M)),
      remove(makeAction(
          owner, UnitEdits::tr("&Delete Units"), "remove", [&workspace] { UnitEdits::remove(workspace); },
          QKeySequence::Delete)) {
    remove->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    const auto enable = [&workspace, merging = merge, removing = remove] {
        merging->setEnabled(workspace.selection.units().size() > 1);
        const auto count = static_cast<int>(workspace.selection.units().size());
        removing->setEnabled(count > 0);
        // The waveform shows one sound, and the selection may reach far beyond it.
        removing->setIconText(
            workspace.selection.nodes().size() > 1 ? UnitEdits::tr("Delete %Ln Unit(s)", nullptr, count) : QString());
    };
    enable();
    QObject::connect(&workspace.selection, &Selection::changed, merge, enable);
}

} // namespace smalti
