#include "store/CorpusFile.h"

#include "io/File.h"
#include "store/CorpusRecords.h"
#include "store/NodeRecords.h"
#include "store/Schema.h"

#include <utility>

namespace smalti {
namespace {

namespace fs = std::filesystem;

Database openChecked(const fs::path& path) {
    const int version = readFormatVersion(path);
    Database database(path, path);
    if (version < corpusFormatVersion()) {
        upgradeSchema(database);
    }
    return database;
}

void writeCounters(Database& database, std::int64_t revision, IdSource ids) {
    Statement(database, "UPDATE corpus SET revision = ?, next_node = ?, next_unit = ?")
        .run(revision, ids.nextNode, ids.nextUnit);
}

bool anyPathIsStale(Database& database, const Corpus& corpus, const fs::path& folder) {
    Statement select(database, "SELECT id, path, relative_path, modified FROM nodes");
    while (select.next()) {
        const Node& node = corpus.node(NodeId{select.integer(0)});
        if (!node.missing && (node.file.path != select.text(1) || node.file.stamp.modified != select.integer(3) ||
                              node.file.path.lexically_relative(folder) != select.text(2))) {
            return true;
        }
    }
    return false;
}

} // namespace

CorpusFile::CorpusFile(const fs::path& path) : path_(resolvedPath(path)), database_(openChecked(path)) {
    const Transaction reading(database_, Transaction::Kind::Read);
    revision_ = database_.integer("SELECT revision FROM corpus");
    corpus_ = readCorpus(database_, path_.parent_path());
    pathsAreStale_ = anyPathIsStale(database_, corpus_, path_.parent_path());
}

void CorpusFile::create(const fs::path& path, const Corpus& corpus) {
    PendingFile pending(path);
    {
        const fs::path folder = resolvedPath(path).parent_path();
        Database database(pending.temporaryPath(), path);
        database.execute("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF"); // the rename is what makes it safe
        upgradeSchema(database);
        Transaction transaction(database, Transaction::Kind::Write);
        Edit batch{.putNodes = corpus.nodes()};
        for (const auto& [id, tag] : corpus.tags()) {
            batch.putTags.push_back(tag);
        }
        constexpr std::size_t kBatch = 4096;
        for (Row row = 0; row < corpus.units().size(); ++row) {
            batch.addUnits.push_back(corpus.units().unit(row));
            if (batch.addUnits.size() == kBatch) {
                writeEdit(database, std::exchange(batch, {}), folder);
            }
        }
        writeEdit(database, batch, folder);
        writeCounters(database, 0, corpus.freshIds());
        transaction.commit();
    }
    pending.commit();
}

void CorpusFile::commit(const Edit& edit) {
    if (edit.empty()) {
        return;
    }
    Corpus edited = corpus_;
    edited.apply(edit);

    const fs::path folder = path_.parent_path();
    Transaction transaction(database_, Transaction::Kind::Write);
    if (database_.integer("SELECT revision FROM corpus") != revision_) {
        throw ChangedElsewhere(path_, "another program has changed the corpus, so this change was not made");
    }
    if (pathsAreStale_) {
        std::vector<Node> found = corpus_.nodes();
        std::erase_if(found, [](const Node& node) { return node.missing; });
        writeNodes(database_, found, folder);
    }
    writeEdit(database_, edit, folder);
    writeCounters(database_, revision_ + 1, edited.freshIds());
    transaction.commit();

    ++revision_;
    pathsAreStale_ = false;
    corpus_ = std::move(edited);
}

} // namespace smalti
