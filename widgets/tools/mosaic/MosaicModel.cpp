#include "widgets/tools/mosaic/MosaicModel.h"

#include "core/tools/mosaic/Suggestion.h"
#include "core/tools/piece/WrittenNotes.h"
#include "widgets/tools/common/PiecePlayer.h"

namespace smalti {

MosaicModel::MosaicModel(Workspace& workspace, ToolSession& session)
    : QObject(&session), workspace_(workspace), session_(session) {
    connect(&session, &ToolSession::pieceChanged, this, &MosaicModel::readTiles);
    connect(&session, &ToolSession::sourceChanged, this, [this] {
        outliningTarget_ = outline(session_.source(), target_);
        listenToTarget();
    });
    connect(&session, &ToolSession::renderingChanged, this,
            [this] { outliningSound_ = outline(session_.rendering(), rendered_); });
    connect(&session, &ToolSession::changed, this, &MosaicModel::changed);
    connect(this, &MosaicModel::changed, this, [this] { session_.player().setMetre(grid().metre()); });
}

void MosaicModel::edit(const QString& step, const std::function<void(EditedScore&)>& change) {
    EditedScore next = edited_;
    change(next);
    replace(step, std::move(next));
}

void MosaicModel::replace(const QString& step, EditedScore next) {
    next.mix.dropSolosOfEmptyLayers(next.score);
    if (next == edited_) {
        return;
    }
    session_.player().bridge(next.score, next.mix);
    const PieceResult result = resultOf(next);
    storing_.emplace(result, std::move(next));
    if (!session_.edit(step, [&](Piece& piece) { piece.result = result; }) && session_.player().playhead()) {
        session_.player().play(session_.player().playhead()); // as it still is
    }
    storing_.reset();
}

void MosaicModel::listenToTarget() {
    listening_.abandon();
    foundGrid_ = {};
    suggestion_.clear();
    if (session_.source() == nullptr) {
        return;
    }
    const auto work = [sound = session_.source()->sound, target = session_.piece().inputs.front(),
                       corpus = workspace_.corpus()](Progress& progress) {
        constexpr double kLongestListen = 120;
        const bool isWritten = target.settings.texts.contains(kNoteListKey);
        return std::pair(gridOfTarget(target, *sound, corpus, progress),
                         isWritten ? "melody" : suggestedPreset(AnalysisSignal(excerpt(*sound, 0, kLongestListen))));
    };
    listening_ = workspace_.jobs.start({}, work, [this](const std::pair<BeatGrid, const char*>& heard) {
        std::tie(foundGrid_, suggestion_) = heard;
        emit changed();
    });
}

void MosaicModel::readTiles(bool another) {
    if (!another && read_ == session_.piece().result) {
        return;
    }
    read_ = session_.piece().result;
    outliningSound_.abandon();
    rendered_.reset();
    try {
        edited_ = storing_ && storing_->first == read_ ? std::move(storing_->second) : editedScoreOf(session_.piece());
    } catch (const Error&) {
        edited_ = {}; // the session says what is wrong when it comes to render it
    }
    storing_.reset();
    layers_ = 1;
    for (const Tile& tile : score().tiles) {
        layers_ = std::max(layers_, tile.layer + 1);
    }
    emit tilesChanged(another);
}

Job MosaicModel::outline(const Rendering* rendering, std::optional<Peaks>& peaks) {
    peaks.reset();
    if (rendering == nullptr) {
        return {};
    }
    return workspace_.jobs.start(
        {}, [sound = rendering->sound](Progress&) { return Peaks(sound); },
        [this, &peaks](Peaks made) {
            peaks = std::move(made);
            emit changed();
        });
}

} // namespace smalti
