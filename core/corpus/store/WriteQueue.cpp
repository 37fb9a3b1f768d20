#include "core/corpus/store/WriteQueue.h"

#include <utility>

namespace smalti {

void WriteQueue::add(Edit edit, Corpus after) {
    const std::scoped_lock lock(waitingMutex_);
    waiting_.edits.push_back(std::move(edit));
    waiting_.after = std::move(after);
}

void WriteQueue::addSurvey(const std::vector<Node>& surveyed, Corpus after) {
    const std::scoped_lock lock(waitingMutex_);
    waiting_.surveyed.insert(waiting_.surveyed.end(), surveyed.begin(), surveyed.end());
    waiting_.after = std::move(after);
}

bool WriteQueue::empty() const {
    const std::scoped_lock lock(waitingMutex_);
    return waiting_.edits.empty();
}

std::optional<std::filesystem::path> WriteQueue::write() {
    const std::scoped_lock writing(fileMutex_);
    Waiting taken;
    {
        const std::scoped_lock lock(waitingMutex_);
        if (waiting_.edits.empty()) {
            return std::nullopt;
        }
        std::swap(taken, waiting_);
    }
    try {
        file_->noteFiles(taken.surveyed);
        file_->commit(taken.edits, taken.after);
    } catch (...) {
        const std::scoped_lock lock(waitingMutex_);
        if (waiting_.edits.empty() && waiting_.surveyed.empty()) {
            waiting_.after = std::move(taken.after);
        }
        waiting_.edits.insert(waiting_.edits.begin(), std::move_iterator(taken.edits.begin()),
                              std::move_iterator(taken.edits.end()));
        throw;
    }
    return file_->backup() && !std::exchange(backupTold_, true) ? file_->backup() : std::nullopt;
}

void WriteQueue::finishReading() {
    const std::scoped_lock lock(fileMutex_);
    file_->finishReading();
}

void WriteQueue::requireWritable() {
    if (const std::unique_lock lock(fileMutex_, std::try_to_lock); lock) {
        file_->requireWritable();
    }
}

bool WriteQueue::changedElsewhere() {
    const std::unique_lock lock(fileMutex_, std::try_to_lock);
    return lock && file_->changedElsewhere();
}

} // namespace smalti
