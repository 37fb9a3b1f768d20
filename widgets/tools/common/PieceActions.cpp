#include "widgets/tools/common/PieceActions.h"

#include "core/corpus/model/PieceEdits.h"
#include "core/tools/registry/Kinds.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"

#include <QAction>
#include <QInputDialog>

namespace smalti {
namespace {

struct PieceActions {
    Q_DECLARE_TR_FUNCTIONS(PieceActions)
};

void askToRename(Workspace& workspace, QWidget* parent, const Piece& piece) {
    QInputDialog* dialog = makeInputDialog(parent, PieceActions::tr("Rename Piece"), PieceActions::tr("Name:"));
    dialog->setTextValue(toQt(piece.name));
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent,
                     [&workspace, id = piece.id](const QString& name) {
                         workspace.notices.attempt([&] {
                             workspace.document.apply(PieceActions::tr("Rename Piece"),
                                                      renamePiece(workspace.corpus(), id, name.toStdString()));
                         });
                     });
    dialog->open();
}

} // namespace

QList<QAction*> makePieceActions(Workspace& workspace, QWidget* owner, const std::function<PieceId()>& current) {
    const auto make = [&](const QString& text, const QString& icon, const std::function<void(const Piece&)>& act) {
        return makeAction(owner, text, icon, [&workspace, current, act] {
            if (const PieceId id = current(); workspace.corpus().pieces().contains(id)) {
                act(workspace.corpus().piece(id));
            }
        });
    };
    return {make(PieceActions::tr("&Rename…"), {}, std::bind_front(askToRename, std::ref(workspace), owner)),
            make(PieceActions::tr("D&uplicate"), "duplicate",
                 [&workspace](const Piece& piece) {
                     workspace.document.apply(PieceActions::tr("Duplicate Piece"), addPiece(workspace.corpus(), piece));
                 }),
            make(PieceActions::tr("&Delete"), "remove", [&workspace](const Piece& piece) {
                const QString done = PieceActions::tr("Deleted \"%1\". Ctrl+Z undoes it.").arg(toQt(piece.name));
                if (workspace.document.apply(PieceActions::tr("Delete Piece"), {.removePieces = {piece.id}})) {
                    workspace.notices.mention(done);
                }
            })};
}

std::string fullName(const Piece& piece) {
    const PieceKind& kind = kindOf(piece);
    const QString name = toQt(piece.name);
    const bool saysWhatItIs = kind.rendersInput || kind.compose == nullptr || name.contains(coreText(kind.label));
    return saysWhatItIs ? piece.name : piece.name + ' ' + coreText(kind.label).toStdString();
}

QString kindText(const Piece& piece) {
    const PieceKind* kind = findKind(piece.kind);
    return kind != nullptr ? coreText(kind->label) : toQt(piece.kind);
}

} // namespace smalti
