#pragma once

#include "core/tools/piece/ScoreResults.h"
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
    /// While the piece plays, this goes on with the tiles of `score` at once, until they have been rendered.
    void bridge(const Score& score, const LayerMix& mix);
    /// Plays that much of the Score at once. False if some of its sounds would have to be read first.
    bool playPart(const Score& score, const LayerMix& mix, Segment when);
    /// From the start, as soon as the piece is up to date.
    void playWhenMade();

    [[nodiscard]] std::optional<double> playhead() const;
    [[nodiscard]] std::optional<double> sourcePlayhead() const;
    /// Of what playPart() plays.
    [[nodiscard]] std::optional<double> partPlayhead() const { return workspace_.audition.playhead(&part_); }
    /// Of whichever of the two is playing.
    [[nodiscard]] std::optional<double> place() const { return playhead() ? playhead() : sourcePlayhead(); }
    /// Whether the piece is playing or waiting to, and so should be kept up to date.
    [[nodiscard]] bool wanted() const { return waiting_ || playhead(); }

    [[nodiscard]] std::optional<Segment> loop() const { return loop_; }
    void setLoop(std::optional<Segment> loop);
    /// The piece's own beats, by which a loop is fitted to the clock.
    void setMetre(const Metre& metre);
    /// Has the loop remembered with the corpus's view. Call it after the open piece is, since opening one ends a loop.
    void rememberLoop();

signals:
    void loopChanged();

private:
    bool playTiles(const Score& score, const LayerMix& mix, Segment when, GrainStream::Course course,
                   const Sound* timeline);
    void playRendering(const Rendering& rendering, double from);
    [[nodiscard]] bool loopsOnTheClock() const { return loop_ && workspace_.audition.locksMosaics(); }
    /// Goes on with whichever of the two is playing, if it loops.
    void loopAgain();
    void followRendering();
    [[nodiscard]] double stretch() const;

    Workspace& workspace_;
    const ToolSession& session_;
    SharedSound playing_; ///< may be an earlier rendering's
    SharedSound playingSource_;
    Sound part_; ///< only its address, which stands for the timeline of a part
    std::optional<Segment> loop_;
    Metre metre_;
    bool waiting_ = false;
};

} // namespace smalti
