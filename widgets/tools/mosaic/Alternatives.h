#pragma once

#include "widgets/tools/mosaic/TileEditor.h"

namespace smalti {

/// The units that could take the place of the one selected tile: finding them, hearing one there, and swapping it in.
class Alternatives : public QObject {
    Q_OBJECT

public:
    Alternatives(Workspace& workspace, MosaicModel& model, TileEditor& editor);

    [[nodiscard]] const std::vector<Match>& matches() const { return matches_; }

    /// Plays the tile with a little of the mosaic on either side, and with `unit` in its place.
    void hear(UnitId unit);
    void swapFor(UnitId unit);

signals:
    void changed();

private:
    void search();

    Workspace& workspace_;
    MosaicModel& model_;
    TileEditor& editor_;
    const TileSelection& selection_;
    std::vector<Match> matches_;
    Job searching_;
    Job hearing_;
    Job swapping_;
};

} // namespace smalti
