#pragma once

#include "widgets/tools/common/ResultActions.h"
#include "widgets/tools/common/ToolControls.h"
#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/vocoder/FileVocoding.h"
#include "widgets/tools/vocoder/LiveVocoding.h"

class QMenu;

namespace smalti {

class BandList;
class ElidedLabel;
class LevelMeter;
class VocoderView;

/// The mosaicing vocoder, on a sound or on the live input.
class VocoderPanel : public ToolPanel {
    Q_OBJECT

public:
    explicit VocoderPanel(Workspace& workspace);

    [[nodiscard]] QList<QAction*> makeActions() const override;
    [[nodiscard]] QList<QAction*> exportActions() const override { return {result_->exportAction()}; }
    bool playResult() override;
    [[nodiscard]] bool needsRoom() const override { return true; }

protected:
    void takeFiles(const Paths& paths) override;
    void takeNodes(const std::vector<NodeId>& nodes) override;
    void showEvent(QShowEvent* event) override;

private:
    void createActions();
    void layOut();
    void fillInputMenu(QMenu* menu);
    void setInput(const ToolInput& input);
    void goLive(const std::optional<std::string>& device);
    /// Brings whichever of the file and the live sound is in use up to date.
    void remake();
    void followPalette();
    void follow();
    void followLive();

    UnitPicker* picker_;
    PaletteMaker* palettes_;
    SettingsControls<VocoderSettings>* controls_;
    FileVocoding* file_;
    LiveVocoding* live_;
    ResultActions* result_;
    VocoderView* view_;
    BandList* bands_;
    ElidedLabel* status_;
    LevelMeter* meter_;
    QToolButton* inputButton_ = nullptr;
    QList<QWidget*> forFiles_;
    QList<QWidget*> forLive_;
    QAction* choose_ = nullptr;
    QAction* playInput_ = nullptr;
    QAction* playOutput_ = nullptr;
    QAction* again_ = nullptr;
    QAction* goLive_ = nullptr;
    QAction* record_ = nullptr;
    bool stale_ = false; ///< the file is to be vocoded again when the tab is next shown
    Job reading_;
    Job listing_;
};

} // namespace smalti
