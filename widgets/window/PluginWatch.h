#pragma once

#include "core/audio/effects/plugins/PluginStep.h"
#include "widgets/session/Workspace.h"

#include <QCoreApplication>

#include <set>

namespace smalti {

/// FileWatch's part for plug-ins: says which are absent, and has the nodes of updated ones made again.
class PluginWatch {
    Q_DECLARE_TR_FUNCTIONS(PluginWatch)

public:
    struct Survey {
        std::set<PluginTrouble> inNodes;
        std::set<PluginTrouble> inPieces;
    };

    explicit PluginWatch(Workspace& workspace) : workspace_(workspace) {}

    /// For a worker. It also takes in what has been installed or removed.
    static Survey survey(const Corpus& corpus);
    void takeStock(Survey found);
    /// For another corpus.
    void forget();

    [[nodiscard]] bool nodesAwaitUpdate() const;
    [[nodiscard]] bool piecesAwaitUpdate() const;
    /// Does nothing unless nodes await that.
    void updateNodes();

private:
    void updatePieces();
    /// Posts the notice, with the troubles as its details, unless it has been posted for just these.
    void report(const std::set<PluginTrouble>& troubles, Notice notice);

    Workspace& workspace_;
    Survey found_;
    /// The updates that have been taken once, so that undoing that is not at once undone.
    std::set<PluginTrouble> taken_;
    std::map<QString, std::set<PluginTrouble>> reported_; ///< by topic
};

} // namespace smalti
