#pragma once

#include "widgets/tools/mosaic/MosaicPlayer.h"

namespace smalti {

/// The mosaic's selected tile: its alternatives, hearing them in context, and every edit to it.
class TileEditor : public QObject {
    Q_OBJECT

public:
    TileEditor(Workspace& workspace, MosaicSession& session, const MosaicPlayer& player, QObject* parent);

    [[nodiscard]] std::optional<std::size_t> index() const { return index_; }
    /// Null while none is selected.
    [[nodiscard]] const Tile* tile() const { return index_ ? &session_.mosaic().score.tiles[*index_] : nullptr; }
    [[nodiscard]] const std::vector<Match>& alternatives() const { return alternatives_; }

    void select(std::optional<std::size_t> index);
    /// Plays the tile with a little of the mosaic on either side; with `unit` in its place, if one is given.
    void hearInContext(std::optional<UnitId> unit = std::nullopt);
    void swapFor(UnitId unit);
    /// One step of undo. The tile stays selected.
    void change(const QString& step, const std::function<void(Tile&)>& change);
    void remove();

signals:
    void changed();

private:
    /// A job's work: the Score with `unit` in the tile's place.
    [[nodiscard]] std::function<Score(Progress&)> swapping(Score score, UnitId unit) const;
    void reselect();

    Workspace& workspace_;
    MosaicSession& session_;
    const MosaicPlayer& player_;
    std::string mosaicName_;
    std::optional<std::size_t> index_;
    Tile last_; ///< the selected tile as it was or is about to be, by which it is found again after an edit
    std::vector<Match> alternatives_;
    Job searching_;
    Job hearing_;
    Job swapping_;
};

} // namespace smalti
