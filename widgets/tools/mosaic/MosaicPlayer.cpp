#include "widgets/tools/mosaic/MosaicPlayer.h"

#include "core/audio/dsp/Limiter.h"
#include "core/score/Render.h"
#include "core/score/Sources.h"
#include "core/tools/mosaic/TileEdits.h"

namespace smalti {
namespace {

/// At equal power, since the two are unrelated.
void blendInto(Sound& mosaic, const Sound& target, double part) {
    for (Samples& channel : mosaic.channels) {
        std::transform(channel.begin(), channel.end(), channel.begin(),
                       [gain = static_cast<float>(std::sqrt(1 - part))](float sample) { return sample * gain; });
    }
    const Grain whole{.length = target.seconds(), .gain = std::sqrt(part)};
    Voice(target, whole, mosaic.rate).mixInto(0, mosaic.channels[0], mosaic.channels[1]);
    limit(mosaic);
}

/// When the tile plays that part of its sound.
Segment whenHeard(const Tile& tile, Segment part) {
    const auto timeOf = [&](double place) {
        return tile.time + std::clamp((place - tile.grain.offset) / tile.grain.transposition, 0.0, tile.grain.length);
    };
    return {timeOf(part.onset), timeOf(part.end()) - timeOf(part.onset)};
}

} // namespace

MosaicPlayer::MosaicPlayer(Workspace& workspace, const MosaicSession& session, QObject* parent)
    : QObject(parent), workspace_(workspace), session_(session) {
    connect(&session, &MosaicSession::mosaicChanged, this, [this] { refresh(true); });
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change.pool || change.nodes) {
            refresh(false);
        }
    });
}

void MosaicPlayer::refresh(bool mosaicChanged) {
    const Corpus& corpus = workspace_.corpus();
    const StoredMosaic& mosaic = session_.mosaic();
    Score heard = mosaic.score;
    std::map<NodeId, bool> gone;
    for (const auto& [key, source] : heard.sources) {
        const SourceFile file = located(corpus, source.recipe, key).file;
        gone[key] = stampOf(file.path).value_or(FileStamp{}).size != file.stamp.size;
    }
    const std::vector<std::vector<Row>> units =
        heard.tiles.empty() ? std::vector<std::vector<Row>>() : unitsOfTiles(heard, corpus);
    cues_.clear();
    silenced_ = 0;
    for (std::size_t i = 0; i < units.size(); ++i) {
        const Tile tile = heard.tiles[i];
        const auto allowed = [&](Row row) { return workspace_.document.pool().contains(row); };
        const bool whole = std::all_of(units[i].begin(), units[i].end(), allowed);
        if (!tile.muted && (gone[tile.node] || !whole)) {
            heard.tiles[i].muted = true;
            ++silenced_;
        }
        for (const Row row : units[i]) {
            if (!tile.muted && !gone[tile.node] && allowed(row)) {
                cues_.push_back({whenHeard(tile, corpus.units().segments()[row]), corpus.units().ids()[row]});
                // What is left of a run still plays, but not a neighbour that only a fade reaches into.
                if (!whole && cues_.back().when.duration > tile.grain.fadeIn + tile.grain.fadeOut) {
                    heard.tiles.push_back(trimmedTile(tile, cues_.back().when));
                }
            }
        }
    }
    if (!mosaicChanged && heard == heard_) {
        return;
    }
    if (std::exchange(name_, session_.name()) != session_.name()) {
        loop_.reset();
        if (mosaicPlayhead()) {
            workspace_.audition.stop();
        }
    }
    heard_ = std::move(heard);
    rendered_.reset();
    rendering_.abandon();
    const auto work = [score = heard_, corpus, cache = workspace_.cache, blend = mosaic.target ? mosaic.blend / 100 : 0,
                       target = located(corpus, mosaic.target.value_or(ScoreSource()).recipe)](Progress& progress) {
        Sound sound = renderScore(score, corpus, *cache, score.rate, progress);
        if (blend > 0) {
            blendInto(sound, *cache->get(target, score.rate, progress), blend);
        }
        return Peaks(std::make_shared<const Sound>(std::move(sound)));
    };
    if (!name_.empty()) {
        rendering_ = workspace_.jobs.start(tr("Rendering"), work, [this](Peaks peaks) {
            rendered_ = std::move(peaks);
            if (const std::optional<double> now = mosaicPlayhead()) {
                playMosaic(*now); // an edit is heard without stopping
            }
            emit changed();
        });
    }
    emit changed();
}

std::vector<Cue> MosaicPlayer::cues(double from) const {
    std::vector<Cue> moved = cues_;
    for (Cue& cue : moved) {
        cue.when.onset -= from;
    }
    return moved;
}

void MosaicPlayer::setLoop(std::optional<Segment> loop) {
    loop_ = loop;
    if (loop || mosaicPlayhead()) {
        playMosaic(loop ? loop->onset : mosaicPlayhead().value_or(0));
    }
    emit changed();
}

void MosaicPlayer::playTarget(double from) {
    if (session_.target()) {
        workspace_.audition.playSound(session_.target()->sound(), from, {}, loop_);
    }
}

void MosaicPlayer::playMosaic(double from) {
    if (rendered_) {
        playing_ = rendered_->sound();
        workspace_.audition.playSound(playing_, from, cues_, loop_);
    }
}

std::optional<double> MosaicPlayer::targetPlayhead() const {
    return session_.target() ? workspace_.audition.playhead(session_.target()->sound().get()) : std::nullopt;
}

std::optional<double> MosaicPlayer::mosaicPlayhead() const {
    return playing_ ? workspace_.audition.playhead(playing_.get()) : std::nullopt;
}

} // namespace smalti
