#include "core/corpus/store/Schema.h"

#include "core/audio/io/RiffChunks.h"
#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"

#include <fmt/format.h>

#include <array>

namespace smalti {
namespace {

constexpr std::uint32_t kApplicationId = 0x536D6C74; // "Smlt"

/// Step n takes a file from version n to version n + 1. A step is never changed; a new format is a new step.
constexpr std::array kSchemaSteps{
    R"(
    CREATE TABLE corpus (revision INTEGER NOT NULL, next_node INTEGER NOT NULL, next_unit INTEGER NOT NULL);
    INSERT INTO corpus VALUES (0, 1, 1);
    CREATE TABLE nodes (
        id INTEGER PRIMARY KEY, parent INTEGER, name TEXT NOT NULL,
        path TEXT NOT NULL, relative_path TEXT NOT NULL, hash TEXT NOT NULL, size INTEGER NOT NULL,
        modified INTEGER NOT NULL, rate INTEGER NOT NULL, channels INTEGER NOT NULL,
        transposition REAL NOT NULL, effect TEXT, parameters TEXT, segmentation TEXT NOT NULL,
        seconds REAL NOT NULL, hidden INTEGER NOT NULL);
    CREATE TABLE units (
        id INTEGER PRIMARY KEY, node INTEGER NOT NULL, onset REAL NOT NULL, duration REAL NOT NULL,
        tag INTEGER NOT NULL);
    CREATE TABLE tags (id INTEGER PRIMARY KEY, name TEXT NOT NULL, colour INTEGER NOT NULL);
    CREATE TABLE descriptors (unit INTEGER PRIMARY KEY, floats BLOB NOT NULL);
    )",
    "CREATE TABLE groups (name TEXT PRIMARY KEY, units BLOB NOT NULL)",
    "CREATE TABLE mosaics (name TEXT PRIMARY KEY, json TEXT NOT NULL)",
    "CREATE TABLE instruments (name TEXT PRIMARY KEY, json TEXT NOT NULL)",
    "CREATE TABLE layouts (name TEXT PRIMARY KEY, json TEXT NOT NULL)",
    // Apart from the units, so that tagging here and there does not rewrite every page of those.
    R"(
    CREATE TABLE tagged (unit INTEGER PRIMARY KEY, tag INTEGER NOT NULL);
    INSERT INTO tagged SELECT id, tag FROM units WHERE tag != 0;
    ALTER TABLE units DROP COLUMN tag;
    )",
    // The mosaics and instruments have been read as pieces by now, and the same transaction writes those.
    R"(
    ALTER TABLE corpus ADD COLUMN next_piece INTEGER NOT NULL DEFAULT 1;
    CREATE TABLE pieces (
        id INTEGER PRIMARY KEY, kind TEXT NOT NULL, name TEXT NOT NULL, json TEXT NOT NULL, result TEXT);
    CREATE TABLE piece_files (
        piece INTEGER NOT NULL, number INTEGER NOT NULL, path TEXT NOT NULL, relative_path TEXT NOT NULL,
        hash TEXT NOT NULL, size INTEGER NOT NULL, modified INTEGER NOT NULL, rate INTEGER NOT NULL,
        channels INTEGER NOT NULL, PRIMARY KEY (piece, number));
    CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
    DROP TABLE mosaics;
    DROP TABLE instruments;
    )",
    // Groups become tags. They have been read as those by now, and the same transaction writes them.
    R"(
    DROP TABLE groups;
    DROP TABLE tagged;
    CREATE TABLE tagged (unit INTEGER PRIMARY KEY, tags BLOB NOT NULL);
    CREATE TABLE folders (path TEXT PRIMARY KEY, relative_path TEXT NOT NULL, removed BLOB NOT NULL);
    ALTER TABLE nodes ADD COLUMN metadata TEXT;
    ALTER TABLE nodes ADD COLUMN former_folder TEXT NOT NULL DEFAULT '';
    )",
    // Each row of descriptors says what it holds. Set 0 is never stored: it is the 47 of the first release.
    R"(
    CREATE TABLE descriptor_sets (id INTEGER PRIMARY KEY, families TEXT NOT NULL UNIQUE);
    ALTER TABLE descriptors ADD COLUMN descriptor_set INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE nodes ADD COLUMN traits TEXT;
    )",
    R"(
    ALTER TABLE nodes ADD COLUMN samples_hash TEXT NOT NULL DEFAULT '';
    ALTER TABLE piece_files ADD COLUMN samples_hash TEXT NOT NULL DEFAULT '';
    )",
    R"(
    ALTER TABLE nodes ADD COLUMN reading TEXT NOT NULL DEFAULT '';
    ALTER TABLE piece_files ADD COLUMN reading TEXT NOT NULL DEFAULT '';
    )",
    "CREATE TABLE imported (name TEXT PRIMARY KEY, json TEXT NOT NULL, floats BLOB NOT NULL)",
    // The units have been read by now, and the same transaction writes their blocks.
    R"(
    DROP TABLE units;
    DROP TABLE descriptors;
    DROP TABLE tagged;
    CREATE TABLE unit_blocks (
        block INTEGER PRIMARY KEY, descriptor_set INTEGER NOT NULL, units BLOB NOT NULL, floats BLOB NOT NULL,
        later_floats BLOB NOT NULL);
    CREATE TABLE tag_blocks (block INTEGER PRIMARY KEY, runs BLOB NOT NULL);
    )",
};

