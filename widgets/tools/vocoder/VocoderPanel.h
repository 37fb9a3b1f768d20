#pragma once

#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/vocoder/LiveVocoding.h"

namespace smalti {

class BandList;
class LevelMeter;
class VocoderView;

/// The mosaicing vocoder, on a sound or on the live input.
class VocoderPanel : public ToolPanel {
    Q_OBJECT

public:
    explicit VocoderPanel(Workspace& workspace);

    /// Of the piece, not of the live input.
    [[nodiscard]] const VocoderTrace& trace() const { return trace_; }

protected:
    void takeInput(const PieceInput& input) override;
    [[nodiscard]] bool canPlayResult() const override { return !live_->active() && ToolPanel::canPlayResult(); }
    [[nodiscard]] std::pair<QString, bool> remark() const override;

private:
    void connectView();
    void fillDeviceMenu(QMenu* menu);
    void goLive();
    void takeTrace();
    void follow();
    void followLive();

    LiveVocoding* live_;
    VocoderView* view_;
    BandList* bands_;
    LevelMeter* meter_;
    QAction* goLive_;
    QAction* record_;
    VocoderTrace trace_;
    Job listing_;
};

} // namespace smalti
