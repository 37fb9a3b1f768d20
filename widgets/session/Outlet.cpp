#include "widgets/session/Outlet.h"

#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/session/DragData.h"
#include "widgets/session/ExportDialogs.h"
#include "widgets/session/RenderFolder.h"

#include <QApplication>
#include <QClipboard>
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusPendingCallWatcher>
#include <QDesktopServices>
#include <QDrag>
#include <QFileInfo>
#include <QWidget>

namespace smalti {
namespace {

FileWriter writerOfSound(const SharedSound& sound, const std::string& name) {
    return [sound, name](const std::filesystem::path& folder, Progress& progress) {
        TakenFiles files;
        takeOutSound(*sourceOfSound(sound), folder, name, files, progress);
        return files;
    };
}

/// Only ever as a copy, after which no file manager deletes the original.
Qt::DropAction carryData(QWidget* source, QMimeData* data) {
    auto* drag = new QDrag(source);
    drag->setMimeData(data);
    drag->setPixmap(svgIcon("drag").pixmap(24));
    return drag->exec(Qt::CopyAction);
}

} // namespace

Outlet::Outlet(const Document& document, const Selection& selection, Jobs& jobs, Notices& notices,
               std::shared_ptr<SoundCache> cache)
    : document_(document), selection_(selection), jobs_(jobs), notices_(notices), cache_(std::move(cache)) {
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.nodes || change.units) {
            copied_ = {};
        }
    });
}

Takeout Outlet::selected() const {
    return selection_.wholeNodes() ? Takeout{.nodes = selection_.nodes()} : Takeout{.units = selection_.units()};
}

FileWriter Outlet::writerOf(const Takeout& what, Originals originals, const SoundFormat& format) const {
    return [corpus = document_.corpus(), what, originals, format, cache = cache_](const std::filesystem::path& into,
                                                                                  Progress& progress) {
        return takeOut(corpus, what, *cache, into, originals, progress, format);
    };
}

std::filesystem::path Outlet::folder() const {
    const std::filesystem::path corpus = document_.path();
    return renderFolder(QFileInfo(pathText(corpus.parent_path())).isWritable() ? corpus
                                                                               : libraryFolder() / corpus.filename());
}

QMimeData* Outlet::promise(const FileWriter& writer) {
    // A later drag or copy may have been given the same files.
    const auto isTheLast = [outlet = QPointer(this), number = ++writes_] {
        return outlet != nullptr && outlet->writes_ == number;
    };
    return new PromisedFiles(jobs_, notices_, folder(), writer, isTheLast);
}

void Outlet::drag(QWidget* source, const Takeout& what) {
    if (what.empty()) {
        return;
    }
    const bool ready = what == copied_.first &&
                       std::ranges::all_of(copied_.second, [](const auto& path) { return stampOf(path).has_value(); });
    const bool quick = !ready && isQuickToTakeOut(document_.corpus(), what);
    QMimeData* data = quick ? promise(writerOf(what, Originals::Themselves)) : new QMimeData;
    if (ready) {
        data->setUrls(fileUrls(copied_.second));
    }
    packIds(*data, what);
    const bool taken = carryData(source, data) != Qt::IgnoreAction;
    // No other program should be kept waiting for many files, so those are written only once they were meant for one.
    if (!taken && !ready && !quick && QApplication::topLevelAt(QCursor::pos()) == nullptr) {
        notices_.mention(tr("That is a lot to write. When it is ready, drag it again or paste it."));
        copy(what);
    }
}

void Outlet::dragSound(QWidget* source, const SharedSound& sound, const std::string& name) {
    carryData(source, promise(writerOfSound(sound, name)));
}

void Outlet::write(const FileWriter& writer, const std::filesystem::path& into,
                   const std::function<void(const Paths&)>& done) {
    ++writes_;
    const auto written = [this, done, into](const TakenFiles& files) {
        done(files.all);
        notices_.report(pathText(into.filename()), files.warnings);
    };
    writing_.add(jobs_.start(tr("Writing"), std::bind_front(writer, into), written).atStake(Stake::File));
}

void Outlet::putOnClipboard(const Paths& paths) {
    auto* data = new QMimeData;
    data->setUrls(fileUrls(paths));
    // GNOME's and Xfce's file managers paste only this.
    data->setData("x-special/gnome-copied-files", "copy\n" + data->data("text/uri-list").replace('\r', "").trimmed());
    QGuiApplication::clipboard()->setMimeData(data);
    notices_.mention(
        tr("Copied %Ln file(s), to paste into your DAW or a folder.", nullptr, static_cast<int>(paths.size())));
}

void Outlet::copy(const Takeout& what) {
    write(writerOf(what, Originals::Themselves), folder(), [this, what, base = document_.corpus()](const Paths& paths) {
        const bool unchanged =
            base.freshIds() == document_.corpus().freshIds() && base.nodes() == document_.corpus().nodes();
        copied_ = {unchanged ? what : Takeout(), paths};
        putOnClipboard(paths);
    });
}

void Outlet::copySound(const SharedSound& sound, const std::string& name) {
    write(writerOfSound(sound, name), folder(), std::bind_front(&Outlet::putOnClipboard, this));
}

void Outlet::askToExport(QWidget* parent, const Takeout& what) {
    const auto chosen = [this, what](const std::filesystem::path& into, const SoundFormat& format) {
        write(writerOf(what, Originals::Copies, format), into, [this, into](const Paths& paths) {
            notices_.mention(
                tr("Wrote %Ln file(s) into %1", nullptr, static_cast<int>(paths.size())).arg(pathText(into)));
        });
    };
    askForExportFolder(document_.corpus(), parent, tr("The Folder for the Files"), chosen);
}

void showInFileManager(const std::filesystem::path& path, QObject* owner) {
    const QString service = "org.freedesktop.FileManager1";
    QDBusMessage call = QDBusMessage::createMethodCall(service, "/org/freedesktop/FileManager1", service, "ShowItems");
    call << QStringList{fileUrls({path}).constFirst().toString(QUrl::FullyEncoded)} << QString();
    const auto openFolder = [path] { QDesktopServices::openUrl(fileUrls({path.parent_path()}).constFirst()); };
    if (!QDBusConnection::sessionBus().isConnected()) {
        openFolder();
        return;
    }
    auto* answer = new QDBusPendingCallWatcher(QDBusConnection::sessionBus().asyncCall(call), owner);
    QObject::connect(answer, &QDBusPendingCallWatcher::finished, answer, [answer, openFolder] {
        if (answer->isError()) {
            openFolder();
        }
        answer->deleteLater();
    });
}

} // namespace smalti
