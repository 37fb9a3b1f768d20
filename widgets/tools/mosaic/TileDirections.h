#pragma once

#include "widgets/tools/common/SpacePanel.h"
#include "widgets/tools/mosaic/TileEditor.h"

namespace smalti {

/// Ties a SpacePanel to the open mosaic. It sets the piece's directions, which new rolls then keep. While tiles are
/// selected, or in a performance, whose tiles have their own, it changes those tiles instead.
class TileDirections : public QObject {
    Q_OBJECT

public:
    TileDirections(Workspace& workspace, MosaicModel& model, TileEditor& editor, SpacePanel& panel);

private:
    [[nodiscard]] bool editsTiles() const;
    void follow();
    void apply();
    void direct(std::span<Tile> tiles, const Directions& directions) const;

    Workspace& workspace_;
    MosaicModel& model_;
    TileEditor& editor_;
    SpacePanel& panel_;
    Directions shown_; ///< before the gesture
    bool applying_ = false;
};

} // namespace smalti
