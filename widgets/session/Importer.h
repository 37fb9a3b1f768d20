#pragma once

#include "core/corpus/import/Import.h"
#include "widgets/session/Document.h"
#include "widgets/session/Jobs.h"

#include <QTimer>

#include <deque>
#include <mutex>

namespace smalti {

/// Adds files and folders to the document in the background. Sounds arrive in batches, which fill the map as the
/// work goes and undo as one step. Cancelling keeps what has arrived.
class Importer : public QObject {
    Q_OBJECT

public:
    Importer(Document& document, Jobs& jobs, Notices& notices);

    /// Waits its turn if an import is running. Without `cut`, the sounds are cut as segmentation() says.
    void add(std::vector<std::filesystem::path> paths, std::optional<Segmentation> cut = {});
    /// The same, and unless it is stopped, the edit that `finish` then gives belongs to the same step of undo.
    void addAndFinish(std::vector<std::filesystem::path> paths, std::function<Edit(const Corpus&)> finish);
    /// Adds what is new in the folders that were added before, or in these. What the user has removed stays away.
    void addNew(std::vector<std::filesystem::path> folders = {});
    [[nodiscard]] bool busy() const { return job_.running(); }

    /// How the next sounds will be cut. Opening a corpus sets it to the way that its sounds were.
    [[nodiscard]] const Segmentation& segmentation() const { return segmentation_; }
    void setSegmentation(const Segmentation& segmentation);

signals:
    void segmentationChanged();
    void busyChanged();

private:
    struct Arrivals {
        std::mutex mutex;
        std::vector<NewSound> sounds;
    };

    struct Request {
        std::vector<std::filesystem::path> paths;
        ImportSettings settings;
        std::function<Edit(const Corpus&)> finish;
    };

    void enqueue(Request request);
    void startNext();
    /// The sounds that have arrived, as a snapshot.
    struct Batch {
        std::vector<NewSound> sounds;
        std::vector<std::filesystem::path> toRemember;
        bool onlyNew = false;
        bool anyKnown = false; ///< the import has met sounds that are in the corpus already

        [[nodiscard]] Edit editFor(const Corpus& corpus) const;
    };

    /// Its sounds stay among the arrivals until they have been committed.
    [[nodiscard]] Batch nextBatch(bool anyKnown = false) const;
    /// Prepares the next batch, commits it, and calls `then` if that went well.
    [[nodiscard]] Job commitInBackground(const QString& title, bool anyKnown, const std::function<void()>& then);
    /// Without `prepared`, the work is done here.
    bool commit(const Batch& batch, std::optional<PreparedEdit> prepared = {});
    void breakOff(const QString& problem);
    void report(const ImportReport& report, bool cancelled);
    void stop();

    Document& document_;
    Jobs& jobs_;
    Notices& notices_;
    Segmentation segmentation_{.method = SegmentMethod::Auto};
    std::deque<Request> waiting_;
    std::vector<std::filesystem::path> toRemember_; ///< along with the first sound that comes from them
    bool onlyNew_ = false;
    std::size_t firstNewPlace_ = 0; ///< in the NodeList
    std::shared_ptr<Arrivals> arrivals_;
    int series_ = 0;
    QTimer batchTimer_;
    Job job_;
    Job committing_;
};

} // namespace smalti
