#include "widgets/tools/common/ToolSession.h"

#include "core/corpus/edits/PluginEdits.h"
#include "core/corpus/model/PieceEdits.h"
#include "core/tools/piece/DirectionSettings.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"
#include "widgets/tools/common/PiecePlayer.h"
#include "widgets/tools/common/ResultActions.h"
#include "widgets/tools/common/UnitMenus.h"

#include <QRegularExpression>

namespace smalti {
namespace {

/// A job's failure has no text where the user cancelled it.
QString problemText(const QString& failure) {
    return failure.isEmpty() ? ToolSession::tr("Cancelled. Press Again to go on.") : failure;
}

/// Such as "Mosaic" or "Mosaic 2".
bool hasAutomaticName(const Piece& piece) {
    static const QRegularExpression kNumber(" [0-9]+$");
    return toQt(piece.name).remove(kNumber) == coreText(kindOf(piece).label);
}

/// A plug-in that is absent or updated counts as one.
std::size_t countMissingFiles(const Piece& piece, const Corpus& corpus) {
    return troublesOf(piece).size() + std::ranges::count_if(filesOf(piece), [&](const SourceFile& file) {
               return !canBeFound(corpus, {.file = file});
           });
}

} // namespace

ToolSession::ToolSession(Workspace& workspace, std::vector<const PieceKind*> kinds, QObject* parent)
    : QObject(parent), workspace_(workspace), kinds_(std::move(kinds)), piece_(blankPiece(kind())),
      player_(new PiecePlayer(workspace, *this)), results_(new ResultActions(workspace, *this)) {
    connect(&workspace.document, &Document::changed, this, &ToolSession::follow);
    workspace.view.keep(
        QStringLiteral("piece/") + kind().key, this, [this] { return qint64{toNumber(piece_.id)}; },
        [this](const QCborValue& saved) { open(PieceId{saved.toInteger()}); });
    player_->rememberLoop();
}

bool ToolSession::shows(const Piece& piece) const {
    return std::ranges::count(kinds_, piece.kind, &PieceKind::key) > 0;
}

void ToolSession::open(PieceId id) {
    if (workspace_.corpus().pieces().contains(id) && shows(workspace_.corpus().piece(id))) {
        load(id);
    }
}

bool ToolSession::edit(const QString& step, const Alteration& alter, int series) {
    emit aboutToEdit();
    Piece after = piece_;
    after.name = isOpen() ? piece_.name : coreText(kind().label).toStdString();
    return workspace_.notices.attempt([&] { alter(after); }) &&
           (sameWork(after, piece_) || store(step, piece_, after, series));
}

bool ToolSession::start(const QString& step, const std::string& name, const Alteration& alter) {
    const bool ownKind = piece_.kind == kind().key;
    const bool fills = ownKind && piece_.inputs.empty() && !hasSound(piece_);
    Piece before = fills ? piece_ : blankPiece(kind());
    if (ownKind) {
        before.settings = piece_.settings;
    }
    Piece after = before;
    if (!fills || !isOpen() || hasAutomaticName(after)) {
        after.name = name; // unless the user has named it
    }
    return workspace_.notices.attempt([&] {
        alter(after);
        if (after.pool.empty() && canCompose(after)) {
            workspace_.document.pool().requireUnits();
            after.pool = unitsOnMap(workspace_);
            if (poolToDrawOn(after, workspace_.corpus()).empty()) { // the map was narrowed to find that very sound
                after.pool = allShownUnits(workspace_.corpus());
            }
        }
    }) && store(step, before, after, 0);
}

bool ToolSession::startEmpty() {
    Piece piece = blankPiece(kind());
    piece.name = coreText(kind().label).toStdString();
    return store(tr("New Piece"), piece, piece, 0);
}

bool ToolSession::store(const QString& step, const Piece& before, Piece after, int series) {
    const Corpus& corpus = workspace_.corpus();
    if (!workspace_.notices.attempt([&] { noteChange(before, after); })) {
        return false;
    }
    if (after.id != PieceId{} && after.name != before.name) { // addPiece() does that for a new one
        after.name = unusedPieceName(corpus, after.name, after.id);
    }
    const Edit edit = after.id == PieceId{} ? addPiece(corpus, std::move(after)) : putPiece(std::move(after));
    if (!workspace_.document.apply(step, edit, series)) {
        emit pieceChanged(false); // for the controls to show it as it still is
        return false;
    }
    edited_ = true;
    advance();
    return true;
}

void ToolSession::again() {
    if (!problem_.isEmpty() || !composingProblem_.isEmpty()) {
        making_.abandon();
        forgetProblems();
        edited_ = true;
        sourceDue_ = source() == nullptr;
        advance();
        return;
    }
    const PieceKind& own = kindOf(piece_);
    edit(tr("Again"), [&own](Piece& piece) {
        vary(own, piece, 1);
        // A kind that leaves nothing to chance takes in its pool's sounds as they have become.
        piece.outdated = piece.outdated || (own.rendersInput && canCompose(piece));
    });
}

void ToolSession::readInput(const std::function<PieceInput(std::vector<std::string>&, Progress&)>& read,
                            const std::function<void(const PieceInput&)>& take) {
    using Read = std::pair<PieceInput, std::vector<std::string>>;
    const auto work = [read](Progress& progress) {
        Read outcome;
        outcome.first = read(outcome.second, progress);
        return outcome;
    };
    const auto done = [this, take](const Read& outcome) {
        take(outcome.first);
        workspace_.notices.report(toQt(outcome.first.name), outcome.second);
    };
    readingInputs_.add(workspace_.jobs.start(tr("Reading"), work, done).atStake(Stake::Edit));
}

void ToolSession::setInView(bool inView) {
    inView_ = inView;
    followFiles();
    advance();
}

void ToolSession::setPaused(bool paused) {
    paused_ = paused;
    if (paused && !piece_.outdated) {
        making_.abandon();
    }
    advance();
}

QString ToolSession::remark() const {
    if (!problem_.isEmpty()) {
        return problem_;
    }
    std::vector<std::string> notes = composingNotes_;
    if (upToDate_) {
        if (rendering_->silenced > 0) {
            notes.insert(notes.begin(), silencedNote(rendering_->silenced));
        }
        notes.insert(notes.end(), rendering_->notes.begin(), rendering_->notes.end());
    }
    constexpr std::size_t kMostNotes = 6;
    notes.resize(std::min(notes.size(), kMostNotes));
    const QString asItWas =
        composingProblem_.isEmpty() ? QString() : tr("It is as it was before. %1").arg(composingProblem_);
    return (asItWas + ' ' + sentences(notes)).trimmed();
}

void ToolSession::follow(const Change& change) {
    if (change.opened) {
        memos_ = std::make_shared<Memos>();
        load({}); // the new corpus has other pieces under the same ids
        load(latest());
    } else if (!change.pieces.empty()) {
        load(choose(change.pieces));
    }
    firstUnseenId_ = workspace_.corpus().freshIds().nextPiece;
    if (change.nodes && !change.opened) {
        followFiles();
        advance();
    }
}

PieceId ToolSession::choose(const std::vector<PieceId>& touched) const {
    const Corpus& corpus = workspace_.corpus();
    // What has just been made, undone or redone comes into view, so that no change goes unseen.
    if (const PieceId id = touched.back(); touched.size() == 1 && corpus.pieces().contains(id) &&
                                           shows(corpus.piece(id)) &&
                                           (toNumber(id) >= firstUnseenId_ || workspace_.document.history().moving())) {
        return id;
    }
    return corpus.pieces().contains(piece_.id) ? piece_.id : latest();
}

PieceId ToolSession::latest() const {
    PieceId last{};
    for (const auto& [id, piece] : workspace_.corpus().pieces()) {
        last = shows(*piece) ? id : last;
    }
    return last;
}

void ToolSession::load(PieceId id) {
    Piece next = id == PieceId{} ? blankPiece(kind()) : workspace_.corpus().piece(id);
    if (next == piece_) {
        return;
    }
    const Piece last = std::exchange(piece_, std::move(next));
    const bool another = piece_.id != last.id;
    std::optional<Rendering> ready;
    if (another) {
        keptTheSource_ = kind().source == nullptr && !last.inputs.empty() && piece_.inputs == last.inputs;
        if (compared_ && compared_->first == piece_) {
            ready = compared_->second;
        }
        compared_.reset();
        if (keptTheSource_ && upToDate_) {
            compared_.emplace(last, *rendering_);
        }
    }
    if (another || !sameWork(piece_, last)) {
        making_.abandon();
        upToDate_ = false;
        forgetProblems();
    }
    if (another || piece_.outdated || workspace_.document.history().moving()) {
        composingNotes_.clear();
    }
    if ((another && !keptTheSource_) || piece_.inputs != last.inputs ||
        (kind().source != nullptr && piece_.result != last.result)) {
        reading_.abandon();
        source_ = {};
        sourceDue_ = true;
        emit sourceChanged();
    }
    edited_ = edited_ && !another && hasSound(piece_);
    // While one piece of a source is heard, it plays on until the other is ready.
    if (!hasSound(piece_) || (another && !(keptTheSource_ && player_->playhead()))) {
        dropRendering();
    }
    emit pieceChanged(another);
    if (ready) {
        rendering_ = std::move(ready);
        upToDate_ = true;
        emit renderingChanged();
    }
    advance();
}

/// A file that has gone, or has been found again, changes what can be heard.
void ToolSession::followFiles() {
    const bool wasMade = upToDate_ || !problem_.isEmpty();
    if (inView_ && wasMade && countMissingFiles(piece_, workspace_.corpus()) != missingFiles_) {
        upToDate_ = false;
        forgetProblems();
        sourceDue_ = source() == nullptr;
    }
}

void ToolSession::advance() {
    if (!busy() && problem_.isEmpty()) {
        const bool composingDue = piece_.outdated && composingProblem_.isEmpty();
        if (composingDue && (inView_ || edited_)) {
            compose();
        } else if (!composingDue && !upToDate_ && hasSound(piece_) && ((inView_ && !paused_) || player_->wanted())) {
            render();
        }
    }
    if (inView_ && std::exchange(sourceDue_, false) && isOpen()) {
        readSource();
    }
    emit changed();
}

void ToolSession::compose() {
    using Outcome = std::pair<PieceResult, std::vector<std::string>>;
    // Laying the map out takes a while in a large corpus, so only where it is needed.
    const bool goesByMap = settingsOf(piece_, kDirectionFields).directionSource() == DirectionSource::Map;
    const auto work = [places = goesByMap ? workspace_.map.places() : nullptr](const Piece& piece,
                                                                               MakeContext context) {
        context.places = places;
        Outcome outcome;
        outcome.first = composed(piece, context, outcome.second).result;
        return outcome;
    };
    const auto done = [this](Outcome outcome) {
        Piece made = piece_;
        made.result = std::move(outcome.first);
        made.outdated = false;
        composingNotes_ = std::move(outcome.second);
        if (!workspace_.document.amend(putPiece(std::move(made)))) {
            failToCompose(tr("The result could not be stored. Press Again to try once more."));
        }
    };
    making_ =
        run(tr("Making %1").arg(toQt(piece_.name)), work, done, std::bind_front(&ToolSession::failToCompose, this));
}

void ToolSession::render() {
    const auto work = [](Piece piece, MakeContext context) {
        context.beingEdited = kindOf(piece).resultIsScore;
        if (!kindOf(piece).drawsItsSound) {
            context.longestHeld = kLongestKeptMix;
        }
        piece.outdated = false; // it still is only where composing has failed
        return std::pair(renderPiece(piece, context), countMissingFiles(piece, context.corpus));
    };
    const auto done = [this](std::pair<Rendering, std::size_t> made) {
        std::tie(rendering_, missingFiles_) = std::move(made);
        upToDate_ = true;
        emit renderingChanged();
        emit changed();
    };
    making_ = run(tr("Rendering %1").arg(toQt(piece_.name)), work, done, std::bind_front(&ToolSession::fail, this));
}

void ToolSession::readSource() {
    const auto done = [this](Rendering source) {
        source_ = std::move(source);
        emit sourceChanged();
        emit changed();
    };
    // A source that is gone is named by whatever cannot be made without it.
    reading_ = run({}, sourceOf, done, [](const QString&) {});
}

void ToolSession::failToCompose(const QString& problem) {
    if (!piece_.result.json) {
        fail(problem);
        return;
    }
    composingProblem_ = problemText(problem);
    missingFiles_ = countMissingFiles(piece_, workspace_.corpus());
    advance();
}

void ToolSession::forgetProblems() {
    problem_.clear();
    composingProblem_.clear();
}

void ToolSession::fail(const QString& problem) {
    problem_ = problemText(problem);
    missingFiles_ = countMissingFiles(piece_, workspace_.corpus());
    dropRendering();
    emit changed();
}

void ToolSession::dropRendering() {
    upToDate_ = false;
    if (std::exchange(rendering_, std::nullopt)) {
        emit renderingChanged();
    }
}

} // namespace smalti
