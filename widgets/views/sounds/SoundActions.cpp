#include "widgets/views/sounds/SoundActions.h"

#include "core/corpus/edits/BoundaryEdits.h"
#include "core/corpus/edits/RoleTags.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/NodeEdits.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/views/common/VariantActions.h"
#include "widgets/views/sounds/PluginMenu.h"
#include "widgets/views/sounds/VariantsDialog.h"

#include <QMenu>

namespace smalti {

SoundActions::SoundActions(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace),
      cutAgain_(makeAction(this, tr("C&ut Again…"), "cut", [this] { emit cutWanted(); })) {
    add(makeAction(
        this, tr("Add &Variants…"), "variants", [this, window] { (new VariantsDialog(workspace_, window))->open(); },
        Qt::CTRL | Qt::Key_T));
    QMenu* effects = makeEffectMenu(workspace, window);
    auto* plugins = new PluginMenu(workspace, effects);
    connect(plugins, &PluginMenu::searchWanted, this,
            [this, window] { (new VariantsDialog(workspace_, window))->open(); });
    effects->addSeparator();
    effects->addMenu(plugins);
    add(effects->menuAction());
    addChannelMenu(window);
    addSeparator();

    add(cutAgain_, [this](const Nodes&) { return workspace_.selection.currentNode().has_value(); });
    addSlowEdit(tr("Take the Parent's &Boundaries and Tags"), tr("Inherit Boundaries"), inheritAgain,
                [this](const Nodes& nodes) {
                    return std::any_of(nodes.begin(), nodes.end(),
                                       [&](NodeId node) { return workspace_.corpus().node(node).parent.has_value(); });
                });
    QAction* roles =
        addSlowEdit(tr("&Tag Heads, Bodies and Tails"), tr("Tag Heads, Bodies and Tails"), tagHeadBodyTail);
    connect(roles, &QAction::triggered, this, [this] {
        workspace_.notices.mention(tr("Each unit now has head, body or tail as its first tag. Ctrl+Z undoes it."));
    });
    addSeparator();

    addEdit(tr("&Hide Selected Sounds"), tr("Hide Sounds"), Reach::Nodes,
            [](const Corpus& corpus, const Nodes& nodes) { return setHidden(corpus, nodes, true); });
    addEdit(tr("Show O&nly Selected Sounds"), tr("Hide Other Sounds"), Reach::Nodes, showOnly);
    const auto hiddenOnes = [](const Corpus& corpus) {
        Nodes hidden;
        for (const Node& node : corpus.nodes()) {
            if (node.hidden) {
                hidden.push_back(node.id);
            }
        }
        return hidden;
    };
    // Not worked out at each change of the selection, as the others are, since it looks at every node.
    const auto anyHidden = std::make_shared<bool>();
    QAction* showAll = addEdit(
        tr("&Show All Sounds"), tr("Show All Sounds"), Reach::Nodes,
        [hiddenOnes](const Corpus& corpus, const Nodes&) { return setHidden(corpus, hiddenOnes(corpus), false); },
        [anyHidden](const Nodes&) { return *anyHidden; });
    connect(&workspace.document, &Document::changed, showAll, [this, anyHidden, showAll](const Change& change) {
        if (change.nodes) {
            *anyHidden = std::ranges::any_of(workspace_.corpus().nodes(), &Node::hidden);
            showAll->setEnabled(*anyHidden);
        }
    });
    addSeparator();

    add(makeAction(
            this, tr("Ren&ame"), {}, [this] { emit renameWanted(); }, Qt::Key_F2),
        [](const Nodes& nodes) { return nodes.size() == 1; })
        ->setShortcutContext(Qt::WidgetShortcut);
    addEdit(tr("&Duplicate"), tr("Duplicate Sounds"), Reach::Units, duplicateNodes)->setShortcut(Qt::CTRL | Qt::Key_D);
    QAction* remove =
        addEdit(tr("&Remove Sounds from Corpus"), tr("Remove Sounds"), Reach::Units, removeNodes,
                [this](const Nodes& nodes) { return workspace_.selection.wholeNodes() && !nodes.empty(); });
    remove->setIcon(svgIcon("remove"));
    remove->setShortcut(QKeySequence::Delete);
    remove->setShortcutContext(Qt::WidgetShortcut);
}

QAction* SoundActions::add(QAction* action, const Test& enabled) {
    action->setEnabled(false);
    connect(&workspace_.selection, &Selection::changed, action, [this, action, enabled] {
        const Nodes& nodes = workspace_.selection.nodes();
        action->setEnabled(enabled ? enabled(nodes) : !nodes.empty());
    });
    all_ << action;
    return action;
}

QAction* SoundActions::addEdit(const QString& label, const QString& step, Reach reach,
                               const std::function<Edit(const Corpus&, const Nodes&)>& make, const Test& enabled) {
    const auto applied = [this, step](const Edit& edit) {
        const auto count = static_cast<int>(edit.putNodes.size() + edit.removeNodes.size());
        workspace_.notices.mention(tr("%1: %Ln sound(s). Ctrl+Z undoes it.", nullptr, count).arg(step));
    };
    const auto run = [this, step, reach, make, applied] {
        const auto work = [make, nodes = workspace_.selection.nodes()](const EditContext& context, EditTask::Notes&) {
            return make(context.corpus, nodes);
        };
        const EditTask task{.text = step, .work = work, .applied = applied};
        reach == Reach::Units ? workspace_.editor.runQuick(task) : workspace_.editor.runAtOnce(task);
    };
    return add(makeAction(this, label, {}, run), enabled);
}

QAction* SoundActions::addSlowEdit(const QString& label, const QString& step,
                                   Edit (*make)(const EditContext&, std::span<const NodeId>), const Test& enabled) {
    return add(makeAction(this, label, {},
                          [this, step, make] {
                              workspace_.editor.run(
                                  step, [make, nodes = workspace_.selection.nodes()](const EditContext& context) {
                                      return make(context, nodes);
                                  });
                          }),
               enabled);
}

void SoundActions::addChannelMenu(QWidget* window) {
    const auto firstWithMany = [this]() -> const Node* {
        for (const NodeId id : workspace_.selection.nodes()) {
            if (const Node& node = workspace_.corpus().node(id); node.file.channels > 2) {
                return &node;
            }
        }
        return nullptr;
    };
    auto* menu = new QMenu(tr("&Channels Are"), window);
    for (std::size_t i = 0; i < kChannelChoices.size(); ++i) {
        const auto choice = static_cast<ChannelChoice>(i);
        QAction* action = makeAction(menu, coreText(kChannelChoices[i].label), {}, [this, choice] {
            workspace_.editor.run(tr("Set Channels"),
                                  [choice, nodes = workspace_.selection.nodes()](const EditContext& context) {
                                      return setChannels(context, nodes, choice);
                                  });
        });
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action, [action, choice, firstWithMany] {
            const Node* node = firstWithMany();
            action->setChecked(node != nullptr && node->file.reading.channels == choice);
        });
        menu->addAction(action);
    }
    add(menu->menuAction(), [firstWithMany](const Nodes&) { return firstWithMany() != nullptr; });
}

void SoundActions::addSeparator() {
    all_ << makeSeparator(this);
}

} // namespace smalti
