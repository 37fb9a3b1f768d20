#pragma once

#include "widgets/tools/mosaic/MosaicModel.h"

namespace smalti {

/// The mosaic's selected tile: its alternatives, hearing them in context, and every edit to it.
class TileEditor : public QObject {
    Q_OBJECT

public:
    TileEditor(Workspace& workspace, MosaicModel& model);

    [[nodiscard]] std::optional<std::size_t> index() const { return index_; }
    /// Null while none is selected.
    [[nodiscard]] const Tile* tile() const { return index_ ? &model_.score().tiles[*index_] : nullptr; }
    [[nodiscard]] const std::vector<Match>& alternatives() const { return alternatives_; }

    void select(std::optional<std::size_t> index);
    /// Plays the tile with a little of the mosaic on either side; with `unit` in its place, if one is given.
    void hearInContext(std::optional<UnitId> unit = std::nullopt);
    void swapFor(UnitId unit);
    /// One step of undo, which also locks the tile so that the change lasts. It stays selected.
    void change(const QString& step, const std::function<void(Tile&)>& change);
    void setLocked(bool locked);
    void remove();

signals:
    void changed();

private:
    void reselect(bool another);

    Workspace& workspace_;
    MosaicModel& model_;
    std::optional<std::size_t> index_;
    Tile last_; ///< the selected tile as it was or is about to be, by which it is found again after an edit
    std::vector<Match> alternatives_;
    Job searching_;
    Job hearing_;
    Job swapping_;
};

} // namespace smalti
