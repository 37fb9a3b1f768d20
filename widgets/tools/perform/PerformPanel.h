#pragma once

#include "widgets/tools/common/ToolControls.h"
#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/perform/Controllers.h"
#include "widgets/tools/perform/MicrophoneTarget.h"

#include <QElapsedTimer>
#include <QToolButton>

namespace smalti {

/// How the map plays: triggers, grains, paths, controllers and recording.
class PerformPanel : public ToolPanel {
    Q_OBJECT

public:
    explicit PerformPanel(Workspace& workspace);

    [[nodiscard]] QList<QAction*> makeActions() const override { return {record_}; }
    [[nodiscard]] QList<QAction*> exportActions() const override { return {}; }
    bool playResult() override;

signals:
    /// A performance has been stored as a mosaic.
    void editorWanted();

protected:
    void takeFiles(const std::vector<std::filesystem::path>& /*paths*/) override {}
    [[nodiscard]] bool wantsFiles(const std::vector<std::filesystem::path>& /*paths*/) const override { return false; }
    void takeNodes(const std::vector<NodeId>& /*nodes*/) override {}

private:
    QAction* makeSwitch(const QString& text, const QString& icon, const QString& tip,
                        const std::function<void(bool)>& set);
    [[nodiscard]] QLayout* makeControls();
    void setRecording(bool recording);
    void follow();
    void showRecording();

    SettingsControls<PerformSettings>* controls_;
    Controllers* controllers_;
    MicrophoneTarget* microphone_;
    QAction* hold_;
    QAction* loop_;
    QAction* listen_;
    QAction* record_;
    QAction* clear_;
    QToolButton* recordButton_ = nullptr;
    QTimer clock_;
    QElapsedTimer recorded_;
    Job rendering_;
};

} // namespace smalti
