#pragma once

#include "core/tools/texture/Texture.h"
#include "widgets/tools/common/ResultActions.h"
#include "widgets/tools/common/ToolControls.h"
#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/common/UnitPicker.h"
#include "widgets/tools/texture/ReferenceList.h"

namespace smalti {

class ElidedLabel;
class TexturePlots;

/// Distribution matching: a texture of the map's grains whose timbres are spread like the references'.
class TexturePanel : public ToolPanel {
    Q_OBJECT

public:
    explicit TexturePanel(Workspace& workspace);

    [[nodiscard]] QList<QAction*> makeActions() const override { return {choose_, useUnits_}; }
    [[nodiscard]] QList<QAction*> exportActions() const override { return {result_->exportAction()}; }
    bool playResult() override;
    [[nodiscard]] bool needsRoom() const override { return true; }

    /// Null while there is none.
    [[nodiscard]] const std::shared_ptr<const Texture>& texture() const { return texture_; }

signals:
    /// The texture has been stored as a mosaic.
    void editorWanted();

protected:
    void takeFiles(const Paths& paths) override { references_->addFiles(paths); }
    void takeNodes(const std::vector<NodeId>& nodes) override;
    [[nodiscard]] bool wantsFiles(const Paths& paths) const override;
    void showEvent(QShowEvent* event) override;

private:
    void createActions();
    /// The units to draw on: the picker's, without the references' own unless those are wanted.
    [[nodiscard]] Pool sourcePool() const;
    void make();
    void show(std::shared_ptr<const Texture> texture, const QString& remark);
    [[nodiscard]] std::optional<double> playhead() const;
    void play(double from);
    void storeAsMosaic();

    UnitPicker* picker_;
    SettingsControls<TextureSettings>* controls_;
    ReferenceList* references_;
    TexturePlots* plots_;
    ElidedLabel* remark_;
    ResultActions* result_;
    QAction* choose_ = nullptr;
    QAction* useUnits_ = nullptr;
    QAction* play_ = nullptr;
    QAction* again_ = nullptr;
    QAction* edit_ = nullptr;
    Kept<std::pair<GrainFormat, RowMask>, SourceGrains> source_;
    std::shared_ptr<const Texture> texture_;
    Paths madeFrom_;
    bool stale_ = false; ///< it is to be made again when the tab is next shown
    Job making_;
};

} // namespace smalti
