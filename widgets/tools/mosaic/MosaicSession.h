#pragma once

#include "core/tools/mosaic/Mosaic.h"
#include "core/tools/mosaic/StoredMosaic.h"
#include "widgets/kit/timeline/Peaks.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// The one of the corpus's mosaics that the window shows: makes it, and stores every change to it as an edit.
class MosaicSession : public QObject {
    Q_OBJECT

public:
    /// Runs on a worker with all that a mosaic is made with.
    using Maker = std::function<void(const std::function<void(const MosaicWork&)>&, const MosaicSettings&, Progress&)>;

    MosaicSession(Workspace& workspace, QObject* parent);

    // Each of these starts a new mosaic.
    void setTarget(const std::filesystem::path& file);
    void setTarget(NodeId node);
    void setSequence(const std::vector<Row>& rows);

    /// Makes the unlocked tiles anew, if there is a target.
    void setSettings(const MosaicSettings& settings);
    /// The same with another roll of the dice, from the pool as it is now.
    void again();
    /// Changes the mosaic as one step of undo.
    void edit(const QString& step, const std::function<void(StoredMosaic&)>& change);
    void open(const std::string& name);
    void rename(const std::string& name);
    void remove();

    /// Empty while there is no mosaic. The settings are then those for the next one.
    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] const StoredMosaic& mosaic() const { return mosaic_; }
    /// Nothing until it has been read, or if it cannot be.
    [[nodiscard]] const std::optional<Peaks>& target() const { return target_; }
    [[nodiscard]] bool busy() const { return making_.running(); }

    /// A snapshot for a job. The mosaic must have a target.
    [[nodiscard]] Maker maker() const { return makerFor(mosaic_); }

signals:
    void changed();
    /// Comes before changed() when the mosaic itself is different.
    void mosaicChanged();

private:
    [[nodiscard]] Maker makerFor(const StoredMosaic& mosaic) const;
    void start(const ScoreSource& target, std::optional<NodeId> node);
    /// `name` is empty for the mosaic that is shown.
    void make(StoredMosaic mosaic, const std::string& name);
    void store(const QString& step, const std::string& name, const StoredMosaic& mosaic);
    void fail(const QString& problem);
    void follow(Change change);

    Workspace& workspace_;
    std::string name_;
    StoredMosaic mosaic_;
    NamedTexts known_;         ///< as they were at the last change, to see which one an undo touched
    bool cutChosen_ = false;   ///< otherwise a target is cut the way that the corpus was
    bool poolChanged_ = false; ///< since the mosaic was made
    std::optional<Peaks> target_;
    std::string targetKey_;
    std::optional<std::pair<StoredMosaic, std::string>> pending_;
    Job making_;
    Job reading_;
};

} // namespace smalti
