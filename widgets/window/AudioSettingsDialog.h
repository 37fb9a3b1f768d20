#pragma once

#include "widgets/session/Workspace.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace smalti {

/// Chooses the output. Each change takes effect at once, so that it can be tried.
class AudioSettingsDialog : public QDialog {
    Q_OBJECT

public:
    AudioSettingsDialog(Workspace& workspace, QWidget* parent);

private:
    void showDevices(const std::vector<AudioSystem>& systems);
    void applyChoice();
    void showStatus();
    void playTestTone();

    Workspace& workspace_;
    QComboBox* output_;
    QComboBox* rate_;
    QComboBox* buffer_;
    QLabel* status_;
    Job listing_;
};

} // namespace smalti
