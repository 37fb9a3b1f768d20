#include "widgets/tools/diffusion/DiffusionPanel.h"

#include "core/audio/effects/DiffusionEffect.h"
#include "core/audio/effects/Registry.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/tools/diffusion/LearningPlots.h"
#include "widgets/views/common/VariantActions.h"

#include <QMenu>

namespace smalti {

DiffusionPanel::DiffusionPanel(Workspace& workspace, std::function<std::optional<ToolInput>()> mosaic)
    : ToolPanel(workspace), mosaic_(std::move(mosaic)),
      controls_(new SettingsControls<DiffusionSettings>(workspace.document.history(), tr("Diffusion"), kDiffusionFields,
                                                        kDiffusionPresets, 3)),
      view_(new DiffusionView), plots_(new LearningPlots),
      result_(new ResultActions(workspace, tr("Diffused Sound"), this)) {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    createActions();
    controls_->controlOf("stretch").showNumberOnly();
    controls_->controlOf("hop").nameTheLeast(tr("automatic"));
    auto* menu = new QMenu(this);
    menu->addActions({choose_, useSelectedAction(), useMosaic_});
    inputButton_ = makeMenuButton({}, "down", menu);
    inputButton_->setAccessibleName(tr("Sound to diffuse"));
    addButton_ = makeButton(result_->addAction());
    auto* body = new QHBoxLayout;
    body->addWidget(view_, 1);
    body->addWidget(plots_);
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(
        makeRow({inputButton_, makeButton(playBefore_, kWithText), makeButton(playAfter_, kWithText), nullptr,
                 controls_, addButton_, result_->makeDragHandle(), makeButton(result_->exportAction())}));
    column->addLayout(body, 1);

    connect(controls_, &ToolControls::changed, this, &DiffusionPanel::make);
    connect(view_, &DiffusionView::clicked, this, &DiffusionPanel::play);
    connect(&workspace.audition, &Audition::advanced, this, [this] { view_->setPlayhead(playhead()); });
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change.opened) {
            reading_.abandon();
            input_.reset();
            clear();
        }
        follow();
    });
    follow();
}

void DiffusionPanel::createActions() {
    choose_ = makeChooseAction(tr("&Diffuse a File…"), tr("Choose the Sound to Diffuse"));
    makeUseSelectedAction(tr("Di&ffuse This Sound"), "effect");
    useMosaic_ = makeAction(this, tr("Diffuse the Mosa&ic"), "mosaic", [this] {
        if (const std::optional<ToolInput> mosaic = mosaic_()) {
            setInput(*mosaic);
            emit attentionWanted();
        } else {
            workspace().notices.warn(tr("There is no mosaic to diffuse yet. Make one in the Mosaic tab."));
        }
    });
    playBefore_ = makeAction(this, tr("Before"), "play", [this] { play(false, playhead().value_or(0)); });
    playAfter_ = makeAction(this, tr("After"), "play", [this] { playResult(); });
    addToTree_ = makeAction(this, tr("Add to Tree"), "add", [this] { addToTree(); });
    addToTree_->setToolTip(tr("Hang it under its sound in the list, as an effect that you can go on changing"));
}

void DiffusionPanel::takeFiles(const Paths& paths) {
    reading_ = readToolInput(workspace(), paths.front(), std::bind_front(&DiffusionPanel::setInput, this));
}

void DiffusionPanel::takeNodes(const std::vector<NodeId>& nodes) {
    const Node& node = workspace().corpus().node(nodes.front());
    const bool diffused = node.effect && node.effect->name == kDiffusionKey;
    if (diffused) {
        controls_->setSettings(diffusionSettingsOf(node.effect->parameters));
    }
    reading_ =
        readToolInput(workspace(), diffused ? *node.parent : node.id, std::bind_front(&DiffusionPanel::setInput, this));
}

void DiffusionPanel::setInput(const ToolInput& input) {
    const auto flip = [this, other = std::make_shared<std::optional<ToolInput>>(input)] {
        clear();
        std::swap(input_, *other);
        make();
    };
    flip();
    workspace().document.history().recordFlip(tr("Diffuse"), flip);
}

void DiffusionPanel::clear() {
    making_.abandon();
    if (playhead()) {
        workspace().audition.stop();
    }
    diffused_.reset();
    view_->setSounds({}, {});
}

void DiffusionPanel::make() {
    if (!input_) {
        follow();
        return;
    }
    const DiffusionSettings settings = controls_->settings();
    const auto work = [sound = input_->sound, settings](Progress& progress) {
        const auto made = std::make_shared<const Diffused>(diffuse(*sound, settings, progress));
        return std::tuple(made, std::make_shared<const DrawnSound>(sound),
                          std::make_shared<const DrawnSound>(SharedSound(made, &made->sound)));
    };
    const auto done = [this, settings](const auto& made) {
        const std::optional<double> now = playingAfter_ ? playhead() : std::nullopt;
        diffused_ = std::get<0>(made);
        view_->setSounds(std::get<1>(made), std::get<2>(made));
        plots_->setResult(diffused_, settings);
        if (now) {
            play(true, *now);
        }
        follow();
    };
    making_ = workspace().jobs.start(tr("Diffusing"), work, done, [this](const QString& problem) {
        if (!problem.isEmpty()) {
            workspace().notices.warn(problem);
        }
        clear();
        follow();
    });
    follow();
}

void DiffusionPanel::follow() {
    inputButton_->setText(input_ ? plainMenuText(fontMetrics().elidedText(toQt(input_->name), Qt::ElideMiddle, 130))
                                 : tr("No sound"));
    playBefore_->setEnabled(input_.has_value());
    playAfter_->setEnabled(diffused_ != nullptr);
    plots_->setVisible(diffused_ != nullptr);
    const bool inTree = input_ && input_->isIn(workspace().corpus());
    addButton_->removeAction(addButton_->defaultAction());
    addButton_->setDefaultAction(inTree ? addToTree_ : result_->addAction());
    addButton_->setToolButtonStyle(inTree ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    result_->setResult(diffused_ && !making_.running() ? SoundResult{.sound = {diffused_, &diffused_->sound},
                                                                     .name = input_->resultName(tr("diffused")),
                                                                     .madeFrom = input_->files}
                                                       : SoundResult());
}

void DiffusionPanel::addToTree() {
    growVariants(workspace(), {*input_->node},
                 {.effects = {stepOf(*findEffect(kDiffusionKey), valuesOf(controls_->settings()))}});
}

bool DiffusionPanel::playResult() {
    play(true, playhead().value_or(0));
    return diffused_ != nullptr;
}

void DiffusionPanel::play(bool after, double part) {
    playingAfter_ = after;
    if (input_ && (diffused_ || !after)) {
        input_->play(workspace(), part * input_->sound->seconds(),
                     after ? SharedSound(diffused_, &diffused_->sound) : nullptr);
    }
}

std::optional<double> DiffusionPanel::playhead() const {
    const std::optional<double> now =
        input_ ? input_->playhead(workspace(), diffused_ ? &diffused_->sound : nullptr) : std::nullopt;
    return now ? std::optional(*now / input_->sound->seconds()) : std::nullopt;
}

} // namespace smalti
