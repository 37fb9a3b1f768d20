#include "widgets/window/PluginWatch.h"

#include "core/audio/effects/plugins/Catalogue.h"
#include "core/corpus/edits/PluginEdits.h"
#include "widgets/kit/controls/Words.h"

namespace smalti {
namespace {

std::set<PluginTrouble> troublesThatAre(bool updated, std::set<PluginTrouble> troubles) {
    std::erase_if(troubles, [&](const PluginTrouble& trouble) { return trouble.updated != updated; });
    return troubles;
}

} // namespace

PluginWatch::Survey PluginWatch::survey(const Corpus& corpus) {
    refreshPlugins();
    return {troublesOfNodes(corpus), troublesOfPieces(corpus)};
}

void PluginWatch::takeStock(Survey found) {
    found_ = std::move(found);
    const auto countOf = [](const std::set<PluginTrouble>& troubles) { return static_cast<int>(troubles.size()); };

    std::set<PluginTrouble> absent = troublesThatAre(false, found_.inNodes);
    absent.merge(troublesThatAre(false, found_.inPieces));
    report(absent,
           {.text = tr("%Ln plug-in(s) cannot be found or used. No units or tags are lost.", nullptr, countOf(absent)),
            .topic = "absent plug-ins"});

    const std::set<PluginTrouble> forPieces = troublesThatAre(true, found_.inPieces);
    report(forPieces, {.text = tr("%Ln plug-in(s) that pieces use have been updated.", nullptr, countOf(forPieces)),
                       .topic = "plug-ins of pieces",
                       .remedyText = tr("Use the New Version"),
                       .remedy = [this] { updatePieces(); }});

    const std::set<PluginTrouble> forNodes = troublesThatAre(true, found_.inNodes);
    if (!std::ranges::includes(taken_, forNodes)) {
        taken_.insert(forNodes.begin(), forNodes.end());
        updateNodes();
    } else if (!workspace_.editor.busy()) { // so that was undone, or failed
        const std::set<PluginTrouble> left =
            forNodes.empty() ? forNodes : troublesThatAre(true, troublesOfNodes(workspace_.corpus()));
        report(left, {.text = tr("%Ln plug-in(s) have been updated, and their sounds are missing until they are made "
                                 "again.",
                                 nullptr, countOf(left)),
                      .topic = "plug-ins of nodes",
                      .remedyText = tr("Make Them Again"),
                      .remedy = [this] { updateNodes(); }});
    }
}

void PluginWatch::forget() {
    takeStock({});
    taken_.clear();
    reported_.clear();
}

bool PluginWatch::nodesAwaitUpdate() const {
    return std::ranges::any_of(found_.inNodes, &PluginTrouble::updated);
}

bool PluginWatch::piecesAwaitUpdate() const {
    return std::ranges::any_of(found_.inPieces, &PluginTrouble::updated);
}

void PluginWatch::updateNodes() {
    if (nodesAwaitUpdate()) {
        workspace_.editor.run({.text = tr("Use Updated Plug-ins"), .work = adoptUpdatedPlugins});
    }
}

void PluginWatch::updatePieces() {
    workspace_.editor.run(tr("Use Updated Plug-ins"),
                          [](const EditContext& context) { return acceptUpdatesInPieces(context.corpus); });
}

void PluginWatch::report(const std::set<PluginTrouble>& troubles, Notice notice) {
    if (std::exchange(reported_[notice.topic], troubles) == troubles) {
        return;
    }
    for (const PluginTrouble& trouble : troubles) {
        notice.details << toQt(trouble.message());
    }
    troubles.empty() ? workspace_.notices.withdraw(notice.topic) : workspace_.notices.post(notice);
}

} // namespace smalti
