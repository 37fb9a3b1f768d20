#pragma once

#include "widgets/session/Workspace.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace smalti {

class ElidedLabel;

/// The counts, a passing message, the running job with its Cancel button, and the audio device.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Workspace& workspace);

private:
    void showCounts();
    void showJob();
    void showDevice();

    Workspace& workspace_;
    QLabel* counts_;
    ElidedLabel* message_;
    QLabel* jobText_;
    QProgressBar* jobProgress_;
    QToolButton* cancel_;
    QToolButton* device_;
    QTimer jobTimer_;
    QTimer messageTimer_;
};

} // namespace smalti
