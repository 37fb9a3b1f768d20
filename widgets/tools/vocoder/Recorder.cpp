#include "widgets/tools/vocoder/Recorder.h"

#include "core/corpus/model/PieceEdits.h"
#include "core/score/Sources.h"
#include "core/tools/perform/PerformancePieces.h"
#include "core/tools/piece/ScoreResults.h"
#include "widgets/session/RenderFolder.h"

namespace smalti {

Recorder::Recorder(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    connect(&workspace.document, &Document::aboutToClose, this, &Recorder::finish);
}

void Recorder::start(const QString& name, int rate) {
    finish();
    workspace_.notices.attempt([&] {
        recording_ = std::make_unique<Recording>(newRenderPath(workspace_.document.path(), name.toStdString()), rate);
    });
    emit changed();
}

void Recorder::add(Samples left, Samples right) {
    if (recording_ && !workspace_.notices.attempt([&] { recording_->add(std::move(left), std::move(right)); })) {
        finish();
    }
}

void Recorder::keepAsPiece(const std::filesystem::path& path, double seconds) {
    const auto work = [path, seconds](Progress& progress) {
        const SourceFile file = readSource(path, progress).file;
        Score score{.rate = file.rate};
        score.tiles = {{.node = enterSource(score, NodeId{}, {path.filename().string(), {.file = file}}),
                        .grain = {.length = std::min(seconds, kLongestScoreSeconds)}}};
        tidy(score);
        return Piece{.kind = performanceKind().key, .name = path.stem().string(), .result = resultOf(score)};
    };
    const auto done = [this](Piece take) {
        workspace_.document.apply(tr("Record Performance"), addPiece(workspace_.corpus(), std::move(take)));
    };
    storing_.add(workspace_.jobs.start(tr("Storing the take"), work, done).atStake(Stake::Edit));
}

void Recorder::finish() {
    if (!recording_) {
        return;
    }
    const std::filesystem::path path = recording_->path();
    const double length = seconds();
    recording_.reset();
    if (std::error_code ignored; length == 0) {
        std::filesystem::remove(path, ignored);
    } else {
        keepAsPiece(path, length);
        workspace_.notices.post(
            {.text = tr("Recorded %1 into %2").arg(valueText(length, Quantity::Seconds), pathText(path)),
             .isWarning = false,
             .topic = "take",
             .remedyText = workspace_.document.isOpen() ? tr("Add to Corpus") : QString(),
             .remedy = [&workspace = workspace_, path] {
                 if (workspace.document.isOpen()) {
                     workspace.importer.add({path});
                 }
             }});
    }
    emit changed();
}

} // namespace smalti
