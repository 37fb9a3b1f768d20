#pragma once

#include "widgets/tools/mosaic/MosaicModel.h"

namespace smalti {

/// Which tiles of the open mosaic are selected: some tiles, or whatever lies in a range of time. It follows them
/// through edits.
class TileSelection : public QObject {
    Q_OBJECT

public:
    TileSelection(Workspace& workspace, MosaicModel& model);

    [[nodiscard]] const TileIndices& indices() const { return indices_; }
    [[nodiscard]] bool contains(std::size_t index) const { return std::ranges::binary_search(indices_, index); }
    [[nodiscard]] bool empty() const { return indices_.empty(); }
    /// The one whose settings are shown. There is one unless the selection is empty.
    [[nodiscard]] std::optional<std::size_t> current() const { return current_; }
    /// Null while none is selected.
    [[nodiscard]] const Tile* tile() const { return current_ ? &model_.score().tiles[*current_] : nullptr; }
    [[nodiscard]] std::optional<Segment> range() const { return range_; }
    /// The range, or else all the time that the tiles take.
    [[nodiscard]] Segment extent() const { return range_.value_or(extentOf(tiles_)); }

    // These also select the tiles' units in the other views.
    void select(TileIndices indices, std::optional<std::size_t> current = {});
    void toggle(std::size_t index);
    void selectRange(Segment when);

    /// What is to be selected once the edit that is being made has arrived.
    void expect(std::vector<Tile> tiles, std::optional<Segment> range);

signals:
    void changed();

private:
    void set(TileIndices indices, std::optional<std::size_t> current, std::optional<Segment> range);
    void follow(bool another);
    void shareUnits();

    Workspace& workspace_;
    const MosaicModel& model_;
    TileIndices indices_;
    std::optional<std::size_t> current_;
    std::optional<Segment> range_;
    std::vector<Tile> tiles_; ///< as they were or are about to be, by which they are found again
};

} // namespace smalti
