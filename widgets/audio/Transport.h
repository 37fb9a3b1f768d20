#pragma once

#include "document/Workspace.h"

#include <QWidget>

namespace smalti {

/// The output's peak level.
class LevelMeter : public QWidget {
    Q_OBJECT

public:
    explicit LevelMeter(Workspace& workspace);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void measure();

    Player& player_;
    double decibels_;
    QTimer timer_;
};

/// The listening volume, which is remembered and has no bearing on exports.
QWidget* makeVolumeSlider(Workspace& workspace);

} // namespace smalti
