#include "widgets/tools/mosaic/MosaicPanel.h"

#include "core/score/Sources.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/tools/common/Names.h"
#include "widgets/tools/mosaic/MosaicControls.h"
#include "widgets/tools/mosaic/MosaicLanes.h"
#include "widgets/tools/mosaic/TilePanel.h"
#include "widgets/tools/mosaic/Variations.h"
#include <QMenu>

namespace smalti {

MosaicPanel::MosaicPanel(Workspace& workspace)
    : ToolPanel(workspace), session_(new MosaicSession(workspace, this)),
      player_(new MosaicPlayer(workspace, *session_, this)), result_(new ResultActions(workspace, tr("Mosaic"), this)),
      warning_(new ElidedLabel) {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    createActions();
    auto* editor = new TileEditor(workspace, *session_, *player_, this);
    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMosaicMenu(menu); });
    mosaics_ = makeMenuButton({}, "down", menu);
    mosaics_->setAccessibleName(tr("Mosaics"));
    tilePanel_ = new TilePanel(workspace, *editor);
    setWarningLook(warning_, true);
    warning_->setMargin(3);

    auto* body = new QHBoxLayout;
    body->addWidget(new MosaicLanes(workspace, *session_, *player_, *editor), 1);
    body->addWidget(tilePanel_);
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeRow({mosaics_, makeButton(playTarget_, kWithText), makeButton(playMosaic_, kWithText),
                               nullptr, new MosaicControls(workspace, *session_), makeButton(again_, kWithText),
                               makeButton(result_->addAction()), result_->makeDragHandle(),
                               makeButton(result_->exportAction(), kWithText)}));
    column->addWidget(warning_);
    column->addLayout(body, 1);
    connect(session_, &MosaicSession::changed, this, &MosaicPanel::follow);
    connect(player_, &MosaicPlayer::changed, this, &MosaicPanel::follow);
    follow();
}

void MosaicPanel::createActions() {
    choose_ = makeChooseAction(tr("&Mosaic of a File…"), tr("Choose the Target"), Qt::CTRL | Qt::Key_M);
    makeUseSelectedAction(tr("Mosaic of This &Sound"), "mosaic");
    playTarget_ = makeAction(this, tr("Play &Target"), "play",
                             [this] { player_->playTarget(player_->mosaicPlayhead().value_or(0)); });
    playTarget_->setIconText(tr("Target"));
    playTarget_->setToolTip(tr("Play the target. While the mosaic plays, this goes over at the same place"));
    playMosaic_ = makeAction(this, tr("&Play Mosaic"), "play", [this] { playResult(); });
    playMosaic_->setIconText(tr("Mosaic"));
    playMosaic_->setToolTip(tr("Play the mosaic. While the target plays, this goes over at the same place"));
    again_ = makeAction(
        this, tr("Make &Again"), "again", [this] { session_->again(); }, Qt::CTRL | Qt::Key_R);
    again_->setIconText(tr("Again"));
    again_->setToolTip(tr("Roll the unlocked tiles again, from the units now on the map"));
    variations_ = makeAction(this, tr("Render &Variations…"), {},
                             [this] { askForVariations(workspace(), *session_, this, varying_); });
    path_ = makeAction(this, tr("Show Its Pat&h on the Map"), {}, [this] { showPath(); });
    path_->setCheckable(true);
    path_->setChecked(true);
    result_->exportAction()->setShortcut(Qt::CTRL | Qt::Key_E);
}

void MosaicPanel::fillMosaicMenu(QMenu* menu) {
    menu->clear();
    addNameChoices(menu, workspace().corpus().mosaics(), session_->name(),
                   [this](const std::string& name) { session_->open(name); });
    menu->addSeparator();
    menu->addActions({choose_, variations_, path_});
    if (session_->name().empty()) {
        return;
    }
    menu->addAction(makeAction(menu, tr("&Rename Mosaic…"), {}, [this] {
        askForName(this, tr("Rename Mosaic"), session_->name(),
                   [this](const std::string& name) { session_->rename(name); });
    }));
    menu->addAction(makeAction(menu, tr("&Delete Mosaic"), "remove", [this] { session_->remove(); }));
}

QList<QAction*> MosaicPanel::makeActions() const {
    return {choose_, useSelectedAction(), again_, playTarget_, playMosaic_, path_, variations_, result_->addAction()};
}

bool MosaicPanel::playResult() {
    player_->playMosaic(player_->targetPlayhead().value_or(0));
    return player_->rendered().has_value();
}

void MosaicPanel::showSequence(const std::vector<Row>& rows) {
    session_->setSequence(rows);
    emit attentionWanted();
}

Paths MosaicPanel::filesInUse() const {
    const StoredMosaic& mosaic = session_->mosaic();
    Paths files = filesOf(mosaic.score);
    if (mosaic.target) {
        files.push_back(mosaic.target->recipe.file.path);
    }
    return files;
}

std::optional<ToolInput> MosaicPanel::rendered() const {
    if (!player_->rendered()) {
        return std::nullopt;
    }
    return ToolInput{session_->name(), filesInUse(), std::nullopt, player_->rendered()->sound(), player_->cues()};
}

void MosaicPanel::follow() {
    const StoredMosaic& mosaic = session_->mosaic();
    const std::optional<Peaks>& rendered = player_->rendered();
    const QString name = toQt(session_->name());
    mosaics_->setText(name.isEmpty() ? tr("No mosaic")
                                     : plainMenuText(fontMetrics().elidedText(name, Qt::ElideMiddle, 120)));
    mosaics_->setToolTip(
        tr("The corpus's mosaics. This one has %Ln tile(s)", nullptr, static_cast<int>(mosaic.score.tiles.size())));
    tilePanel_->setVisible(!name.isEmpty());
    playTarget_->setEnabled(session_->target().has_value());
    again_->setEnabled(mosaic.target.has_value());
    variations_->setEnabled(mosaic.target.has_value());
    playMosaic_->setEnabled(rendered.has_value());
    const auto silenced = static_cast<int>(player_->silenced());
    warning_->setFullText(
        silenced > 0
            ? tr("%n tile(s) silent: filtered out, or the file is gone. Press Again to fill in.", nullptr, silenced)
            : QString());
    warning_->setVisible(silenced > 0);
    result_->setResult({.sound = rendered ? rendered->sound() : nullptr,
                        .score = player_->heard(),
                        .name = safeFileName(session_->name()) + " mosaic",
                        .caveat = warning_->fullText(),
                        .madeFrom = filesInUse()});
    showPath();
}

void MosaicPanel::showPath() {
    std::vector<UnitId> path;
    for (const Tile& tile : player_->heard().tiles) {
        if (tile.layer == 0 && !tile.muted && isVisible() && path_->isChecked()) {
            path.push_back(tile.unit);
        }
    }
    workspace().map.setPath(std::move(path));
}

void MosaicPanel::showEvent(QShowEvent* /*event*/) {
    showPath();
}

void MosaicPanel::hideEvent(QHideEvent* /*event*/) {
    workspace().map.setPath({});
}

} // namespace smalti
