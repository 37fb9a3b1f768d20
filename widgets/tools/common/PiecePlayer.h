#pragma once

#include "widgets/tools/common/ToolSession.h"

namespace smalti {

/// Plays a session's piece and its source, and goes from one to the other without losing the place.
class PiecePlayer : public QObject {
    Q_OBJECT

public:
    PiecePlayer(Workspace& workspace, ToolSession& session);

    // Times are the piece's own, in the source too. Without one, each takes over from the other or else begins.
    void play(std::optional<double> from = {});
    void playSource(std::optional<double> from = {});
    /// From the start, as soon as the piece is up to date.
    void playWhenMade();

    [[nodiscard]] std::optional<double> playhead() const;
    [[nodiscard]] std::optional<double> sourcePlayhead() const;
    /// Of whichever of the two is playing.
    [[nodiscard]] std::optional<double> place() const { return playhead() ? playhead() : sourcePlayhead(); }
    /// Whether the piece is playing or waiting to, and so should be kept up to date.
    [[nodiscard]] bool wanted() const { return waiting_ || playhead(); }

    [[nodiscard]] std::optional<Segment> loop() const { return loop_; }
    void setLoop(std::optional<Segment> loop);

private:
    void followRendering();
    [[nodiscard]] double stretch() const;

    Workspace& workspace_;
    const ToolSession& session_;
    SharedSound playing_; ///< may be an earlier rendering's
    SharedSound playingSource_;
    std::optional<Segment> loop_;
    bool waiting_ = false;
};

} // namespace smalti
