#include "widgets/tools/mosaic/LiveMosaic.h"

#include "core/corpus/model/PieceEdits.h"
#include "core/score/Sources.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "core/tools/mosaic/harmony/Harmony.h"
#include "core/tools/piece/PieceInputs.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/tools/common/UnitMenus.h"

namespace smalti {
namespace {

/// Adds what `part` has from `start` on, moved to begin at 0.
void addFrom(Score& score, const Score& part, double start) {
    for (Tile tile : excerptOfScore(part, {start, kLongestScoreSeconds}).tiles) {
        tile.node = enterSource(score, tile.node, part.sources.at(tile.node));
        score.tiles.push_back(std::move(tile));
    }
}

/// The last one that has neither a target nor tiles, if there is one.
PieceId emptyMosaicIn(const Corpus& corpus) {
    PieceId found{};
    for (const auto& [id, piece] : corpus.pieces()) {
        found = piece->kind == mosaicKind().key && piece->inputs.empty() && !hasSound(*piece) ? id : found;
    }
    return found;
}

} // namespace

LiveMosaic::LiveMosaic(Workspace& workspace, ToolSession& session, QObject* parent)
    : QObject(parent), workspace_(workspace), session_(session),
      input_(workspace.device, workspace.audition, workspace.notices, 50, std::bind_front(&LiveMosaic::launch, this)) {
    connect(&input_, &LiveInput::ticked, this, &LiveMosaic::tick);
    connect(&input_, &LiveInput::activeChanged, this, [this] {
        if (!active()) {
            finishRecording();
            preparing_.abandon();
            harmony_.reset();
            // Unless there is now something else to look at, such as a take.
            if (const PieceId before = std::exchange(interrupted_, {});
                !hasSound(session_.piece()) && session_.piece().inputs.empty()) {
                QMetaObject::invokeMethod(this, [this, before] { session_.open(before); }, Qt::QueuedConnection);
            }
        }
        session_.setPaused(active()); // the live sound needs the time
        emit changed();
    });
    connect(&session, &ToolSession::pieceChanged, this, &LiveMosaic::followPiece);
    connect(&workspace.document, &Document::aboutToClose, this, [this] {
        interrupted_ = {};
        stop();
    });
}

void LiveMosaic::start() {
    const Piece& piece = session_.piece();
    const bool suits = piece.kind == mosaicKind().key && !piece.pool.empty() &&
                       piece.settings.number(kMosaicMethod.key, 0) == static_cast<double>(MosaicMethod::Harmony);
    const auto begin = [this, pool = piece.pool](Piece& fresh) {
        if (pool.empty()) {
            workspace_.document.pool().requireUnits();
        }
        fresh.pool = pool.empty() ? unitsOnMap(workspace_) : pool;
        if (mosaicSettingsOf(fresh).chosenMethod() != MosaicMethod::Harmony) {
            setMosaicSettings(fresh, mosaicPreset("harmony", workspace_.corpus().usualSegmentation()));
        }
    };
    if (!suits && hasSound(piece)) {
        interrupted_ = piece.id;
        session_.open(emptyMosaicIn(workspace_.corpus())); // so that they do not pile up
    }
    if (suits || session_.start(tr("Make Mosaic"), tr("live harmony").toStdString(), begin)) {
        input_.start();
        followPiece();
    }
    emit changed();
}

std::shared_ptr<Stream> LiveMosaic::launch(const DeviceSettings& device) {
    finishRecording(); // a new stream counts its time anew
    rate_ = device.rate;
    latest_ = {};
    harmony_ = std::make_shared<LiveHarmony>(device.rate, device.bufferFrames);
    prepare();
    return harmony_;
}

void LiveMosaic::followPiece() {
    if (!active()) {
        return;
    }
    MosaicSettings settings;
    workspace_.notices.attempt([&] { settings = mosaicSettingsOf(session_.piece()); });
    if (settings.chosenMethod() != MosaicMethod::Harmony || session_.piece().pool.empty()) {
        stop();
        workspace_.notices.mention(tr("Only harmony runs live, so the input was closed."));
    } else if (settings != settings_ || session_.piece().pool != pool_) {
        settings_ = settings;
        pool_ = session_.piece().pool;
        prepare();
    }
}

void LiveMosaic::prepare() {
    preparing_.abandon();
    problem_.clear();
    if (!harmony_) {
        return;
    }
    const auto work = [rate = rate_](const Piece& piece, const MakeContext& context) {
        const Pool pool = audiblePool(context.corpus, poolToDrawOn(piece, context.corpus));
        return bankOf(context.corpus, pool, rate, context.cache, &context.memos, context.progress);
    };
    const auto done = [this](std::shared_ptr<const FrameBank> bank) { harmony_->use(std::move(bank), settings_); };
    preparing_ = session_.run(tr("Analysing the pool"), work, done, [this](const QString& problem) {
        harmony_->use(nullptr, settings_);
        problem_ = problem.isEmpty() ? tr("Cancelled. Press Live twice to go on.") : problem;
    });
}

void LiveMosaic::listen() {
    if (!harmony_) {
        return;
    }
    latest_ = harmony_->poll();
    inputPeak_ = std::max(inputPeak_, latest_.inputPeak);
    if (latest_.lateHops > 0) {
        sinceLate_.start();
    }
    if (take_) {
        addFrom(take_->ended, latest_.ended, take_->start);
    }
}

void LiveMosaic::tick() {
    listen();
    std::vector<UnitId> units(latest_.sounding.tiles.size());
    std::ranges::transform(latest_.sounding.tiles, units.begin(), &Tile::unit);
    workspace_.audition.setStreamUnits(std::move(units));

    // A long take is slow to store, so that is done less and less often.
    constexpr double kShortestWait = 2;
    constexpr double kShareOfTheTake = 0.05;
    const double seconds = take_ ? latest_.seconds - take_->start : 0;
    if (take_ && (!workspace_.corpus().pieces().contains(take_->piece) || seconds > kLongestScoreSeconds - 60)) {
        finishRecording();
    } else if (take_ && seconds - take_->storedSeconds > std::max(kShortestWait, kShareOfTheTake * seconds)) {
        take_->storedSeconds = seconds;
        store(take_->piece, takeSoFar());
    }
    emit changed();
}

void LiveMosaic::startRecording() {
    if (!active()) {
        start();
    }
    if (active() && !take_) {
        listen();
        Piece piece{.kind = mosaicKind().key, .name = tr("live take").toStdString()};
        piece.pool = session_.piece().pool;
        piece.settings = session_.piece().settings;
        piece.seed = session_.piece().seed;
        const PieceId id{workspace_.corpus().freshIds().nextPiece};
        if (workspace_.document.apply(tr("Record"), addPiece(workspace_.corpus(), std::move(piece)))) {
            take_ = Take{id, harmony_ ? latest_.seconds : 0};
        }
    }
    emit changed();
}

Score LiveMosaic::takeSoFar() const {
    Score score = take_->ended;
    addFrom(score, latest_.sounding, take_->start);
    score.rate = rate_;
    score.seconds = std::max(0.0, latest_.seconds - take_->start);
    tidy(score);
    return score;
}

void LiveMosaic::finishRecording() {
    if (!take_ || !harmony_) {
        take_ = active() ? take_ : std::nullopt; // it waits for the stream to begin
        return;
    }
    listen();
    const Score score = takeSoFar();
    const PieceId id = std::exchange(take_, std::nullopt)->piece;
    storeOrOfferAgain(id, score);
    emit changed();
}

bool LiveMosaic::store(PieceId id, const Score& score) {
    if (!workspace_.corpus().pieces().contains(id)) {
        return true; // it has been undone
    }
    Piece piece = workspace_.corpus().piece(id);
    piece.result = resultOf(EditedScore{score});
    return workspace_.document.amend(putPiece(std::move(piece)));
}

void LiveMosaic::storeOrOfferAgain(PieceId id, const Score& score) {
    if (!store(id, score)) {
        workspace_.notices.post(
            {.text = tr("The end of the take could not be stored. It is kept while this notice is open."),
             .topic = "take",
             .remedyText = tr("Try Again"),
             .remedy = [this, id, score] { storeOrOfferAgain(id, score); }});
    }
}

std::pair<QString, bool> LiveMosaic::status() const {
    constexpr int kWarningMs = 3'000;
    if (!problem_.isEmpty()) {
        return {problem_, true};
    }
    if (!harmony_ || preparing_.running()) {
        return {tr("Getting ready…"), false};
    }
    if (sinceLate_.isValid() && sinceLate_.elapsed() < kWarningMs) {
        return {tr("It is falling behind. Try fewer layers, or a larger buffer in Audio Settings."), true};
    }
    const QString delay = valueText(1000.0 * static_cast<double>(harmony_->latency()) / rate_, Quantity::Milliseconds);
    return {take_ ? tr("Recording, %1 behind the input").arg(delay) : tr("Live, %1 behind the input").arg(delay),
            false};
}

} // namespace smalti
