#include "widgets/tools/common/PiecePlayer.h"

namespace smalti {

PiecePlayer::PiecePlayer(Workspace& workspace, ToolSession& session)
    : QObject(&session), workspace_(workspace), session_(session) {
    connect(&session, &ToolSession::renderingChanged, this, &PiecePlayer::followRendering);
    connect(&session, &ToolSession::pieceChanged, this, [this](bool another) {
        if (another) {
            loop_.reset();
            waiting_ = false;
        }
    });
    connect(&session, &ToolSession::sourceChanged, this, [this] {
        if (sourcePlayhead() && session_.source() == nullptr) {
            workspace_.audition.stopVoices();
        }
    });
    connect(&session, &ToolSession::changed, this, [this] { waiting_ = waiting_ && session_.problem().isEmpty(); });
    connect(&workspace.audition, &Audition::stopped, this, [this] { waiting_ = false; });
}

void PiecePlayer::play(std::optional<double> from) {
    const Rendering* rendering = session_.rendering();
    waiting_ = rendering == nullptr && session_.busy();
    if (rendering != nullptr) {
        const double start = from.value_or(sourcePlayhead().value_or(0));
        playing_ = rendering->sound;
        workspace_.audition.playPiece(*rendering, start < playing_->seconds() ? start : 0, loop_);
    }
}

void PiecePlayer::playSource(std::optional<double> from) {
    if (const Rendering* source = session_.source()) {
        const double start = from.value_or(playhead().value_or(0)) / stretch();
        playingSource_ = source->sound;
        workspace_.audition.playPiece(*source, start < playingSource_->seconds() ? start : 0, loop_);
    }
}

void PiecePlayer::playWhenMade() {
    waiting_ = session_.busy();
    if (!waiting_) {
        play(0);
    }
}

std::optional<double> PiecePlayer::playhead() const {
    return playing_ ? workspace_.audition.playhead(playing_.get()) : std::nullopt;
}

std::optional<double> PiecePlayer::sourcePlayhead() const {
    const std::optional<double> now =
        playingSource_ ? workspace_.audition.playhead(playingSource_.get()) : std::nullopt;
    return now ? std::optional(*now * stretch()) : std::nullopt;
}

void PiecePlayer::setLoop(std::optional<Segment> loop) {
    loop_ = loop;
    if (loop || playhead()) {
        play(loop ? loop->onset : playhead().value_or(0));
    }
}

void PiecePlayer::followRendering() {
    const std::optional<double> now = playhead();
    if (session_.rendering() == nullptr) {
        if (now) {
            workspace_.audition.stopVoices();
        }
        playing_.reset();
    } else if (waiting_ || now) {
        play(waiting_ ? 0 : now.value_or(0)); // an edit is heard without stopping
    }
}

double PiecePlayer::stretch() const {
    return session_.rendering() != nullptr ? session_.rendering()->stretch : 1;
}

} // namespace smalti
