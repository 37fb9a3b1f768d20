#include "core/corpus/exchange/DescriptorImport.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/TextFile.h"
#include "core/base/Unicode.h"
#include "core/corpus/exchange/DescriptorFile.h"
#include "core/corpus/exchange/FileFinder.h"
#include "core/corpus/filter/FilterSyntax.h"
#include "core/corpus/model/UnitOrder.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <set>

namespace smalti {

namespace {

/// Such as "a, b, c, d, e and 7 more".
std::string someOf(std::span<const std::string> names) {
    constexpr std::size_t kMostNamed = 5;
    std::vector<std::string> shown;
    for (const std::string& name : names.first(std::min(kMostNamed, names.size()))) {
        shown.push_back(oneLine(name, 80));
    }
    const std::string list = fmt::format("{}", fmt::join(shown, ", "));
    return names.size() > kMostNamed ? phrase("{} and {} more", list, names.size() - kMostNamed) : list;
}

/// The words that already mean something in a filter or among weights, but for those of the table `replaced`.
std::set<std::string> takenWords(const Corpus& corpus, const std::string& replaced) {
    // The last ones are the sides of a sound, which weights can name too.
    std::set<std::string> words{"and", "or", "not", "standardise", "sound", "timbre", "colour", "movement", "tone"};
    std::ranges::move(filterFieldNames(), std::inserter(words, words.end()));
    for (const DescriptorFamily& family : kDescriptorFamilies) {
        words.emplace(family.name);
    }
    for (const auto& [name, table] : corpus.imported()) {
        if (name != replaced) {
            words.insert(name);
            words.insert(table->columns.begin(), table->columns.end());
        }
    }
    return words;
}

std::string tableNameFrom(const Corpus& corpus, const std::string& wanted) {
    std::string name = asColumnWord(wanted);
    if (name.empty() || parseNumber(name.substr(0, 1))) {
        name = "imported" + std::string(name.empty() ? "" : "_") + name;
    }
    while (takenWords(corpus, name).contains(name)) {
        name += "_imported";
    }
    return name;
}

std::vector<std::string> columnNamesFor(const DescriptorFile& file, const std::string& table,
                                        std::set<std::string> taken, std::vector<std::string>& notes) {
    std::vector<std::string> words(file.headings.size());
    std::ranges::transform(file.headings, words.begin(), asColumnWord);
    const auto isNameless = [](const std::string& word) { return word.empty() || parseNumber(word); };
    const bool endsInADigit = parseNumber(table.substr(table.size() - 1)).has_value();
    for (std::size_t index = 0; index < words.size(); ++index) {
        words[index] =
            isNameless(words[index]) ? fmt::format("{}{}{}", table, endsInADigit ? "_" : "", index + 1) : words[index];
    }
    // An embedding is renamed as a whole, so that it stays one.
    const bool renameAll =
        ImportedTable{.columns = words}.isEmbedding() &&
        std::ranges::any_of(words, [&taken](const std::string& word) { return taken.contains(word); });
    std::vector<std::string> renamed;
    for (std::string& word : words) {
        const std::string original = word;
        while (taken.contains(word) || (renameAll && word == original)) {
            word = fmt::format("{}_{}", table, word);
        }
        taken.insert(word);
        if (word != original) {
            renamed.push_back(word);
        }
    }
    if (!renamed.empty()) {
        notes.push_back(phrase("some headings were in use, so those columns are called {}", someOf(renamed)));
    }
    return words;
}

std::optional<UnitId> unitNumbered(std::string_view key) {
    constexpr double kLargestId = 9e15;
    const std::optional<double> number = parseNumber(key); // pandas writes 7.0 in a column that has a gap
    const bool isId = number && *number == std::round(*number) && std::abs(*number) < kLargestId;
    return isId ? std::optional(UnitId{std::llround(*number)}) : std::nullopt;
}

/// Leads from each key that the corpus knows to the file's entry for it.
template <typename Key, typename Find>
std::map<Key, std::size_t> entriesByKey(const DescriptorFile& file, const Find& find,
                                        std::vector<std::string>& unknown) {
    const auto bytesOfEntry = [&file](std::size_t entry) {
        return std::as_bytes(std::span(file.values).subspan(entry * file.headings.size(), file.headings.size()));
    };
    std::map<Key, std::size_t> entries;
    for (std::size_t entry = 0; entry < file.entries.size(); ++entry) {
        const std::optional<Key> key = find(entry);
        if (!key) {
            unknown.push_back(file.entries[entry]);
        } else if (const auto [first, isNew] = entries.try_emplace(*key, entry); !isNew) {
            // Copies of one sound are one file here, and slices of another program may fall into one unit.
            const bool sameKey = file.entries[first->second] == file.entries[entry] && file.onsets.empty();
            if (sameKey && !std::ranges::equal(bytesOfEntry(first->second), bytesOfEntry(entry))) {
                throw Error(phrase("\"{}\" comes twice, with different numbers", oneLine(file.entries[entry], 200)));
            }
        }
    }
    return entries;
}

template <typename Key>
ImportedTable tableOfEntries(const DescriptorFile& file, std::vector<Key> ImportedTable::* keys,
                             const std::map<Key, std::size_t>& entries) {
    const std::size_t columns = file.headings.size();
    ImportedTable table{.values = std::vector<float>(columns * entries.size())};
    for (const auto& [key, entry] : entries) {
        for (std::size_t column = 0; column < columns; ++column) {
            table.values[column * entries.size() + table.entries()] = file.values[entry * columns + column];
        }
        (table.*keys).push_back(key);
    }
    return table;
}

ImportedTable matchedTable(const Corpus& corpus, const DescriptorFile& file, std::vector<std::string>& unknown) {
    const auto isNumbered = [](const std::string& key) { return unitNumbered(key).has_value(); };
    if (file.keys != DescriptorFile::Keys::Files &&
        2 * std::ranges::count_if(file.entries, isNumbered) > std::ssize(file.entries)) {
        const auto unitOf = [&](std::size_t entry) {
            const std::optional<UnitId> unit = unitNumbered(file.entries[entry]);
            return unit && corpus.units().rowOf(*unit) ? unit : std::nullopt;
        };
        return tableOfEntries(file, &ImportedTable::units, entriesByKey<UnitId>(file, unitOf, unknown));
    }
    const FileFinder finder(corpus);
    if (file.onsets.empty()) {
        const auto hashOf = [&](std::size_t entry) {
            const Node* node = finder.find(file.entries[entry]);
            return node != nullptr ? std::optional(node->file.hash) : std::nullopt;
        };
        return tableOfEntries(file, &ImportedTable::files, entriesByKey<std::string>(file, hashOf, unknown));
    }
    const UnitOrder order(corpus.units());
    const auto unitAt = [&](std::size_t entry) -> std::optional<UnitId> {
        constexpr double kLeeway = 0.01; // another program's cut may lie a little ahead of ours
        const Node* node = finder.find(file.entries[entry]);
        if (node == nullptr || !isMeasured(file.onsets[entry])) {
            return std::nullopt;
        }
        const std::vector<Row> rows = order.under(node->id, {file.onsets[entry] / node->transposition, kLeeway});
        return rows.empty() ? std::nullopt : std::optional(corpus.units().ids()[rows.back()]);
    };
    return tableOfEntries(file, &ImportedTable::units, entriesByKey<UnitId>(file, unitAt, unknown));
}

} // namespace

Edit importDescriptors(const Corpus& corpus, const std::filesystem::path& path, const std::string& name,
                       std::vector<std::string>& notes) {
    const std::string text = readTextFile(path);
    try {
        const DescriptorFile file = parseDescriptorFile(text);
        std::vector<std::string> unknown;
        ImportedTable table = matchedTable(corpus, file, unknown);
        if (table.entries() == 0) {
            throw Error(phrase("none of its keys is a unit's id or a file of the corpus: {}", someOf(unknown)));
        }
        if (const std::optional<std::string> warning = guessedEncodingWarning(path)) {
            notes.push_back(*warning);
        }
        if (!unknown.empty()) {
            notes.push_back(phrase("these are not in the corpus, and were passed over: {}", someOf(unknown)));
        }
        if (const std::size_t repeats = file.entries.size() - unknown.size() - table.entries(); repeats > 0) {
            notes.push_back(
                phrase("where rows stand for the same unit or sound, the first was taken ({} left out)", repeats));
        }
        if (!file.passedOver.empty()) {
            notes.push_back(phrase("these columns hold no numbers, and were passed over: {}", someOf(file.passedOver)));
        }
        const std::string called = tableNameFrom(corpus, name.empty() ? path.stem().string() : name);
        table.columns = columnNamesFor(file, called, takenWords(corpus, called), notes);
        if (corpus.imported().contains(called)) {
            notes.push_back(phrase("they take the place of the earlier \"{}\"", called));
        }
        return {.imported = {{called, Shared(std::move(table))}}};
    } catch (const Error& error) {
        throw FileError(path, error.what());
    }
}

Edit removeDescriptors(const Corpus& corpus, const std::string& name) {
    if (!corpus.imported().contains(name)) {
        std::vector<std::string> known;
        for (const auto& [each, table] : corpus.imported()) {
            known.push_back(each);
        }
        throw Error(phrase("no imported descriptors are called \"{}\"; the corpus has {}", name,
                           known.empty() ? phrase("none") : someOf(known)));
    }
    return {.imported = {{name, {}}}};
}

std::string importedSummary(const std::string& name, const ImportedTable& table) {
    const std::string columns =
        table.isEmbedding() ? phrase("{} to {}", table.columns.front(), table.columns.back()) : someOf(table.columns);
    return phrase("{}: {}, for {}", name, columns, counted(table.entries(), table.units.empty() ? "file" : "unit"));
}

} // namespace smalti
