#pragma once

#include "widgets/session/Workspace.h"

#include <QWidget>

namespace smalti {

/// A tab that makes sound. It takes a dropped file or a sound dragged from the list.
class ToolPanel : public QWidget {
    Q_OBJECT

public:
    explicit ToolPanel(Workspace& workspace);

    /// For the Make menu.
    [[nodiscard]] virtual QList<QAction*> makeActions() const = 0;
    /// For the Export menu.
    [[nodiscard]] virtual QList<QAction*> exportActions() const = 0;
    /// For the space bar. False if there is nothing to play.
    virtual bool playResult() = 0;
    /// The dock grows when the tab is chosen.
    [[nodiscard]] virtual bool needsRoom() const { return false; }

    [[nodiscard]] bool wants(const QMimeData& dragged) const;
    void take(const QMimeData& dropped);

    /// Takes the one selected sound, for the list's menu. Null for a tool that has no such action.
    [[nodiscard]] QAction* useSelectedAction() const { return useSelected_; }

signals:
    /// It has something to show, and should be brought to the front.
    void attentionWanted();

protected:
    [[nodiscard]] Workspace& workspace() const { return workspace_; }

    virtual void takeFiles(const std::vector<std::filesystem::path>& paths) = 0;
    virtual void takeNodes(const std::vector<NodeId>& nodes) = 0;
    /// By default one file. What is refused goes on to the window, which adds or opens it.
    [[nodiscard]] virtual bool wantsFiles(const std::vector<std::filesystem::path>& paths) const;

    QAction* makeChooseAction(const QString& text, const QString& dialogTitle, const QKeySequence& shortcut = {});
    QAction* makeUseSelectedAction(const QString& text, const QString& icon);

    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    Workspace& workspace_;
    QAction* useSelected_ = nullptr;
};

} // namespace smalti
