#include "tests/support/StoredBlocks.h"

#include "core/corpus/model/TagEdits.h"
#include "core/corpus/store/CorpusFile.h"

#include <cstdlib>

namespace smalti::test {
namespace {

/// A corpus file of one block, in a folder of its own.
class OneBlock {
public:
    OneBlock() : folder_(std::filesystem::temp_directory_path() / "smalti-block-XXXXXX") {
        if (::mkdtemp(folder_.data()) == nullptr) {
            throw std::logic_error("no folder can be made for the corpus");
        }
        Edit edit{.putNodes = {{.id = NodeId{1},
                                .name = "a.wav",
                                .file = {.path = "/s/a.wav", .rate = 8'000, .channels = 1},
                                .seconds = 1}},
                  .putTags = {plainTag(TagId{1})}};
        for (const std::int64_t id : {1, 2, 5}) {
            const TagList tags(id == 5 ? std::vector{TagId{1}, TagId::Star} : std::vector{TagId{1}});
            edit.addUnits.push_back({.id = UnitId{id}, .node = NodeId{1}, .segment = {0.25, 0.5}, .tags = tags});
            edit.addUnits.back().descriptors.values.fill(1);
        }
        Corpus corpus;
        corpus.apply(edit);
        CorpusFile::create(path(), corpus);
    }
    ~OneBlock() {
        std::error_code ignored;
        std::filesystem::remove_all(folder_, ignored);
    }
    OneBlock(const OneBlock&) = delete;
    OneBlock& operator=(const OneBlock&) = delete;

    [[nodiscard]] std::filesystem::path path() const { return folder_ + "/c.smalti"; }

private:
    std::string folder_;
};

std::string storedBlob(const std::string& query) {
    const OneBlock file;
    Database database(file.path(), file.path());
    Statement select(database, query.c_str());
    select.next();
    return std::string(select.view(0));
}

void useEveryUnit(const Corpus& corpus) {
    for (Row row = 0; row < corpus.units().size(); ++row) {
        const Unit unit = corpus.units().unit(row);
        if (corpus.units().rowOf(unit.id) != row || corpus.findNode(unit.node) == nullptr) {
            throw std::logic_error("a unit that was read does not fit its corpus");
        }
    }
    // A tag that the corpus does not list is no damage: it stands as a plain one.
    for (const auto& [tag, count] : countTags(corpus)) {
        if (corpus.tag(tag).id != tag || unitsWith(corpus, tag).size() != count) {
            throw std::logic_error("a tag that was read cannot be found again");
        }
    }
}

} // namespace

Parser parserOfBlocks(std::string name, const std::string& table, const std::string& column) {
    const Lazy<std::unique_ptr<OneBlock>> file;
    const auto read = [file, update = "UPDATE " + table + " SET " + column + " = ?"](std::string_view input) {
        const std::filesystem::path path = file.get([] { return std::make_unique<OneBlock>(); })->path();
        Database database(path, path);
        database.execute("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF");
        Statement(database, update.c_str()).run(std::as_bytes(std::span(input)));
        useEveryUnit(CorpusFile(path, Haste::ShowSoon).corpus());
    };
    return {std::move(name), {storedBlob("SELECT " + column + " FROM " + table)}, read};
}

} // namespace smalti::test
