#pragma once

#include "core/tools/instrument/InstrumentPiece.h"
#include "widgets/tools/common/ToolPanel.h"

class QLineEdit;

namespace smalti {

class Keyboard;
class NoteTable;
class ResultView;
class WaveComparison;

/// Learns an instrument from pitched units, and plays any note with it.
class InstrumentPanel : public ToolPanel {
    Q_OBJECT

public:
    explicit InstrumentPanel(Workspace& workspace);

    [[nodiscard]] QAction* learnAction() const { return learn_; }

protected:
    /// One MIDI file, whose notes become the list.
    [[nodiscard]] bool wantsFiles(const Paths& paths) const override;
    void takeFiles(const Paths& paths) override;
    void takeNodes(const std::vector<NodeId>& nodes) override;
    [[nodiscard]] QStringList poolNames() const override;

private:
    [[nodiscard]] QLayout* makeBody();
    void learn();
    void fillBlendMenu(QMenu* menu);
    /// Null until it has been learned, or if it cannot be.
    [[nodiscard]] const LearnedInstrument* learned() const;
    void followPiece();
    void followModel();
    /// Stores the list as it is typed. False, with a warning, if it cannot be read.
    bool storeList();
    /// Heard and compared, but not stored unless it is `noted` in the list.
    void pressKey(int key, bool noted);
    void addListedNotes();
    void addNotes(const std::vector<double>& pitches);

    NoteTable* notes_;
    Keyboard* keyboard_;
    WaveComparison* comparison_;
    ResultView* sound_;
    QLineEdit* list_;
    QAction* learn_;
    QAction* addListed_;
    QAction* addMissing_;
    QToolButton* blend_ = nullptr;
    Job playing_;
    JobList adding_;
};

} // namespace smalti
