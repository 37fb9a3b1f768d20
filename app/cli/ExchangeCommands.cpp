#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Opening.h"
#include "core/base/TextFile.h"
#include "core/corpus/exchange/DescriptorImport.h"
#include "core/corpus/exchange/Flucoma.h"
#include "core/corpus/model/Destination.h"
#include "core/query/neighbours/ImportedSpace.h"

#include <fmt/ranges.h>

#include <iostream>

namespace smalti::cli {

void runImportDescriptors(const Arguments& arguments) {
    CorpusFile file(arguments.corpus);
    std::vector<std::string> notes;
    const Edit edit = importDescriptors(file.corpus(), arguments.input, arguments.tableName, notes);
    file.commit(edit);
    sayEach(notes);
    for (const auto& [name, table] : edit.imported) {
        std::cout << importedSummary(name, *table) << '\n';
    }
}

void runRemoveDescriptors(const Arguments& arguments) {
    CorpusFile file(arguments.corpus);
    file.commit(removeDescriptors(file.corpus(), arguments.tableName));
}

void runExportFlucoma(const Arguments& arguments) {
    const Corpus corpus = readCorpusFor(arguments);
    const Pool pool = poolWhere(corpus, arguments.where);
    pool.requireUnits();
    const WeighedColumns columns = columnsWeighedBy(metricFrom(arguments), corpus);
    const FlucomaDataset dataset = flucomaDataset(corpus, pool.rows(), columns.own, columns.imported);
    checkDestination(arguments.output, corpus, std::array{arguments.corpus});
    std::optional<PendingFile> labels;
    if (!arguments.labels.empty()) {
        checkDestination(arguments.labels, corpus, std::array{arguments.corpus, arguments.output});
        labels.emplace(arguments.labels).write(flucomaLabelSet(corpus, dataset.rows));
    }
    writeTextFile(arguments.output, dataset.json);
    if (labels) {
        labels->commit();
    }
    if (dataset.rows.size() < pool.size()) {
        say("left out " + counted(pool.size() - dataset.rows.size(), "unit") + " without all of those descriptors");
    }
    std::cout << fmt::format("{}\n", fmt::join(dataset.columns, "\n"));
}

void runExportSfz(const Arguments& arguments) {
    const Corpus corpus = readCorpusFor(arguments);
    const Pool pool = poolWhere(corpus, arguments.where);
    pool.requireUnits();
    checkDestination(arguments.output, corpus, std::array{arguments.corpus});
    const std::vector<Row> rows = pool.rows();
    ShownProgress progress("writing");
    sayEach(writeUnitSampler(corpus, rows, arguments.keyLayout.value_or(suitedLayout(corpus, rows)),
                             *SoundCache::usual(), arguments.output, progress));
}

} // namespace smalti::cli
