#include "widgets/session/History.h"

#include <utility>

namespace smalti {

/// Holds whichever of an edit and its inverse is due next.
class History::Step : public QUndoCommand {
public:
    Step(History& history, const QString& text, Edit due, int series)
        : QUndoCommand(text), history_(history), due_(std::make_shared<Edit>(std::move(due))), series_(series) {}

    void undo() override { act(); }
    void redo() override { act(); }
    /// For a job, which may go on reading it whatever becomes of this step.
    [[nodiscard]] std::shared_ptr<const Edit> lend() const {
        lent_ = true;
        return due_;
    }
    [[nodiscard]] int id() const override { return series_ == 0 ? -1 : series_; }

    bool mergeWith(const QUndoCommand* other) override {
        if (std::exchange(lent_, false)) {
            due_ = std::make_shared<Edit>(*due_);
        }
        due_->merge(*static_cast<const Step*>(other)->due_);
        return true;
    }

private:
    void act() {
        if (!history_.moving()) {
            return;
        }
        if (std::optional<Edit> inverse = (*history_.moving_)(*due_)) {
            due_ = std::make_shared<Edit>(std::move(*inverse));
            lent_ = false;
        } else {
            history_.failed_ = true;
        }
    }

    History& history_;
    std::shared_ptr<Edit> due_;
    mutable bool lent_ = false;
    int series_;
};

History::History(Commit commit, Preparation prepare) : commit_(std::move(commit)), prepare_(std::move(prepare)) {}

void History::recordEdit(const QString& text, Edit inverse, int series) {
    dropMoves(); // the new edit was made on the corpus as they found it
    stack_.push(new Step(*this, text, std::move(inverse), series));
}

void History::clear() {
    dropMoves();
    stack_.clear();
}

void History::dropMoves() {
    preparing_.abandon();
    waiting_.clear();
}

void History::ask(Move move) {
    emit aboutToMove();
    if (!std::exchange(stayPut_, false)) {
        waiting_.push_back(std::move(move));
        goOn();
    }
}

void History::goOn() {
    while (!waiting_.empty() && !preparing_.running()) {
        const int index = stack_.index() - (waiting_.front().undoes ? 1 : 0);
        if (const auto* step = static_cast<const Step*>(stack_.command(index))) {
            preparing_ = prepare_(step->lend(), [this](const Commit& commit) {
                makeFirst(commit);
                goOn();
            });
        }
        if (!preparing_.running()) {
            makeFirst(commit_);
        }
    }
}

void History::makeFirst(const Commit& commit) {
    const Move move = std::move(waiting_.front());
    waiting_.pop_front();
    const int before = stack_.index();
    const QString name = move.undoes ? stack_.undoText() : stack_.redoText();
    moving_ = &commit;
    move.undoes ? stack_.undo() : stack_.redo();
    moving_ = nullptr;
    if (std::exchange(failed_, false)) {
        move.undoes ? stack_.redo() : stack_.undo();
        waiting_.clear();
    } else if (move.moved && stack_.index() != before) {
        move.moved(name);
    }
}

} // namespace smalti
