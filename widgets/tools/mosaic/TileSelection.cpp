#include "widgets/tools/mosaic/TileSelection.h"

namespace smalti {

TileSelection::TileSelection(Workspace& workspace, MosaicModel& model)
    : QObject(&model), workspace_(workspace), model_(model) {
    connect(&model, &MosaicModel::tilesChanged, this, &TileSelection::follow);
}

void TileSelection::select(TileIndices indices, std::optional<std::size_t> current) {
    set(std::move(indices), current, std::nullopt);
    shareUnits();
}

void TileSelection::toggle(std::size_t index) {
    TileIndices indices = indices_;
    if (std::erase(indices, index) == 0) {
        indices.insert(std::ranges::upper_bound(indices, index), index);
    }
    select(std::move(indices), index);
}

void TileSelection::selectRange(Segment when) {
    set(tilesWithin(model_.score(), when), std::nullopt, when);
    shareUnits();
}

void TileSelection::expect(std::vector<Tile> tiles, std::optional<Segment> range) {
    tiles_ = std::move(tiles);
    range_ = range;
}

void TileSelection::set(TileIndices indices, std::optional<std::size_t> current, std::optional<Segment> range) {
    indices_ = std::move(indices);
    range_ = range;
    tiles_ = tilesAt(model_.score(), indices_);
    current_.reset();
    if (!indices_.empty()) {
        current_ = current && contains(*current) ? *current : indices_.front();
    }
    emit changed();
}

void TileSelection::follow(bool another) {
    const Score& score = model_.score();
    if (range_ && (!another || model_.session().keptTheSource())) {
        set(tilesWithin(score, *range_), std::nullopt, range_);
        return;
    }
    TileIndices found = another ? TileIndices() : placesOf(score, tiles_);
    // After Undo or a new roll, one tile gives way to whichever now stands in its place.
    if (!another && found.empty() && tiles_.size() == 1 && !score.tiles.empty()) {
        const auto remoteness = [&last = tiles_.front()](const Tile& other) {
            return std::pair(other.layer != last.layer, std::abs(other.time - last.time));
        };
        found.push_back(std::ranges::min_element(score.tiles, {}, remoteness) - score.tiles.begin());
    }
    set(std::move(found), current_, std::nullopt);
}

void TileSelection::shareUnits() {
    if (!tiles_.empty()) {
        std::vector<UnitId> units(tiles_.size());
        std::ranges::transform(tiles_, units.begin(), &Tile::unit);
        std::ranges::sort(units);
        units.erase(std::unique(units.begin(), units.end()), units.end());
        workspace_.selection.selectUnits(std::move(units));
    }
}

} // namespace smalti
