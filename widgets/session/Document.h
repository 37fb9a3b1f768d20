#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/corpus/model/PreparedEdit.h"
#include "widgets/session/History.h"
#include "widgets/session/LargeCorpus.h"
#include "widgets/session/Saver.h"

#include <memory>

namespace smalti {

/// What is different about a Document. When `opened` is set, so is every other flag.
struct Change {
    bool opened = false;
    bool nodes = false;
    bool units = false;       ///< some were added or removed, so every Row is out of date
    bool descriptors = false; ///< some that an older corpus lacked have been measured
    bool tags = false;        ///< or groups, or stars
    bool filtered = false;    ///< other units pass the filter
    bool pool = false;
    bool settings = false;
    bool imported = false;       ///< descriptors from another program have come or gone
    std::vector<PieceId> pieces; ///< that were added, changed or removed
};

/// The open corpus, its undo history and its filter. Views read it, ask it to apply edits, and follow changed().
class Document : public QObject {
    Q_OBJECT

public:
    Document(Jobs& jobs, Notices& notices);

    [[nodiscard]] bool isOpen() const { return saver_ != nullptr; }
    /// Empty while no corpus is open.
    [[nodiscard]] const Corpus& corpus() const { return corpus_; }
    [[nodiscard]] std::filesystem::path path() const { return path_; }
    /// Null closes the corpus.
    void setFile(std::unique_ptr<CorpusFile> file);

    /// Waits until every edit is on disk, unless writing has failed, which counts among the unfinished jobs.
    void finishSaving();

    /// Makes the edit, as a step of undo, and has it saved. If the file cannot take it, it says why and returns false.
    bool apply(const QString& text, const Edit& edit, int series = 0);
    /// The same for one that was prepared from the corpus at this revision().
    bool apply(const QString& text, PreparedEdit prepared, int series);
    /// Changes whenever the corpus does.
    [[nodiscard]] std::uint64_t revision() const { return revision_; }
    /// Stores what follows from an earlier edit, such as a piece's result, and is undone along with that.
    bool amend(const Edit& edit) { return commit(edit).has_value(); }
    /// Takes in which files are missing. That is neither stored nor undone.
    void noteFiles(const std::vector<Node>& surveyed);
    /// Offers to reload, once, if another program has changed or replaced the corpus file.
    void checkFile();
    /// Takes in descriptors and traits. That is no step of undo, and where the file cannot be written they last until
    /// it closes.
    void noteMeasured(const Edit& edit);
    /// A number for apply() that no other series of edits has.
    int newSeries() { return ++lastSeries_; }
    History& history() { return history_; }

    /// The units that are shown, played and searched while browsing: those that pass the filter, lie in the
    /// chosen folders and are not hidden.
    [[nodiscard]] const Pool& pool() const { return pool_; }
    [[nodiscard]] bool inPool(UnitId unit) const;
    /// The units that pass the filter, wherever they lie, hidden or not.
    [[nodiscard]] const Pool& filtered() const { return filtered_; }

    /// Paths in the FolderTree; none for all of it.
    [[nodiscard]] const std::vector<std::string>& folders() const { return folders_; }
    /// Those that are not in the tree are dropped.
    void setFolders(std::vector<std::string> paths);
    /// The folders and the filter as one filter.
    [[nodiscard]] QString browsingFilter() const;

    [[nodiscard]] const QString& filterText() const { return filterText_; }
    /// What is wrong with the filter since an edit renamed or removed something that it names.
    [[nodiscard]] const QString& filterProblem() const { return filterProblem_; }
    /// Throws an Error, and keeps the filter as it was, if `text` cannot be used.
    void setFilter(const QString& text);
    /// The same, but it also keeps the filter as it was, and returns false, if no unit would be left.
    bool setFilterUnlessEmpty(const QString& text);
    /// Takes a filter that was once good. If it no longer is, it lets nothing through and filterProblem() says why.
    void restoreFilter(const QString& text);

signals:
    void changed(const smalti::Change& change);
    /// Comes after changed(), when every view has taken in a corpus that has just been opened.
    void opened();
    /// The corpus may close next, so whatever has yet to be stored should be. It can come more than once.
    void aboutToClose();
    /// The user has asked for the file to be read again, after another program changed it.
    void reloadWanted();

private:
    /// Returns the inverse, or nothing if it failed.
    std::optional<Edit> commit(const Edit& edit) {
        return commit([&] { return prepareEdit(corpus_, edit); });
    }
    std::optional<Edit> commit(const std::function<PreparedEdit()>& prepare);
    /// Makes what commit() returned a step of undo.
    bool record(const QString& text, std::optional<Edit> inverse, int series);
    /// For History::Preparation.
    Job prepareStep(const std::shared_ptr<const Edit>& edit, const History::Ready& ready);
    void replaceCorpus(Corpus corpus);
    void offerReload(const QString& text);
    void takeFilter(const QString& text, Pool filtered);
    /// After a change to the corpus. Adds to `change` what that does to the pool.
    void rebuildPool(Change& change);
    void narrowPool();

    Jobs& jobs_;
    Notices& notices_;
    Corpus corpus_;
    std::uint64_t revision_ = 0;
    std::filesystem::path path_;
    std::unique_ptr<Saver> saver_;
    bool reloadOffered_ = false;
    History history_;
    int lastSeries_ = 0;
    QString filterText_;
    QString filterProblem_;
    std::vector<std::string> folders_;
    Pool filtered_;
    RowMask shown_; ///< of the sounds that are not hidden
    Pool pool_;
};

} // namespace smalti
