#pragma once

#include "widgets/session/Workspace.h"

#include <QDialog>
#include <QLineEdit>

class QComboBox;
class QLabel;

namespace smalti {

/// Chooses the output and the input. Each change takes effect at once, so that it can be tried.
class AudioSettingsDialog : public QDialog {
    Q_OBJECT

public:
    AudioSettingsDialog(Workspace& workspace, QWidget* parent);

private:
    /// Those of the system that plays, since one stream carries both ways.
    [[nodiscard]] std::vector<AudioSystem::Input> inputs() const;
    void showOutputs();
    void showInputs();
    void showChannels();
    void applyChoice();
    void applyOutputChannels();
    void applyInput();
    void showStatus();
    void playTestTone();

    Workspace& workspace_;
    QComboBox* output_;
    QLineEdit* outputChannels_;
    QComboBox* rate_;
    QComboBox* buffer_;
    QComboBox* input_;
    QComboBox* channels_;
    QLabel* status_;
    std::vector<AudioSystem> systems_;
    Job listing_;
};

} // namespace smalti
