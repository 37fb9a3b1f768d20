#include "widgets/session/Document.h"

#include "core/base/Translation.h"
#include "core/corpus/sounds/SourceSound.h"

namespace smalti {

Document::Document(Jobs& jobs, Notices& notices)
    : jobs_(jobs), notices_(notices),
      history_([this](const Edit& edit) { return commit(edit); }, std::bind_front(&Document::prepareStep, this)) {}

void Document::replaceCorpus(Corpus corpus) {
    corpus_ = std::move(corpus);
    ++revision_;
}

void Document::setFile(std::unique_ptr<CorpusFile> file) {
    emit aboutToClose();
    filterText_.clear();
    replaceCorpus(file ? file->corpus() : Corpus());
    path_ = file ? file->path() : std::filesystem::path();
    saver_ = file ? std::make_unique<Saver>(std::move(file), jobs_, notices_) : nullptr;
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

void Document::finishSaving() {
    if (saver_) {
        saver_->finish();
    }
}

bool Document::apply(const QString& text, const Edit& edit, int series) {
    return edit.empty() || record(text, commit(edit), series);
}

bool Document::apply(const QString& text, PreparedEdit prepared, int series) {
    return prepared.edit.empty() || record(text, commit([&] { return std::move(prepared); }), series);
}

bool Document::record(const QString& text, std::optional<Edit> inverse, int series) {
    if (inverse) {
        history_.recordEdit(text, std::move(*inverse), series);
    }
    return inverse.has_value();
}

Job Document::prepareStep(const std::shared_ptr<const Edit>& edit, const History::Ready& ready) {
    if (!isLarge(corpus_) || !edit->changesUnits()) {
        return {};
    }
    const auto work = [corpus = corpus_, edit](Progress&) { return prepareEdit(corpus, *edit); };
    const auto done = [this, ready, revision = revision_](PreparedEdit prepared) {
        ready([&](const Edit& due) {
            return revision == revision_ ? commit([&] { return std::move(prepared); }) : commit(due);
        });
    };
    const auto failed = [this, ready](const QString& problem) {
        notices_.tellWhyStopped(problem);
        ready([](const Edit&) { return std::optional<Edit>(); });
    };
    return jobs_.start(tr("Undoing or redoing"), work, done, failed).atStake(Stake::File);
}

std::optional<Edit> Document::commit(const std::function<PreparedEdit()>& prepare) {
    if (!saver_) {
        return std::nullopt;
    }
    PreparedEdit prepared;
    try {
        saver_->requireWritable();
        prepared = prepare();
    } catch (const ChangedElsewhere& failure) {
        offerReload(failureText(failure));
        return std::nullopt;
    } catch (const std::exception& failure) {
        notices_.warn(tr("The change was not made. %1").arg(failureText(failure)));
        return std::nullopt;
    }
    const Edit& edit = prepared.edit;
    Change change{.nodes = edit.changesNodes(),
                  .units = edit.changesUnits(),
                  .tags = edit.changesTags() || edit.changesUnits(),
                  .settings = !edit.settings.empty(),
                  .imported = !edit.imported.empty(),
                  .pieces = edit.removePieces};
    std::ranges::transform(edit.putPieces, std::back_inserter(change.pieces), &Piece::id);
    const bool changesContents = edit.changesContents();
    replaceCorpus(std::move(prepared.after));
    saver_->save(std::move(prepared.edit), corpus_);
    if (changesContents) {
        rebuildPool(change);
    }
    notices_.moveOn();
    emit changed(change);
    return std::move(prepared.inverse);
}

void Document::offerReload(const QString& text) {
    reloadOffered_ = true;
    notices_.post(
        {.text = text, .topic = "reload", .remedyText = tr("Reload"), .remedy = [this] { emit reloadWanted(); }});
}

void Document::checkFile() {
    if (saver_ && !reloadOffered_ && saver_->changedElsewhere()) {
        offerReload(
            tr("Another program has changed or replaced this corpus. Reload it to see that, and to edit again."));
    }
}

void Document::noteMeasured(const Edit& edit) {
    if (!saver_ || edit.empty()) {
        return;
    }
    replaceCorpus(afterEdit(corpus_, edit));
    try {
        saver_->requireWritable();
        saver_->save(edit, corpus_);
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): the user hears of the cause with their own next edit
    }
    Change change{.nodes = edit.changesNodes(), .descriptors = !edit.remeasured.empty()};
    rebuildPool(change);
    emit changed(change);
}

void Document::noteFiles(const std::vector<Node>& surveyed) {
    if (saver_ && !surveyed.empty()) {
        replaceCorpus(afterEdit(corpus_, takeInSurvey(corpus_, surveyed)));
        saver_->noteFiles(surveyed, corpus_);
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
