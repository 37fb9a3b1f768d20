#include "widgets/window/FileWatch.h"

#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/edits/Rebase.h"
#include "core/corpus/sounds/SourceSound.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/FileDialogs.h"

#include <QDateTime>

namespace smalti {
namespace {

constexpr int kSurveyMs = 3'000;
constexpr const char* kMissingTopic = "missing";

void noteProblems(EditTask::Notes& notes, const std::vector<FileProblem>& problems) {
    for (const FileProblem& problem : problems) {
        notes.push_back(problem.path.string() + ": " + problem.reason);
    }
}

} // namespace

FileWatch::FileWatch(Workspace& workspace, QWidget* window) : QObject(window), workspace_(workspace), window_(window) {
    relinking_ = makeAction(this, tr("Find &Missing Sounds…"), {}, [this] { askToRelink(); });
    renewing_ = makeAction(this, tr("Analyse Changed Files A&gain"), {}, [this] {
        analyseChanged(true);
        plugins_.updateNodes();
    });
    collecting_ = makeAction(this, tr("Co&llect Sounds beside the Corpus"), {}, [this] { collect(); });
    accepting_ = makeAction(this, tr("&Use Changed Files in Pieces"), {}, [this] { acceptChanged(); });
    actions_ = {relinking_, renewing_, accepting_, collecting_};
    enableActions();
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.opened) {
            reportedMissing_ = 0;
            taken_.clear();
            plugins_.forget();
            surveying_.abandon();
            reading_.abandon();
            searching_.abandon();
            workspace_.notices.withdraw(kMissingTopic);
            // Reading has just looked for every file, so a large corpus is first left to be drawn.
            timer_.start(isLarge(workspace_.corpus()) ? kSurveyMs / 4 : 0);
        }
        if (change.nodes || !change.pieces.empty()) {
            enableActions();
        }
    });

    connect(&timer_, &QTimer::timeout, this, &FileWatch::survey);
    timer_.start(kSurveyMs);
}

void FileWatch::enableActions() {
    const Corpus& corpus = workspace_.corpus();
    const auto anyNode = [&](bool (*test)(const Corpus&, const Node&)) {
        return std::ranges::any_of(corpus.nodes(), [&](const Node& node) { return test(corpus, node); });
    };
    relinking_->setEnabled(reportedMissing_ > 0 || anyNode(lacksFile));
    renewing_->setEnabled(anyNode(hasChanged) || plugins_.nodesAwaitUpdate());
    accepting_->setEnabled((relinking_->isEnabled() && !corpus.pieces().empty()) || plugins_.piecesAwaitUpdate());
    collecting_->setEnabled(!corpus.nodes().empty() || !corpus.pieces().empty());
}

void FileWatch::survey() {
    timer_.start(kSurveyMs);
    if (surveying_.running() || !workspace_.document.isOpen()) {
        return;
    }
    workspace_.document.checkFile();
    const auto work = [corpus = workspace_.corpus()](Progress& progress) {
        static_cast<void>(corpus.words()); // so that the first key in the filter field does not wait for them
        PluginWatch::Survey plugins = PluginWatch::survey(corpus); // first, since the nodes depend on what it finds
        return std::tuple(surveyFiles(corpus, progress), missingPieceFiles(corpus), std::move(plugins));
    };
    surveying_ = workspace_.jobs.start({}, work, [this](const auto& surveyed) {
        const auto& [nodes, goneFromPieces, plugins] = surveyed;
        workspace_.document.noteFiles(nodes);
        plugins_.takeStock(plugins);
        takeStock(goneFromPieces);
        // Less often for a large library, where looking would otherwise keep a core busy.
        constexpr std::size_t kSoundsInARound = 10'000;
        timer_.start(kSurveyMs * static_cast<int>(1 + workspace_.corpus().nodes().size() / kSoundsInARound));
    });
    readMetadata();
}

/// A corpus of the first release has none.
void FileWatch::readMetadata() {
    if (!reading_.running()) {
        reading_ = workspace_.jobs.start(
            {}, [corpus = workspace_.corpus()](Progress& progress) { return readUnreadMetadata(corpus, progress); },
            [this](const std::vector<Node>& read) { workspace_.document.noteFiles(read); });
    }
}

void FileWatch::takeStock(const std::vector<SourceFile>& goneFromPieces) {
    analyseChanged(false);
    std::vector<SourceFile> gone = missingFiles(workspace_.corpus());
    std::erase_if(gone, [](const SourceFile& file) { return stampOf(file.path).has_value(); });
    std::ranges::copy(goneFromPieces, std::back_inserter(gone));
    const std::size_t before = std::exchange(reportedMissing_, gone.size());
    enableActions();
    if (gone.empty()) {
        workspace_.notices.withdraw(kMissingTopic);
    } else if (gone.size() != before) {
        QStringList paths;
        for (const SourceFile& file : gone) {
            paths << pathText(file.path);
        }
        const auto isReplaced = [](const SourceFile& file) { return stampOf(file.path).has_value(); };
        if (std::ranges::all_of(gone, isReplaced)) {
            workspace_.notices.post({.text = tr("%Ln file(s) that pieces use now hold another sound.", nullptr,
                                                static_cast<int>(gone.size())),
                                     .topic = kMissingTopic,
                                     .details = paths,
                                     .remedyText = tr("Use the New Sound"),
                                     .remedy = [this] { acceptChanged(); }});
        } else {
            workspace_.notices.post({.text = tr("%Ln sound file(s) cannot be found. No units or tags are lost.",
                                                nullptr, static_cast<int>(gone.size())),
                                     .topic = kMissingTopic,
                                     .details = paths,
                                     .remedyText = tr("Find…"),
                                     .remedy = [this] { askToRelink(); }});
        }
    }
    // Only while there is nothing to undo or redo, since the result becomes a step of its own.
    if (gone.size() > before && workspace_.document.history().stack().count() == 0) {
        relinkFrom(workspace_.document.path().parent_path(), true);
    }
}

