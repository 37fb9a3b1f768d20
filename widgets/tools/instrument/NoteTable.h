#pragma once

#include "widgets/kit/controls/HintedList.h"
#include "widgets/tools/instrument/InstrumentSession.h"

namespace smalti {

/// An instrument's notes with their pitches. A click plays the unit, and a pitch can be typed over.
class NoteTable : public HintedList<QTreeWidget> {
    Q_OBJECT

public:
    NoteTable(Workspace& workspace, InstrumentSession& session);

private:
    void showNotes();
    void correct(int row, const QString& text);

    Workspace& workspace_;
    InstrumentSession& session_;
};

} // namespace smalti
