#include "widgets/tools/mosaic/MosaicModel.h"

namespace smalti {

MosaicModel::MosaicModel(Workspace& workspace, ToolSession& session)
    : QObject(&session), workspace_(workspace), session_(session) {
    connect(&session, &ToolSession::pieceChanged, this, &MosaicModel::readTiles);
    connect(&session, &ToolSession::sourceChanged, this,
            [this] { outliningTarget_ = outline(session_.source(), target_); });
    connect(&session, &ToolSession::renderingChanged, this,
            [this] { outliningSound_ = outline(session_.rendering(), rendered_); });
    connect(&session, &ToolSession::changed, this, &MosaicModel::changed);
}

void MosaicModel::edit(const QString& step, const std::function<void(EditedScore&)>& change) {
    EditedScore next = edited_;
    change(next);
    if (next != edited_) {
        session_.edit(step, [&](Piece& piece) { piece.result = resultOf(next); });
    }
}

void MosaicModel::readTiles(bool another) {
    if (!another && read_ == session_.piece().result) {
        return;
    }
    read_ = session_.piece().result;
    outliningSound_.abandon();
    rendered_.reset();
    try {
        edited_ = editedScoreOf(session_.piece());
    } catch (const Error&) {
        edited_ = {}; // the session says what is wrong when it comes to render it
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
