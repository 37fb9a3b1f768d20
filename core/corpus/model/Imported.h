#pragma once

#include "core/corpus/model/Shared.h"
#include "core/corpus/model/UnitTable.h"

#include <map>
#include <string>
#include <vector>

namespace smalti {

class Corpus;

/// Descriptors that another program has worked out, such as a model's embedding. It has an entry for each of `units`,
/// or else for each of `files`, which then stands for every unit of that file and of its variants.
struct ImportedTable {
    std::vector<std::string> columns; ///< as in filters; no two in a corpus have the same name
    std::vector<UnitId> units;        ///< in rising order
    std::vector<std::string> files;   ///< their hashes, in rising order
    std::vector<float> values;        ///< column after column, and kUnmeasured where there is none

    [[nodiscard]] std::size_t entries() const { return units.size() + files.size(); }
    [[nodiscard]] std::span<const float> column(std::size_t index) const {
        return std::span(values).subspan(index * entries(), entries());
    }
    /// Whether its columns are one word with numbers, and so the coordinates of one space.
    [[nodiscard]] bool isEmbedding() const;
    /// Values that are missing are equal.
    bool operator==(const ImportedTable& other) const;
};

/// By name. In an Edit, an empty Shared removes the name.
using ImportedTables = std::map<std::string, Shared<ImportedTable>>;

struct ImportedColumn {
    Shared<ImportedTable> table;
    std::size_t index = 0;

    [[nodiscard]] const std::string& name() const { return table->columns[index]; }
    /// kUnmeasured for a unit that the table does not cover.
    [[nodiscard]] float at(const Corpus& corpus, Row row) const;
};

/// The first `mostOfATable` of each table.
std::vector<ImportedColumn> importedColumns(const Corpus& corpus, std::size_t mostOfATable = SIZE_MAX);

std::optional<ImportedColumn> findImportedColumn(const Corpus& corpus, std::string_view name);

/// All those of the table of that name, or else the one column. None for any other name.
std::vector<ImportedColumn> importedColumnsCalled(const Corpus& corpus, const std::string& name);

/// For each of the columns, what at() gives for every row.
std::vector<std::vector<float>> valuesByRow(const Corpus& corpus, std::span<const ImportedColumn> columns);

/// A table of those entries of `table`, in that order, and with no keys yet.
ImportedTable valuesOfEntries(const ImportedTable& table, std::span<const std::size_t> entries);

} // namespace smalti
