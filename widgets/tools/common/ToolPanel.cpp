#include "widgets/tools/common/ToolPanel.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/session/DragData.h"

#include <QDropEvent>

namespace smalti {

ToolPanel::ToolPanel(Workspace& workspace) : workspace_(workspace) {
    setAcceptDrops(true);
}

bool ToolPanel::wantsFiles(const Paths& paths) const {
    return paths.size() == 1 && stampOf(paths.front()) && paths.front().extension() != ".smalti";
}

QAction* ToolPanel::makeChooseAction(const QString& text, const QString& dialogTitle, const QKeySequence& shortcut) {
    const auto ask = [this, dialogTitle] {
        askForFile(this, dialogTitle, soundFileFilter(), [this](const std::filesystem::path& file) {
            takeFiles({file});
            emit attentionWanted();
        });
    };
    return makeAction(this, text, "open", ask, shortcut);
}

QAction* ToolPanel::makeUseSelectedAction(const QString& text, const QString& icon) {
    useSelected_ = makeAction(this, text, icon, [this] {
        takeNodes(workspace_.selection.nodes());
        emit attentionWanted();
    });
    useSelected_->setEnabled(false);
    connect(&workspace_.selection, &Selection::changed, this,
            [this] { useSelected_->setEnabled(workspace_.selection.nodes().size() == 1); });
    return useSelected_;
}

bool ToolPanel::wants(const QMimeData& dragged) const {
    return !draggedNodes(&dragged).empty() || wantsFiles(draggedPaths(&dragged));
}

void ToolPanel::dragEnterEvent(QDragEnterEvent* event) {
    if (wants(*event->mimeData())) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void ToolPanel::take(const QMimeData& dropped) {
    std::vector<NodeId> nodes = draggedNodes(&dropped);
    std::erase_if(nodes, [this](NodeId node) { return workspace_.corpus().findNode(node) == nullptr; });
    if (!nodes.empty()) {
        takeNodes(nodes);
    } else if (const Paths paths = draggedPaths(&dropped); !paths.empty()) {
        takeFiles(paths);
    }
}

void ToolPanel::dropEvent(QDropEvent* event) {
    take(*event->mimeData());
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace smalti
