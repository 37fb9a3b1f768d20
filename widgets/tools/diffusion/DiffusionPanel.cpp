#include "widgets/tools/diffusion/DiffusionPanel.h"

#include "core/audio/effects/DiffusionEffect.h"
#include "core/audio/effects/Registry.h"
#include "core/tools/diffusion/DiffusionPiece.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/tools/diffusion/LearningPlots.h"
#include "widgets/views/common/VariantActions.h"

namespace smalti {

DiffusionPanel::DiffusionPanel(Workspace& workspace)
    : ToolPanel(workspace, {tr("Diffusion"), tr("Diffusion"), {&diffusionKind()}}), view_(new DiffusionView),
      plots_(new LearningPlots) {
    addStartAction(makeChooseAction(tr("&Diffuse a File…"), tr("Choose the Sound to Diffuse")));
    addStartAction(makeUseSelectedAction(tr("Di&ffuse This Sound"), "effect"));
    addStartAction(makeUsePieceAction(tr("Diffuse a P&iece")));
    controls().controlOf("stretch").showNumberOnly();
    controls().controlOf("hop").nameTheLeast(tr("automatic"));

    QAction* toTree = makeAction(this, tr("Add as Variant"), "variants", [this] { addToTree(); });
    toTree->setToolTip(tr("Hang it under its sound in the list, as an effect that you can go on changing"));
    toTree->setEnabled(false);
    connect(&session(), &ToolSession::changed, toTree,
            [this, toTree] { toTree->setEnabled(nodeInTree().has_value()); });

    auto* body = new QHBoxLayout;
    body->addWidget(view_, 1);
    body->addWidget(plots_);
    layOut({makeButton(toTree, Qt::ToolButtonTextBesideIcon)}, body);
    addToSecondRow(makeDetailsButton("diffusion", [this](bool on) { plots_->setVisible(on); }));

    connect(&session(), &ToolSession::renderingChanged, this, &DiffusionPanel::draw);
    connect(&session(), &ToolSession::sourceChanged, this, &DiffusionPanel::draw);
    connect(view_, &DiffusionView::clicked, this, [this](bool after, double part) {
        if (const Rendering* rendering = session().rendering()) {
            const double time = part * rendering->sound->seconds();
            after ? session().player().play(time) : session().player().playSource(time);
        }
    });
    connect(&workspace.audition, &Audition::advanced, this, [this] {
        const Rendering* rendering = session().rendering();
        const std::optional<double> now = session().player().place();
        view_->setPlayhead(now && rendering != nullptr ? std::optional(*now / rendering->sound->seconds())
                                                       : std::nullopt);
    });
    draw();
}

void DiffusionPanel::takeNodes(const std::vector<NodeId>& nodes) {
    const Corpus& corpus = workspace().corpus();
    const Node& node = corpus.node(nodes.front());
    if (!node.effect || node.effect->name != kDiffusionKey) {
        ToolPanel::takeNodes(nodes);
        return;
    }
    const PieceInput parent = inputOfNode(corpus, *node.parent);
    session().start(tr("Diffuse"), nameAfter(parent, tr("diffused")), [&](Piece& piece) {
        piece.inputs = {parent};
        setSettings(piece, diffusionSettingsOf(node.effect->parameters), kDiffusionFields);
    });
}

void DiffusionPanel::takeInput(const PieceInput& input) {
    session().start(tr("Diffuse"), nameAfter(input, tr("diffused")), [&](Piece& piece) { piece.inputs = {input}; });
}

void DiffusionPanel::draw() {
    const Rendering* before = session().source();
    const Rendering* after = session().rendering();
    drawing_.abandon();
    plots_->setEnabled(after != nullptr);
    if (before == nullptr || after == nullptr) {
        view_->setSounds({}, {});
        return;
    }
    plots_->setResult(std::any_cast<std::shared_ptr<const Diffused>>(after->details),
                      settingsOf(session().piece(), kDiffusionFields));
    const auto work = [original = before->sound, diffused = after->sound](Progress&) {
        return std::pair(std::make_shared<const DrawnSound>(original), std::make_shared<const DrawnSound>(diffused));
    };
    drawing_ =
        workspace().jobs.start({}, work, [this](const auto& drawn) { view_->setSounds(drawn.first, drawn.second); });
}

std::optional<NodeId> DiffusionPanel::nodeInTree() const {
    const Corpus& corpus = workspace().corpus();
    for (const PieceInput& input : session().piece().inputs) {
        if (input.node && input.sound && corpus.findNode(*input.node) != nullptr &&
            recipeOf(corpus, *input.node).key() == input.sound->key()) {
            return input.node;
        }
    }
    return std::nullopt;
}

void DiffusionPanel::addToTree() {
    if (const std::optional<NodeId> node = nodeInTree()) {
        const EffectValues values = valuesOf(settingsOf(session().piece(), kDiffusionFields));
        growVariants(workspace(), {*node}, {.effects = {stepOf(*findEffect(kDiffusionKey), values)}});
    }
}

} // namespace smalti
