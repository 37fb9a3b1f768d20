#include "mosaic/MosaicPanel.h"

#include "common/Controls.h"
#include "common/DragData.h"
#include "common/ElidedLabel.h"
#include "common/ParameterControl.h"
#include "common/SegmentationForm.h"
#include "mosaic/MosaicLanes.h"

#include <QDropEvent>
#include <QFormLayout>

namespace smalti {

MosaicPanel::MosaicPanel(Workspace& workspace)
    : workspace_(workspace), session_(new MosaicSession(workspace, this)),
      result_(new ResultActions(workspace, tr("Mosaic"), this)), status_(new ElidedLabel),
      cut_(new SegmentationForm(tr("Cut the target"))) {
    setAcceptDrops(true);
    createActions();
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeControls());
    column->addWidget(new MosaicLanes(workspace, *session_), 1);
    connect(session_, &MosaicSession::changed, this, &MosaicPanel::follow);
    connect(&workspace.selection, &Selection::changed, this,
            [this] { useSelected_->setEnabled(workspace_.selection.nodes().size() == 1); });
    follow();
}

void MosaicPanel::createActions() {
    choose_ = makeAction(
        this, tr("&Mosaic of a File…"), "open",
        [this] {
            askForFile(this, tr("Choose the Target"), soundFileFilter(), [this](const std::filesystem::path& file) {
                session_->setTarget(file);
                emit attentionWanted();
            });
        },
        Qt::CTRL | Qt::Key_M);
    useSelected_ = makeAction(this, tr("Mosaic of This &Sound"), "mosaic", [this] {
        session_->setTarget(workspace_.selection.nodes().front());
        emit attentionWanted();
    });
    useSelected_->setEnabled(false);
    playTarget_ = makeAction(this, tr("Play &Target"), "play", [this] {
        const std::optional<Peaks>& rendered = session_->rendered();
        session_->playTarget(rendered ? placeIn(rendered->sound()) : 0);
    });
    playTarget_->setIconText(tr("Target"));
    playTarget_->setToolTip(tr("Play the target. While the mosaic plays, this goes over at the same place"));
    playMosaic_ = makeAction(this, tr("&Play Mosaic"), "play", [this] { playMosaic(); });
    playMosaic_->setIconText(tr("Mosaic"));
    playMosaic_->setToolTip(tr("Play the mosaic. While the target plays, this goes over at the same place"));
    again_ = makeAction(
        this, tr("Make &Again"), "again", [this] { session_->again(); }, Qt::CTRL | Qt::Key_R);
    again_->setIconText(tr("Again"));
    again_->setToolTip(tr("Make it again from the units now on the map, with a new roll of the dice"));
    result_->exportAction()->setShortcut(Qt::CTRL | Qt::Key_E);
}

QLayout* MosaicPanel::makeControls() {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    constexpr std::size_t kMainControls = 2;
    QHBoxLayout* row =
        makeRow({makeButton(choose_), makeButton(playTarget_, kWithText), makeButton(playMosaic_, kWithText), status_});
    auto* more = new QWidget;
    QVBoxLayout* moreColumn = makeColumn(more);
    auto* moreForm = new QFormLayout;
    moreForm->setContentsMargins(9, 9, 9, 0);
    moreColumn->addLayout(moreForm);
    moreColumn->addWidget(cut_);
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        const Parameter& parameter = kMosaicFields[i].parameter;
        controls_[i] = new ParameterControl(parameter);
        connect(controls_[i], &ParameterControl::edited, this, &MosaicPanel::applyControls);
        if (i < kMainControls) {
            controls_[i]->setMaximumWidth(140);
            row->addWidget(makeLabel(coreText(parameter.label)));
            row->addWidget(controls_[i]);
            row->addSpacing(6);
        } else {
            moreForm->addRow(coreText(parameter.label), controls_[i]);
        }
    }
    connect(cut_, &SegmentationForm::edited, this, &MosaicPanel::applyControls);
    row->addWidget(makePopupButton(tr("More"), "sliders", more));
    row->addWidget(makeButton(again_, kWithText));
    row->addWidget(makeButton(result_->addAction()));
    row->addWidget(result_->makeDragHandle());
    row->addWidget(makeButton(result_->exportAction(), kWithText));
    return row;
}

QList<QAction*> MosaicPanel::makeActions() const {
    return {choose_, useSelected_, again_, playTarget_, playMosaic_, result_->addAction()};
}

bool MosaicPanel::playMosaic() {
    if (!session_->rendered()) {
        return false;
    }
    session_->playMosaic(placeIn(session_->state().target->peaks.sound()));
    return true;
}

double MosaicPanel::placeIn(const SharedSound& other) const {
    return workspace_.audition.playhead(other.get()).value_or(0);
}

void MosaicPanel::applyControls() {
    MosaicSettings settings = session_->state().settings;
    settings.segmentation = cut_->value();
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        settings.*kMosaicFields[i].member = controls_[i]->value();
    }
    if (settings != session_->state().settings || session_->busy()) {
        session_->setSettings(settings);
    }
}

void MosaicPanel::follow() {
    const MosaicState& state = session_->state();
    const std::optional<Peaks>& rendered = session_->rendered();
    if (!session_->busy()) {
        cut_->setValue(state.settings.segmentation);
        for (std::size_t i = 0; i < controls_.size(); ++i) {
            controls_[i]->setValue(state.settings.*kMosaicFields[i].member);
        }
    }
    playTarget_->setEnabled(state.target != nullptr);
    again_->setEnabled(state.target != nullptr);
    playMosaic_->setEnabled(rendered.has_value());
    if (!state.target) {
        status_->setFullText({});
        result_->setResult({});
        return;
    }
    const auto silent = static_cast<int>(session_->silentCount());
    setWarningLook(status_, silent > 0);
    status_->setFullText(
        silent > 0
            ? tr("%n tile(s) silent: filtered out or changed. Press Again to fill in.", nullptr, silent)
            : tr("%1, %n tile(s)", nullptr, static_cast<int>(state.score.tiles.size())).arg(toQt(state.target->name)));
    result_->setResult({.sound = rendered ? rendered->sound() : nullptr,
                        .name = state.target->path.stem().string().substr(0, 200) + " mosaic",
                        .caveat = silent > 0 ? status_->fullText() : QString(),
                        .madeFrom = {state.target->path}});
}

void MosaicPanel::dragEnterEvent(QDragEnterEvent* event) {
    // A folder or a corpus is no target, and goes on to the window, which adds or opens it.
    const Paths paths = draggedPaths(event->mimeData());
    if (!draggedNodes(event->mimeData()).empty() ||
        (paths.size() == 1 && stampOf(paths.front()) && paths.front().extension() != ".smalti")) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MosaicPanel::dropEvent(QDropEvent* event) {
    const std::vector<NodeId> nodes = draggedNodes(event->mimeData());
    const Paths paths = draggedPaths(event->mimeData());
    if (!nodes.empty() && workspace_.corpus().findNode(nodes.front()) != nullptr) {
        session_->setTarget(nodes.front());
    } else if (!paths.empty()) {
        session_->setTarget(paths.front());
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace smalti
