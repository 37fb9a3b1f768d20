#pragma once

#include "core/tools/mosaic/BeatGrid.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "widgets/kit/timeline/Peaks.h"
#include "widgets/tools/common/ToolSession.h"

namespace smalti {

/// The open mosaic or performance, ready to be drawn and edited: its tiles, and the outlines of its sound and target.
class MosaicModel : public QObject {
    Q_OBJECT

public:
    MosaicModel(Workspace& workspace, ToolSession& session);

    [[nodiscard]] ToolSession& session() const { return session_; }
    [[nodiscard]] const EditedScore& edited() const { return edited_; }
    [[nodiscard]] const Score& score() const { return edited_.score; }
    [[nodiscard]] bool hasTarget() const { return !session_.piece().inputs.empty(); }
    /// Nothing until it has been read, or if it cannot be.
    [[nodiscard]] const std::optional<Peaks>& target() const { return target_; }
    /// Nothing while it is being rendered.
    [[nodiscard]] const std::optional<Peaks>& rendered() const { return rendered_; }

    /// One more than the highest layer that has a tile.
    [[nodiscard]] int layers() const { return layers_; }
    /// What is found in the target, with the composer's corrections.
    [[nodiscard]] BeatGrid grid() const { return gridOf(session_.piece(), foundGrid_); }
    /// The preset that suits the target; empty until that has been heard.
    [[nodiscard]] const std::string& suggestion() const { return suggestion_; }

    /// Changes the tiles as one step of undo. While the piece plays, that is heard at once.
    void edit(const QString& step, const std::function<void(EditedScore&)>& change);
    void replace(const QString& step, EditedScore next);

signals:
    /// `another` where they are those of another piece.
    void tilesChanged(bool another);
    void changed();

private:
    void readTiles(bool another);
    void listenToTarget();
    [[nodiscard]] Job outline(const Rendering* rendering, std::optional<Peaks>& peaks);

    Workspace& workspace_;
    ToolSession& session_;
    PieceResult read_;
    EditedScore edited_;
    /// What edit() is storing, so that it need not be parsed again.
    std::optional<std::pair<PieceResult, EditedScore>> storing_;
    int layers_ = 1;
    BeatGrid foundGrid_;
    std::string suggestion_;
    Job listening_;
    std::optional<Peaks> target_;
    std::optional<Peaks> rendered_;
    Job outliningTarget_;
    Job outliningSound_;
};

} // namespace smalti
