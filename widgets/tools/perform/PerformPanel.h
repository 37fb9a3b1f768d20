#pragma once

#include "widgets/tools/common/SpacePanel.h"
#include "widgets/tools/common/ToolPanel.h"
#include "widgets/tools/perform/Controllers.h"
#include "widgets/tools/perform/MicrophoneTarget.h"
#include "widgets/tools/perform/TakeRecorder.h"

#include <QElapsedTimer>
#include <QTimer>

namespace smalti {

/// How the map plays. Its piece is a set-up: triggers, grains, paths and MIDI bindings. A set-up always plays what the
/// map shows, so for a pool it keeps a filter and axes, which it gives back to the map when it is opened.
class PerformPanel : public ToolPanel {
    Q_OBJECT

public:
    explicit PerformPanel(Workspace& workspace);

    void openPiece(PieceId id) override;
    bool playResult() override;

protected:
    [[nodiscard]] bool wantsFiles(const Paths& /*paths*/) const override { return false; }
    void takeNodes(const std::vector<NodeId>& /*nodes*/) override {}
    [[nodiscard]] bool hasPool() const override { return true; }
    [[nodiscard]] QStringList poolNames() const override;
    void fillPoolMenu(QMenu* menu) override;
    [[nodiscard]] bool canPlayResult() const override { return !workspace().performance.paths().empty(); }

private:
    QAction* makeSwitch(const QString& text, const QString& icon, const QString& tip,
                        const std::function<void(bool)>& set);
    [[nodiscard]] QLayout* makeControls();
    void connectSetup();
    void connectSpace();
    /// Gives the set-up to the performer and the controllers.
    void applySetup();
    void applySettings(const PerformSettings& settings);
    void storeControllerMoves();
    void takeMap(Piece& setup) const;
    void showMap();
    void follow();
    void showRecording();

    Controllers* controllers_;
    MicrophoneTarget* microphone_;
    TakeRecorder* takes_;
    SpacePanel* space_;
    QAction* hold_;
    QAction* loop_;
    QAction* listen_;
    QAction* record_;
    QAction* clear_;
    QToolButton* recordButton_ = nullptr;
    std::optional<PerformSettings> unstored_; ///< as a controller has left them
    QTimer settling_;
    int controllerSeries_;
    QTimer clock_;
    QElapsedTimer recorded_;
};

} // namespace smalti
