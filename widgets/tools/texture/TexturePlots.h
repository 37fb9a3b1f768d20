#pragma once

#include "core/tools/texture/Texture.h"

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

    /// Null empties them.
    void setTexture(std::shared_ptr<const Texture> texture);

private:
    void showHistograms();

    std::shared_ptr<const Texture> texture_;
    QComboBox* feature_;
    ElidedLabel* figures_;
    Plot* histograms_;
    Plot* curve_;
};

} // namespace smalti
