#pragma once

#include "widgets/tools/mosaic/TileSelection.h"

namespace smalti {

/// Every edit to the selected tiles. Each is one step of undo, and locks them so that the change lasts. Where a range
/// is selected, the tiles are first split at its ends; and wherever a range is put, it replaces what was there.
class TileEditor : public QObject {
    Q_OBJECT

public:
    struct Outcome {
        EditedScore edited;
        TileIndices selected;
    };
    /// Whether the result is played, if the piece is not playing anyway.
    enum class Then : std::uint8_t { Nothing, Hear };
    using Replace = std::function<std::vector<Tile>(std::vector<Tile>)>;

    TileEditor(Workspace& workspace, MosaicModel& model);

    [[nodiscard]] TileSelection& selection() const { return *selection_; }
    /// With a little on either side.
    [[nodiscard]] static Segment contextOf(Segment when);
    void hearInContext();

    void replace(const QString& step, const Replace& replace, Then then = Then::Nothing);
    void change(const QString& step, const std::function<Tile(Tile)>& change, Then then = Then::Nothing);
    /// For an edit that was worked out elsewhere.
    void take(const QString& step, Outcome outcome, Then then = Then::Hear, std::optional<Segment> range = {});

    /// No further than the start of time and the first layer. With `copy`, the originals stay.
    void move(double seconds, int layers, bool copy);
    void copy();
    [[nodiscard]] bool canPaste() const { return !clipboard_.tiles.empty(); }
    void paste(double time);
    void rollAgain();
    void setLocked(bool locked);

private:
    /// The mosaic as it is, but with any range cut free.
    [[nodiscard]] Outcome begin() const;
    void hear(const EditedScore& edited, Segment when);

    Workspace& workspace_;
    MosaicModel& model_;
    TileSelection* selection_;
    /// Its times count from the start of what was copied. It has a length only if that was a range.
    Score clipboard_;
    double clipboardLead_ = 0; ///< by how much that was ahead of its attack
    std::uint64_t rolls_ = 0;
    Job hearing_;
    Job rolling_;
};

} // namespace smalti
