#pragma once

#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/session/Workspace.h"

class QAction;

namespace smalti {

/// Imports and exports of other programs' files: CorpusDB, Audacity labels and CSV, and other corpora.
class ExchangeActions : public QObject {
    Q_OBJECT

public:
    /// `withCorpus` is given a file and a function to call once a corpus for that file is open.
    using WithCorpus = std::function<void(const std::filesystem::path&, std::function<void()>)>;

    ExchangeActions(Workspace& workspace, QWidget* window, WithCorpus withCorpus);

    [[nodiscard]] const QList<QAction*>& imports() const { return imports_; }
    [[nodiscard]] const QList<QAction*>& exports() const { return exports_; }

    /// Asks where to write these units as CSV, in this order.
    void exportCsv(const std::vector<Row>& rows);

private:
    using Writer = std::function<std::string(const Corpus&, const std::filesystem::path&, EditTask::Notes&)>;

    void importCorpusDbFile(const std::filesystem::path& path, const std::filesystem::path& sounds);
    void mergeFile(const std::filesystem::path& path);
    void askToImportLabels();

    void askToExportLabels();
    void askToExport(const QString& title, const std::string& name, const FileType& type, const Writer& write);
    void reportGrowth(const Edit& edit);

    Workspace& workspace_;
    QWidget* window_;
    QList<QAction*> imports_;
    QList<QAction*> exports_;
    JobList writing_;
};

} // namespace smalti
