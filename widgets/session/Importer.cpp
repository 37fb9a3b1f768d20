#include "widgets/session/Importer.h"

namespace smalti {

Importer::Importer(Document& document, Jobs& jobs, Notices& notices)
    : document_(document), jobs_(jobs), notices_(notices) {
    constexpr int kBatchMs = 250;
    batchTimer_.setInterval(kBatchMs);
    connect(&batchTimer_, &QTimer::timeout, this, &Importer::commitArrivals);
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
    waiting_.emplace_back(std::move(paths), cut.value_or(segmentation_));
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
    const auto work = [corpus = document_.corpus(), paths = waiting_.front().first,
                       segmentation = waiting_.front().second, arrivals = arrivals_](Progress& progress) {
        const ImportReport outcome = importSounds(corpus, paths, {segmentation}, progress, [&](NewSound sound) {
            const std::scoped_lock lock(arrivals->mutex);
            arrivals->sounds.push_back(std::move(sound));
        });
        return std::pair(outcome, progress.cancelled());
    };
    const auto done = [this](const std::pair<ImportReport, bool>& outcome) {
        if (commitArrivals()) {
            report(outcome.first, outcome.second);
            outcome.second ? stop() : startNext();
        }
    };
    waiting_.pop_front();
    job_ = jobs_
               .start(tr("Analysing"), work, done,
                      [this](const QString& problem) {
                          commitArrivals();
                          stop();
                          problem.isEmpty() ? notices_.mention(tr("Cancelled.")) : notices_.warn(problem);
                      })
               .atStake(Stake::Import);
    batchTimer_.start();
    emit busyChanged();
}

bool Importer::commitArrivals() {
    std::vector<NewSound> sounds;
    {
        const std::scoped_lock lock(arrivals_->mutex);
        sounds.swap(arrivals_->sounds);
    }
    const bool written = document_.apply(tr("Add Sounds"), addSounds(document_.corpus(), std::move(sounds)), series_);
    if (!written) {
        stop();
    }
    return written;
}

void Importer::report(const ImportReport& report, bool cancelled) {
    QStringList summary{tr("Added %n sound(s).", nullptr, static_cast<int>(report.added))};
    if (cancelled) {
        summary.prepend(tr("Cancelled."));
    }
    if (report.alreadyThere > 0) {
        summary << tr("%n sound(s) already in the corpus.", nullptr, static_cast<int>(report.alreadyThere));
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
        summary << tr("%n file(s) had problems.", nullptr, static_cast<int>(details.size()));
        notices_.post({.text = summary.join(' '), .details = details});
    } else if (report.added + report.alreadyThere + report.changed.size() == 0 && !cancelled) {
        notices_.warn(tr("No sound files were found there. Smalti reads WAV, AIFF, FLAC, Ogg, MP3, M4A and more."));
    } else {
        notices_.mention(summary.join(' '));
    }
}

void Importer::stop() {
    job_.abandon();
    waiting_.clear();
    batchTimer_.stop();
    emit busyChanged();
}

} // namespace smalti
