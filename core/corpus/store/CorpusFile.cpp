#include "core/corpus/store/CorpusFile.h"

#include "core/base/Translation.h"
#include "core/base/system/File.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/corpus/store/CorpusRecords.h"
#include "core/corpus/store/FolderRecords.h"
#include "core/corpus/store/LateDescriptors.h"
#include "core/corpus/store/NodeRecords.h"
#include "core/corpus/store/PieceRecords.h"
#include "core/corpus/store/Schema.h"
#include "core/corpus/store/TagRecords.h"

#include <functional>
#include <random>
#include <utility>

namespace smalti {
namespace {

namespace fs = std::filesystem;

Database openChecked(const fs::path& path) {
    readFormatVersion(path);
    return {path, path};
}

/// The step is random, so that two copies of a corpus that have each had an edit do not pass for one another.
std::int64_t revisionAfter(std::int64_t revision) {
    constexpr std::int64_t kWrap = std::int64_t{1} << 62U;
    return (revision % kWrap + 1 + std::random_device()() % (1U << 24U)) % kWrap;
}

void writeCounters(Database& database, std::int64_t revision, IdSource ids) {
    Statement(database, "UPDATE corpus SET revision = ?, next_node = ?, next_unit = ?, next_piece = ?")
        .run(revision, ids.nextNode, ids.nextUnit, ids.nextPiece);
}

[[noreturn]] void failAsChanged(const fs::path& path) {
    throw ChangedElsewhere(path, phrase("another program has changed the corpus, so this change was not made"));
}

std::vector<Shared<Piece>> allPieces(const Corpus& corpus) {
    std::vector<Shared<Piece>> pieces;
    for (const auto& [id, piece] : corpus.pieces()) {
        pieces.push_back(piece);
    }
    return pieces;
}

void writeWhole(const PendingFile& pending, const fs::path& path, const Corpus& corpus) {
    const fs::path folder = resolvedPath(path).parent_path();
    Database database(pending.temporaryPath(), path);
    database.execute("PRAGMA page_size = 16384"); // fewer calls to the system for each block of units
    database.execute("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF"); // the rename is what makes it safe
    Transaction transaction(database, Transaction::Kind::Write);
    upgradeSchema(database);
    writeEdit(database,
              {.putNodes = {corpus.nodes().begin(), corpus.nodes().end()},
               .putTags = allTagsOf(corpus),
               .putPieces = allPieces(corpus),
               .layouts = corpus.layouts(),
               .settings = corpus.settings(),
               .imported = corpus.imported(),
               .addedFolders = Shared(corpus.addedFolders())},
              folder);
    TouchedBlocks blocks;
    blocks.addAll(corpus.units());
    writeBlocks(database, corpus.units(), blocks);
    writeCounters(database, revisionAfter(0), corpus.freshIds());
    transaction.commit();
}

} // namespace

CorpusFile::CorpusFile(const fs::path& path, Haste haste) : path_(resolvedPath(path)), database_(openChecked(path)) {
    {
        const Transaction reading(database_, Transaction::Kind::Read);
        revision_ = revisionOf(database_);
        stamp_ = stampOf(path_);
        StoredCorpus stored = readCorpus(database_, path_.parent_path(), haste);
        corpus_ = std::move(stored.corpus);
        outdated_ = std::move(stored.moved);
        late_ = std::move(stored.late);
    }
    if (haste == Haste::None) {
        noteFiles(readUnreadMetadata(corpus_));
    }
}

void CorpusFile::finishReading() {
    if (late_) {
        late_->finish();
        late_.reset();
    }
}

void CorpusFile::create(const fs::path& path, const Corpus& corpus) {
    PendingFile pending(path, PendingFile::Naming::Temporary);
    writeWhole(pending, path, corpus);
    // What a killed program left of the file that is replaced would be rolled back into this one.
    std::error_code ignored;
    fs::remove(fs::path(path).concat("-journal"), ignored);
    pending.commit();
}

void CorpusFile::createNew(const fs::path& path, const Corpus& corpus) {
    PendingFile pending(path, PendingFile::Naming::Temporary);
    writeWhole(pending, path, corpus);
    if (std::error_code ignored; !fs::exists(path, ignored)) {
        fs::remove(fs::path(path).concat("-journal"), ignored);
    }
    if (!pending.commitIfNew()) {
        failAsChanged(path);
    }
}

bool CorpusFile::changedElsewhere() {
    const std::optional<FileStamp> stamp = stampOf(path_);
    if (!stamp || (stamp == stamp_ && !database_.hasMoved()) || stampOf(fs::path(path_).concat("-journal"))) {
        return false;
    }
    // A new connection, since the old one may hold the old file open, or pages of it in memory.
    try {
        Database now = openChecked(path_);
        if (revisionOf(now) != revision_) {
            return true;
        }
        database_ = std::move(now);
        stamp_ = stamp;
        return false;
    } catch (const FileError&) {
        return true;
    }
}

void CorpusFile::requireWritable() {
    if (late_) {
        late_->requireSound();
    }
    if (changedElsewhere()) {
        failAsChanged(path_);
    }
    database_.requireWritable();
}

void CorpusFile::noteFiles(const std::vector<Node>& surveyed) {
    const Edit edit = takeInSurvey(corpus_, surveyed);
    for (const Node& node : edit.putNodes) {
        const Node& before = corpus_.node(node.id);
        if (node.metadata && (!before.metadata || before.file.stamp != node.file.stamp)) {
            outdated_.push_back(node.id);
        }
    }
    corpus_.apply(edit);
}

void CorpusFile::commit(std::span<const Edit> edits) {
    Corpus edited = corpus_;
    for (const Edit& edit : edits) {
        edited.apply(edit);
    }
    commit(edits, std::move(edited));
}

void CorpusFile::commit(std::span<const Edit> edits, Corpus edited) {
    if (std::all_of(edits.begin(), edits.end(), std::mem_fn(&Edit::empty))) {
        return;
    }
    finishReading();
    requireWritable();
    if (!backup_) {
        backup_ = backUpIfOlder(database_, path_);
    }
    const fs::path folder = path_.parent_path();
    database_.execute("PRAGMA cache_spill = 4096");   // pages: each spill waits for the disk
    database_.execute("PRAGMA secure_delete = FAST"); // or each block that is replaced would be wiped as well
    Transaction transaction(database_, Transaction::Kind::Write);
    if (revisionOf(database_) != revision_) {
        failAsChanged(path_);
    }
    const std::int64_t format = database_.integer("PRAGMA user_version");
    upgradeSchema(database_);
    if (format < kFormatWithTagLists) {
        writeTags(database_, {.putTags = allTagsOf(corpus_)});
    }
    if (format < kFormatWithPieces) {
        writePieces(database_, {.putPieces = allPieces(corpus_)}, folder);
    }
    // A few with each commit, so that moving a large corpus does not make its next edit wait. An upgrade
    // takes a while anyway.
    constexpr std::size_t kMostAtOnce = 500;
    const std::size_t stillOutdated =
        format < corpusFormatVersion() ? 0 : outdated_.size() - std::min(outdated_.size(), kMostAtOnce);
    std::vector<const Node*> found;
    for (const NodeId id : std::span(outdated_).subspan(stillOutdated)) {
        if (const Node* node = corpus_.findNode(id); node != nullptr && !node->missing) {
            found.push_back(node);
        }
    }
    writeFindings(database_, found, folder);
    if (!found.empty()) {
        writeFolders(database_, corpus_.addedFolders(), folder);
    }
    TouchedBlocks blocks;
    if (format < kFormatWithBlocks) {
        blocks.addAll(edited.units());
    }
    for (const Edit& edit : edits) {
        writeEdit(database_, edit, folder);
        blocks.add(edit);
    }
    writeBlocks(database_, edited.units(), blocks);
    const std::int64_t revision = revisionAfter(revision_);
    writeCounters(database_, revision, edited.freshIds());
    transaction.commit();

    revision_ = revision;
    stamp_ = stampOf(path_);
    outdated_.resize(stillOutdated);
    corpus_ = std::move(edited);
}

} // namespace smalti
