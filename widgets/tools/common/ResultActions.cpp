#include "widgets/tools/common/ResultActions.h"

#include "core/corpus/model/Destination.h"
#include "core/score/Export.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Icons.h"

#include <QClipboard>
#include <QDrag>
#include <QGuiApplication>
#include <QMimeData>
#include <QMouseEvent>
#include <QUrl>

namespace smalti {

ResultActions::ResultActions(Workspace& workspace, const QString& noun, QWidget* parent)
    : QObject(parent), workspace_(workspace), parent_(parent),
      export_(makeAction(this, tr("&Export %1…").arg(noun), "export", [this] { askAndExport(); })),
      add_(makeAction(this, tr("Add %1 to &Corpus").arg(noun), "add", [this] { addToCorpus(); })) {
    export_->setIconText(tr("Export…"));
    setResult({});
}

void ResultActions::setResult(SoundResult result) {
    if (result.sound != result_.sound) {
        dragged_.clear();
    }
    result_ = std::move(result);
    export_->setEnabled(result_.sound != nullptr);
    add_->setEnabled(result_.sound != nullptr);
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
    handle->setEnabled(export_->isEnabled());
    handle->installEventFilter(this);
    connect(export_, &QAction::enabledChanged, handle, &QWidget::setEnabled);
    return handle;
}

bool ResultActions::eventFilter(QObject* watched, QEvent* event) {
    auto* handle = qobject_cast<QToolButton*>(watched);
    if (event->type() == QEvent::MouseMove && handle != nullptr && handle->isDown() && result_.sound) {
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
    if (result_.score) {
        choices.emplace_back(FileType{tr("Reaper project"), "rpp"}, SampleFormat::Float);
        choices.emplace_back(FileType{tr("Score"), "json"}, SampleFormat::Float);
    }
    std::vector<FileType> types;
    types.reserve(choices.size());
    for (const auto& [type, format] : choices) {
        types.push_back(type);
    }
    askWhereToSave(parent_, tr("Export"), result_.name + ".wav", types,
                   [this, choices](const std::filesystem::path& path, std::size_t type) {
                       write(path, choices[type].second,
                             [this, path] { workspace_.notices.mention(tr("Exported %1").arg(pathText(path))); });
                   });
}

void ResultActions::addToCorpus() {
    workspace_.notices.attempt([this] {
        const std::filesystem::path path = newRenderPath(workspace_.document.path(), result_.name);
        write(path, SampleFormat::Pcm24, [this, path, corpus = workspace_.document.path()] {
            if (corpus == workspace_.document.path()) {
                workspace_.importer.add({path});
                workspace_.notices.post(
                    {.text = tr("The new sound's file is %1").arg(pathText(path)), .isWarning = false});
            }
        });
    });
}

QMimeData* ResultActions::asFile() {
    if (!stampOf(dragged_)) {
        dragged_ = newRenderPath(workspace_.document.path(), result_.name);
        encode(*result_.sound, dragged_);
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

std::filesystem::path newRenderPath(const std::filesystem::path& corpus, const std::string& name) {
    const std::filesystem::path folder = corpus.parent_path() / (corpus.stem().string() + " renders");
    std::error_code ignored; // writing the file gives the reason
    std::filesystem::create_directories(folder, ignored);
    return unusedPath(folder, name, "wav");
}

void ResultActions::write(const std::filesystem::path& path, SampleFormat format,
                          const std::function<void()>& written) {
    if (!result_.sound) {
        workspace_.notices.warn(tr("The sound is being made again, so nothing was written. Try again in a moment."));
        return;
    }
    Paths inUse = result_.madeFrom;
    inUse.push_back(workspace_.document.path());
    const auto work = [sound = result_.sound, score = result_.score, cache = workspace_.cache,
                       corpus = workspace_.corpus(), inUse, path, format](Progress& progress) {
        checkDestination(path, corpus, inUse);
        if (score && isScoreFormat(path)) {
            exportScore(*score, corpus, *cache, path, format, progress);
        } else {
            encode(*sound, path, format, progress);
        }
        return true;
    };
    writing_.remove_if([](const Job& job) { return !job.running(); });
    writing_.push_back(workspace_.jobs.start(tr("Writing"), work, [this, written, path, caveat = result_.caveat](bool) {
        written();
        if (!caveat.isEmpty()) {
            workspace_.notices.warn(pathText(path.filename()) + ": " + caveat);
        }
    }));
}

} // namespace smalti
