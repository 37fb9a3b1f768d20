#include "widgets/tools/common/ResultActions.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/tools/common/PieceActions.h"
#include "widgets/tools/common/RenderFolder.h"

#include <QClipboard>
#include <QDrag>
#include <QGuiApplication>
#include <QMimeData>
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
    connect(&session, &ToolSession::renderingChanged, this, [this] { dragged_.clear(); });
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
    auto* handle = new QToolButton;
    handle->setIcon(svgIcon("drag"));
    handle->setAccessibleName(tr("Drag out as a file"));
    handle->setToolTip(tr("Drag this into your DAW or a folder, as a WAV file. A click copies it"));
    handle->setCursor(Qt::OpenHandCursor);
    connect(handle, &QToolButton::clicked, this, [this] {
        workspace_.notices.attempt([this] {
            QGuiApplication::clipboard()->setMimeData(asFile());
            workspace_.notices.mention(tr("Copied as a file. Paste it into your DAW or a folder."));
        });
    });
    handle->setEnabled(false);
    handle->installEventFilter(this);
    connect(&session_, &ToolSession::changed, handle, [this, handle] { handle->setEnabled(session_.upToDate()); });
    return handle;
}

bool ResultActions::eventFilter(QObject* watched, QEvent* event) {
    auto* handle = qobject_cast<QToolButton*>(watched);
    if (event->type() == QEvent::MouseMove && handle != nullptr && handle->isDown() && session_.upToDate()) {
        handle->setDown(false);
        workspace_.notices.attempt([&] { dragOut(handle); });
        return true;
    }
    return false;
}

void ResultActions::askAndExport() {
    std::vector<std::pair<FileType, SampleFormat>> choices{
        {{tr("WAV, 24-bit"), "wav"}, SampleFormat::Pcm24},       {{tr("WAV, 16-bit"), "wav"}, SampleFormat::Pcm16},
        {{tr("WAV, 32-bit float"), "wav"}, SampleFormat::Float}, {{tr("FLAC, 24-bit"), "flac"}, SampleFormat::Pcm24},
        {{tr("FLAC, 16-bit"), "flac"}, SampleFormat::Pcm16},     {{tr("AIFF, 24-bit"), "aiff"}, SampleFormat::Pcm24},
        {{tr("AIFF, 16-bit"), "aiff"}, SampleFormat::Pcm16}};
    if (kindOf(session_.piece()).resultIsScore) {
        choices.emplace_back(FileType{tr("Reaper project"), "rpp"}, SampleFormat::Float);
        choices.emplace_back(FileType{tr("Score"), "json"}, SampleFormat::Float);
    }
    std::vector<FileType> types;
    types.reserve(choices.size());
    for (const auto& [type, format] : choices) {
        types.push_back(type);
    }
    askWhereToSave(parent_, tr("Export"), fileName() + ".wav", types,
                   [this, choices](const std::filesystem::path& path, std::size_t type) {
                       write(path, choices[type].second, Stake::File,
                             [this, path] { workspace_.notices.mention(tr("Exported %1").arg(pathText(path))); });
                   });
}

void ResultActions::addToCorpus() {
    const std::filesystem::path path = newRenderPath(workspace_.document.path(), fileName());
    write(path, SampleFormat::Pcm24, Stake::Edit, [this, path] {
        workspace_.importer.add({path});
        workspace_.notices.post({.text = tr("The new sound's file is %1").arg(pathText(path)), .isWarning = false});
    });
}

QMimeData* ResultActions::asFile() {
    if (!stampOf(dragged_)) {
        dragged_ = newRenderPath(workspace_.document.path(), fileName());
        encode(*session_.rendering()->sound, dragged_);
    }
    auto* data = new QMimeData;
    data->setUrls({QUrl::fromLocalFile(pathText(dragged_))});
    return data;
}

void ResultActions::dragOut(QWidget* source) {
    QMimeData* data = asFile();
    auto* drag = new QDrag(source);
    drag->setMimeData(data);
    drag->setPixmap(svgIcon("export").pixmap(24));
    drag->exec(Qt::CopyAction);
}

void ResultActions::write(const std::filesystem::path& path, SampleFormat format, Stake stake,
                          const std::function<void()>& written) {
    PieceExport wanted{path, format, {workspace_.document.path()}};
    if (session_.upToDate()) {
        wanted.rendered = *session_.rendering();
    }
    const auto work = [wanted](const Piece& piece, const MakeContext& context) {
        return exportPiece(piece, context, wanted);
    };
    const auto done = [this, written, path](const std::vector<std::string>& notes) {
        written();
        workspace_.notices.report(pathText(path.filename()), notes);
    };
    writing_.add(session_.run(tr("Writing %1").arg(pathText(path.filename())), work, done).atStake(stake));
}

} // namespace smalti
