#pragma once

#include "core/tools/instrument/InstrumentPiece.h"
#include "widgets/kit/controls/HintedList.h"
#include "widgets/tools/common/ToolSession.h"

namespace smalti {

/// An instrument's notes with their pitches. A click plays the unit, and a pitch can be typed over.
class NoteTable : public HintedList<QTreeWidget> {
    Q_OBJECT

public:
    NoteTable(Workspace& workspace, ToolSession& session);

    [[nodiscard]] const std::vector<InstrumentNote>& notes() const { return notes_; }

private:
    void editNotes(const QString& step, const std::function<void(std::vector<InstrumentNote>&)>& change);
    void showNotes();
    void correct(int row, const QString& text);

    Workspace& workspace_;
    ToolSession& session_;
    std::vector<InstrumentNote> notes_;
};

} // namespace smalti
