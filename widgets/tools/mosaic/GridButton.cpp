#include "widgets/tools/mosaic/GridButton.h"

#include "core/tools/piece/PieceSettings.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/Words.h"

#include <QFormLayout>
#include <QMenu>

namespace smalti {
namespace {

struct GridButton {
    Q_DECLARE_TR_FUNCTIONS(GridButton)

public:
    static void set(const MosaicModel& model, const Parameter& parameter, double value) {
        model.session().edit(tr("Change Grid"),
                             [&](Piece& piece) { setValue(piece, parameter, parameter.nearest(value)); });
    }

    /// The usual faults of a found tempo are a factor of two, and a bar that begins on another beat.
    static QLayout* makeCorrections(MosaicModel& model, const TileActions& actions, QWidget* owner) {
        const auto button = [&](const QString& text, const QString& tip, std::function<void()> act) {
            QAction* action = makeAction(owner, text, {}, std::move(act));
            action->setToolTip(tip);
            return makeButton(action, Qt::ToolButtonTextOnly);
        };
        const auto atCursor = [&model, &actions] {
            if (const BeatGrid grid = model.grid(); grid.exists()) {
                set(model, kDownbeat, 1000 * std::fmod(actions.cursor(), grid.barSeconds()));
            }
        };
        return makeRow({button(QStringLiteral("÷2"), tr("Half the tempo"),
                               [&model] { set(model, kGridTempo, model.grid().tempo / 2); }),
                        button(QStringLiteral("×2"), tr("Twice the tempo"),
                               [&model] { set(model, kGridTempo, model.grid().tempo * 2); }),
                        button(tr("Bar Here"), tr("A bar begins where you last clicked in the lanes"), atCursor),
                        button(tr("As Found"), tr("Go back to the tempo and the downbeat that were found"),
                               [&model] { model.session().edit(tr("Change Grid"), forgetTempo); }),
                        nullptr, makeButton(actions.quantise(), Qt::ToolButtonTextOnly)});
    }
};

} // namespace

QToolButton* makeGridButton(MosaicModel& model, const TileActions& actions, QWidget* parent) {
    auto* content = new QWidget;
    content->setMinimumWidth(400);
    auto* form = new QFormLayout(content);
    for (const Field<BeatGrid>& field : kGridFields) {
        auto* control = new ParameterControl(field.parameter);
        if (field.member == &BeatGrid::tempo) {
            control->nameTheLeast(GridButton::tr("none"));
            control->setDecimals(2);
        }
        form->addRow(coreText(field.parameter.label), control);
        QObject::connect(control, &ParameterControl::edited, control,
                         [&model, &field](double value) { GridButton::set(model, field.parameter, value); });
        QObject::connect(&model, &MosaicModel::changed, control, [&model, &field, control] {
            if (const double value = model.grid().*field.member; std::abs(value - control->value()) > 1e-3) {
                control->setValue(value);
            }
        });
    }
    form->addRow(GridButton::makeCorrections(model, actions, content));

    QMenu* menu = makePopup(content, parent);
    QToolButton* button = makeFoldingMenuButton({}, "tempo", menu);
    button->setAccessibleName(GridButton::tr("Tempo and grid"));
    const auto follow = [&model, menu] {
        const BeatGrid grid = model.grid();
        menu->setTitle(grid.exists() ? GridButton::tr("%1 bpm").arg(QLocale().toString(grid.tempo, 'g', 4))
                                     : GridButton::tr("No tempo"));
        menu->menuAction()->setToolTip(
            GridButton::tr("%1. Set the tempo, the bars and the grid, and quantise").arg(menu->title()));
        menu->menuAction()->setEnabled(static_cast<bool>(model.session().piece().result.json));
    };
    follow();
    QObject::connect(&model, &MosaicModel::changed, button, follow);
    return button;
}

} // namespace smalti
