#pragma once

#include "core/tools/texture/Grains.h"
#include "widgets/tools/common/Kept.h"
#include "widgets/tools/common/UnitChoice.h"

#include <QWidget>

class QCheckBox;
class QTreeWidget;

namespace smalti {

/// Files and folders, or units of the corpus, that a texture is to resemble.
struct TextureReference {
    using Analysis = Kept<GrainFormat, ReferenceFrames>;

    std::vector<std::filesystem::path> paths;
    UnitChoice units; ///< where there are no paths; its label names the reference either way
    double weight = 1;
    double endWeight = 1;
    std::shared_ptr<Analysis> analysis = std::make_shared<Analysis>();
};

/// A texture's references with their weights. Each change is a step of undo.
class ReferenceList : public QWidget {
    Q_OBJECT

public:
    explicit ReferenceList(Workspace& workspace);

    [[nodiscard]] const std::vector<TextureReference>& references() const { return references_; }
    /// Whether the references' own units may be in the texture.
    [[nodiscard]] bool sharesUnits() const;

    void addFiles(const std::vector<std::filesystem::path>& paths);
    void addUnits(const UnitChoice& units);

signals:
    void changed();

private:
    void edit(const QString& step, const std::function<void(std::vector<TextureReference>&)>& change);
    void showRows();
    QWidget* makeWeightBox(int row, double TextureReference::*weight);

    Workspace& workspace_;
    std::vector<TextureReference> references_;
    QTreeWidget* list_ = nullptr;
    QCheckBox* share_;
};

} // namespace smalti
