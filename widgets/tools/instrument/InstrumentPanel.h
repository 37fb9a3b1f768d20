#pragma once

#include "core/tools/instrument/Playing.h"
#include "widgets/tools/common/ResultActions.h"
#include "widgets/tools/common/ToolControls.h"
#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/instrument/InstrumentSession.h"

class QLineEdit;
class QMenu;

namespace smalti {

class Keyboard;
class WaveComparison;

/// Learns an instrument from pitched units, and plays any note with it.
class InstrumentPanel : public ToolPanel {
    Q_OBJECT

public:
    explicit InstrumentPanel(Workspace& workspace);

    [[nodiscard]] QList<QAction*> makeActions() const override { return {learn_}; }
    [[nodiscard]] QList<QAction*> exportActions() const override { return {result_->exportAction()}; }
    [[nodiscard]] QAction* learnAction() const { return learn_; }
    bool playResult() override;
    [[nodiscard]] bool needsRoom() const override { return true; }

protected:
    void takeFiles(const Paths& /*paths*/) override {}
    [[nodiscard]] bool wantsFiles(const Paths& /*paths*/) const override { return false; }
    void takeNodes(const std::vector<NodeId>& nodes) override;
    void showEvent(QShowEvent* event) override;

private:
    /// A snapshot for a job.
    using Performer = std::function<Sound(std::span<const ListedNote>, Progress&)>;

    void layOut();
    void fillInstrumentMenu(QMenu* menu);
    void fillBlendMenu(QMenu* menu);
    void follow();
    [[nodiscard]] Performer performer() const;
    void pressKey(int key, bool noted);
    /// Nothing, and a warning, if the list cannot be read.
    [[nodiscard]] std::optional<std::vector<ListedNote>> listedNotes();
    /// Without `aloud` they are only made ready for export.
    void play(const std::vector<ListedNote>& notes, bool aloud = true);
    void addNotes(const std::vector<double>& pitches);

    InstrumentSession* first_;
    InstrumentSession* second_;
    SettingsControls<PlayingSettings>* controls_;
    Keyboard* keyboard_;
    WaveComparison* comparison_;
    QLineEdit* list_;
    ResultActions* result_;
    QAction* learn_;
    QAction* playList_;
    QAction* addListed_;
    QAction* addMissing_;
    QToolButton* instruments_ = nullptr;
    QToolButton* blend_ = nullptr;
    std::vector<ListedNote> latest_; ///< what was last played, which is what is exported
    Job playing_;
    Job adding_;
};

} // namespace smalti
