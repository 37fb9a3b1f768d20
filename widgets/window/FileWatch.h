#pragma once

#include "widgets/session/Workspace.h"
#include "widgets/window/PluginWatch.h"

#include <QTimer>

#include <set>

class QAction;

namespace smalti {

/// Keeps an eye on the corpus's sound files: marks those that are gone, helps to find them, and has those that have
/// changed analysed again.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch(Workspace& workspace, QWidget* window);

    [[nodiscard]] const QList<QAction*>& actions() const { return actions_; }
    void enableActions();
    /// Looks at the files now. This also happens every few seconds.
    void survey();

private:
    void readMetadata();
    void takeStock(const std::vector<SourceFile>& goneFromPieces);
    void analyseChanged(bool askedFor);
    void acceptChanged();
    void askToRelink();
    /// `quietly` is for the search beside the corpus, which the user did not ask for.
    void relinkFrom(const std::filesystem::path& folder, bool quietly);
    void collect();

    Workspace& workspace_;
    QWidget* window_;
    PluginWatch plugins_{workspace_};
    QAction* relinking_ = nullptr;
    QAction* renewing_ = nullptr;
    QAction* accepting_ = nullptr;
    QAction* collecting_ = nullptr;
    QList<QAction*> actions_;
    std::size_t reportedMissing_ = 0;
    /// The versions of files that have been taken once, so that undoing that is not at once undone.
    std::set<std::tuple<std::filesystem::path, std::int64_t, std::int64_t>> taken_;
    QTimer timer_;
    Job surveying_;
    Job reading_;
    Job searching_;
};

} // namespace smalti
