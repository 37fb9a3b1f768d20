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
    [[nodiscard]] int id() const override { return series_ == 0 ? -1 : series_; }

    bool mergeWith(const QUndoCommand* other) override {
        due_.merge(static_cast<const Step*>(other)->due_);
        return true;
    }

private:
    void act() {
        if (!history_.moving_) {
            return;
        }
        if (std::optional<Edit> inverse = history_.commit_(due_)) {
            due_ = std::move(*inverse);
        } else {
            history_.failed_ = true;
        }
    }

    History& history_;
    Edit due_;
    int series_;
};

History::History(Commit commit) : commit_(std::move(commit)) {}

void History::recordEdit(const QString& text, Edit inverse, int series) {
    stack_.push(new Step(*this, text, std::move(inverse), series));
}

void History::undo() {
    move(&QUndoStack::undo, &QUndoStack::redo);
}

void History::redo() {
    move(&QUndoStack::redo, &QUndoStack::undo);
}

void History::move(void (QUndoStack::*there)(), void (QUndoStack::*back)()) {
    emit aboutToMove();
    if (std::exchange(stayPut_, false)) {
        return;
    }
    moving_ = true;
    (stack_.*there)();
    moving_ = false;
    if (std::exchange(failed_, false)) {
        (stack_.*back)();
    }
}

} // namespace smalti