void FileWatch::analyseChanged(bool askedFor) {
    constexpr std::int64_t kSettleMs = 1'500; // a file that is newer than this may still be being written
    Paths paths;
    for (const SourceFile& file : missingFiles(workspace_.corpus())) {
        const std::optional<FileStamp> stamp = stampOf(file.path);
        const bool settled =
            stamp && std::abs(QDateTime::currentMSecsSinceEpoch() - stamp->modified / 1'000'000) > kSettleMs;
        if (stamp && (askedFor || (settled && taken_.emplace(file.path, stamp->size, stamp->modified).second))) {
            paths.push_back(file.path);
        }
    }
    if (paths.empty()) {
        return;
    }
    workspace_.editor.run({.text = tr("Analyse Changed Files"),
                           .work = [paths, askedFor](const EditContext& context, EditTask::Notes& notes) {
                               std::vector<FileProblem> unread;
                               Edit edit = adoptChangedFiles(context, paths, unread, askedFor);
                               noteProblems(notes, unread);
                               for (const Node& node : edit.putNodes) {
                                   const std::string note =
                                       tr("%1 has changed on disk, and was analysed again. Undo takes that back")
                                           .arg(pathText(node.file.path))
                                           .toStdString();
                                   if (std::find(notes.begin(), notes.end(), note) == notes.end()) {
                                       notes.push_back(note);
                                   }
                               }
                               return edit;
                           }});
}

void FileWatch::acceptChanged() {
    workspace_.editor.run(
        {.text = tr("Use Changed Files"),
         .work = [](const EditContext& context,
                    EditTask::Notes&) { return acceptChangesInPieces(context.corpus, context.progress); },
         .applied = [this](const Edit&) { takeStock(missingPieceFiles(workspace_.corpus())); }});
}

void FileWatch::askToRelink() {
    askForFolder(window_, tr("Search This Folder for the Missing Sounds"),
                 [this](const std::filesystem::path& folder) { relinkFrom(folder, false); });
}

void FileWatch::relinkFrom(const std::filesystem::path& folder, bool quietly) {
    const auto found = [this](const Edit& edit) {
        if (!edit.empty()) {
            workspace_.notices.mention(
                edit.putNodes.empty()
                    ? tr("%Ln piece(s) can be heard whole again.", nullptr, static_cast<int>(edit.putPieces.size()))
                    : tr("%Ln sound(s) can be heard again.", nullptr, static_cast<int>(edit.putNodes.size())));
        }
        takeStock(missingPieceFiles(workspace_.corpus()));
    };
    if (!quietly) {
        const auto work = [folder](const EditContext& context, EditTask::Notes& notes) {
            std::vector<FileProblem> unfound;
            Edit edit = relink(context.corpus, folder, context.progress, unfound);
            noteProblems(notes, unfound);
            return edit;
        };
        workspace_.editor.run({.text = tr("Find Missing Sounds"), .work = work, .applied = found});
        return;
    }
    // Not through the editor, where a corpus that lies in a huge folder would hold up the user's own edits.
    const Corpus base = workspace_.corpus();
    searching_ = workspace_.jobs.start(
        tr("Looking for sounds beside the corpus"),
        [base, folder](Progress& progress) {
            std::vector<FileProblem> unfound;
            Edit edit = relink(base, folder, progress, unfound);
            // A file that was changed in place is meant to be, even if a copy of the old one lies nearby.
            std::erase_if(edit.putNodes, [&](const Node& node) { return hasChanged(base, base.node(node.id)); });
            return edit;
        },
        [this, base, found](Edit edit) {
            const std::optional<Edit> current = rebase(std::move(edit), base, workspace_.corpus());
            if (current && workspace_.document.apply(tr("Find Missing Sounds"), *current)) {
                found(*current);
            }
        });
}

void FileWatch::collect() {
    const std::filesystem::path folder = collectionFolder(workspace_.document.path());
    const auto work = [folder](const EditContext& context, EditTask::Notes& notes) {
        std::vector<FileProblem> uncopied;
        Edit edit = collectSounds(context.corpus, folder, context.progress, uncopied);
        noteProblems(notes, uncopied);
        return edit;
    };
    workspace_.editor.run(
        {.text = tr("Collect Sounds"), .work = work, .applied = [this, folder](const Edit&) {
             workspace_.notices.post(
                 {.text =
                      tr("The corpus now uses the copies in %1. Move that folder along with it.").arg(pathText(folder)),
                  .isWarning = false});
         }});
}

} // namespace smalti
