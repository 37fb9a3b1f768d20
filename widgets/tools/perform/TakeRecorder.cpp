#include "widgets/tools/perform/TakeRecorder.h"

#include "core/corpus/model/PieceEdits.h"
#include "core/tools/perform/PerformancePieces.h"
#include "core/tools/piece/ScoreResults.h"
#include "core/tools/registry/Making.h"
#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/ExportDialogs.h"
#include "widgets/session/RenderFolder.h"

#include <QWidget>
#include <set>

namespace smalti {
namespace {

constexpr const char* kTakeTopic = "take";

std::unique_ptr<QLockFile> lockOf(const std::filesystem::path& journal) {
    auto lock = std::make_unique<QLockFile>(pathText(journal) + ".lock");
    lock->setStaleLockTime(0); // only the death of its program frees it
    lock->tryLock();
    return lock;
}

Piece pieceOfTake(const Score& score) {
    return {.kind = performanceKind().key,
            .name = coreText(performanceKind().label).toStdString(),
            .result = resultOf(score)};
}

} // namespace

TakeRecorder::TakeRecorder(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    connect(&workspace.document, &Document::aboutToClose, this, &TakeRecorder::finish);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.opened) {
            waiting_.clear();
        }
    });
    connect(&workspace.document, &Document::opened, this, &TakeRecorder::recover);
}

void TakeRecorder::start() {
    if (!recording() && workspace_.audition.canPlay()) {
        Take& take = playing_.emplace(Take());
        take.journalPath = newRenderPath(workspace_.document.path(), performanceKind().key, kTakeSuffix);
        take.lock = lockOf(take.journalPath);
        try {
            take.journal.emplace(take.journalPath, workspace_.device.player().rate());
        } catch (const Error& error) {
            loseJournal(error);
        }
        workspace_.performance.performerThread().startRecording(std::bind_front(&TakeRecorder::writeDown, this));
    }
    emit changed();
}

void TakeRecorder::writeDown(std::size_t number, const Tile& tile, const NamedRecipe& source) {
    try {
        if (playing_ && playing_->journal) {
            playing_->journal->write(number, tile, source);
        }
    } catch (const Error& error) {
        loseJournal(error);
    }
}

void TakeRecorder::loseJournal(const Error& cause) {
    playing_->journal.reset();
    playing_->onDisk = false;
    workspace_.notices.post(
        {.text = tr("The take goes on, but only in memory. %1").arg(failureText(cause)), .topic = kTakeTopic});
}

void TakeRecorder::finish() {
    if (!recording()) {
        return;
    }
    PerformerThread& performing = workspace_.performance.performerThread();
    playing_->score = performing.finishRecording();
    playing_->metre = performing.with(std::mem_fn(&Performer::metreOfTake));
    playing_->journal.reset();
    if (playing_->score.tiles.empty()) {
        workspace_.notices.post({.text = tr("Nothing was played on the map, so nothing was recorded."),
                                 .isWarning = false,
                                 .topic = kTakeTopic});
    }
    waiting_.push_back(std::move(*playing_));
    playing_.reset();
    emit changed();
    storeWaiting();
}

void TakeRecorder::recover() {
    std::error_code noFolder;
    std::set<std::filesystem::path> journals;
    for (const auto& entry : std::filesystem::directory_iterator(renderFolder(workspace_.document.path()), noFolder)) {
        if (entry.path().extension() == std::string(".") + kTakeSuffix) {
            journals.insert(entry.path());
        }
    }
    for (const std::filesystem::path& path : journals) {
        Take take{.journalPath = path, .lock = lockOf(path), .recovered = true};
        const bool isEmpty = stampOf(path).value_or(FileStamp{}).size == 0; // the disk was full
        if (take.lock->error() != QLockFile::LockFailedError &&
            (isEmpty || workspace_.notices.attempt([&] { take.score = readTake(path); }))) {
            waiting_.push_back(std::move(take));
        }
    }
    storeWaiting();
}

