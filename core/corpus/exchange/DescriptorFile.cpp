#include "core/corpus/exchange/DescriptorFile.h"

#include "core/audio/analysis/Descriptors.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/Unicode.h"
#include "core/corpus/exchange/Spreadsheet.h"

#include <algorithm>
#include <array>

namespace smalti {

namespace {

constexpr std::size_t kMostImportedColumns = 8192;
constexpr std::size_t kMostImportedValues = 200'000'000; // SQLite stores at most a gigabyte in one piece
/// Sums of squares of such values are still finite floats.
constexpr double kLargestImportedValue = 1e12;

// Each list is in order of preference.
constexpr std::array<std::string_view, 4> kUnitHeadings{"unit", "unit_id", "unitid", "id"};
constexpr std::array<std::string_view, 9> kFileHeadings{"path",      "file_path", "filepath", "file", "filename",
                                                        "file_name", "sound",     "sample",   "name"};
constexpr std::array<std::string_view, 2> kOnsetHeadings{"onset", "start"};
/// What `units --csv` lists beside the descriptors.
constexpr std::array<std::string_view, 12> kListedHeadings{"id",       "node", "onset", "duration", "tag",  "groups",
                                                           "tag_name", "name", "file",  "tags",     "star", "folder"};

void checkImportSize(std::size_t columns, std::size_t entries) {
    if (columns > kMostImportedColumns || columns * entries > kMostImportedValues) {
        throw Error(phrase("it is too large: there may be {} columns, and {} million numbers in all",
                           kMostImportedColumns, kMostImportedValues / 1'000'000));
    }
}

DescriptorFile parseDataset(std::string_view text) {
    const JsonDocument document(text);
    if (!document.root().has("data")) {
        throw Error(phrase("it is JSON, but not a FluCoMa dataset, which has its points under \"data\""));
    }
    DescriptorFile file;
    const std::vector<std::pair<std::string, JsonValue>> points = document.root()["data"].members();
    for (const auto& [key, point] : points) {
        const std::vector<JsonValue> numbers = point.elements();
        if (file.entries.empty() && numbers.size() == 1 && numbers.front().raw().is_string()) {
            throw Error(phrase("it is a FluCoMa label set, which holds words and not numbers"));
        }
        if (file.entries.empty()) {
            checkImportSize(numbers.size(), points.size());
            file.headings.resize(numbers.size());
        } else if (numbers.size() != file.headings.size()) {
            point.fail(phrase("has {} numbers, but the others have {}", numbers.size(), file.headings.size()));
        }
        file.entries.push_back(key);
        for (const JsonValue& number : numbers) { // FluCoMa writes NaN as null
            file.values.push_back(number.raw().is_null() ? kUnmeasured
                                                         : static_cast<float>(number.number(-kLargestImportedValue,
                                                                                            kLargestImportedValue)));
        }
    }
    return file;
}

std::vector<std::string> wordsOfRow(const SheetRow& row) {
    std::vector<std::string> words(row.cells.size());
    std::ranges::transform(row.cells, words.begin(), asColumnWord);
    return words;
}

std::optional<std::size_t> columnHeaded(const std::vector<std::string>& words,
                                        std::span<const std::string_view> wanted) {
    for (const std::string_view word : wanted) {
        if (const auto found = std::ranges::find(words, word); found != words.end()) {
            return found - words.begin();
        }
    }
    return std::nullopt;
}

bool isNumberCell(std::string_view cell) {
    return sheetNumber(cell, '.') || sheetNumber(cell, ',');
}

/// Where the entries begin. Above them there may be a row of headings, and above that a title.
struct SheetTop {
    SheetRow headings;
    std::size_t firstEntry = 0;
};

SheetTop topOfSheet(const std::vector<SheetRow>& rows) {
    constexpr std::size_t kMostTitleRows = 20;
    const std::size_t tried = std::min(rows.size(), kMostTitleRows + 1);
    const auto hasNumber = [](const SheetRow& row) {
        return std::any_of(row.cells.begin() + 1, row.cells.end(), isNumberCell);
    };
    // A title, such as "Take, 3", is narrower than the table.
    std::size_t width = 0;
    for (const SheetRow& row : std::span(rows).first(tried)) {
        width = std::max(width, row.cells.size());
    }
    for (std::size_t index = 0; index < tried; ++index) {
        const std::vector<std::string> words = wordsOfRow(rows[index]);
        const bool namesKeys = columnHeaded(words, kUnitHeadings) || columnHeaded(words, kFileHeadings);
        // pandas leaves the heading of its index empty.
        if (words.size() == width && width > 1 && (namesKeys || rows[index].cells.front().empty())) {
            return {rows[index], index + 1};
        }
    }
    for (std::size_t index = 0; index < tried; ++index) {
        const bool headed = index > 0 && rows[index - 1].cells.size() > 1 && !hasNumber(rows[index - 1]);
        if (hasNumber(rows[index]) && (headed || rows[index].cells.size() == width)) {
            return {headed ? rows[index - 1] : SheetRow{.cells = std::vector<std::string>(width)}, index};
        }
    }
    throw Error(phrase("it has no columns of numbers beside a column of units or files"));
}

/// The columns of a sheet, by what they are for.
struct SheetColumns {
    DescriptorFile::Keys keys = DescriptorFile::Keys::Unstated;
    std::size_t key = 0;
    std::optional<std::size_t> onset;
    std::vector<std::size_t> others;
};

SheetColumns columnsOfSheet(const SheetRow& headings) {
    const std::vector<std::string> words = wordsOfRow(headings);
    const auto has = [&words](std::string_view word) { return std::ranges::count(words, word) > 0; };
    const bool isListing = std::ranges::all_of(std::span(kListedHeadings).first(4), has);
    const std::optional<std::size_t> units = columnHeaded(words, kUnitHeadings);
    const std::optional<std::size_t> files = columnHeaded(words, kFileHeadings);

    SheetColumns columns;
    // Beside files, a bare "id" is as likely to number the rows as to be a unit's.
    if (units && (isListing || !files || words[*units] != "id")) {
        columns = {DescriptorFile::Keys::Units, *units};
    } else if (files) {
        columns = {DescriptorFile::Keys::Files, *files, columnHeaded(words, kOnsetHeadings)};
    }
    const bool anyHeading = std::ranges::any_of(words, std::not_fn(&std::string::empty));
    for (std::size_t index = 0; index < words.size(); ++index) {
        const bool isOurs =
            isListing && (std::ranges::count(kListedHeadings, words[index]) > 0 || findDescriptor(words[index]));
        const bool numbersTheRows = index == units || (index == 0 && anyHeading && words[index].empty());
        if (index != columns.key && index != columns.onset && !isOurs && !numbersTheRows) {
            columns.others.push_back(index);
        }
    }
    return columns;
}

std::string_view cellOf(const SheetRow& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : std::string_view();
}

/// A stray word in a column of numbers is a fault to report, so a column is text only if most of it is.
bool holdsNumbers(std::span<const SheetRow> rows, std::size_t column) {
    std::ptrdiff_t lead = 0;
    bool any = false;
    for (const SheetRow& row : rows) {
        if (const std::string_view cell = cellOf(row, column); !isBlankCell(cell)) {
            lead += isNumberCell(cell) ? 1 : -1;
            any = true;
        }
    }
    return any && lead >= 0;
}

float numberIn(const SheetRow& row, std::size_t column, char mark) {
    const std::string_view cell = cellOf(row, column);
    if (isBlankCell(cell)) {
        return kUnmeasured;
    }
    const std::optional<double> number = sheetNumber(cell, mark);
    if (!number || std::abs(*number) > kLargestImportedValue) {
        throw Error(number ? phrase("line {}, column {}: {} is too large", row.line, column + 1, oneLine(cell, 40))
                           : phrase("line {}, column {}: \"{}\" is not a number like the others", row.line, column + 1,
                                    oneLine(cell, 40)));
    }
    return static_cast<float>(*number);
}

DescriptorFile parseDescriptorSheet(std::string_view text) {
    const Sheet sheet = parseSheet(text);
    const SheetTop top = topOfSheet(sheet.rows);
    const std::span<const SheetRow> rows = std::span(sheet.rows).subspan(top.firstEntry);
    const SheetColumns columns = columnsOfSheet(top.headings);
    checkImportSize(columns.others.size(), rows.size());
    for (const SheetRow& row : rows) {
        if (row.cells.size() > top.headings.cells.size()) {
            throw Error(phrase("line {} has {} cells, but there are {} headings; if the numbers have decimal commas, "
                               "part the cells with semicolons",
                               row.line, row.cells.size(), top.headings.cells.size()));
        }
    }

    DescriptorFile file{.keys = columns.keys};
    std::vector<std::size_t> numeric;
    for (const std::size_t column : columns.others) {
        if (holdsNumbers(rows, column)) {
            numeric.push_back(column);
            file.headings.push_back(top.headings.cells[column]);
        } else if (!top.headings.cells[column].empty()) {
            file.passedOver.push_back(top.headings.cells[column]);
        }
    }
    std::vector<std::size_t> withOnset = numeric;
    withOnset.insert(withOnset.end(), columns.onset ? 1 : 0, columns.onset.value_or(0));
    const char mark = decimalMarkOf(rows, withOnset, sheet.separator);
    for (const SheetRow& row : rows) {
        file.entries.emplace_back(cellOf(row, columns.key));
        if (columns.onset) {
            file.onsets.push_back(numberIn(row, *columns.onset, mark));
        }
        for (const std::size_t column : numeric) {
            file.values.push_back(numberIn(row, column, mark));
        }
    }
    return file;
}

} // namespace

DescriptorFile parseDescriptorFile(std::string_view text) {
    const std::string_view content = trimmed(text);
    if (content.empty()) {
        throw Error(phrase("the file is empty"));
    }
    const bool isJson = content.starts_with('{') || (content.starts_with('[') && content.ends_with(']'));
    DescriptorFile file = isJson ? parseDataset(text) : parseDescriptorSheet(text);
    if (file.values.empty()) {
        throw Error(phrase("it has no columns of numbers beside a column of units or files"));
    }
    return file;
}

std::string asColumnWord(std::string_view text) {
    constexpr std::size_t kLongestWord = 60;
    std::string word;
    for (const char letter : searchable(oneLine(text, kLongestWord))) {
        const bool isOtherScript = static_cast<unsigned char>(letter) >= 0x80;
        if (isOtherScript || (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
            word += letter;
        } else if (!word.empty() && !word.ends_with('_')) {
            word += '_';
        }
    }
    return word.substr(0, word.find_last_not_of('_') + 1);
}

} // namespace smalti
