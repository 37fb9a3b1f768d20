#pragma once

#include "widgets/session/Workspace.h"

#include <QWidget>

namespace smalti {

/// A peak level.
class LevelMeter : public QWidget {
    Q_OBJECT

public:
    /// `takePeak` gives the highest sample since it was last called.
    LevelMeter(const QString& name, std::function<float()> takePeak);

    /// It measures from now until all is quiet.
    void wake();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void measure();

    static constexpr double kMeterFloorDb = -54;

    std::function<float()> takePeak_;
    double decibels_ = kMeterFloorDb;
    QTimer timer_;
};

QWidget* makeOutputMeter(Workspace& workspace);

/// The listening volume, which is remembered and has no bearing on exports.
QWidget* makeVolumeSlider(Workspace& workspace);

} // namespace smalti
