#include "core/corpus/store/Sqlite.h"

#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"

#include <sqlite3.h>

namespace smalti {

Database::Database(const std::filesystem::path& path, std::filesystem::path shownPath)
    : path_(std::filesystem::absolute(path)), shownPath_(std::move(shownPath)), handle_(nullptr, &sqlite3_close) {
    sqlite3* opened = nullptr;
    // An absolute path, or a name that begins with "file:" would be read as a URI.
    const int code = sqlite3_open_v2(path_.c_str(), &opened, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, nullptr);
    handle_.reset(opened);
    if (code != SQLITE_OK) {
        fail(code);
    }
    constexpr int kPatienceMs = 5'000;
    sqlite3_busy_timeout(opened, kPatienceMs);
    sqlite3_db_config(opened, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
    sqlite3_db_config(opened, SQLITE_DBCONFIG_ENABLE_VIEW, 0, nullptr); // a view in a table's place could run for ever
}

void Database::execute(const std::string& sql) {
    if (const int code = sqlite3_exec(handle(), sql.c_str(), nullptr, nullptr, nullptr); code != SQLITE_OK) {
        fail(code);
    }
}

std::int64_t Database::integer(const char* sql) {
    Statement statement(*this, sql);
    if (!statement.next()) {
        throw FileError(shownPath_, phrase("the corpus file is damaged (a record is missing)"));
    }
    return statement.integer(0);
}

bool Database::readOnly() const {
    return sqlite3_db_readonly(handle(), "main") == 1;
}

void Database::requireWritable() const {
    if (readOnly() || hasMoved() || !mayWrite(resolvedPath(path_).parent_path())) {
        fail(SQLITE_READONLY);
    }
}

bool Database::hasMoved() const {
    int moved = 0;
    sqlite3_file_control(handle(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
    return moved != 0;
}

void Database::fail(int code) const {
    const std::string detail = sqlite3_errmsg(handle());
    if (sqlite3_system_errno(handle()) == ENOSPC && (code == SQLITE_IOERR || code == SQLITE_CANTOPEN)) {
        code = SQLITE_FULL;
    }
    switch (code) {
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        throw FileError(shownPath_, phrase("another program is using the corpus; try again when it has finished"));
    case SQLITE_READONLY:
    case SQLITE_PERM:
        throw FileError(shownPath_, phrase("the corpus or its folder is read-only, or the file has been moved"));
    case SQLITE_FULL:
        throw FileError(shownPath_, phrase("the disk is full"));
    case SQLITE_CANTOPEN:
    case SQLITE_IOERR:
        throw FileError(shownPath_, phrase("the corpus cannot be read or written ({})", detail));
    default:
        throw FileError(shownPath_, phrase("the corpus file is damaged ({})", detail));
    }
}

Statement::Statement(Database& database, const char* sql) : database_(database), handle_(nullptr, &sqlite3_finalize) {
    sqlite3_stmt* prepared = nullptr;
    check(sqlite3_prepare_v2(database.handle(), sql, -1, &prepared, nullptr));
    handle_.reset(prepared);
}

bool Statement::next() {
    if (sqlite3_step(handle_.get()) == SQLITE_ROW) {
        return true;
    }
    check(sqlite3_reset(handle_.get()));
    return false;
}

bool Statement::isNull(int column) const {
    return sqlite3_column_type(handle_.get(), column) == SQLITE_NULL;
}

std::int64_t Statement::integer(int column) const {
    return sqlite3_column_int64(handle_.get(), column);
}

double Statement::real(int column) const {
    return sqlite3_column_double(handle_.get(), column);
}

std::string Statement::text(int column) const {
    return std::string(view(column));
}

std::string_view Statement::view(int column) const {
    const std::span<const std::byte> bytes = blob(column);
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

std::span<const std::byte> Statement::blob(int column) const {
    const auto* data = static_cast<const std::byte*>(sqlite3_column_blob(handle_.get(), column));
    return {data, static_cast<std::size_t>(sqlite3_column_bytes(handle_.get(), column))};
}

void Statement::bind(int index, std::nullopt_t) {
    check(sqlite3_bind_null(handle_.get(), index));
}

void Statement::bind(int index, std::int64_t value) {
    check(sqlite3_bind_int64(handle_.get(), index, value));
}

void Statement::bind(int index, double value) {
    check(sqlite3_bind_double(handle_.get(), index, value));
}

// The values outlive run(), so SQLite need not copy them.
void Statement::bind(int index, std::string_view value) {
    check(sqlite3_bind_text64(handle_.get(), index, value.empty() ? "" : value.data(), value.size(), nullptr,
                              SQLITE_UTF8));
}

void Statement::bind(int index, std::span<const std::byte> value) {
    check(sqlite3_bind_blob64(handle_.get(), index, value.data(), value.size(), nullptr));
}

void Statement::check(int code) const {
    if (code != SQLITE_OK) {
        database_.fail(code);
    }
}

Transaction::Transaction(Database& database, Kind kind) : database_(database) {
    database_.execute(kind == Kind::Write ? "BEGIN IMMEDIATE" : "BEGIN");
}

Transaction::~Transaction() {
    if (sqlite3_get_autocommit(database_.handle()) == 0) {
        sqlite3_exec(database_.handle(), "ROLLBACK", nullptr, nullptr, nullptr);
    }
}

void Transaction::commit() {
    database_.execute("COMMIT");
}

} // namespace smalti
