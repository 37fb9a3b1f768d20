#include "widgets/tools/mosaic/Variations.h"

#include "core/score/Export.h"
#include "core/tools/mosaic/TileEdits.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/FileDialogs.h"

#include <QCoreApplication>
#include <QInputDialog>

namespace smalti {
namespace {

struct Variation {
    Q_DECLARE_TR_FUNCTIONS(Variation)
};

} // namespace

void askForVariations(Workspace& workspace, const MosaicSession& session, QWidget* parent, Job& job) {
    QInputDialog* dialog = makeInputDialog(parent, Variation::tr("Render Variations"),
                                           Variation::tr("How many? Locked tiles are in them all."));
    dialog->setIntRange(1, 1000);
    dialog->setIntValue(8);
    const auto render = [&workspace, &session, &job](int count, const std::filesystem::path& folder) {
        const auto work = [maker = session.maker(), mosaic = session.mosaic(), name = safeFileName(session.name()),
                           count, folder](Progress& progress) {
            for (int number = 1; number <= count; ++number) {
                maker(
                    [&](const MosaicWork& with) {
                        std::vector<std::string> notes; // the same as for the mosaic itself
                        exportScore(keepLocked(mosaic.score, makeMosaic(with, notes)), with.corpus, with.cache,
                                    unusedPath(folder,
                                               std::string(name).append(" variation ").append(std::to_string(number)),
                                               "wav"),
                                    SampleFormat::Pcm24, progress);
                    },
                    variationOf(mosaic.settings, number), progress);
            }
            return count;
        };
        job = workspace.jobs.start(Variation::tr("Rendering variations"), work, [&workspace, folder](int written) {
            workspace.notices.post(
                {.text = Variation::tr("Wrote %n variation(s) into %1", nullptr, written).arg(pathText(folder)),
                 .isWarning = false});
        });
    };
    QObject::connect(dialog, &QInputDialog::intValueSelected, parent, [parent, render](int count) {
        askForFolder(parent, Variation::tr("The Folder for the Variations"), std::bind_front(render, count));
    });
    dialog->open();
}

} // namespace smalti
