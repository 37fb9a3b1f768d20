#include "widgets/tools/mosaic/TileEditor.h"

#include "core/score/Render.h"
#include "core/score/Sources.h"
#include "core/tools/mosaic/TileEdits.h"

namespace smalti {

TileEditor::TileEditor(Workspace& workspace, MosaicSession& session, const MosaicPlayer& player, QObject* parent)
    : QObject(parent), workspace_(workspace), session_(session), player_(player) {
    connect(&session, &MosaicSession::mosaicChanged, this, &TileEditor::reselect);
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change.pool) {
            hearing_.abandon();
            select(index_);
        }
    });
}

void TileEditor::select(std::optional<std::size_t> index) {
    constexpr std::size_t kAlternatives = 12;
    index_ = index;
    mosaicName_ = session_.name();
    alternatives_.clear();
    searching_.abandon();
    last_ = index ? *tile() : Tile();
    if (index && session_.mosaic().target) {
        const auto work = [maker = session_.maker(), settings = session_.mosaic().settings,
                           chosen = last_](Progress& progress) {
            std::vector<Match> found;
            maker([&](const MosaicWork& with) { found = alternativesFor(with, chosen, kAlternatives); }, settings,
                  progress);
            return found;
        };
        searching_ = workspace_.jobs.start(
            {}, work,
            [this](std::vector<Match> found) {
                alternatives_ = std::move(found);
                emit changed();
            },
            [this](const QString& problem) { workspace_.notices.mention(problem); });
    }
    emit changed();
}

void TileEditor::reselect() {
    swapping_.abandon();
    const std::vector<Tile>& tiles = session_.mosaic().score.tiles;
    const auto remoteness = [this](const Tile& other) {
        return std::pair(other.layer != last_.layer, std::abs(other.time - last_.time));
    };
    const auto nearest = std::min_element(tiles.begin(), tiles.end(), [&](const Tile& one, const Tile& other) {
        return remoteness(one) < remoteness(other);
    });
    select(index_ && nearest != tiles.end() && mosaicName_ == session_.name()
               ? std::optional<std::size_t>(nearest - tiles.begin())
               : std::nullopt);
}

std::function<Score(Progress&)> TileEditor::swapping(Score score, UnitId unit) const {
    const std::size_t index = index_.value_or(0);
    const Row row = workspace_.corpus().rowOf(unit);
    if (session_.mosaic().target) {
        return
            [maker = session_.maker(), settings = session_.mosaic().settings, score, index, row](Progress& progress) {
                Score swapped = score;
                maker([&](const MosaicWork& with) { swapTile(with, swapped, index, row); }, settings, progress);
                return swapped;
            };
    }
    // With no target to follow, the unit comes as it is.
    const Segment own = workspace_.corpus().units().segments()[row];
    Tile& old = score.tiles.at(index);
    old.unit = unit;
    old.node = enterSource(score, workspace_.corpus(), workspace_.corpus().units().nodes()[row]);
    old.grain = plainGrain(own.onset, std::min(own.duration, old.grain.length));
    return [score](Progress&) { return score; };
}

void TileEditor::hearInContext(std::optional<UnitId> unit) {
    constexpr double kContextSeconds = 0.5;
    if (!index_ || (unit && !workspace_.document.inPool(*unit))) {
        return;
    }
    const double from = std::max(0.0, last_.time - kContextSeconds);
    const Segment context{from, last_.time + last_.grain.length + kContextSeconds - from};
    std::vector<Cue> cues = player_.cues(from);
    std::function<Score(Progress&)> score = [heard = player_.heard()](Progress&) { return heard; };
    if (unit) {
        score = swapping(player_.heard(), *unit);
        std::erase_if(cues, [this](const Cue& cue) { return cue.unit == last_.unit; });
        cues.push_back({{last_.time - from, last_.grain.length}, *unit});
    }
    const auto work = [score, context, corpus = workspace_.corpus(), cache = workspace_.cache](Progress& progress) {
        const Score part = excerptOfScore(score(progress), context);
        return std::make_shared<const Sound>(renderScore(part, corpus, *cache, part.rate, progress));
    };
    hearing_ = workspace_.jobs.start(
        {}, work, [this, cues](const SharedSound& sound) { workspace_.audition.playSound(sound, 0, cues); });
}

void TileEditor::swapFor(UnitId unit) {
    if (index_ && workspace_.document.inPool(unit)) {
        Score score = session_.mosaic().score;
        score.tiles.at(*index_).locked = true; // a choice made by hand outlasts the next roll
        swapping_ = workspace_.jobs.start({}, swapping(std::move(score), unit), [this](const Score& swapped) {
            session_.edit(tr("Swap Tile"), [&](StoredMosaic& mosaic) { mosaic.score = swapped; });
            if (!player_.mosaicPlayhead()) {
                hearInContext();
            }
        });
    }
}

void TileEditor::change(const QString& step, const std::function<void(Tile&)>& change) {
    if (index_) {
        change(last_);
        session_.edit(step, [this, index = *index_](StoredMosaic& mosaic) { mosaic.score.tiles.at(index) = last_; });
    }
}

void TileEditor::remove() {
    if (const std::optional<std::size_t> index = index_) {
        select(std::nullopt);
        session_.edit(tr("Delete Tile"), [&](StoredMosaic& mosaic) {
            mosaic.score.tiles.erase(mosaic.score.tiles.begin() + static_cast<std::ptrdiff_t>(*index));
        });
    }
}

} // namespace smalti
