#include "widgets/tools/mosaic/MosaicPanel.h"

#include "core/score/Sources.h"
#include "core/tools/perform/PerformancePieces.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/SegmentationForm.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/tools/mosaic/MosaicLanes.h"
#include "widgets/tools/mosaic/TilePanel.h"
#include "widgets/tools/mosaic/Variations.h"

#include <QCheckBox>

namespace smalti {

MosaicPanel::MosaicPanel(Workspace& workspace)
    : ToolPanel(workspace, {tr("Mosaic"), tr("Mosaic"), {&mosaicKind(), &performanceKind()}}),
      model_(new MosaicModel(workspace, session())), cut_(new SegmentationForm(tr("Cut the target"))),
      ownSearch_(new QCheckBox(tr("Choose units with the Search tab's stages"))),
      variations_(makeAction(this, tr("Render &Variations…"), {},
                             [this] { askForVariations(this->workspace(), session(), this, varying_); })),
      unlock_(makeAction(this, tr("Un&lock All Tiles"), "lock",
                         [this] { model_->edit(tr("Unlock All Tiles"), unlockAll); })),
      path_(makeAction(this, tr("Show Its Pat&h on the Map"), {}, [this] { showPath(); })) {
    addStartAction(makeChooseAction(tr("&Mosaic of a File…"), tr("Choose the Target"), Qt::CTRL | Qt::Key_M));
    addStartAction(makeUseSelectedAction(tr("Mosaic of This &Sound"), "mosaic"));
    addStartAction(makeUsePieceAction(tr("Mosaic of a Piece")));
    addPieceActions({variations_, unlock_, path_, makeSeparator(this)});
    path_->setCheckable(true);
    path_->setChecked(true);
    addOwnControls();

    auto* editor = new TileEditor(workspace, *model_);
    tilePanel_ = new TilePanel(workspace, *editor);
    auto* body = new QHBoxLayout;
    body->addWidget(new MosaicLanes(workspace, *model_, *editor), 1);
    body->addWidget(tilePanel_);
    layOut({}, body);

    connect(&session(), &ToolSession::pieceChanged, this, &MosaicPanel::follow);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.nodes && !hasSegmentation(session().piece())) {
            follow(); // it shows the corpus's
        }
    });
    follow();
}

void MosaicPanel::addOwnControls() {
    controls().controlOf(kLayers.key).nameTheLeast(coreText(kOffOrOn[0]));
    controls().controlOf(kNoRepeats.key).nameTheLeast(coreText(kOffOrOn[0]));
    controls().addToMore(ownSearch_);
    controls().addToMore(cut_);
    connect(cut_, &SegmentationForm::edited, this, [this] {
        session().edit(controls().step(), [this](Piece& piece) { setSegmentation(piece, cut_->value()); });
    });
    connect(ownSearch_, &QCheckBox::clicked, this, [this](bool own) {
        session().edit(controls().step(),
                       [&](Piece& piece) { setStages(piece, own ? workspace().search.stages() : Search()); });
    });
}

void MosaicPanel::takeInput(const PieceInput& input) {
    const Corpus& corpus = workspace().corpus();
    workspace().notices.withdraw("target");
    if (input.sound && !input.node && std::ranges::any_of(corpus.nodes(), [&](const Node& node) {
            return node.file.hash == input.sound->file.hash;
        })) {
        workspace().notices.post({.text = tr("This file is in the corpus, so it is rebuilt as itself. To leave "
                                             "its own units out, drag it from the Sounds list instead."),
                                  .isWarning = false,
                                  .topic = "target"});
    }
    session().start(tr("Make Mosaic"), nameAfter(input), [&](Piece& piece) {
        piece.inputs = {input};
        if (!hasSegmentation(piece)) {
            setSegmentation(piece, corpus.usualSegmentation());
        }
    });
}

void MosaicPanel::showSequence(const std::vector<Row>& rows) {
    session().start(tr("Make Mosaic"), tr("sequence").toStdString(), [&](Piece& piece) {
        piece.result = resultOf(EditedScore{scoreOfUnits(workspace().corpus(), rows)});
    });
    emit attentionWanted();
}

void MosaicPanel::follow() {
    const Piece& piece = session().piece();
    const EditedScore& edited = model_->edited();
    controls().setEnabled(model_->hasTarget() || !piece.result.json);
    workspace().notices.attempt([&] {
        const MosaicSettings settings = mosaicSettingsOf(piece);
        cut_->setValue(hasSegmentation(piece) ? settings.segmentation : workspace().corpus().usualSegmentation());
        ownSearch_->setChecked(!settings.stages.empty());
    });
    tilePanel_->setVisible(static_cast<bool>(piece.result.json));
    variations_->setEnabled(model_->hasTarget());
    unlock_->setEnabled(!edited.rests.empty() || std::ranges::any_of(edited.score.tiles, &Tile::locked));
    showPath();
}

void MosaicPanel::showPath() {
    std::vector<UnitId> path;
    for (const Tile& tile : model_->score().tiles) {
        if (tile.layer == 0 && !tile.muted && isVisible() && path_->isChecked()) {
            path.push_back(tile.unit);
        }
    }
    workspace().map.setPath(std::move(path));
}

void MosaicPanel::showEvent(QShowEvent* event) {
    ToolPanel::showEvent(event);
    showPath();
}

void MosaicPanel::hideEvent(QHideEvent* event) {
    ToolPanel::hideEvent(event);
    workspace().map.setPath({});
}

} // namespace smalti
