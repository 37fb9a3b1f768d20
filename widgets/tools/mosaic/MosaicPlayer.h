#pragma once

#include "widgets/tools/mosaic/MosaicSession.h"

namespace smalti {

/// Renders the session's mosaic in the background, and plays it. What it renders is also what is exported.
class MosaicPlayer : public QObject {
    Q_OBJECT

public:
    MosaicPlayer(Workspace& workspace, const MosaicSession& session, QObject* parent);

    /// Nothing while it is being rendered.
    [[nodiscard]] const std::optional<Peaks>& rendered() const { return rendered_; }
    /// The Score with the tiles muted that play a unit outside the pool or a file that is gone. Where such a tile is a
    /// run, the units that may still sound are further tiles at the end.
    [[nodiscard]] const Score& heard() const { return heard_; }
    /// How many are muted for those reasons.
    [[nodiscard]] std::size_t silenced() const { return silenced_; }
    /// When each unit sounds, if the Score is played from `from`.
    [[nodiscard]] std::vector<Cue> cues(double from = 0) const;

    [[nodiscard]] std::optional<Segment> loop() const { return loop_; }
    void setLoop(std::optional<Segment> loop);

    void playTarget(double from);
    void playMosaic(double from);
    [[nodiscard]] std::optional<double> targetPlayhead() const;
    [[nodiscard]] std::optional<double> mosaicPlayhead() const;

signals:
    void changed();

private:
    void refresh(bool mosaicChanged);

    Workspace& workspace_;
    const MosaicSession& session_;
    Score heard_;
    std::vector<Cue> cues_;
    std::size_t silenced_ = 0;
    std::string name_;
    std::optional<Peaks> rendered_;
    SharedSound playing_; ///< may be the last render, while the next is being made
    std::optional<Segment> loop_;
    Job rendering_;
};

} // namespace smalti
