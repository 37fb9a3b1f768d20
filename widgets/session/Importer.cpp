#include "widgets/session/Importer.h"

#include "core/corpus/model/FolderEdits.h"
#include "core/corpus/model/OwnFolders.h"
#include "widgets/session/CorpusWords.h"

namespace smalti {

Importer::Importer(Document& document, Jobs& jobs, Notices& notices)
    : document_(document), jobs_(jobs), notices_(notices) {
    constexpr int kBatchMs = 250;
    batchTimer_.setInterval(kBatchMs);
    connect(&batchTimer_, &QTimer::timeout, this, [this] {
        if (!committing_.running()) {
            committing_ = commitInBackground({}, false, [] {});
        }
    });
    connect(&document.history(), &History::aboutToMove, this, [this] {
        if (busy()) {
            // Until a batch has arrived, the latest step is an earlier edit, which the user does not mean.
            if (const QUndoStack& steps = document_.history().stack();
                steps.index() == 0 || steps.command(steps.index() - 1)->id() != series_) {
                document_.history().stayPut();
            }
            stop();
            notices_.warn(tr("Undo stopped the import. Add the same folder again to carry on with it."));
        }
    });
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.opened) {
            stop();
            if (!document_.corpus().nodes().empty()) {
                setSegmentation(document_.corpus().usualSegmentation());
            }
        }
    });
}

void Importer::setSegmentation(const Segmentation& segmentation) {
    if (segmentation != segmentation_) {
        segmentation_ = segmentation;
        emit segmentationChanged();
    }
}

void Importer::add(std::vector<std::filesystem::path> paths, std::optional<Segmentation> cut) {
    enqueue({std::move(paths), {cut.value_or(segmentation_)}});
}

void Importer::addAndFinish(std::vector<std::filesystem::path> paths, std::function<Edit(const Corpus&)> finish) {
    enqueue({std::move(paths), {segmentation_}, std::move(finish)});
}

void Importer::addNew(std::vector<std::filesystem::path> folders) {
    folders = folders.empty() ? foldersInUse(document_.corpus()) : std::move(folders);
    if (folders.empty()) {
        notices_.warn(tr("This corpus remembers no folder yet. Right-click one in the Sounds list, or add it again."));
        return;
    }
    enqueue({std::move(folders), {.segmentation = segmentation_, .onlyNewOutside = ownFolders(document_.path())}});
}

void Importer::enqueue(Request request) {
    waiting_.push_back(std::move(request));
    if (!busy()) {
        startNext();
    }
}

void Importer::startNext() {
    if (waiting_.empty()) {
        stop();
        return;
    }
    arrivals_ = std::make_shared<Arrivals>();
    series_ = document_.newSeries();
    const Request request = std::move(waiting_.front());
    toRemember_ = request.paths;
    onlyNew_ = request.settings.onlyNewOutside.has_value();
    firstNewPlace_ = document_.corpus().nodes().size();
    const auto work = [corpus = document_.corpus(), request, arrivals = arrivals_](Progress& progress) {
        const ImportReport outcome =
            importSounds(corpus, request.paths, request.settings, progress, [&](NewSound sound) {
                const std::scoped_lock lock(arrivals->mutex);
                arrivals->sounds.push_back(std::move(sound));
            });
        return std::pair(outcome, progress.cancelled());
    };
    const auto done = [this, finish = request.finish](const std::pair<ImportReport, bool>& outcome) {
        batchTimer_.stop();
        committing_.abandon();
        const auto conclude = [this, finish, outcome] {
            report(outcome.first, outcome.second);
            if (finish && !outcome.second) {
                document_.apply(tr("Add Sounds"), finish(document_.corpus()), series_);
            }
            outcome.second ? stop() : startNext();
        };
        job_ = commitInBackground(tr("Analysing"), outcome.first.alreadyThere > 0, conclude).atStake(Stake::Import);
    };
    waiting_.pop_front();
    job_ = jobs_.start(tr("Analysing"), work, done, std::bind_front(&Importer::breakOff, this)).atStake(Stake::Import);
    batchTimer_.start();
    emit busyChanged();
}

void Importer::breakOff(const QString& problem) {
    committing_.abandon();
    commit(nextBatch());
    stop();
    notices_.tellWhyStopped(problem);
}

