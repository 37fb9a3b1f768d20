#pragma once

#include "core/audio/io/Reading.h"
#include "core/corpus/store/Sqlite.h"

namespace smalti {

/// The first format with lists of tags, added folders and the files' metadata.
inline constexpr int kFormatWithTagLists = 8;
/// The first with sets of descriptors, and the sounds' tempo, key and form.
inline constexpr int kFormatWithDescriptorSets = 9;
/// The first that knows a file by its samples too.
inline constexpr int kFormatWithSampleHashes = 10;
/// The first that says how each file is read.
inline constexpr int kFormatWithReadings = 11;
/// The first with descriptors from other programs. Its nodes may also be plug-ins.
inline constexpr int kFormatWithImports = 12;
/// The first that keeps units and their tags in blocks.
inline constexpr int kFormatWithBlocks = 13;

/// The version of the corpus format that this build writes. docs/formats.md describes it.
int corpusFormatVersion();

/// The format version of the corpus at `path`. Throws a FileError for a file that is no corpus or is too new. It
/// reads the header's bytes itself, since merely opening a foreign database can make SQLite write to it.
int readFormatVersion(const std::filesystem::path& path);

/// Where the database is of an older format, writes a copy of it beside `path` and returns the copy's name. Not within
/// a transaction.
std::optional<std::filesystem::path> backUpIfOlder(Database& database, const std::filesystem::path& path);

/// Reading::fromText(), for a record of the database. Throws a FileError.
Reading storedReading(const Database& database, std::string_view text);

/// Brings a database up to the current version, within the caller's transaction. An empty one becomes an empty corpus.
void upgradeSchema(Database& database);

} // namespace smalti
