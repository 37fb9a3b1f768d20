#pragma once

#include "core/corpus/model/Edit.h"
#include "widgets/session/Jobs.h"

#include <QUndoStack>

#include <functional>
#include <optional>

namespace smalti {

/// The undo stack. Unlike a bare QUndoStack it stays where it is when a step cannot be written to disk.
class History : public QObject {
    Q_OBJECT

public:
    /// Makes an edit and returns its inverse, or nothing if it failed.
    using Commit = std::function<std::optional<Edit>(const Edit&)>;

    /// To be called once a step has been prepared, with the way to make it.
    using Ready = std::function<void(const Commit&)>;
    /// Starts a job for a step that is too much work to make at once. For any other, the Job is not running.
    using Preparation = std::function<Job(const std::shared_ptr<const Edit>&, const Ready&)>;
    /// Told the name of a step once it has been undone or redone, which for a prepared one is later.
    using Moved = std::function<void(const QString&)>;

    History(Commit commit, Preparation prepare);

    /// Records a corpus edit that has been made. Steps in a row with the same `series` other than 0 undo as one.
    void recordEdit(const QString& text, Edit inverse, int series);

    void undo(Moved moved = {}) { ask({.undoes = true, .moved = std::move(moved)}); }
    void redo(Moved moved = {}) { ask({.undoes = false, .moved = std::move(moved)}); }
    /// In answer to aboutToMove(): this undo or redo has been spent on stopping work, and moves nothing.
    void stayPut() { stayPut_ = true; }
    void clear();
    /// Whether the edit that is being made is an undo or a redo.
    [[nodiscard]] bool moving() const { return moving_ != nullptr; }
    [[nodiscard]] const QUndoStack& stack() const { return stack_; }

signals:
    /// Work that is still adding to the latest step should stop now.
    void aboutToMove();

private:
    class Step;

    struct Move {
        bool undoes = false;
        Moved moved;
    };

    void ask(Move move);
    /// Makes the moves that wait, up to one that has to be prepared.
    void goOn();
    void makeFirst(const Commit& commit);
    void dropMoves();

    Commit commit_;
    Preparation prepare_;
    QUndoStack stack_;
    std::deque<Move> waiting_;
    Job preparing_;
    const Commit* moving_ = nullptr; ///< steps act only while this is set
    bool failed_ = false;
    bool stayPut_ = false;
};

} // namespace smalti