Edit Importer::Batch::editFor(const Corpus& corpus) const {
    Edit edit = addSounds(corpus, sounds);
    if (anyKnown || !sounds.empty()) {
        edit.merge(rememberFolders(corpus, toRemember, onlyNew ? Removed::StayAway : Removed::AreWanted));
    }
    return edit;
}

Importer::Batch Importer::nextBatch(bool anyKnown) const {
    const std::scoped_lock lock(arrivals_->mutex);
    return {arrivals_->sounds, toRemember_, onlyNew_, anyKnown};
}

Job Importer::commitInBackground(const QString& title, bool anyKnown, const std::function<void()>& then) {
    const auto batch = std::make_shared<const Batch>(nextBatch(anyKnown));
    const auto work = [batch, corpus = document_.corpus()](Progress&) {
        return prepareEdit(corpus, batch->editFor(corpus));
    };
    const auto done = [this, batch, then, revision = document_.revision()](PreparedEdit prepared) {
        if (revision == document_.revision() ? commit(*batch, std::move(prepared)) : commit(*batch)) {
            then();
        }
    };
    return jobs_.start(title, work, done, std::bind_front(&Importer::breakOff, this));
}

bool Importer::commit(const Batch& batch, std::optional<PreparedEdit> prepared) {
    if (batch.anyKnown || !batch.sounds.empty()) {
        toRemember_.clear();
    }
    {
        const std::scoped_lock lock(arrivals_->mutex);
        arrivals_->sounds.erase(arrivals_->sounds.begin(), arrivals_->sounds.begin() + std::ssize(batch.sounds));
    }
    const bool made = prepared ? document_.apply(tr("Add Sounds"), std::move(*prepared), series_)
                               : document_.apply(tr("Add Sounds"), batch.editFor(document_.corpus()), series_);
    if (!made) {
        stop();
    }
    return made;
}

void Importer::report(const ImportReport& report, bool cancelled) {
    QStringList summary{tr("Added %Ln sound(s).", nullptr, static_cast<int>(report.added))};
    if (cancelled) {
        summary.prepend(tr("Cancelled."));
    }
    const Corpus& corpus = document_.corpus();
    const auto isNew = [&](const auto& copy) { return corpus.nodes().placeOf(copy.first) >= firstNewPlace_; };
    if (const auto copies = static_cast<int>(std::ranges::count_if(corpus.copies(), isNew)); copies > 0) {
        summary << tr("%Ln sound(s) had the same content as another.", nullptr, copies);
    }
    if (const QString cuts = chosenCutsText(corpus, firstNewPlace_); !cuts.isEmpty()) {
        summary << tr("Cut %1.").arg(cuts);
    }
    if (onlyNew_ && report.added == 0 && !cancelled) {
        summary = {tr("There are no new sounds in the folders.")};
    } else if (report.alreadyThere > 0 && !onlyNew_) {
        summary << tr("%Ln sound(s) already in the corpus.", nullptr, static_cast<int>(report.alreadyThere));
    }
    QStringList details;
    for (const FileProblem& problem : report.skipped) {
        details << tr("Skipped %1: %2").arg(pathText(problem.path), toQt(problem.reason));
    }
    for (const FileProblem& problem : report.warnings) {
        details << tr("Warning for %1: %2").arg(pathText(problem.path), toQt(problem.reason));
    }
    if (details.size() == 1) {
        notices_.warn((summary << details.front() + '.').join(' '));
    } else if (!details.isEmpty()) {
        summary << tr("%Ln file(s) had problems.", nullptr, static_cast<int>(details.size()));
        notices_.post({.text = summary.join(' '), .details = details});
    } else if (report.added + report.alreadyThere + report.changed.size() == 0 && !cancelled && !onlyNew_) {
        notices_.warn(tr("No sound files were found there. Smalti reads WAV, AIFF, FLAC, Ogg, MP3, M4A and more."));
    } else {
        notices_.mention(summary.join(' '));
    }
}

void Importer::stop() {
    job_.abandon();
    committing_.abandon();
    waiting_.clear();
    batchTimer_.stop();
    emit busyChanged();
}

} // namespace smalti
