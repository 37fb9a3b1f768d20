#pragma once

#include "core/base/Ids.h"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

struct sqlite3;
struct sqlite3_stmt;

namespace smalti {

/// A connection to an existing SQLite file. Every failure is a FileError in a composer's words.
class Database {
public:
    /// Messages name `shownPath`, which differs from `path` while a file is still under a temporary name.
    Database(const std::filesystem::path& path, std::filesystem::path shownPath);

    /// A second connection, for another thread. It is of use while this one is in a transaction, which keeps writers
    /// out.
    [[nodiscard]] Database twin() const { return {path_, shownPath_}; }

    void execute(const std::string& sql);
    /// The first column of the first row.
    std::int64_t integer(const char* sql);
    [[nodiscard]] bool readOnly() const;
    /// Throws if the file or its folder, where the journal goes, is read-only, or if the file has been moved.
    void requireWritable() const;
    /// Whether its path no longer leads to the file that it has open.
    [[nodiscard]] bool hasMoved() const;
    [[noreturn]] void fail(int code) const;
    [[nodiscard]] sqlite3* handle() const { return handle_.get(); }
    [[nodiscard]] const std::filesystem::path& shownPath() const { return shownPath_; }

private:
    std::filesystem::path path_;
    std::filesystem::path shownPath_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
};

class Statement {
public:
    Statement(Database& database, const char* sql);

    /// Binds the values to the parameters in order, and runs a statement that gives no rows.
    template <typename... Values>
    void run(const Values&... values) {
        ask(values...);
        next();
    }

    /// The same for a statement whose rows next() then gives.
    template <typename... Values>
    void ask(const Values&... values) {
        int index = 0;
        (bind(++index, values), ...);
    }

    /// Moves to the next row. After the last, the statement is ready to run again.
    bool next();

    [[nodiscard]] bool isNull(int column) const;
    [[nodiscard]] std::int64_t integer(int column) const;
    [[nodiscard]] double real(int column) const;
    [[nodiscard]] std::string text(int column) const;
    /// These two are valid until the next row.
    [[nodiscard]] std::string_view view(int column) const;
    [[nodiscard]] std::span<const std::byte> blob(int column) const;

private:
    void bind(int index, std::nullopt_t);
    void bind(int index, std::int64_t value);
    void bind(int index, int value) { bind(index, std::int64_t{value}); }
    void bind(int index, double value);
    void bind(int index, std::string_view value);
    void bind(int index, std::span<const std::byte> value);
    template <typename T>
    void bind(int index, const std::optional<T>& value) {
        value ? bind(index, *value) : bind(index, std::nullopt);
    }
    void check(int code) const;

    Database& database_;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> handle_;
};

template <typename Id>
void runForEach(Database& database, const char* sql, const std::vector<Id>& ids) {
    Statement statement(database, sql);
    for (const Id id : ids) {
        statement.run(toNumber(id));
    }
}

/// Rolls back unless it was committed.
class Transaction {
public:
    enum class Kind : std::uint8_t { Read, Write };

    Transaction(Database& database, Kind kind);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    void commit();

private:
    Database& database_;
};

} // namespace smalti
