#include "widgets/session/Editor.h"

#include "core/corpus/edits/Rebase.h"

namespace smalti {

Editor::Editor(Document& document, Jobs& jobs, Notices& notices, std::shared_ptr<SoundCache> cache)
    : document_(document), jobs_(jobs), notices_(notices), cache_(std::move(cache)) {
    // What the user means to undo is the change that has yet to arrive.
    connect(&document.history(), &History::aboutToMove, this, [this] {
        if (const std::optional<QString> stopped = jobs_.dropEdits()) {
            notices_.mention(tr("Stopped: %1").arg(busy() ? tasks_.front().text : *stopped));
            dropAll();
            document_.history().stayPut();
        }
    });
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.opened) {
            jobs_.dropEdits();
            dropAll();
        }
    });
}

void Editor::run(const QString& text, const std::function<Edit(const EditContext&)>& work) {
    run({.text = text, .work = [work](const EditContext& context, EditTask::Notes&) { return work(context); }});
}

void Editor::run(EditTask task) {
    const auto superseded = [&](const EditTask& other) {
        return !task.subject.isEmpty() && other.subject == task.subject;
    };
    const bool restart = tasks_.empty() || superseded(tasks_.front());
    std::erase_if(tasks_, superseded);
    tasks_.push_back(std::move(task));
    if (restart) {
        startFirst();
    }
}

void Editor::runQuick(EditTask task) {
    isLarge(document_.corpus()) ? run(std::move(task)) : runAtOnce(task);
}

void Editor::runAtOnce(const EditTask& task) {
    Progress progress;
    EditTask::Notes notes;
    const Edit edit = task.work({document_.corpus(), *cache_, progress}, notes);
    if (document_.apply(task.text, edit, task.series) && task.applied) {
        task.applied(edit);
    }
}

void Editor::startFirst() {
    const EditTask& task = tasks_.front();
    const Corpus base = document_.corpus();
    job_ = jobs_
               .start(
                   task.status.isEmpty() ? task.text : task.status,
                   [base, work = task.work, cache = cache_](Progress& progress) {
                       Outcome outcome;
                       outcome.edit = work({base, *cache, progress}, outcome.notes);
                       progress.throwIfCancelled();
                       outcome.prepared = prepareEdit(base, outcome.edit);
                       return outcome;
                   },
                   [this, base, revision = document_.revision()](Outcome outcome) {
                       finish(base, revision, std::move(outcome));
                   },
                   [this](const QString& problem) {
                       if (problem.isEmpty()) {
                           dropAll();
                       } else {
                           notices_.warn(problem);
                           next();
                       }
                   })
               .atStake(Stake::Edit);
}

void Editor::finish(const Corpus& base, std::uint64_t revision, Outcome outcome) {
    const bool stillFits = revision == document_.revision();
    const std::optional<Edit> edit =
        stillFits ? std::move(outcome.edit) : rebase(std::move(outcome.edit), base, document_.corpus());
    if (!edit) {
        startFirst();
        return;
    }
    const EditTask task = tasks_.front();
    const bool made = stillFits ? document_.apply(task.text, std::move(outcome.prepared), task.series)
                                : document_.apply(task.text, *edit, task.series);
    if (!made) {
        dropAll();
        return;
    }
    notices_.report(task.text, outcome.notes);
    next();
    if (task.applied) {
        task.applied(*edit);
    }
}

void Editor::next() {
    tasks_.pop_front();
    if (tasks_.empty()) {
        emit idle();
    } else {
        startFirst();
    }
}

void Editor::dropAll() {
    job_.abandon();
    tasks_.clear();
    emit idle();
}

} // namespace smalti
