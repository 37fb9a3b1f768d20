#pragma once

#include "core/corpus/model/Corpus.h"

#include <ostream>
#include <span>

namespace smalti {

/// A line of headings, and a line for each of `rows`. The columns stay the same from release to release.
void listUnitsAsCsv(std::ostream& out, const Corpus& corpus, std::span<const Row> rows);

/// Quoted where CSV needs it. Text that a spreadsheet would run as a formula gets a leading apostrophe.
std::string csvText(std::string_view text);

} // namespace smalti
