#pragma once

#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/tools/common/PieceIdStream.h"
#include "widgets/tools/common/PiecePlayer.h"
#include "widgets/tools/common/ToolControls.h"

#include <QHBoxLayout>
#include <QWidget>

class QMenu;
class QMimeData;
class QToolButton;

namespace smalti {

/// A tab that makes pieces. It lays out the two rows that every tool has, and takes a dropped file or sound.
class ToolPanel : public QWidget {
    Q_OBJECT

public:
    struct Description {
        QString name; ///< of the tab
        QString noun; ///< for its pieces, in menu entries
        std::vector<const PieceKind*> kinds;
        std::size_t mainControls = 3;
    };

    ToolPanel(Workspace& workspace, const Description& description);

    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] ToolSession& session() const { return *session_; }
    /// The ways to start a piece, for the Make menu and the tab's own.
    [[nodiscard]] const QList<QAction*>& startActions() const { return startActions_; }
    /// Takes the one selected sound, for the list's menu. Null for a tool that has no such action.
    [[nodiscard]] QAction* useSelectedAction() const { return useSelected_; }

    /// As the user asks for it by name.
    virtual void openPiece(PieceId id) { session_->open(id); }
    /// For the space bar. False if there is nothing to play.
    virtual bool playResult();

    [[nodiscard]] bool wants(const QMimeData& dragged) const;
    void take(const QMimeData& dropped);

    /// That of its narrow form, which it takes when it has to.
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// It has something to show, and should be brought to the front.
    void attentionWanted();
    /// It has made a piece that another tab shows.
    void pieceWanted(smalti::PieceId id);

protected:
    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    [[nodiscard]] ToolControls& controls() const { return *controls_; }

    /// Finishes the panel: `own` buttons go in the middle of the first row, and `body` beneath the second.
    void layOut(const QList<QWidget*>& own, QLayout* body);
    /// After layOut(), for the plots of the method or the tools of an editor.
    void addToSecondRow(QWidget* button) { settingsRow_->addWidget(button); }
    void addStartAction(QAction* action) { startActions_ << action; }
    /// Further entries for the menu of pieces.
    void addPieceActions(const QList<QAction*>& actions) { pieceActions_ = actions + pieceActions_; }
    QAction* makeChooseAction(const QString& text, const QString& dialogTitle, const QKeySequence& shortcut = {});
    QAction* makeUseSelectedAction(const QString& text, const QString& icon);
    /// A submenu of the pieces that have a sound.
    QAction* makeUsePieceAction(const QString& text);

    /// By default these start a piece whose one input is the first of them.
    virtual void takeFiles(const Paths& paths);
    virtual void takeNodes(const std::vector<NodeId>& nodes);
    virtual void takeInput(const PieceInput& /*input*/) {}
    /// By default one file. What is refused goes on to the window, which adds or opens it.
    [[nodiscard]] virtual bool wantsFiles(const Paths& paths) const;
    /// The input's name without its suffix, and then `word` if there is one.
    [[nodiscard]] static std::string nameAfter(const PieceInput& input, const QString& word = {});

    [[nodiscard]] virtual bool hasPool() const;
    /// Ways to name the pool, the longest first.
    [[nodiscard]] virtual QStringList poolNames() const;
    virtual void fillPoolMenu(QMenu* menu);
    [[nodiscard]] virtual bool canPlayResult() const { return hasSound(session_->piece()); }
    /// Beside the controls; `true` with it for a warning.
    [[nodiscard]] virtual std::pair<QString, bool> remark() const { return {session_->remark(), true}; }
    /// Brings the two rows up to date.
    void showState();
    void showRemark();

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void placeWarning();
    void fillPieceMenu(QMenu* menu);
    QToolButton* makeNameButton(const QString& accessibleName, const QString& icon, void (ToolPanel::*fill)(QMenu*));

    Workspace& workspace_;
    QString name_;
    ToolSession* session_;
    ToolControls* controls_;
    QToolButton* pieces_;
    QToolButton* pool_;
    QToolButton* againButton_ = nullptr;
    QStringList poolTexts_; ///< the longest first; kept, since counting a large pool takes a while
    ElidedLabel* remark_;
    QLabel* warning_; ///< at the foot, for a warning that has no room beside the controls
    QHBoxLayout* settingsRow_ = nullptr;
    QAction* playSource_;
    QAction* playResult_;
    QAction* again_;
    QAction* useSelected_ = nullptr;
    QList<QAction*> startActions_;
    QList<QAction*> pieceActions_;
};

} // namespace smalti
