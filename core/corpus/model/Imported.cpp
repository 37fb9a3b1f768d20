#include "core/corpus/model/Imported.h"

#include "core/corpus/model/Corpus.h"

#include <algorithm>

namespace smalti {

namespace {

/// The number of entries stands for none.
template <typename Key>
std::size_t entryWithKey(const std::vector<Key>& keys, const Key& key) {
    const auto found = std::ranges::lower_bound(keys, key);
    return found != keys.end() && *found == key ? found - keys.begin() : keys.size();
}

std::size_t entryOfRow(const Corpus& corpus, const ImportedTable& table, Row row) {
    return table.files.empty() ? entryWithKey(table.units, corpus.units().ids()[row])
                               : entryWithKey(table.files, corpus.nodeOf(row).file.hash);
}

std::vector<std::size_t> entriesOfRows(const Corpus& corpus, const ImportedTable& table) {
    const std::span<const NodeId> nodes = corpus.units().nodes();
    std::vector<std::size_t> entries(nodes.size());
    for (Row row = 0; row < nodes.size(); ++row) {
        const bool asTheLast = !table.files.empty() && row > 0 && nodes[row] == nodes[row - 1];
        entries[row] = asTheLast ? entries[row - 1] : entryOfRow(corpus, table, row);
    }
    return entries;
}

float valueOfEntry(std::span<const float> column, std::size_t entry) {
    return entry < column.size() ? column[entry] : kUnmeasured;
}

void appendColumnsOf(const Shared<ImportedTable>& table, std::size_t most, std::vector<ImportedColumn>& columns) {
    for (std::size_t index = 0; index < std::min(most, table->columns.size()); ++index) {
        columns.push_back({table, index});
    }
}

} // namespace

bool ImportedTable::isEmbedding() const {
    const auto wordOf = [](std::string_view name) { return name.substr(0, name.find_last_not_of("0123456789") + 1); };
    return columns.size() > 1 && std::ranges::all_of(columns, [&](const std::string& name) {
               return wordOf(name) == wordOf(columns.front());
           });
}

bool ImportedTable::operator==(const ImportedTable& other) const {
    return columns == other.columns && units == other.units && files == other.files &&
           std::ranges::equal(std::as_bytes(std::span(values)), std::as_bytes(std::span(other.values)));
}

float ImportedColumn::at(const Corpus& corpus, Row row) const {
    return valueOfEntry(table->column(index), entryOfRow(corpus, *table, row));
}

std::vector<ImportedColumn> importedColumns(const Corpus& corpus, std::size_t mostOfATable) {
    std::vector<ImportedColumn> columns;
    for (const auto& [name, table] : corpus.imported()) {
        appendColumnsOf(table, mostOfATable, columns);
    }
    return columns;
}

std::optional<ImportedColumn> findImportedColumn(const Corpus& corpus, std::string_view name) {
    for (const auto& [tableName, table] : corpus.imported()) {
        if (const auto found = std::ranges::find(table->columns, name); found != table->columns.end()) {
            return ImportedColumn{table, static_cast<std::size_t>(found - table->columns.begin())};
        }
    }
    return std::nullopt;
}

std::vector<ImportedColumn> importedColumnsCalled(const Corpus& corpus, const std::string& name) {
    std::vector<ImportedColumn> columns;
    if (corpus.imported().contains(name)) {
        appendColumnsOf(corpus.imported().at(name), SIZE_MAX, columns);
    } else if (const std::optional<ImportedColumn> column = findImportedColumn(corpus, name)) {
        columns.push_back(*column);
    }
    return columns;
}

std::vector<std::vector<float>> valuesByRow(const Corpus& corpus, std::span<const ImportedColumn> columns) {
    std::vector<std::vector<float>> values;
    const ImportedTable* table = nullptr;
    std::vector<std::size_t> entries;
    for (const ImportedColumn& column : columns) {
        if (table != &*column.table) {
            table = &*column.table;
            entries = entriesOfRows(corpus, *table);
        }
        const std::span<const float> stored = column.table->column(column.index);
        std::ranges::transform(entries, values.emplace_back(entries.size()).begin(),
                               [stored](std::size_t entry) { return valueOfEntry(stored, entry); });
    }
    return values;
}

ImportedTable valuesOfEntries(const ImportedTable& table, std::span<const std::size_t> entries) {
    ImportedTable chosen{.columns = table.columns};
    chosen.values.reserve(table.columns.size() * entries.size());
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        for (const std::size_t entry : entries) {
            chosen.values.push_back(table.column(index)[entry]);
        }
    }
    return chosen;
}

} // namespace smalti
