#include "core/corpus/exchange/Spreadsheet.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <algorithm>
#include <array>
#include <map>

namespace smalti {

namespace {

constexpr std::array<std::string_view, 4> kSheetSpaces{" ", "\t", "\u00A0", "\u202F"};

std::string_view withoutSpaces(std::string_view cell) {
    for (std::size_t before = 0; before != cell.size();) {
        before = cell.size();
        for (const std::string_view space : kSheetSpaces) {
            cell.remove_prefix(cell.starts_with(space) ? space.size() : 0);
            cell.remove_suffix(cell.ends_with(space) ? space.size() : 0);
        }
    }
    return cell;
}

class SheetReader {
public:
    SheetReader(std::string_view text, char separator, std::size_t line)
        : text_(text), separator_(separator), line_(line) {}

    /// At most `most`.
    std::vector<SheetRow> rows(std::size_t most) {
        std::vector<SheetRow> read;
        while (!text_.empty() && read.size() < most) {
            SheetRow row{.line = line_};
            do {
                row.cells.push_back(cell());
            } while (take(separator_));
            line_ += take('\n') ? 1 : 0;
            while (!row.cells.empty() && row.cells.back().empty()) {
                row.cells.pop_back();
            }
            if (!row.cells.empty()) {
                read.push_back(std::move(row));
            }
        }
        return read;
    }

