#pragma once

#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/diffusion/DiffusionView.h"

namespace smalti {

class LearningPlots;

/// Phase diffusion of a file, a sound of the corpus or another piece, with what the network learned of it.
class DiffusionPanel : public ToolPanel {
    Q_OBJECT

public:
    explicit DiffusionPanel(Workspace& workspace);

protected:
    /// A diffusion node brings its parent and its settings.
    void takeNodes(const std::vector<NodeId>& nodes) override;
    void takeInput(const PieceInput& input) override;

private:
    void draw();
    /// The input's node, if the corpus still has it with that sound.
    [[nodiscard]] std::optional<NodeId> nodeInTree() const;
    void addToTree();

    DiffusionView* view_;
    LearningPlots* plots_;
    Job drawing_;
};

} // namespace smalti
