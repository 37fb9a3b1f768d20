#include "core/corpus/edits/ImportedTransfer.h"

#include "core/base/Translation.h"

#include <algorithm>

namespace smalti {

namespace {

/// `entries` leads from each key of the result to an entry of `table`.
template <typename Key>
ImportedTable tableWithKeys(const ImportedTable& table, std::vector<Key> ImportedTable::* keys,
                            const std::map<Key, std::size_t>& entries) {
    std::vector<Key> sorted;
    std::vector<std::size_t> order;
    for (const auto& [key, entry] : entries) {
        sorted.push_back(key);
        order.push_back(entry);
    }
    ImportedTable result = valuesOfEntries(table, order);
    result.*keys = std::move(sorted);
    return result;
}

template <typename Key>
ImportedTable joinedTables(const ImportedTable& ours, const ImportedTable& theirs,
                           std::vector<Key> ImportedTable::* keys) {
    ImportedTable both{.columns = ours.columns};
    for (const ImportedTable* table : {&ours, &theirs}) {
        std::ranges::copy(table->*keys, std::back_inserter(both.*keys));
    }
    for (std::size_t index = 0; index < ours.columns.size(); ++index) {
        std::ranges::copy(ours.column(index), std::back_inserter(both.values));
        std::ranges::copy(theirs.column(index), std::back_inserter(both.values));
    }
    std::map<Key, std::size_t> entries;
    for (std::size_t entry = 0; entry < both.entries(); ++entry) {
        entries.try_emplace((both.*keys)[entry], entry);
    }
    return tableWithKeys(both, keys, entries);
}

} // namespace

ImportedTable renumbered(const ImportedTable& table, const Renumbering& ids) {
    if (table.units.empty()) {
        return table;
    }
    std::map<UnitId, std::size_t> entries;
    for (std::size_t entry = 0; entry < table.units.size(); ++entry) {
        for (const UnitId unit : ids.unit(table.units[entry])) {
            entries.try_emplace(unit, entry);
        }
    }
    return tableWithKeys(table, &ImportedTable::units, entries);
}

void mergeImported(const Corpus& corpus, const Corpus& other, const Renumbering& ids, Edit& edit,
                   std::vector<std::string>& notes) {
    const auto isTaken = [&corpus](const std::string& name) { return !importedColumnsCalled(corpus, name).empty(); };
    for (const auto& [name, original] : other.imported()) {
        ImportedTable theirs = renumbered(*original, ids);
        const Shared<ImportedTable> ours =
            corpus.imported().contains(name) ? corpus.imported().at(name) : Shared<ImportedTable>();
        if (theirs.entries() == 0) {
            continue;
        }
        if (ours && ours->columns == theirs.columns && ours->units.empty() == theirs.units.empty()) {
            ImportedTable both = ours->units.empty() ? joinedTables(*ours, theirs, &ImportedTable::files)
                                                     : joinedTables(*ours, theirs, &ImportedTable::units);
            if (both != *ours) {
                edit.imported[name] = Shared(std::move(both));
            }
        } else if (isTaken(name) || std::ranges::any_of(theirs.columns, isTaken)) {
            notes.push_back(phrase("the imported descriptors \"{}\" were left out, since this corpus has others "
                                   "with such names",
                                   name));
        } else {
            edit.imported[name] = Shared(std::move(theirs));
        }
    }
}

} // namespace smalti
