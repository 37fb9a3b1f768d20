#include "app/cli/ExchangeFlags.h"

namespace smalti::cli {

void declareExchangeCommands(CLI::App& app, Invocation& invocation) {
    Arguments& arguments = invocation.arguments;
    Command reading(app, invocation, "import-corpusdb", "Add a CorpusDB file; creates CORPUS if need be",
                    runImportCorpusDb);
    reading.corpus().path("FILE", arguments.input, "CorpusDB's JSON, in either layout");
    Command::optionalPath(*reading.operator->(), "--sounds", arguments.soundsFolder,
                          "The folder that holds its sounds");
    Command(app, invocation, "export-corpusdb", "Write the corpus as CorpusDB's JSON", runExportCorpusDb)
        .corpus()
        .path("-o,--output", arguments.output, "The file to write");

    Command(app, invocation, "import-labels", "Replace a node's units with an Audacity label file's", runImportLabels)
        .corpus()
        .node()
        .path("FILE", arguments.input, "The label file");
    Command(app, invocation, "export-labels", "Write a node's units as an Audacity label file", runExportLabels)
        .corpus()
        .node()
        .path("-o,--output", arguments.output, "The file to write");

    Command(app, invocation, "import-descriptors",
            "Add columns of numbers from another program, for units or for files", runImportDescriptors)
        .corpus()
        .path("FILE", arguments.input, "CSV, or a FluCoMa dataset's JSON")
        ->add_option("--name", arguments.tableName, "What to call them (default: the file's name)");
    Command(app, invocation, "remove-descriptors", "Remove imported descriptors", runRemoveDescriptors)
        .corpus()
        ->add_option("NAME", arguments.tableName, "What they are called")
        ->required();
    Command flucoma(app, invocation, "export-flucoma",
                    "Write the descriptors that a search would compare as a FluCoMa dataset, and print its columns",
                    runExportFlucoma);
    flucoma.corpus().where().metric().path("-o,--output", arguments.output, "The dataset to write");
    Command::optionalPath(*flucoma.operator->(), "--labels", arguments.labels,
                          "Also write the units' tags, as a label set");

    Command(app, invocation, "export-sfz", "Write units as an SFZ kit or pitched instrument", runExportSfz)
        .corpus()
        .where()
        .path("-o,--output", arguments.output, "The .sfz file to write; its samples go into a folder beside it")
        .choice<KeyLayout>(
            "--as", kKeyLayouts, [&arguments](KeyLayout layout) { arguments.keyLayout = layout; },
            "A key for each unit, for each tag, or by pitch (default: kit, or pitched for notes)");
}

} // namespace smalti::cli
