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
        target = targetOfSound(foldToStereo(readSound(arguments.input)), hashOfFile(arguments.input));
    }
    return arguments.onwards ? runner.searchOnwards(target, arguments.count) : runner.search(target, arguments.count);
}

} // namespace

Search searchFrom(const Arguments& arguments) {
    Search search = arguments.search.empty() ? Search() : loadSearch(arguments.search);
    for (const std::string& stage : arguments.stages) {
        search.push_back(parseStage(stage));
    }
    return search;
}

void runStages(const Arguments& /*arguments*/) {
    std::cout << stageReference();
}

void runSearch(const Arguments& arguments) {
    const Corpus corpus = readCorpusAndWarn(arguments.corpus);
    const Pool pool = poolWhere(corpus, arguments.where);
    pool.requireUnits();
    Search search = searchFrom(arguments);
    if (search.empty() || arguments.standardise || !arguments.weights.empty()) {
        setMetric(search, {parseWeights(arguments.weights), arguments.standardise});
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
