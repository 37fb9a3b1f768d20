#include "widgets/tools/texture/TexturePanel.h"

#include "core/corpus/model/PieceEdits.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/tools/common/ResultView.h"
#include "widgets/tools/common/SpacePanel.h"
#include "widgets/tools/common/UnitMenus.h"
#include "widgets/tools/texture/TexturePlots.h"

namespace smalti {

TexturePanel::TexturePanel(Workspace& workspace)
    : ToolPanel(workspace, {tr("Texture"), tr("Texture"), {&textureKind()}}),
      references_(new ReferenceList(workspace, session())) {
    QAction* useUnits = makeAction(this, tr("Texture Like These &Units"), {}, [this] {
        emit attentionWanted();
        references_->addUnits(selectedUnits(this->workspace()));
    });
    useUnits->setEnabled(false);
    connect(&workspace.selection, &Selection::changed, this,
            [useUnits, &workspace] { useUnits->setEnabled(!workspace.selection.units().empty()); });
    addStartAction(makeChooseAction(tr("Te&xture Like a File…"), tr("Choose the Reference")));
    addStartAction(useUnits);

    QAction* copy = makeAction(this, tr("Copy as Mosaic"), "mosaic", [this] { copyAsMosaic(); });
    copy->setToolTip(tr("Make a copy whose grains can be edited in the Mosaic tab"));
    copy->setEnabled(false);
    controls().controlOf("duration").showNumberOnly();

    auto* plots = new TexturePlots;
    auto* body = new QHBoxLayout;
    body->addWidget(references_);
    auto* sound = new ResultView(workspace, session(), tr("The texture's sound"),
                                 tr("Drop sounds here, and get their blend of timbres from your own units."));
    body->addWidget(sound, 2);
    body->addWidget(plots, 3);
    auto* space = new SpacePanel(workspace, name());
    body->addWidget(space);
    layOut({makeButton(copy, Qt::ToolButtonTextBesideIcon)}, body);
    addToSecondRow(space->makeSwitch("texture"));
    addToSecondRow(makeDetailsButton("texture", [plots](bool on) { plots->setVisible(on); }));

    space->followTilesOf(session());
    connect(&session(), &ToolSession::pieceChanged, space,
            [this, space] { space->showDirectionsOf(session().piece()); });
    connect(space, &SpacePanel::edited, this, [this, space] { space->redirectPieceOf(session()); });
    connect(&session(), &ToolSession::changed, copy, [this, copy] { copy->setEnabled(session().upToDate()); });
    connect(&session(), &ToolSession::renderingChanged, plots, [this, plots] {
        const Rendering* rendering = session().rendering();
        plots->setReport(rendering != nullptr ? std::any_cast<std::optional<TextureReport>>(rendering->details)
                                              : std::nullopt);
    });
}

bool TexturePanel::wantsFiles(const Paths& paths) const {
    return !paths.empty() && paths.front().extension() != ".smalti";
}

void TexturePanel::takeNodes(const std::vector<NodeId>& nodes) {
    references_->addUnits(unitsOfSounds(workspace().corpus(), nodes));
}

void TexturePanel::copyAsMosaic() {
    Piece mosaic = blankPiece(mosaicKind());
    mosaic.name = session().piece().name;
    mosaic.result = resultOf(scoreOf(session().piece()));
    const Edit edit = addPiece(workspace().corpus(), std::move(mosaic));
    if (workspace().document.apply(tr("Copy as Mosaic"), edit)) {
        emit pieceWanted(edit.putPieces.front()->id);
    }
}

} // namespace smalti
