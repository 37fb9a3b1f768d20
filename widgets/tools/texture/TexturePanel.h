#pragma once

#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/texture/ReferenceList.h"

namespace smalti {

/// A texture of the pool's grains whose timbres are spread like the references'.
class TexturePanel : public ToolPanel {
    Q_OBJECT

public:
    explicit TexturePanel(Workspace& workspace);

protected:
    void takeFiles(const Paths& paths) override { references_->addFiles(paths); }
    void takeNodes(const std::vector<NodeId>& nodes) override;
    [[nodiscard]] bool wantsFiles(const Paths& paths) const override;

private:
    void copyAsMosaic();

    ReferenceList* references_;
};

} // namespace smalti
