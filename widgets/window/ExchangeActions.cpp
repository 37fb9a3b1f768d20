#include "widgets/window/ExchangeActions.h"

#include "core/base/TextFile.h"
#include "core/corpus/edits/Merge.h"
#include "core/corpus/exchange/CorpusDb.h"
#include "core/corpus/exchange/CorpusDbReader.h"
#include "core/corpus/exchange/Csv.h"
#include "core/corpus/exchange/Labels.h"
#include "core/corpus/model/Destination.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/session/ExportDialogs.h"

#include <sstream>

namespace smalti {

namespace fs = std::filesystem;

ExchangeActions::ExchangeActions(Workspace& workspace, QWidget* window, WithCorpus withCorpus)
    : QObject(window), workspace_(workspace), window_(window) {
    QAction* readLabels = makeAction(this, tr("Audacity &Labels for This Sound…"), {}, [this] { askToImportLabels(); });
    QAction* merge = makeAction(this, tr("&Another Corpus…"), {}, [this] {
        askForFile(window_, tr("Merge Another Corpus into This One"), tr("Smalti corpus (*.smalti)"),
                   [this](const fs::path& path) { mergeFile(path); });
    });
    imports_ = {makeAction(this, tr("&CorpusDB JSON…"), {},
                           [this, withCorpus = std::move(withCorpus)] {
                               askForFile(window_, tr("Import CorpusDB"), tr("CorpusDB (*.json);;All files (*)"),
                                          [this, withCorpus](const fs::path& path) {
                                              // With no corpus open, a malformed file must not leave an empty one
                                              // behind.
                                              if (workspace_.document.isOpen() ||
                                                  workspace_.notices.attempt([&] { readCorpusDb(path); })) {
                                                  withCorpus(path, [this, path] { importCorpusDbFile(path, {}); });
                                              }
                                          });
                           }),
                merge, readLabels};

    QAction* writeCorpusDb = makeAction(this, tr("&CorpusDB JSON…"), {}, [this] {
        askToExport(tr("Export CorpusDB"), workspace_.document.path().stem(), {tr("CorpusDB"), "json"}, corpusDbJson);
    });
    writeCorpusDb->setObjectName("exportCorpusDb");
    QAction* writeCsv =
        makeAction(this, tr("&Units as CSV…"), {}, [this] { exportCsv(workspace_.document.pool().rows()); });
    QAction* writeLabels = makeAction(this, tr("Audacity &Labels of This Sound…"), {}, [this] { askToExportLabels(); });
    exports_ = {writeCsv, writeLabels, writeCorpusDb};

    const auto enable = [=, this] {
        for (QAction* action : {readLabels, writeLabels}) {
            action->setEnabled(workspace_.selection.currentNode().has_value());
        }

        merge->setEnabled(workspace_.document.isOpen());
        writeCorpusDb->setEnabled(!workspace_.corpus().nodes().empty());
        writeCsv->setEnabled(!workspace_.document.pool().empty());
    };
    enable();
    connect(&workspace.selection, &Selection::changed, this, enable);
}

void ExchangeActions::importCorpusDbFile(const fs::path& path, const fs::path& sounds) {
    const auto unfound = std::make_shared<QString>();
    const auto work = [path, sounds, unfound](const EditContext& context, EditTask::Notes& notes) {
        try {
            return importCorpusDb(context, path, sounds, notes);
        } catch (const SoundsNotFound& failure) {
            *unfound = failureText(failure);
            return Edit();
        }
    };
    const auto askForSounds = [this, path] {
        askForFolder(window_, tr("The Folder That Holds the Sounds"),
                     [this, path](const fs::path& folder) { importCorpusDbFile(path, folder); });
    };
    workspace_.editor.run(
        {.text = tr("Import CorpusDB"), .work = work, .applied = [this, unfound, askForSounds](const Edit& edit) {
             if (unfound->isEmpty()) {
                 reportGrowth(edit);
             } else {
                 workspace_.notices.post(
                     {.text = *unfound, .remedyText = tr("Choose Folder…"), .remedy = askForSounds});
             }
         }});
}

void ExchangeActions::mergeFile(const fs::path& path) {
    const auto work = [path](const EditContext& context, EditTask::Notes& notes) {
        return mergeCorpus(context.corpus, CorpusFile(path).corpus(), notes);
    };
    workspace_.editor.run(
        {.text = tr("Merge Corpus"), .work = work, .applied = [this](const Edit& edit) { reportGrowth(edit); }});
}

void ExchangeActions::reportGrowth(const Edit& edit) {
    workspace_.notices.mention(tr("Added %Ln sound(s).", nullptr, static_cast<int>(edit.putNodes.size())));
}

void ExchangeActions::askToImportLabels() {
    const NodeId node = workspace_.selection.currentNode().value_or(NodeId{});
    askForFile(window_, tr("Labels for %1").arg(nodeName(workspace_.corpus().node(node))),
               tr("Audacity labels (*.txt);;All files (*)"), [this, node](const fs::path& path) {
                   const auto work = [node, path](const EditContext& context, EditTask::Notes& notes) {
                       Edit edit = importLabels(context, node, path);
                       if (const std::optional<std::string> warning = guessedEncodingWarning(path)) {
                           notes.push_back(*warning);
                       }
                       return edit;
                   };
                   workspace_.editor.run({.text = tr("Import Labels"), .work = work});
               });
}

void ExchangeActions::askToExportLabels() {
    const Node& node = workspace_.corpus().node(workspace_.selection.currentNode().value_or(NodeId{}));
    askToExport(
        tr("Export Labels"), node.file.path.stem(), {tr("Audacity labels"), "txt"},
        [id = node.id](const Corpus& corpus, const fs::path&, EditTask::Notes&) { return labelsOf(corpus, id); });
}

void ExchangeActions::exportCsv(const std::vector<Row>& rows) {
    askToExport(tr("Export Units"), workspace_.document.path().stem(), {tr("CSV"), "csv"},
                [rows](const Corpus& corpus, const fs::path&, EditTask::Notes&) {
                    std::ostringstream text;
                    text.imbue(std::locale::classic());
                    text << "\uFEFF"; // or a spreadsheet may not take it for UTF-8
                    listUnitsAsCsv(text, corpus, rows);
                    return std::move(text).str();
                });
}

void ExchangeActions::askToExport(const QString& title, const std::string& name, const FileType& type,
                                  const Writer& write) {
    const auto chosen = [this, title, write, corpus = workspace_.corpus()](const fs::path& path, std::size_t) {
        const auto work = [write, corpus, path, own = workspace_.document.path()](Progress&) {
            EditTask::Notes notes;
            checkDestination(path, corpus, std::array{own});
            writeTextFile(path, write(corpus, path, notes));
            return notes;
        };
        writing_.add(workspace_.jobs
                         .start(tr("Writing"), work,
                                [this, title, path](const EditTask::Notes& notes) {
                                    workspace_.notices.mention(tr("Exported %1").arg(pathText(path)));
                                    workspace_.notices.report(title, notes);
                                })
                         .atStake(Stake::File));
    };
    askWhereToExport(workspace_.corpus(), window_, title, name + "." + type.suffix.toStdString(), {type}, chosen);
}

} // namespace smalti
