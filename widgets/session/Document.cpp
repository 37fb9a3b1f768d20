#include "widgets/session/Document.h"

#include "core/base/Translation.h"

namespace smalti {

Document::Document(Notices& notices) : notices_(notices), history_([this](const Edit& edit) { return commit(edit); }) {}

void Document::setFile(std::unique_ptr<CorpusFile> file) {
    emit aboutToClose();
    filterText_.clear();
    file_ = std::move(file);
    history_.clear();
    notices_.clear();
    rebuildPool();
    emit changed(
        {.opened = true, .nodes = true, .units = true, .tags = true, .groups = true, .pool = true, .settings = true});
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
        const bool backedUp = file_->backup().has_value();
        file_->commit(edit);
        if (const std::optional<std::filesystem::path>& backup = file_->backup(); backup && !backedUp) {
            notices_.post({.text = tr("The corpus was upgraded to the present format. A copy of it as it was is in %1")
                                       .arg(pathText(*backup)),
                           .isWarning = false});
        }
    } catch (const ChangedElsewhere& failure) {
        notices_.post(
            {.text = failureText(failure), .remedyText = tr("Reload"), .remedy = [this] { emit reloadWanted(); }});
        return std::nullopt;
    } catch (const std::exception& failure) {
        notices_.warn(tr("The change was not made. %1").arg(failureText(failure)));
        return std::nullopt;
    }
    notices_.moveOn();
    Change change{.nodes = edit.changesNodes(),
                  .units = edit.changesUnits(),
                  .tags = edit.changesTags() || edit.changesUnits(),
                  .groups = edit.changesGroups(),
                  .settings = !edit.settings.empty(),
                  .pieces = edit.removePieces};
    std::ranges::transform(edit.putPieces, std::back_inserter(change.pieces), &Piece::id);
    if (edit.changesContents()) {
        const RowMask before = pool_.mask();
        rebuildPool();
        change.pool = edit.changesUnits() || pool_.empty() || pool_.mask() != before;
    }
    emit changed(change);
    return inverse;
}

void Document::noteFiles(const std::vector<Node>& surveyed) {
    if (file_ && !surveyed.empty()) {
        file_->noteFiles(surveyed);
        emit changed({.nodes = true});
    }
}

bool Document::inPool(UnitId unit) const {
    const std::optional<Row> row = corpus().units().rowOf(unit);
    return row && pool_.contains(*row);
}

void Document::setFilter(const QString& text) {
    if (text == filterText_) {
        return;
    }
    Pool filtered = poolWhere(corpus(), text.toStdString());
    filtered.dropHidden(corpus());
    filterText_ = text;
    filterProblem_.clear();
    pool_ = std::move(filtered);
    emit changed({.pool = true});
}

void Document::restoreFilter(const QString& text) {
    if (std::exchange(filterText_, text) != text) {
        rebuildPool();
        emit changed({.pool = true});
    }
}

void Document::rebuildPool() {
    try {
        filterProblem_.clear();
        pool_ = poolWhere(corpus(), filterText_.toStdString());
    } catch (const FilterError& error) {
        filterProblem_ = sentence(error.problem());
        // An edit has taken away something that the filter names. Letting nothing through is the safe reading.
        pool_ = Pool(corpus());
        pool_.narrow(RowMask(corpus().units().size()), phrase("a filter that names something which is gone"));
    }
    pool_.dropHidden(corpus());
}

} // namespace smalti
