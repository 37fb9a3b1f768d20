#include "widgets/tools/common/PiecePlayer.h"

#include <QCborArray>

namespace smalti {

PiecePlayer::PiecePlayer(Workspace& workspace, ToolSession& session)
    : QObject(&session), workspace_(workspace), session_(session) {
    connect(&session, &ToolSession::renderingChanged, this, &PiecePlayer::followRendering);
    connect(&session, &ToolSession::pieceChanged, this, [this](bool another) {
        if (another && !session_.keptTheSource()) {
            loop_.reset();
            waiting_ = false;
            emit loopChanged();
        }
    });
    connect(&session, &ToolSession::sourceChanged, this, [this] {
        if (sourcePlayhead() && session_.source() == nullptr) {
            workspace_.audition.stopVoices();
        }
    });
    connect(&session, &ToolSession::changed, this, [this] { waiting_ = waiting_ && session_.problem().isEmpty(); });
    connect(&workspace.audition, &Audition::stopped, this, [this] { waiting_ = false; });
    connect(&workspace.audition, &Audition::locksMosaicsChanged, this, &PiecePlayer::loopAgain);
}

void PiecePlayer::play(std::optional<double> from) {
    const Rendering* rendering = session_.rendering();
    waiting_ = rendering == nullptr && session_.busy();
    if (rendering != nullptr) {
        const double start = from.value_or(sourcePlayhead().value_or(0));
        playing_ = rendering->sound;
        playRendering(*rendering, start);
    }
}

void PiecePlayer::playSource(std::optional<double> from) {
    if (const Rendering* source = session_.source()) {
        const double start = from.value_or(playhead().value_or(0)) / stretch();
        playingSource_ = source->sound;
        playRendering(*source, start);
    }
}

void PiecePlayer::playRendering(const Rendering& rendering, double from) {
    if (loopsOnTheClock()) {
        workspace_.audition.playOnTheClock(rendering, *loop_, metre_);
    } else {
        workspace_.audition.playPiece(rendering, from < rendering.sound->seconds() ? from : 0, loop_);
    }
}

void PiecePlayer::loopAgain() {
    if (loop_ && playhead()) {
        play(playhead());
    } else if (loop_ && sourcePlayhead()) {
        playSource(sourcePlayhead());
    }
}

void PiecePlayer::setMetre(const Metre& metre) {
    if (std::exchange(metre_, metre) != metre && loopsOnTheClock()) {
        loopAgain();
    }
}

void PiecePlayer::bridge(const Score& score, const LayerMix& mix) {
    if (loopsOnTheClock()) {
        return; // which goes on as it is until the new sound is there
    }
    constexpr double kLongestBridge = 30;
    const std::optional<double> now = playhead();
    if (now && loop_ && loop_->duration <= kLongestBridge) {
        playTiles(score, mix, *loop_, {loop_->duration, std::max(0.0, *now - loop_->onset), true}, playing_.get());
    } else if (now && *now < score.seconds) {
        const Segment ahead{*now, std::min(kLongestBridge, (loop_ ? loop_->end() : score.seconds) - *now)};
        playTiles(score, mix, ahead, {ahead.duration}, playing_.get());
    }
}

bool PiecePlayer::playPart(const Score& score, const LayerMix& mix, Segment when) {
    return playTiles(score, mix, when, {when.duration}, &part_);
}

bool PiecePlayer::playTiles(const Score& score, const LayerMix& mix, Segment when, GrainStream::Course course,
                            const Sound* timeline) {
    const ChannelsKept kept = channelsKeptFor(workspace_.device.player().panner()->layout());
    std::map<NodeId, SharedSource> sources;
    std::vector<GrainStream::Part> parts;
    std::vector<Cue> cues;
    for (const Tile& tile : score.tiles) {
        if (!mix.plays(tile) || tile.time >= when.end() || tile.time + tile.grain.length <= when.onset) {
            continue;
        }
        SharedSource& source = sources[tile.node];
        if (!source) {
            source = workspace_.cache->source(
                located(workspace_.corpus(), score.sources.at(tile.node).recipe, tile.node), score.rate, kept);
        }
        const SharedSound sound = source->find(framesReachedBy(tile.grain, score.rate));
        if (!sound) {
            return false;
        }
        parts.push_back({sound, tile.time - when.onset, tile.grain});
        cues.push_back({{tile.time, tile.grain.length}, tile.unit});
    }
    workspace_.audition.playGrains(std::move(parts), course, timeline, when.onset, std::move(cues));
    return true;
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
    emit loopChanged();
    if (loop || playhead()) {
        play(loop ? loop->onset : playhead().value_or(0));
    }
}

void PiecePlayer::rememberLoop() {
    const auto save = [this] { return loop_ ? QCborArray{loop_->onset, loop_->duration} : QCborArray(); };
    const auto restore = [this](const QCborValue& saved) {
        const Segment loop{saved[0].toDouble(), saved[1].toDouble()};
        loop_ = loop.onset >= 0 && loop.duration > 0 && loop.end() <= kLongestScoreSeconds ? std::optional(loop)
                                                                                           : std::nullopt;
        emit loopChanged();
    };
    workspace_.view.keep(QStringLiteral("loop/") + session_.kind().key, this, save, restore);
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
