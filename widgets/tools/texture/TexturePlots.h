#pragma once

#include "core/tools/texture/Features.h"
#include "core/tools/texture/TexturePiece.h"

#include <QWidget>

class QComboBox;

namespace smalti {

class ElidedLabel;
class Plot;

/// How near a texture came: P against Q for one feature, and the divergence step by step.
class TexturePlots : public QWidget {
    Q_OBJECT

public:
    TexturePlots();

    /// Nothing empties them.
    void setReport(std::optional<TextureReport> report);

private:
    void showHistograms();

    std::optional<TextureReport> report_;
    GrainFormat format_; ///< only to name the features
    QComboBox* feature_;
    ElidedLabel* figures_;
    Plot* histograms_;
    Plot* curve_;
};

} // namespace smalti
