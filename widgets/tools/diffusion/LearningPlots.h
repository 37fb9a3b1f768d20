#pragma once

#include "core/audio/effects/diffusion/Diffusion.h"

#include <QWidget>

class QLabel;

namespace smalti {

class Plot;

/// What the network made of a sound: its loss, the coherence of each band, the latent space, and a summary.
class LearningPlots : public QWidget {
    Q_OBJECT

public:
    LearningPlots();

    void setResult(const std::shared_ptr<const Diffused>& result, const DiffusionSettings& settings);

private:
    Plot* loss_;
    Plot* coherence_;
    Plot* latent_;
    QLabel* summary_;
};

} // namespace smalti
