#pragma once

#include "core/query/neighbours/NeighbourFinder.h"
#include "core/query/suggestions/Suggestions.h"

#include <iosfwd>

namespace smalti {

/// JSON and CSV are for programs, and keep their fields from release to release. Text is for reading.
enum class ListingFormat : std::uint8_t { Text, Json, Csv };

/// Nodes, pieces, matches and suggestions have no CSV form.
void listNodes(std::ostream& out, const Corpus& corpus, ListingFormat format);
void listPieces(std::ostream& out, const Corpus& corpus, ListingFormat format);
void listUnits(std::ostream& out, const Corpus& corpus, std::span<const Row> rows, ListingFormat format);
void listMatches(std::ostream& out, const Corpus& corpus, std::span<const Match> matches, ListingFormat format);

void listSuggestions(std::ostream& out, const Corpus& corpus, std::span<const Suggestion> suggestions,
                     ListingFormat format);
/// `x` and `y` have a place for each row of the corpus.
void listPlaces(std::ostream& out, const Corpus& corpus, std::span<const Row> rows, std::span<const float> x,
                std::span<const float> y, ListingFormat format);

/// Named numbers: one on each line, or one JSON object.
std::string listFigures(const std::vector<std::pair<std::string, double>>& figures, ListingFormat format);

} // namespace smalti
