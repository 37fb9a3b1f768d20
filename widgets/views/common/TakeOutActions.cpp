#include "widgets/views/common/TakeOutActions.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/views/common/SamplerExport.h"

#include <QAction>
#include <QCoreApplication>

namespace smalti {
namespace {

struct TakeOutActions {
    Q_DECLARE_TR_FUNCTIONS(TakeOutActions)
};

/// The file of the sound whose waveform is shown, if that is selected; or else of the first that is.
std::filesystem::path placeOfSelection(const Workspace& workspace) {
    const Corpus& corpus = workspace.corpus();
    const std::vector<NodeId>& nodes = workspace.selection.nodes();
    const NodeId current = workspace.selection.currentNode().value_or(NodeId{});
    return corpus.node(std::ranges::binary_search(nodes, current) ? current : nodes.front()).file.path;
}

} // namespace

QList<QAction*> makeTakeOutActions(Workspace& workspace, QWidget* window) {
    Outlet& outlet = workspace.outlet;
    QList<QAction*> actions{
        makeAction(
            window, TakeOutActions::tr("&Copy as Files"), "duplicate", [&outlet] { outlet.copy(outlet.selected()); },
            QKeySequence::Copy),
        makeAction(
            window, TakeOutActions::tr("&Export as Files…"), "export",
            [&outlet, window] { outlet.askToExport(window, outlet.selected()); }, Qt::CTRL | Qt::SHIFT | Qt::Key_E),
        makeSamplerAction(workspace, window),
        makeAction(window, TakeOutActions::tr("Show in &File Manager"), "folder",
                   [&workspace, window] { showInFileManager(placeOfSelection(workspace), window); })};
    for (QAction* action : actions) {
        action->setEnabled(false);
        QObject::connect(&workspace.selection, &Selection::changed, action,
                         [&workspace, action] { action->setEnabled(!workspace.selection.nodes().empty()); });
    }
    return actions;
}

} // namespace smalti
