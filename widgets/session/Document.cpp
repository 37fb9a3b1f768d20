#include "widgets/session/Document.h"

#include "core/base/Translation.h"

namespace smalti {

Document::Document(Notices& notices) : notices_(notices), history_([this](const Edit& edit) { return commit(edit); }) {}

void Document::setFile(std::unique_ptr<CorpusFile> file) {
    emit aboutToClose();
    filterText_.clear();
    file_ = std::move(file);
    reloadOffered_ = false;
    history_.clear();
    notices_.clear();
    folders_.clear();
    Change change{.opened = true,
                  .nodes = true,
                  .units = true,
                  .descriptors = true,
                  .tags = true,
                  .settings = true,
                  .imported = true};
    rebuildPool(change);
    emit changed(change);
    if (isOpen()) {
        emit opened();
    }
}

bool Document::apply(const QString& text, const Edit& edit, int series) {
    if (edit.empty()) {
        return true;
    }
    std::optional<Edit> inverse = commit(edit);
    if (inverse) {
        history_.recordEdit(text, std::move(*inverse), series);
    }
    return inverse.has_value();
}

std::optional<Edit> Document::commit(const Edit& edit) {
    if (!file_) {
        return std::nullopt;
    }
    Edit inverse;
    try {
        inverse = corpus().inverseOf(edit);
        write(edit);
    } catch (const ChangedElsewhere& failure) {
        offerReload(failureText(failure));
        return std::nullopt;
    } catch (const std::exception& failure) {
        notices_.warn(tr("The change was not made. %1").arg(failureText(failure)));
        return std::nullopt;
    }
    notices_.moveOn();
    Change change{.nodes = edit.changesNodes(),
                  .units = edit.changesUnits(),
                  .tags = edit.changesTags() || edit.changesUnits(),

                  .settings = !edit.settings.empty(),
                  .imported = !edit.imported.empty(),
                  .pieces = edit.removePieces};
    std::ranges::transform(edit.putPieces, std::back_inserter(change.pieces), &Piece::id);
    if (edit.changesContents()) {
        rebuildPool(change);
    }
    emit changed(change);
    return inverse;
}

void Document::offerReload(const QString& text) {
    reloadOffered_ = true;
    notices_.post(
        {.text = text, .topic = "reload", .remedyText = tr("Reload"), .remedy = [this] { emit reloadWanted(); }});
}

void Document::checkFile() {
    if (file_ && !reloadOffered_ && file_->changedElsewhere()) {
        offerReload(
            tr("Another program has changed or replaced this corpus. Reload it to see that, and to edit again."));
    }
}

void Document::write(const Edit& edit) {
    const bool backedUp = file_->backup().has_value();
    file_->commit(edit);
    if (const std::optional<std::filesystem::path>& backup = file_->backup(); backup && !backedUp) {
        notices_.post({.text = tr("The corpus was upgraded to the present format. A copy of it as it was is in %1")
                                   .arg(pathText(*backup)),
                       .isWarning = false});
    }
}

void Document::noteMeasured(const Edit& edit) {
    if (!file_ || edit.empty()) {
        return;
    }
    try {
        write(edit);
    } catch (const Error&) { // the user hears of the cause with their own next edit
        file_->noteMeasured(edit);
    }
    Change change{.nodes = edit.changesNodes(), .descriptors = !edit.remeasured.empty()};
    rebuildPool(change);
    emit changed(change);
}

void Document::noteFiles(const std::vector<Node>& surveyed) {
    if (file_ && !surveyed.empty()) {
        file_->noteFiles(surveyed);
        Change change{.nodes = true};
        rebuildPool(change); // words may have been read
        emit changed(change);
    }
}

bool Document::inPool(UnitId unit) const {
    const std::optional<Row> row = corpus().units().rowOf(unit);
    return row && pool_.contains(*row);
}

void Document::setFolders(std::vector<std::string> paths) {
    std::erase_if(paths, [this](const std::string& path) { return path.empty() || !corpus().folders().find(path); });
    if (paths != folders_) {
        folders_ = std::move(paths);
        narrowPool();
        emit changed({.pool = true});
    }
}

QString Document::browsingFilter() const {
    std::string anyFolder;
    for (const std::string& path : folders_) {
        anyFolder += (anyFolder.empty() ? "folder=" : " or folder=") + quotedForFilter('/' + path);
    }
    return toQt(bothFilters(anyFolder, filterText_.toStdString()));
}

void Document::setFilter(const QString& text) {
    if (text != filterText_) {
        takeFilter(text, poolWhere(corpus(), text.toStdString()));
    }
}

bool Document::setFilterUnlessEmpty(const QString& text) {
    Pool filtered = poolWhere(corpus(), text.toStdString());
    if (filtered.empty()) {
        return false;
    }
    takeFilter(text, std::move(filtered));
    return true;
}

void Document::takeFilter(const QString& text, Pool filtered) {
    const bool differs = filtered.empty() || filtered.mask() != filtered_.mask();
    filterText_ = text;
    filterProblem_.clear();
    filtered_ = std::move(filtered);
    narrowPool();
    emit changed({.filtered = differs, .pool = differs});
}

void Document::restoreFilter(const QString& text) {
    if (std::exchange(filterText_, text) != text) {
        Change change;
        rebuildPool(change);
        emit changed(change);
    }
}

void Document::rebuildPool(Change& change) {
    const Pool filteredBefore = std::move(filtered_);
    const Pool poolBefore = std::move(pool_);
    try {
        filterProblem_.clear();
        filtered_ = poolWhere(corpus(), filterText_.toStdString());
    } catch (const FilterError& error) {
        filterProblem_ = sentence(error.problem());
        // An edit has taken away something that the filter names. Letting nothing through is the safe reading.
        filtered_ = Pool(corpus());
        filtered_.narrow(RowMask(corpus().units().size()), phrase("a filter that names something which is gone"));
    }
    if (change.nodes || change.units) {
        shown_ = matchNodes(corpus(), [](const Node& node) { return !node.hidden; });
    }
    const auto isGone = [this](const std::string& path) { return !corpus().folders().find(path); };
    const bool lostAFolder = std::erase_if(folders_, isGone) > 0;
    narrowPool();
    change.filtered = change.units || filtered_.mask() != filteredBefore.mask();
    change.pool = change.units || lostAFolder || pool_.empty() || pool_.mask() != poolBefore.mask();
}

void Document::narrowPool() {
    pool_ = filtered_;
    if (!folders_.empty()) {
        pool_.narrow(matchFolders(corpus(), folders_), phrase("the folder \"{}\"", folders_.front()));
    }
    pool_.narrow(shown_, phrase("hiding sounds"));
}

} // namespace smalti
