#include "widgets/views/common/VariantActions.h"

#include "core/audio/effects/Registry.h"
#include "core/corpus/edits/FileEdits.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/session/CorpusWords.h"

#include <QCoreApplication>
#include <QMenu>

namespace smalti {
namespace {

struct Variant {
    Q_DECLARE_TR_FUNCTIONS(Variant)
};

} // namespace

void growVariants(Workspace& workspace, const std::vector<NodeId>& nodes, const Variants& variants) {
    constexpr std::size_t kNodesPerBatch = 64;
    const std::size_t each = (1 + variants.transpositions.size()) * (1 + variants.effects.size());
    const std::size_t step = std::max<std::size_t>(1, kNodesPerBatch / each);
    const int series = workspace.document.newSeries();
    const auto made = std::make_shared<std::vector<NodeId>>();
    for (std::size_t first = 0; first < nodes.size(); first += step) {
        const std::size_t end = std::min(nodes.size(), first + step);
        const auto work = [variants, batch = std::vector(&nodes[first], nodes.data() + end)](const EditContext& context,
                                                                                             EditTask::Notes& notes) {
            std::vector<NodeId> usable;
            for (const NodeId id : batch) {
                const Node* node = context.corpus.findNode(id);
                if (node != nullptr && node->missing) {
                    notes.push_back(Variant::tr("%1 is missing, so it got no variants")
                                        .arg(lacksFile(context.corpus, *node) ? pathText(node->file.path)
                                                                              : nodeText(context.corpus, id))
                                        .toStdString());
                } else if (node != nullptr) {
                    usable.push_back(id);
                }
            }
            return addVariants(context, usable, variants);
        };
        const auto applied = [&workspace, made, last = end == nodes.size()](const Edit& edit) {
            for (const Node& node : edit.putNodes) {
                made->push_back(node.id);
            }
            if (last && made->size() == 1) {
                workspace.selection.selectNodes({made->front()}, made->front());
                workspace.audition.playNode(made->front());
            } else if (last) {
                workspace.notices.mention(
                    made->empty() ? Variant::tr("Nothing was added. To get a variant twice, duplicate it.")
                                  : Variant::tr("Added %Ln variant(s).", nullptr, static_cast<int>(made->size())));
            }
        };
        const QString status =
            nodes.size() > step ? Variant::tr("Variants of sound %1 of %2:").arg(end).arg(nodes.size()) : QString();
        workspace.editor.run({.text = Variant::tr("Add Variants"),
                              .work = work,
                              .applied = applied,
                              .series = series,
                              .status = status});
    }
}

QMenu* makeEffectMenu(Workspace& workspace, QWidget* parent) {
    auto* menu = new QMenu(Variant::tr("Add &Effect"), parent);
    menu->setIcon(svgIcon("effect"));
    for (const EffectFamily& family : effectFamilies()) {
        QMenu* submenu = menu->addMenu(coreText(family.label));
        submenu->setToolTipsVisible(true);
        for (const Effect& effect : family.effects) {
            QAction* action = makeAction(submenu, coreText(effect.label), {}, [&workspace, &effect] {
                growVariants(workspace, workspace.selection.nodes(), {.effects = {stepOf(effect)}});
            });
            action->setToolTip(coreText(effect.help));
            submenu->addAction(action);
        }
    }
    return menu;
}

} // namespace smalti
