#include "widgets/tools/mosaic/MosaicPair.h"

#include "core/corpus/model/PieceEdits.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"

namespace smalti {

MosaicPair::MosaicPair(Workspace& workspace, ToolSession& session, QWidget* parent)
    : QObject(parent), workspace_(workspace), session_(session),
      action_(makeAction(this, tr("Compare"), "compare", [this] { compare(); })) {
    connect(&session, &ToolSession::pieceChanged, this, &MosaicPair::follow);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (!change.pieces.empty()) {
            follow(false);
        }
    });
    follow(false);
}

std::optional<PieceId> MosaicPair::other() const {
    std::optional<PieceId> found;
    for (const auto& [id, piece] : workspace_.corpus().pieces()) {
        if (id != open_ && found != before_ && session_.shows(*piece) && piece->inputs == session_.piece().inputs) {
            found = id;
        }
    }
    return found;
}

void MosaicPair::compare() {
    if (const std::optional<PieceId> id = other()) {
        session_.open(*id);
    } else if (workspace_.document.apply(tr("Duplicate Piece"), addPiece(workspace_.corpus(), session_.piece()))) {
        workspace_.notices.mention(tr("This is now a copy. Change it, and press Compare to go to and fro."));
    }
}

void MosaicPair::follow(bool another) {
    if (another) {
        before_ = std::exchange(open_, session_.piece().id);
    }
    action_->setEnabled(!session_.piece().inputs.empty());
    const std::optional<PieceId> id = action_->isEnabled() ? other() : std::nullopt;
    action_->setToolTip(
        id ? plainTip(tr("Go over to \"%1\" at the same place").arg(toQt(workspace_.corpus().piece(*id).name)))
           : tr("Make a copy to change, and then go to and fro between the two at the same place"));
}

} // namespace smalti
