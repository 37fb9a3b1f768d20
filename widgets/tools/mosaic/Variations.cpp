#include "widgets/tools/mosaic/Variations.h"

#include "core/tools/piece/PieceSettings.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/ExportDialogs.h"
#include "widgets/session/SpeakerBox.h"

#include <QInputDialog>

#include <set>

namespace smalti {
namespace {

struct Variation {
    Q_DECLARE_TR_FUNCTIONS(Variation)
};

} // namespace

void askForVariations(Workspace& workspace, const ToolSession& session, QWidget* parent, JobList& jobs) {
    QInputDialog* dialog = makeInputDialog(parent, Variation::tr("Render Variations"),
                                           Variation::tr("How many? Locked tiles are in them all."));
    dialog->setIntRange(1, 1000);
    dialog->setIntValue(8);
    const auto render = [&workspace, &session, &jobs](int count, const SpeakerBox* box,
                                                      const std::filesystem::path& folder, const SoundFormat& format) {
        const auto work = [count, folder, format, speakers = box->speakers(),
                           places = workspace.map.places()](const Piece& piece, MakeContext context) {
            context.places = places;
            MakeContext atTheRate = context;
            atTheRate.rate = format.rate ? format.rate : context.rate;
            std::set<std::string> warnings;
            for (int number = 1; number <= count; ++number) {
                Piece variation = piece;
                vary(kindOf(piece), variation, number);
                noteChange(piece, variation);
                const std::string name = safeFileName(piece.name) + " variation " + std::to_string(number);
                const PieceExport wanted{unusedPath(folder, name, format.suffix),
                                         format.samples.value_or(SampleFormat::Pcm24),
                                         {},
                                         {},
                                         speakers};
                std::vector<std::string> notes; // the same as for the mosaic itself
                for (std::string& warning : exportPiece(composed(variation, context, notes), atTheRate, wanted)) {
                    warnings.insert(std::move(warning));
                }
            }
            return std::vector(warnings.begin(), warnings.end());
        };
        const auto done = [&workspace, count, folder](const std::vector<std::string>& warnings) {
            workspace.notices.post(
                {.text = Variation::tr("Wrote %Ln variation(s) into %1", nullptr, count).arg(pathText(folder)),
                 .isWarning = false});
            workspace.notices.report(pathText(folder.filename()), warnings);
        };
        jobs.add(session.run(Variation::tr("Rendering variations"), work, done).atStake(Stake::File));
    };
    QObject::connect(dialog, &QInputDialog::intValueSelected, parent, [&workspace, parent, render](int count) {
        auto* speakers = new SpeakerBox(workspace.notices, workspace.device.settings().speakers);
        askForExportFolder(workspace.corpus(), parent, Variation::tr("The Folder for the Variations"),
                           std::bind_front(render, count, speakers), {speakers->asRow()});
    });
    dialog->open();
}

} // namespace smalti
