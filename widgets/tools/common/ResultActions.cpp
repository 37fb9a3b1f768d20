#include "widgets/tools/common/ResultActions.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/session/ExportDialogs.h"
#include "widgets/session/RenderFolder.h"
#include "widgets/session/SpeakerBox.h"
#include "widgets/tools/common/PieceActions.h"

#include <QToolButton>

namespace smalti {

ResultActions::ResultActions(Workspace& workspace, ToolSession& session)
    : QObject(&session), workspace_(workspace), session_(session),
      export_(makeAction(this, {}, "export", [this] { askAndExport(); })),
      add_(makeAction(this, {}, "add", [this] { addToCorpus(); })) {
    export_->setIconText(tr("Export…"));
    add_->setIconText(tr("Add"));
    add_->setToolTip(tr("Add its sound to the corpus, as a new file"));
    export_->setEnabled(false);
    add_->setEnabled(false);

    connect(&session, &ToolSession::changed, this, [this] {
        const bool canWrite = hasSound(session_.piece()) && session_.problem().isEmpty();
        export_->setEnabled(canWrite);
        add_->setEnabled(canWrite);
    });
}

void ResultActions::belongTo(QWidget* parent, const QString& noun) {
    parent_ = parent;
    export_->setText(tr("&Export %1…").arg(noun));
    add_->setText(tr("Add %1 to &Corpus").arg(noun));
}

std::string ResultActions::fileName() const {
    return safeFileName(fullName(session_.piece()));
}

QWidget* ResultActions::makeDragHandle() {
    Outlet& outlet = workspace_.outlet;
    QToolButton* handle = smalti::makeDragHandle(
        tr("Drag this into your DAW or a folder, as a WAV file. A click copies it"),
        [this, &outlet](QWidget* source) { outlet.dragSound(source, session_.rendering()->sound, fileName()); },
        [this, &outlet] { outlet.copySound(session_.rendering()->sound, fileName()); });
    handle->setEnabled(false);
    connect(&session_, &ToolSession::changed, handle,
            [this, handle] { handle->setEnabled(session_.upToDate() && session_.rendering()->sound->isWhole()); });
    return handle;
}

void ResultActions::askAndExport() {
    auto* speakers = new SpeakerBox(workspace_.notices, workspace_.device.settings().speakers);
    const auto take = [this, speakers](const ChosenExport& chosen) {
        write(chosen, speakers->speakers(), Stake::File,
              [this, path = chosen.path] { workspace_.notices.mention(tr("Exported %1").arg(pathText(path))); });
    };
    const PieceKind& kind = kindOf(session_.piece());
    const OtherFormats unlessTiles = kind.writeSampler != nullptr ? OtherFormats::OfAnInstrument : OtherFormats::None;
    askWhereToExportSound(workspace_.corpus(), parent_, fileName(),
                          kind.resultIsScore ? OtherFormats::OfTiles : unlessTiles, take, {speakers->asRow()});
}

void ResultActions::addToCorpus() {
    const std::filesystem::path path = newRenderPath(workspace_.document.path(), fileName());
    write({path}, {}, Stake::Edit, [this, path] {
        workspace_.importer.add({path});
        workspace_.notices.post({.text = tr("The new sound's file is %1").arg(pathText(path)), .isWarning = false});
    });
}

void ResultActions::write(const ChosenExport& chosen, const SpeakerLayout& speakers, Stake stake,
                          const std::function<void()>& written) {
    const std::filesystem::path& path = chosen.path;
    const SoundFormat& format = chosen.format;
    PieceExport wanted{path,
                       format.samples.value_or(SampleFormat::Pcm24),
                       {workspace_.document.path()},
                       {},
                       speakers,
                       chosen.stems,
                       chosen.session};
    if (session_.upToDate() && !format.rate) {
        wanted.rendered = *session_.rendering();
    }
    const auto work = [wanted, rate = format.rate](const Piece& piece, MakeContext context) {
        context.rate = rate ? rate : context.rate;
        return exportPiece(piece, context, wanted);
    };
    const auto done = [this, written, path](const std::vector<std::string>& notes) {
        written();
        workspace_.notices.report(pathText(path.filename()), notes);
    };
    writing_.add(session_.run(tr("Writing %1").arg(pathText(path.filename())), work, done).atStake(stake));
}

} // namespace smalti
