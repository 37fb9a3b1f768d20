#include "widgets/session/History.h"

#include <utility>

namespace smalti {

/// Holds whichever of an edit and its inverse is due next.
class History::Step : public QUndoCommand {
public:
    Step(History& history, const QString& text, Edit due, int series)
        : QUndoCommand(text), history_(history), due_(std::move(due)), series_(series) {}

    void undo() override { act(); }
    void redo() override { act(); }
    [[nodiscard]] const Edit& due() const { return due_; }
    [[nodiscard]] int id() const override { return series_ == 0 ? -1 : series_; }

    bool mergeWith(const QUndoCommand* other) override {
        due_.merge(static_cast<const Step*>(other)->due_);
        return true;
    }

private:
    void act() {
        if (!history_.moving()) {
            return;
        }
        if (std::optional<Edit> inverse = (*history_.moving_)(due_)) {
            due_ = std::move(*inverse);
        } else {
            history_.failed_ = true;
        }
    }

    History& history_;
    Edit due_;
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

void History::undo() {
    ask(Move::Undo);
}

void History::redo() {
    ask(Move::Redo);
}

void History::ask(Move move) {
    emit aboutToMove();
    if (!std::exchange(stayPut_, false)) {
        waiting_.push_back(move);
        goOn();
    }
}

void History::goOn() {
    while (!waiting_.empty() && !preparing_.running()) {
        const int index = stack_.index() - (waiting_.front() == Move::Undo ? 1 : 0);
        if (const auto* step = static_cast<const Step*>(stack_.command(index))) {
            preparing_ = prepare_(step->due(), [this](const Commit& commit) {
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
    const bool undoes = waiting_.front() == Move::Undo;
    waiting_.pop_front();
    moving_ = &commit;
    undoes ? stack_.undo() : stack_.redo();
    moving_ = nullptr;
    if (std::exchange(failed_, false)) {
        undoes ? stack_.redo() : stack_.undo();
        waiting_.clear();
    }
}

} // namespace smalti