void refuseNewer(const std::filesystem::path& path, std::int64_t version) {
    if (version > corpusFormatVersion()) {
        throw FileError(path, phrase("it was written by a newer Smalti (format {}; this one reads up to {}). "
                                     "Update Smalti to open it",
                                     version, corpusFormatVersion()));
    }
}

} // namespace

int corpusFormatVersion() {
    return static_cast<int>(kSchemaSteps.size());
}

int readFormatVersion(const std::filesystem::path& path) {
    constexpr std::size_t kHeaderSize = 100;
    constexpr std::size_t kVersionOffset = 60;
    constexpr std::size_t kApplicationOffset = 68;
    const std::string header = InputFile(path).read(kHeaderSize);
    const auto version = static_cast<std::int32_t>(bigEndianAt(header, kVersionOffset));
    if (header.size() < kHeaderSize || !header.starts_with("SQLite format 3") ||
        bigEndianAt(header, kApplicationOffset) != kApplicationId || version < 1) {
        throw FileError(path, phrase("it is not a Smalti corpus"));
    }
    refuseNewer(path, version);
    return version;
}

std::optional<std::filesystem::path> backUpIfOlder(Database& database, const std::filesystem::path& path) {
    const std::int64_t version = database.integer("PRAGMA user_version");
    if (version >= corpusFormatVersion() || database.readOnly()) {
        return std::nullopt;
    }
    std::filesystem::path copy =
        unusedPath(path.parent_path(), fmt::format("{}.format-{}", safeFileName(path.stem()), version), "smalti");
    PendingFile pending(copy, PendingFile::Naming::Temporary);
    Statement(database, "VACUUM INTO ?").run(pending.temporaryPath().native());
    pending.commit();
    return copy;
}

Reading storedReading(const Database& database, std::string_view text) {
    try {
        return text.empty() ? Reading() : Reading::fromText(text);
    } catch (const Error& error) {
        throw FileError(database.shownPath(), phrase("the corpus file is damaged ({})", error.what()));
    }
}

void upgradeSchema(Database& database) {
    const std::int64_t version = database.integer("PRAGMA user_version");
    refuseNewer(database.shownPath(), version);
    if (version == corpusFormatVersion()) {
        return;
    }
    for (auto step = static_cast<std::size_t>(version); step < kSchemaSteps.size(); ++step) {
        database.execute(kSchemaSteps[step]);
    }
    database.execute(
        fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}", kApplicationId, corpusFormatVersion()));
}

} // namespace smalti
