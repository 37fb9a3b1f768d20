#pragma once

#include "tests/support/Parsers.h"

namespace smalti::test {

/// The reader of one column of a table of blocks. The input takes the place of that blob in a small corpus file.
Parser parserOfBlocks(std::string name, const std::string& table, const std::string& column);

} // namespace smalti::test
