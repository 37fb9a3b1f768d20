#include "widgets/tools/instrument/NoteTable.h"

#include "core/audio/dsp/Pitch.h"
#include "core/tools/piece/NoteList.h"
#include "widgets/session/CorpusWords.h"

namespace smalti {

NoteTable::NoteTable(Workspace& workspace, ToolSession& session) : workspace_(workspace), session_(session) {
    setColumnCount(2);
    styleList(this, tr("Learned notes"));
    setFixedWidth(290);
    setHint(tr("Select some pitched units on the map, and press Learn."));
    setEditTriggers(QAbstractItemView::NoEditTriggers);
    const auto editPitch = [this](const QTreeWidgetItem*) { editItem(currentItem(), 1); };
    addItemAction(this, tr("Correct the Pitch"), {}, editPitch);
    addItemAction(this, tr("Leave This Note Out"), "remove", [this](const QTreeWidgetItem*) {
        editNotes(tr("Leave Note Out"), [row = currentIndex().row()](std::vector<InstrumentNote>& notes) {
            notes.erase(notes.begin() + row);
        });
    });
    connect(this, &QTreeWidget::itemActivated, this, editPitch);
    connect(this, &QTreeWidget::itemPressed, this,
            [this](QTreeWidgetItem* item) { workspace_.audition.playUnit(notes_.at(indexOfTopLevelItem(item)).unit); });
    connect(this, &QTreeWidget::itemChanged, this,
            [this](QTreeWidgetItem* item) { correct(indexOfTopLevelItem(item), item->text(1)); });
    connect(&session, &ToolSession::pieceChanged, this, &NoteTable::showNotes);
}

void NoteTable::editNotes(const QString& step, const std::function<void(std::vector<InstrumentNote>&)>& change) {
    std::vector<InstrumentNote> notes = notes_;
    change(notes);
    session_.edit(step, [&](Piece& piece) {
        piece.result = notes.empty() ? PieceResult() : resultOf(notes);
        piece.pool = notes.empty() ? UnitChoice() : piece.pool; // or it would be learned again
    });
}

void NoteTable::showNotes() {
    const QSignalBlocker blocker(this);
    try {
        notes_ = notesOf(session_.piece());
    } catch (const Error&) {
        notes_.clear(); // the session says what is wrong when it comes to render it
    }
    setRowCount(this, static_cast<int>(notes_.size()));
    for (int row = 0; row < topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = topLevelItem(row);
        const InstrumentNote& note = notes_[row];
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(0, unitText(keptName(note.source.name), note.segment.onset));
        item->setText(1, descriptorText(Descriptor::Pitch, note.hertz));
        item->setToolTip(1, tr("Double-click to correct it, with a name such as F#3 or a number of hertz"));
    }
}

void NoteTable::correct(int row, const QString& text) {
    const QString word = text.trimmed().section(' ', 0, 0);
    bool isNumber = false;
    const double number = locale().toDouble(word, &isNumber);
    workspace_.notices.attempt([&] {
        const double hertz = parsePitch((isNumber ? QString::number(number) : word).toStdString());
        editNotes(tr("Correct Pitch"), [&](std::vector<InstrumentNote>& notes) { notes.at(row).hertz = hertz; });
    });
    showNotes();
}

} // namespace smalti
