#pragma once

#include "core/corpus/model/Edit.h"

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

    explicit History(Commit commit);

    /// Records a corpus edit that has been made. Steps in a row with the same `series` other than 0 undo as one.
    void recordEdit(const QString& text, Edit inverse, int series);

    void undo();
    void redo();
    /// In answer to aboutToMove(): this undo or redo has been spent on stopping work, and moves nothing.
    void stayPut() { stayPut_ = true; }
    void clear() { stack_.clear(); }
    /// Whether the edit that is being made is an undo or a redo.
    [[nodiscard]] bool moving() const { return moving_; }
    [[nodiscard]] const QUndoStack& stack() const { return stack_; }

signals:
    /// Work that is still adding to the latest step should stop now.
    void aboutToMove();

private:
    class Step;

    void move(void (QUndoStack::*there)(), void (QUndoStack::*back)());

    Commit commit_;
    QUndoStack stack_;
    bool moving_ = false; ///< steps act only while this is set
    bool failed_ = false;
    bool stayPut_ = false;
};

} // namespace smalti
