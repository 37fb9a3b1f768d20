#pragma once

#include "core/base/Parameter.h"
#include "core/corpus/filter/Needs.h"
#include "core/query/neighbours/Metric.h"

#include <map>
#include <string>
#include <vector>

namespace smalti {

class SearchState;

/// One step of a search, as plain data.
struct Stage {
    std::string kind;
    std::map<std::string, double> values; ///< one for each of the kind's parameters
    std::string text;                     ///< a filter or weights, for the kinds that take one

    double operator[](const Parameter& parameter) const { return values.at(parameter.key); }
    [[nodiscard]] std::size_t count(const Parameter& parameter) const {
        return static_cast<std::size_t>(values.at(parameter.key));
    }
    bool operator==(const Stage&) const = default;
};

using Search = std::vector<Stage>;

struct StageKind {
    const char* key;
    const char* label;
    const char* help;
    std::vector<Parameter> parameters;
    void (*apply)(SearchState&, const Stage&);
    const char* textLabel = nullptr; ///< null if it takes no text
    void (*checkText)(std::string_view) = nullptr;
};

struct StageFamily {
    const char* label;
    std::vector<StageKind> kinds;
};

const std::vector<StageFamily>& stageFamilies();
/// Throws an Error that lists the kinds.
const StageKind& stageKind(std::string_view key);

/// Reads "KIND KEY=VALUE… TEXT", such as "limit count=20" or "where tag=1 and pitch>0". Throws an Error.
Stage parseStage(std::string_view line);
/// The form that parseStage reads, leaving out what is as it starts.
std::string stageText(const Stage& stage);

/// The metric of the first `rank` stage; the plain one if there is none.
Metric metricOf(const Search& stages);
/// Gives it to that stage, which is put at the front if there is none.
void setMetric(Search& stages, const Metric& metric);

/// What its weights and filters name.
Needs needsOf(const Search& stages);

/// One stage to a line. Blank lines, and those that begin with #, are passed over. Errors name the line.
Search parseSearch(std::string_view text);
std::string searchText(const Search& stages);

} // namespace smalti
