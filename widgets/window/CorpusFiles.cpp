#include "widgets/window/CorpusFiles.h"

#include "core/base/system/File.h"
#include "core/corpus/model/Destination.h"
#include "core/tools/registry/DemoPieces.h"
#include "widgets/session/RenderFolder.h"
#include "widgets/window/Leaving.h"

#include <QFile>
#include <QSettings>

namespace smalti {
namespace {

namespace fs = std::filesystem;

constexpr qsizetype kMostRecent = 8;
constexpr const char* kOpenCorpusKey = "openCorpus";

void remember(const fs::path& path) {
    QSettings settings;
    QStringList paths = settings.value("recent").toStringList();
    paths.removeAll(pathText(path));
    paths.prepend(pathText(path));
    settings.setValue("recent", paths.mid(0, kMostRecent));
    settings.setValue(kOpenCorpusKey, QByteArray::fromStdString(path.native()));
}

} // namespace

CorpusFiles::CorpusFiles(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window) {
    connect(&workspace.document, &Document::reloadWanted, this, [this] { open(workspace_.document.path()); });
}

void CorpusFiles::take(Paths paths) {
    const auto isCorpus = [](const fs::path& path) { return path.extension() == ".smalti"; };
    if (const auto corpus = std::find_if(paths.begin(), paths.end(), isCorpus); corpus != paths.end()) {
        const fs::path chosen = std::move(*corpus);
        paths.erase(corpus);
        std::erase_if(paths, isCorpus);
        open(chosen, paths);
    } else if (opening_.running()) {
        addAfterOpening_.insert(addAfterOpening_.end(), paths.begin(), paths.end());
    } else if (workspace_.document.isOpen()) {
        workspace_.importer.add(std::move(paths));
    } else if (!paths.empty()) {
        std::error_code error;
        const fs::path first = resolvedPath(paths.front());
        if (fs::exists(first, error)) {
            startCorpusFor(fs::is_directory(first, error) && first.has_filename() ? first : first.parent_path(), paths);
        } else {
            workspace_.notices.warn(tr("%1: there is no such file or folder.").arg(pathText(paths.front())));
        }
    }
}

void CorpusFiles::withCorpusFor(const fs::path& source, const std::function<void()>& action) {
    if (workspace_.document.isOpen()) {
        action();
    } else {
        startCorpusFor(resolvedPath(source).replace_extension(), {}, action);
    }
}

void CorpusFiles::leave(const std::function<void()>& then) {
    workspace_.document.isOpen() ? leaveWhenFinished(workspace_, window_, tr("&Close Anyway"), then) : then();
}

void CorpusFiles::close() {
    leave([this] {
        QSettings().setValue(kOpenCorpusKey, QByteArray());
        workspace_.document.setFile({});
    });
}

void CorpusFiles::openLast() {
    // The first release kept only the list of recent ones.
    const QByteArray latest = QFile::encodeName(QSettings().value("recent").toStringList().value(0));
    if (const fs::path last = QSettings().value(kOpenCorpusKey, latest).toByteArray().toStdString(); stampOf(last)) {
        open(last);
    }
}

void CorpusFiles::open(const fs::path& path, const Paths& thenAdd, const std::function<void()>& then) {
    leave([this, path, thenAdd, then] { read(path, thenAdd, then); });
}

void CorpusFiles::read(const fs::path& path, const Paths& thenAdd, const std::function<void()>& then) {
    addAfterOpening_ = thenAdd;
    isNew_ = false;
    opening_ = workspace_.jobs.start(
        tr("Opening"),
        [path](Progress&) {
            auto file = std::make_unique<CorpusFile>(path, Haste::ShowSoon);
            file->corpus().workOutOverview(); // here rather than on the GUI thread
            return file;
        },
        [this, then](std::unique_ptr<CorpusFile> file) {
            remember(file->path());
            workspace_.document.setFile(std::move(file));
            if (isNew_) {
                workspace_.notices.post(
                    {.text = tr("Your work is saved as you go, in %1").arg(pathText(workspace_.document.path())),
                     .isWarning = false,
                     .topic = kWelcomeTopic});
            }
            if (!addAfterOpening_.empty()) {
                workspace_.importer.add(std::exchange(addAfterOpening_, {}));
            }
            if (then) {
                then();
            }
        });
}

void CorpusFiles::create(const fs::path& path, const Paths& thenAdd, const std::function<void()>& then) {
    leave([this, path, thenAdd, then] {
        if (workspace_.notices.attempt([&] { CorpusFile::create(path); })) {
            ViewMemory::forget(path);
            read(path, thenAdd, then);
            isNew_ = true;
        }
    });
}

void CorpusFiles::startCorpusFor(const fs::path& source, const Paths& thenAdd, const std::function<void()>& then) {
    // The same folder leads to the same corpus again, with its tags, rather than to a second one.
    const QString key = "corpusOfFolder/" + toQt(hashOfText(source.string()));
    if (const fs::path known = toPath(QSettings().value(key).toString()); stampOf(known)) {
        open(known, thenAdd, then);
        return;
    }
    const std::string name = source.has_filename() ? safeFileName(pathText(source.filename()).toStdString()) : "Corpus";
    const fs::path path = unusedPath(libraryFolder(), name, "smalti");
    QSettings().setValue(key, pathText(path));
    create(path, thenAdd, then);
}

void CorpusFiles::openDemo() {
    const fs::path sounds = SMALTI_DEMO_SOUNDS;
    if (std::error_code error; !fs::is_directory(sounds, error)) {
        workspace_.notices.warn(
            tr("The demo sounds are not in %1. Install the package sonic-pi-samples.").arg(pathText(sounds)));
        return;
    }
    const fs::path path = libraryFolder() / "Smalti Demo.smalti";
    const auto fill = [this, sounds] {
        // Once the demo has sounds it is the user's own, and those that were removed stay away.
        if (workspace_.corpus().nodes().empty()) {
            workspace_.importer.addAndFinish({sounds}, [this](const Corpus& corpus) {
                emit demoFilled();
                return addDemoPieces(corpus);
            });
        }
    };
    stampOf(path) ? open(path, {}, fill) : create(path, {}, fill);
}

void CorpusFiles::askForCorpusName(const QString& title, const fs::path& suggested,
                                   const std::function<void(const fs::path&)>& chosen) {
    askWhereToSave(window_, title, suggested, {{tr("Smalti corpus"), "smalti"}},
                   [this, chosen](const fs::path& path, std::size_t) {
                       if (workspace_.notices.attempt([&] {
                               checkDestination(path, workspace_.corpus(), std::array{workspace_.document.path()});
                           })) {
                           chosen(path);
                       }
                   });
}

void CorpusFiles::askToCreate() {
    askForCorpusName(tr("New Corpus"), unusedPath(libraryFolder(), tr("Untitled").toStdString(), "smalti"),
                     [this](const fs::path& path) { create(path, {}); });
}

void CorpusFiles::askToSaveCopy() {
    const fs::path own = workspace_.document.path();
    askForCorpusName(tr("Save a Copy"), unusedPath(own.parent_path(), own.stem().string() + " copy", "smalti"),
                     [this](const fs::path& path) {
                         const auto work = [path, corpus = workspace_.corpus()](Progress&) {
                             CorpusFile::create(path, corpus);
                             return path;
                         };
                         copying_.add(workspace_.jobs
                                          .start(tr("Saving a copy"), work,
                                                 [this](const fs::path& copy) {
                                                     workspace_.notices.mention(
                                                         tr("Saved a copy as %1").arg(pathText(copy)));
                                                 })
                                          .atStake(Stake::File));
                     });
}

void CorpusFiles::askToOpen() {
    askForFile(window_, tr("Open Corpus"), tr("Smalti corpus (*.smalti);;All files (*)"),
               [this](const fs::path& path) { open(path); });
}

void CorpusFiles::askToAddFiles() {
    askForFiles(window_, tr("Add Sounds"), soundFileFilter(), [this](Paths paths) { take(std::move(paths)); });
}

void CorpusFiles::askToAddFolder() {
    askForFolder(window_, tr("Add a Folder of Sounds"), [this](const fs::path& folder) { take({folder}); });
}

Paths CorpusFiles::recent() {
    Paths paths;
    for (const QString& text : QSettings().value("recent").toStringList()) {
        if (stampOf(toPath(text))) {
            paths.push_back(toPath(text));
        }
    }
    return paths;
}

} // namespace smalti
