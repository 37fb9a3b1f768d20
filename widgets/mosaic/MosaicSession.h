#pragma once

#include "document/Workspace.h"
#include "mosaic/MosaicSettings.h"
#include "score/Score.h"
#include "timeline/Peaks.h"

namespace smalti {

struct MosaicTarget {
    std::string name;
    std::filesystem::path path;
    Peaks peaks;
    std::optional<NodeId> node; ///< where it is one of the corpus's sounds
};

/// One mosaic, as a step of undo holds it.
struct MosaicState {
    std::shared_ptr<const MosaicTarget> target;
    MosaicSettings settings;
    Score score;
};

/// The window's mosaic: makes it and renders it in the background, and makes each new one a step of undo.
class MosaicSession : public QObject {
    Q_OBJECT

public:
    MosaicSession(Workspace& workspace, QObject* parent);

    void setTarget(const std::filesystem::path& file);
    void setTarget(NodeId node);
    /// Makes the mosaic anew, if there is a target.
    void setSettings(const MosaicSettings& settings);
    /// The same with the next seed, from the pool as it is now.
    void again();

    /// Its target is null until there is a mosaic.
    [[nodiscard]] const MosaicState& state() const { return state_; }
    /// What is heard and exported; null while it is being rendered.
    [[nodiscard]] const std::optional<Peaks>& rendered() const { return rendered_; }
    [[nodiscard]] bool busy() const { return making_.running() || rendering_.running(); }

    /// A tile is silent while its unit is outside the pool or its sound cannot be had.
    [[nodiscard]] bool isSilent(std::size_t tile) const { return silent_[tile]; }
    [[nodiscard]] std::size_t silentCount() const { return std::count(silent_.begin(), silent_.end(), true); }

    void playTarget(double from);
    void playMosaic(double from);

signals:
    void changed();

private:
    using TargetSource = std::function<std::shared_ptr<const MosaicTarget>(Progress&, QStringList& warnings)>;

    void make(const TargetSource& source, MosaicSettings settings, bool newTarget);
    void fail(const QString& problem);
    void adopt(MosaicState state);
    [[nodiscard]] std::vector<bool> findSilentTiles() const;
    void render();
    void follow(Change change);

    Workspace& workspace_;
    MosaicState state_;
    bool cutChosen_ = false; ///< otherwise a target is cut the way that the corpus was
    std::vector<bool> silent_;
    std::optional<Peaks> rendered_;
    TargetSource pendingSource_; ///< of the mosaic that is being made
    Job making_;
    Job rendering_;
};

} // namespace smalti
