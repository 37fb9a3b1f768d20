#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace smalti {

struct SheetRow {
    std::size_t line = 0;           ///< of the text, from 1
    std::vector<std::string> cells; ///< unquoted and trimmed, without the empty ones at the end
};

struct Sheet {
    char separator = ',';
    std::vector<SheetRow> rows; ///< those that have a cell
};

/// Reads CSV (RFC 4180), and what spreadsheets save under that name: the cells may be parted by semicolons, tabs or
/// bars, and a first line such as "sep=;" may say so. Throws an Error for a quote that is never closed.
Sheet parseSheet(std::string_view text);

/// A number whose decimal mark is `mark`, a point or a comma. The other of the two, or a space, may group thousands.
/// 37% is 0.37.
std::optional<double> sheetNumber(std::string_view cell, char mark);

/// Whether the cell is empty, or is one of the words that statistics programs write for no value.
bool isBlankCell(std::string_view cell);

/// The decimal mark of the numbers in those columns. Throws an Error if they can be read both ways.
char decimalMarkOf(std::span<const SheetRow> rows, std::span<const std::size_t> columns, char separator);

} // namespace smalti
