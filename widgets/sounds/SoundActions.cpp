#include "sounds/SoundActions.h"

#include "common/Controls.h"
#include "corpus/NodeEdits.h"

namespace smalti {

SoundActions::SoundActions(Workspace& workspace, QWidget* parent)
    : QObject(parent), workspace_(workspace),
      remove_(makeAction(
          this, tr("&Remove from Corpus"), "remove",
          [this] {
              workspace_.document.apply(tr("Remove Sounds"),
                                        removeNodes(workspace_.corpus(), workspace_.selection.nodes()));
          },
          QKeySequence::Delete)) {
    remove_->setShortcutContext(Qt::WidgetShortcut);
    QAction* hide = makeAction(this, tr("&Hide Selected Sounds"), {}, [this] {
        workspace_.document.apply(tr("Hide Sounds"),
                                  setHidden(workspace_.corpus(), workspace_.selection.nodes(), true));
    });
    QAction* only = makeAction(this, tr("Show &Only Selected Sounds"), {}, [this] { showOnlySelected(); });
    QAction* all = makeAction(this, tr("&Show All Sounds"), {}, [this] { showAll(); });
    auto* separator = new QAction(this);
    separator->setSeparator(true);
    all_ = {hide, only, all, separator, remove_};

    const auto enable = [this, hide, only, all] {
        for (QAction* action : {hide, only, remove_}) {
            action->setEnabled(!workspace_.selection.nodes().empty());
        }
        const std::vector<Node>& nodes = workspace_.corpus().nodes();
        all->setEnabled(std::any_of(nodes.begin(), nodes.end(), [](const Node& node) { return node.hidden; }));
    };
    enable();
    connect(&workspace.selection, &Selection::changed, this, enable);
}

std::vector<NodeId> SoundActions::everyNode() const {
    std::vector<NodeId> ids;
    for (const Node& node : workspace_.corpus().nodes()) {
        ids.push_back(node.id);
    }
    return ids;
}

void SoundActions::showOnlySelected() {
    const std::vector<NodeId>& selected = workspace_.selection.nodes();
    std::vector<NodeId> others = everyNode();
    std::erase_if(others, [&](NodeId node) { return std::binary_search(selected.begin(), selected.end(), node); });
    Edit edit = setHidden(workspace_.corpus(), others, true);
    edit.merge(setHidden(workspace_.corpus(), selected, false));
    workspace_.document.apply(tr("Hide Other Sounds"), edit);
}

void SoundActions::showAll() {
    workspace_.document.apply(tr("Show All Sounds"), setHidden(workspace_.corpus(), everyNode(), false));
}

} // namespace smalti
