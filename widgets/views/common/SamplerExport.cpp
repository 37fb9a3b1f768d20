#include "widgets/views/common/SamplerExport.h"

#include "core/base/Text.h"
#include "core/base/system/File.h"
#include "core/score/sampler/UnitSampler.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/ExportDialogs.h"

#include <QAction>
#include <QComboBox>

namespace smalti {

namespace {

class SamplerExport : public QObject {
    Q_DECLARE_TR_FUNCTIONS(SamplerExport)

public:
    SamplerExport(Workspace& workspace, QWidget* window) : QObject(window), workspace_(workspace), window_(window) {}

    QAction* makeOwnAction() {
        return makeAction(window_, tr("Export as &Sampler Instrument…"), "keyboard", [this] { ask(); });
    }

private:
    void ask() {
        const Corpus corpus = workspace_.corpus();
        std::vector<Row> rows;
        for (const UnitId unit : workspace_.selection.units()) {
            rows.push_back(corpus.rowOf(unit));
        }
        if (rows.empty()) {
            return;
        }
        auto* layout = new QComboBox;
        layout->setAccessibleName(tr("Keys"));
        layout->addItems({tr("Kit: a key for each unit"), tr("Kit: a key for each tag, layered by level"),
                          tr("Pitched: tuned, and layered by level")});
        layout->setCurrentIndex(static_cast<int>(suitedLayout(corpus, rows)));
        const auto chosen = [this, corpus, rows, layout](const std::filesystem::path& path, std::size_t) {
            write(corpus, rows, static_cast<KeyLayout>(layout->currentIndex()), path);
        };
        const auto folderOf = [&](Row row) { return &corpus.folderOf(corpus.units().nodes()[row]); };
        const bool inOneFolder =
            std::ranges::all_of(rows, [&](Row row) { return folderOf(row) == folderOf(rows.front()); });
        const std::string name = inOneFolder ? std::string(split(folderOf(rows.front())->name, '/').back())
                                             : workspace_.document.path().stem().string();
        askWhereToExport(
            corpus, window_, tr("Export %Ln Unit(s) as a Sampler Instrument", nullptr, static_cast<int>(rows.size())),
            safeFileName(name) + ".sfz", {{tr("SFZ instrument"), "sfz"}}, chosen, {{tr("&Keys:"), layout}});
    }

    void write(const Corpus& corpus, const std::vector<Row>& rows, KeyLayout layout,
               const std::filesystem::path& path) {
        const auto work = [corpus, rows, layout, path, cache = workspace_.cache](Progress& progress) {
            return writeUnitSampler(corpus, rows, layout, *cache, path, progress);
        };
        const auto done = [this, path](const std::vector<std::string>& notes) {
            workspace_.notices.mention(tr("Exported %1").arg(pathText(path)));
            workspace_.notices.report(pathText(path.filename()), notes);
        };
        writing_.add(
            workspace_.jobs.start(tr("Writing %1").arg(pathText(path.filename())), work, done).atStake(Stake::File));
    }

    Workspace& workspace_;
    QWidget* window_;
    JobList writing_;
};

} // namespace

QAction* makeSamplerAction(Workspace& workspace, QWidget* window) {
    return (new SamplerExport(workspace, window))->makeOwnAction();
}

} // namespace smalti
