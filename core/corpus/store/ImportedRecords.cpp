#include "core/corpus/store/ImportedRecords.h"

#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/corpus/store/Schema.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <cstring>

namespace smalti {

namespace {

std::optional<ImportedTable> importedFromRecord(const std::string& text, std::span<const std::byte> floats) {
    ImportedTable table;
    try {
        const auto json = nlohmann::json::parse(text);
        json.at("columns").get_to(table.columns);
        json.at("units").get_to(table.units);
        json.at("files").get_to(table.files);
    } catch (const nlohmann::json::exception&) {
        return std::nullopt;
    }
    const std::size_t count = table.columns.size() * table.entries();
    if (count == 0 || floats.size() != count * sizeof(float) || table.units.empty() == table.files.empty()) {
        return std::nullopt;
    }
    table.values.resize(count);
    std::memcpy(table.values.data(), floats.data(), floats.size());
    const bool sound = std::ranges::is_sorted(table.units) && std::ranges::is_sorted(table.files) &&
                       std::ranges::none_of(table.values, [](float value) { return std::isinf(value); });
    return sound ? std::optional(std::move(table)) : std::nullopt;
}

} // namespace

ImportedTables readImported(Database& database) {
    ImportedTables tables;
    if (database.integer("PRAGMA user_version") < kFormatWithImports) {
        return tables;
    }
    for (Statement select(database, "SELECT name, json, floats FROM imported"); select.next();) {
        const std::string json = select.text(1);
        std::optional<ImportedTable> table = importedFromRecord(json, select.blob(2));
        if (!table) {
            throw FileError(database.shownPath(),
                            phrase("the corpus file is damaged ({})",
                                   phrase("the descriptors \"{}\" cannot be read", select.text(0))));
        }
        tables[select.text(0)] = Shared(std::move(*table));
    }
    return tables;
}

void writeImported(Database& database, const ImportedTables& changes) {
    for (const auto& [name, table] : changes) {
        if (table) {
            const nlohmann::json json{{"columns", table->columns}, {"units", table->units}, {"files", table->files}};
            Statement(database, "REPLACE INTO imported VALUES (?, ?, ?)")
                .run(name, json.dump(), std::as_bytes(std::span(table->values)));
        } else {
            Statement(database, "DELETE FROM imported WHERE name = ?").run(name);
        }
    }
}

} // namespace smalti
