#include "widgets/window/DescriptorActions.h"

#include "core/base/TextFile.h"
#include "core/corpus/exchange/DescriptorImport.h"
#include "core/corpus/exchange/Flucoma.h"
#include "core/corpus/model/Destination.h"
#include "core/query/neighbours/ImportedSpace.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/ExportDialogs.h"

#include <QComboBox>
#include <QMenu>

namespace smalti {

DescriptorActions::DescriptorActions(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window) {
    QAction* read = makeAction(this, tr("&Descriptors from CSV or FluCoMa…"), {}, [this] {
        askForFile(window_, tr("Import Descriptors"),
                   tr("Tables and datasets (*.csv *.tsv *.txt *.json);;All files (*)"),
                   [this](const std::filesystem::path& path) { importFile(path); });
    });
    auto* removing = new QMenu(tr("&Remove Imported Descriptors"), window);
    connect(removing, &QMenu::aboutToShow, this, [this, removing] { fillRemoveMenu(removing); });
    QAction* write = makeAction(this, tr("&FluCoMa Dataset and Labels…"), {}, [this] { askToExportFlucoma(); });
    imports_ = {read, removing->menuAction()};
    exports_ = {write};

    const auto enable = [=, this] {
        read->setEnabled(workspace_.corpus().units().size() > 0);
        removing->menuAction()->setVisible(!workspace_.corpus().imported().empty());
        write->setEnabled(!workspace_.document.pool().empty());
    };
    enable();
    connect(&workspace.document, &Document::changed, this, enable);
}

void DescriptorActions::importFile(const std::filesystem::path& path) {
    workspace_.editor.run(
        {.text = tr("Import Descriptors"),
         .work = [path](const EditContext& context,
                        EditTask::Notes& notes) { return importDescriptors(context.corpus, path, {}, notes); },
         .applied =
             [this](const Edit& edit) {
                 for (const auto& [name, table] : edit.imported) {
                     announce(name, *table);
                 }
             }});
}

void DescriptorActions::announce(const std::string& name, const ImportedTable& table) {
    const auto match = [this, name] {
        Search stages = workspace_.search.stages();
        setMetric(stages, alikeIn(name));
        workspace_.search.setStages(stages);
    };
    workspace_.notices.post({.text = tr("Imported %1. The map's axes, the filter and the suggested tags now have them.")
                                         .arg(toQt(importedSummary(name, table))),
                             .isWarning = false,
                             .topic = "imported",
                             .remedyText = tr("Match by Them"),
                             .remedy = match});
}

void DescriptorActions::fillRemoveMenu(QMenu* menu) {
    menu->clear();
    for (const auto& entry : workspace_.corpus().imported()) {
        menu->addAction(makeAction(menu, plainMenuText(toQt(importedSummary(entry.first, *entry.second))), {},
                                   [this, name = entry.first] { remove(name); }));
    }
}

void DescriptorActions::remove(const std::string& name) {
    Corpus after = workspace_.corpus();
    Edit edit = removeDescriptors(after, name);
    after.apply(edit);
    // The matches must not go on asking for them.
    Search stages = workspace_.search.stages();
    if (const Metric left = withoutUnknown(metricOf(stages), after); left != metricOf(stages)) {
        setMetric(stages, left);
        edit.merge(SearchSession::editOfStages(stages));
    }
    workspace_.document.apply(tr("Remove Descriptors"), edit);
    workspace_.notices.withdraw("imported");
}

void DescriptorActions::askToExportFlucoma() {
    Metric everything;
    everything.weights.values.fill(1);
    std::vector<Metric> choices{withoutUnknown(metricOf(workspace_.search.stages()), workspace_.corpus()), Metric(),
                                everything};
    auto* box = new QComboBox;
    box->setAccessibleName(tr("Columns"));
    box->addItems({tr("Those that the matches compare"), tr("The MFCCs"), tr("All that Smalti measures")});
    for (const auto& [name, table] : workspace_.corpus().imported()) {
        choices.push_back(alikeIn(name));
        box->addItem(toQt(name));
    }
    const auto chosen = [this, box, choices](const std::filesystem::path& path, std::size_t) {
        const std::filesystem::path labels = path.parent_path() / path.stem().concat(" labels.json");
        const auto work = [path, labels, compared = choices.at(box->currentIndex()), corpus = workspace_.corpus(),
                           rows = workspace_.document.pool().rows(), own = workspace_.document.path()](Progress&) {
            const WeighedColumns columns = columnsWeighedBy(compared, corpus);
            const FlucomaDataset dataset = flucomaDataset(corpus, rows, columns.own, columns.imported);
            for (const auto& [file, text] :
                 {std::pair(path, dataset.json), {labels, flucomaLabelSet(corpus, dataset.rows)}}) {
                checkDestination(file, corpus, std::array{own});
                writeTextFile(file, text);
            }
            return std::pair(dataset.rows.size(), dataset.columns);
        };
        const auto done = [this, path, labels](const std::pair<std::size_t, std::vector<std::string>>& written) {
            Notice notice{.text = tr("Exported %Ln unit(s) to %1, and the tags to %2. The details list the columns.",
                                     nullptr, static_cast<int>(written.first))
                                      .arg(pathText(path), pathText(labels.filename())),
                          .isWarning = false};
            std::ranges::transform(written.second, std::back_inserter(notice.details), toQt);
            workspace_.notices.post(notice);
        };
        writing_.add(workspace_.jobs.start(tr("Writing"), work, done).atStake(Stake::File));
    };
    askWhereToExport(workspace_.corpus(), window_, tr("Export to FluCoMa"),
                     workspace_.document.path().stem().concat(".json"), {{tr("FluCoMa dataset"), "json"}}, chosen,
                     {{tr("C&olumns:"), box}});
}

} // namespace smalti