    [[nodiscard]] std::optional<std::size_t> unclosedQuote() const { return unclosed_; }

private:
    bool take(char letter) {
        const bool found = text_.starts_with(letter);
        text_.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string_view takeUpTo(std::string_view ends) {
        const std::string_view taken = text_.substr(0, text_.find_first_of(ends));
        text_.remove_prefix(taken.size());
        return taken;
    }

    std::string cell() {
        while (take(' ')) {
        }
        std::string content = take('"') ? quoted() : std::string();
        const std::array ends{separator_, '\n'};
        content += takeUpTo({ends.data(), ends.size()});
        return std::string(withoutSpaces(content));
    }

    std::string quoted() {
        std::string content;
        while (true) {
            content += takeUpTo("\"");
            if (!take('"')) {
                unclosed_ = line_;
            }
            if (!take('"')) {
                break;
            }
            content += '"'; // it was doubled
        }
        line_ += std::ranges::count(content, '\n');
        return content;
    }

    std::string_view text_;
    char separator_;
    std::size_t line_;
    std::optional<std::size_t> unclosed_;
};

/// The one that parts the most of the first rows into the same number of cells. A comma comes last, since it may be
/// the decimal mark.
char separatorOf(std::string_view text) {
    constexpr std::size_t kRowsTried = 40;
    std::pair<std::size_t, char> best{0, ','};
    for (const char separator : {'\t', ';', '|', ','}) {
        std::map<std::size_t, std::size_t> rowsOfWidth;
        std::size_t parted = 0;
        for (const SheetRow& row : SheetReader(text, separator, 1).rows(kRowsTried)) {
            rowsOfWidth[row.cells.size()] += row.cells.size() > 1 ? 1 : 0;
            parted += row.cells.size() > 1 ? 1 : 0;
        }
        std::size_t alike = 0;
        for (const auto& [width, count] : rowsOfWidth) {
            alike = std::max(alike, count);
        }
        // Empty cells at the ends of rows make their widths differ, so those that are parted at all count too.
        if (const std::size_t score = alike + 2 * parted; score > best.first) {
            best = {score, separator};
        }
    }
    return best.second;
}

/// The digits of a whole number whose thousands may be grouped. Nothing if the groups are wrong.
std::optional<std::string> ungrouped(std::string whole, char grouping) {
    for (const std::string_view other : {"\u00A0", "\u202F", " ", "'", "’"}) {
        for (std::size_t at = 0; (at = whole.find(other)) != std::string::npos;) {
            whole.replace(at, other.size(), 1, grouping);
        }
    }
    const std::vector<std::string_view> groups = split(whole, grouping);
    if (groups.size() < 2) {
        return whole;
    }
    const std::string_view first = groups.front().substr(groups.front().starts_with('-') ? 1 : 0);
    const auto isThreeDigits = [](std::string_view group) {
        return group.size() == 3 && group.find_first_not_of("0123456789") == std::string_view::npos;
    };
    if (first.empty() || first.size() > 3 || first.starts_with('0') ||
        !std::all_of(groups.begin() + 1, groups.end(), isThreeDigits)) {
        return std::nullopt;
    }
    std::erase(whole, grouping);
    return whole;
}

} // namespace

Sheet parseSheet(std::string_view text) {
    constexpr std::string_view kDeclaration = "sep=";
    const std::string_view first = text.substr(0, text.find('\n'));
    const bool declared = first.size() == kDeclaration.size() + 1 && lowered(first).starts_with(kDeclaration);
    Sheet sheet{.separator = declared ? first.back() : separatorOf(text)};
    SheetReader reader(text.substr(declared ? first.size() : 0), sheet.separator, 1);
    sheet.rows = reader.rows(SIZE_MAX);
    if (const std::optional<std::size_t> line = reader.unclosedQuote()) {
        throw Error(phrase("line {}: a quote is never closed", *line));
    }
    return sheet;
}

std::optional<double> sheetNumber(std::string_view cell, char mark) {
    if (cell.ends_with('%') && cell.find('%') + 1 == cell.size()) {
        const std::optional<double> percent = sheetNumber(withoutSpaces(cell.substr(0, cell.size() - 1)), mark);
        return percent ? std::optional(*percent / 100) : std::nullopt;
    }
    if (mark == '.' && cell.find(',') == std::string_view::npos) {
        if (const std::optional<double> plain = parseNumber(cell)) {
            return plain;
        }
    }
    constexpr std::string_view kMinusSign = "−";
    const std::string text = cell.starts_with(kMinusSign) ? '-' + std::string(cell.substr(kMinusSign.size()))
                                                          : std::string(cell.substr(cell.starts_with('+') ? 1 : 0));
    const std::size_t at = text.find(mark);
    const std::optional<std::string> whole = ungrouped(text.substr(0, at), mark == '.' ? ',' : '.');
    if (!whole) {
        return std::nullopt;
    }
    return parseNumber(at == std::string::npos ? *whole : *whole + '.' + text.substr(at + 1));
}

bool isBlankCell(std::string_view cell) {
    constexpr std::array<std::string_view, 8> kWords{"", "na", "n/a", "#n/a", "nan", "null", "none", "-"};
    return cell.size() <= 4 && std::ranges::count(kWords, lowered(cell)) > 0;
}

char decimalMarkOf(std::span<const SheetRow> rows, std::span<const std::size_t> columns, char separator) {
    std::size_t onlyByPoint = 0;
    std::size_t onlyByComma = 0;
    std::optional<std::pair<std::size_t, std::string>> doubtful; // such as 1,234
    for (const SheetRow& row : rows) {
        for (const std::size_t column : columns) {
            const std::string_view cell = column < row.cells.size() ? std::string_view(row.cells[column]) : "";
            if (cell.find_first_of(".,") == std::string_view::npos) {
                continue;
            }
            const bool byPoint = sheetNumber(cell, '.').has_value();
            const bool byComma = sheetNumber(cell, ',').has_value();
            onlyByPoint += byPoint && !byComma ? 1 : 0;
            onlyByComma += byComma && !byPoint ? 1 : 0;
            if (byPoint && byComma && !doubtful && cell.find(',') != std::string_view::npos) {
                doubtful = {row.line, std::string(cell)};
            }
        }
    }
    if (onlyByPoint + onlyByComma > 0 || !doubtful) {
        return onlyByComma > onlyByPoint ? ',' : '.';
    }
    // Spreadsheets part cells with semicolons where the comma is the decimal mark.
    if (separator == ';') {
        return ',';
    }
    throw Error(phrase("line {}: the comma in \"{}\" may be a decimal mark or group thousands; save the numbers with a "
                       "decimal point, and without grouping",
                       doubtful->first, doubtful->second));
}

} // namespace smalti
