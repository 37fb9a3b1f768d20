#pragma once

#include "core/audio/effects/diffusion/Diffusion.h"
#include "widgets/tools/common/ResultActions.h"
#include "widgets/tools/common/ToolControls.h"
#include "widgets/tools/common/ToolInput.h"
#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/diffusion/DiffusionView.h"

namespace smalti {

class LearningPlots;

/// Phase diffusion of a file, a sound of the corpus or a mosaic, with what the network learned of it.
class DiffusionPanel : public ToolPanel {
    Q_OBJECT

public:
    /// `mosaic` gives the rendered mosaic, if there is one.
    DiffusionPanel(Workspace& workspace, std::function<std::optional<ToolInput>()> mosaic);

    [[nodiscard]] QList<QAction*> makeActions() const override { return {choose_, useSelectedAction(), useMosaic_}; }
    [[nodiscard]] QList<QAction*> exportActions() const override { return {result_->exportAction()}; }
    bool playResult() override;
    [[nodiscard]] bool needsRoom() const override { return true; }

    /// Null while there is none.
    [[nodiscard]] const std::shared_ptr<const Diffused>& diffused() const { return diffused_; }

protected:
    void takeFiles(const Paths& paths) override;
    /// A diffusion node brings its parent and its settings.
    void takeNodes(const std::vector<NodeId>& nodes) override;

private:
    void createActions();
    void setInput(const ToolInput& input);
    void make();
    void clear();
    void follow();
    void addToTree();
    /// As parts of the whole, which are the same before and after a stretch.
    void play(bool after, double part);
    [[nodiscard]] std::optional<double> playhead() const;

    std::function<std::optional<ToolInput>()> mosaic_;
    SettingsControls<DiffusionSettings>* controls_;
    DiffusionView* view_;
    LearningPlots* plots_;
    ResultActions* result_;
    QToolButton* inputButton_ = nullptr;
    QToolButton* addButton_ = nullptr;
    QAction* choose_ = nullptr;
    QAction* useMosaic_ = nullptr;
    QAction* playBefore_ = nullptr;
    QAction* playAfter_ = nullptr;
    QAction* addToTree_ = nullptr;
    std::optional<ToolInput> input_;
    std::shared_ptr<const Diffused> diffused_;
    bool playingAfter_ = false;
    Job reading_;
    Job making_;
};

} // namespace smalti