void TakeRecorder::storeWaiting() {
    while (!waiting_.empty() && store(waiting_.front())) {
        std::error_code ignored;
        std::filesystem::remove(waiting_.front().journalPath, ignored);
        waiting_.pop_front();
    }
    workspace_.notices.withdraw("take elsewhere");
    if (waiting_.empty()) {
        return;
    }
    for (Take& take : waiting_) {
        take.held = take.onDisk ? Job() : workspace_.jobs.hold(tr("A take that is only in memory"));
    }
    const Take& first = waiting_.front();
    workspace_.notices.post(
        {.text = first.onDisk
                     ? tr("The take is not in the corpus yet. It is safe in %1").arg(pathText(first.journalPath))
                     : tr("The take could not be stored, and is only in memory."),
         .topic = kTakeTopic,
         .remedyText = tr("Try Again"),
         .remedy = [this] { storeWaiting(); }});
    if (!first.onDisk) {
        workspace_.notices.post({.text = tr("Its sound can be written to another disk."),
                                 .topic = "take elsewhere",
                                 .remedyText = tr("Save Elsewhere…"),
                                 .remedy = [this] { askToSaveElsewhere(); }});
    }
}

bool TakeRecorder::store(const Take& take) {
    if (take.score.tiles.empty()) {
        return true;
    }
    Piece made = pieceOfTake(take.score);
    setTakeGrid(made, take.metre);
    const Edit edit = addPiece(workspace_.corpus(), std::move(made));
    if (!workspace_.document.apply(take.recovered ? tr("Recover Performance") : tr("Record Performance"), edit)) {
        return false;
    }
    const Piece& piece = *edit.putPieces.front();
    const auto announce = [this, id = piece.id](const QString& text) {
        workspace_.notices.post(
            {.text = text, .isWarning = false, .topic = kTakeTopic, .remedyText = tr("Show It"), .remedy = [this, id] {
                 emit pieceWanted(id);
             }});
    };
    const QString name = toQt(piece.name);
    const QString stored = (take.recovered ? tr("An interrupted take was recovered as the piece \"%1\".")
                                           : tr("Recorded as the piece \"%1\"."))
                               .arg(name);
    announce(stored);
    const std::filesystem::path path = newRenderPath(workspace_.document.path(), piece.name);
    write(piece, path, {},
          [announce, stored, path] { announce(stored + ' ' + tr("Its sound is in %1").arg(pathText(path))); });
    return true;
}

void TakeRecorder::askToSaveElsewhere() {
    const auto chosen = [this](const ChosenExport& wanted) {
        if (waiting_.empty()) {
            return;
        }
        write(pieceOfTake(waiting_.front().score), wanted.path, wanted.format, [this, path = wanted.path] {
            if (!waiting_.empty()) {
                waiting_.front().held = {};
            }
            workspace_.notices.mention(tr("Exported %1").arg(pathText(path)));
        });
    };
    askWhereToExportSound(workspace_.corpus(), qobject_cast<QWidget*>(parent()), "performance", OtherFormats::None,
                          chosen);
}

void TakeRecorder::write(const Piece& piece, const std::filesystem::path& path, const SoundFormat& format,
                         const std::function<void()>& written) {
    const auto work = [piece, path, format, speakers = workspace_.device.player().panner()->layout(),
                       corpus = workspace_.corpus(), cache = workspace_.cache](Progress& progress) {
        Memos memos;
        MakeContext context = makeContext(corpus, *cache, memos, progress);
        context.rate = format.rate;
        return exportPiece(piece, context, {path, format.samples.value_or(SampleFormat::Pcm24), {}, {}, speakers});
    };
    const QString name = pathText(path.filename());
    const auto done = [this, name, written](const std::vector<std::string>& notes) {
        written();
        workspace_.notices.report(name, notes);
    };
    writing_.add(workspace_.jobs.start(tr("Writing %1").arg(name), work, done).atStake(Stake::File));
}

} // namespace smalti
