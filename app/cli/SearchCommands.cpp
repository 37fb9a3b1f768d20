#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Opening.h"

#include "app/cli/listings/References.h"
#include "core/query/stages/SearchPresets.h"
#include "core/query/stages/SearchRunner.h"

#include <iostream>

namespace smalti::cli {
namespace {

/// In order of sound and time.
std::vector<Row> targetRows(const Corpus& corpus, const UnitOrder& order, const std::string& filter) {
    const Pool pool = poolWhere(corpus, filter);
    if (pool.empty()) {
        throw Error("there is no target: " + pool.whyEmpty());
    }
    std::vector<Row> rows = order.rows();
    std::erase_if(rows, [&](Row row) { return !pool.contains(row); });
    return rows;
}

Found searchAsAsked(const Arguments& arguments, const Corpus& corpus, SearchRunner& runner) {
    if (!arguments.sequence.empty()) {
        std::vector<Target> targets;
        for (const Row row : targetRows(corpus, runner.order(), arguments.sequence)) {
            targets.push_back(targetOfUnit(corpus, runner.order(), row));
        }
        return runner.searchSequence(targets);
    }
    Target target;
    if (arguments.unit) {
        target = targetOfUnit(corpus, runner.order(), corpus.rowOf(UnitId{*arguments.unit}));
    } else if (!arguments.meanOf.empty()) {
        target = meanTarget(corpus, targetRows(corpus, runner.order(), arguments.meanOf));
    } else {
        target = targetOfSound(readSound(arguments.input).folded(), hashOfFile(arguments.input));
    }
    return arguments.onwards ? runner.searchOnwards(target, arguments.count) : runner.search(target, arguments.count);
}

} // namespace

Metric metricFrom(const Arguments& arguments) {
    return parseMetric(arguments.alike.empty() ? arguments.weights : metricText(alikeIn(arguments.alike)),
                       arguments.standardise);
}

Search searchFrom(const Arguments& arguments) {
    Search search = arguments.search.empty() ? Search() : loadSearch(arguments.search, warnOfGuessedEncoding);
    for (const std::string& stage : arguments.stages) {
        search.push_back(parseStage(stage));
    }
    return search;
}

void runStages(const Arguments& /*arguments*/) {
    std::cout << stageReference();
}

void runSuggestTags(const Arguments& arguments) {
    const Corpus corpus = readCorpusFor(arguments, needsOfSuggestions());
    const Pool pool = poolWhere(corpus, arguments.where);
    Progress progress;
    const std::vector<Suggestion> suggestions = suggestTags(corpus, pool, progress);
    if (pool.empty()) {
        say(pool.whyEmpty());
    } else if (suggestions.empty()) {
        say(poolWhere(corpus, "tag!=0").empty() ? "no unit has a tag to learn from; tag a few first"
                                                : "no unit is left to suggest a tag for");
    }
    listSuggestions(std::cout, corpus, suggestions, arguments.listing);
}

void runSearch(const Arguments& arguments) {
    const Corpus corpus = readCorpusFor(arguments);
    const Pool pool = poolWhere(corpus, arguments.where);
    pool.requireUnits();
    Search search = searchFrom(arguments);
    if (search.empty() || arguments.standardise || !arguments.weights.empty() || !arguments.alike.empty()) {
        setMetric(search, metricFrom(arguments));
    }
    Progress progress;
    SearchRunner runner(corpus, pool, search, arguments.seed.value_or(1), progress);
    const Found found = searchAsAsked(arguments, corpus, runner);
    for (std::size_t i = 0; i < found.survivors.size() && arguments.explain; ++i) {
        say(std::to_string(found.survivors[i]) + " after " + stageText(search[i]));
    }
    sayEach(runner.notes());
    if (pool.size() > 1 || !arguments.unit || !pool.contains(corpus.rowOf(UnitId{*arguments.unit}))) {
        found.requireMatches(); // a unit that is alone simply has no neighbours
    }
    listMatches(std::cout, corpus, found.matches, arguments.listing);
}

} // namespace smalti::cli
