#include "widgets/views/map/LayoutMenu.h"

#include "core/query/layout/StoredLayout.h"
#include "core/query/neighbours/ImportedSpace.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/views/common/MetricForm.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QInputDialog>

namespace smalti {

LayoutMenu::LayoutMenu(Workspace& workspace, QWidget* parent)
    : QMenu(tr("Map La&yout"), parent), workspace_(workspace) {
    using Kind = MapChannel::Kind;
    const auto addLayout = [this](const QString& text, const MapChannel& x, const MapChannel& y) {
        QAction* action = makeAction(this, text, {}, [this, x, y] { showAxes(x, y); });
        action->setCheckable(true);
        addAction(action);
        connect(this, &QMenu::aboutToShow, action, [this, action, x, y] {
            action->setChecked(workspace_.map.channels().x == x && workspace_.map.channels().y == y);
        });
    };
    addLayout(tr("&Brightness and Level"), MapChannels().x, MapChannels().y);
    addLayout(tr("&Principal Components"), {Kind::Component, 0}, {Kind::Component, 1});
    addLayout(tr("&UMAP: Like Units Together"), {Kind::Umap, 0}, {Kind::Umap, 1});
    addSeparator();
    QAction* spread = makeAction(this, tr("&Spread Dense Clumps"), {}, [this] {
        MapChannels channels = workspace_.map.channels();
        channels.spread = !channels.spread;
        workspace_.map.setChannels(channels);
    });
    spread->setCheckable(true);
    connect(this, &QMenu::aboutToShow, spread,
            [this, spread] { spread->setChecked(workspace_.map.channels().spread); });
    addActions({spread, makeAction(this, tr("Lay Out UMAP &Again…"), "again", [this] { askForUmap(); }),
                makeAction(this, tr("Tag &Clusters…"), "tag", [this] { askForClusters(); })});
    connect(&workspace.map, &MapModel::axesChanged, this, &LayoutMenu::provideUmap);
}

void LayoutMenu::showAxes(const MapChannel& x, const MapChannel& y) {
    MapChannels channels = workspace_.map.channels();
    channels.x = x;
    channels.y = y;
    workspace_.map.setChannels(channels);
    provideUmap();
}

void LayoutMenu::provideUmap() {
    const Corpus& corpus = workspace_.corpus();
    if (workspace_.map.channels().showUmap() && !corpus.layouts().contains(kUmapLayout) && corpus.units().size() > 0 &&
        !layingOut_.running()) {
        layOut({.metric = alikeIn("sound")});
    }
}

void LayoutMenu::layOut(const UmapSettings& settings) {
    const auto work = [corpus = workspace_.corpus(), settings](Progress& progress) {
        return putLayout(corpus, layOutByUmap(corpus, settings, progress), settings);
    };
    layingOut_ = workspace_.jobs
                     .start(tr("Laying out"), work,
                            [this](const Edit& edit) {
                                if (workspace_.document.apply(tr("Lay Out Map"), edit) &&
                                    !workspace_.map.channels().showUmap()) {
                                    showAxes({MapChannel::Kind::Umap, 0}, {MapChannel::Kind::Umap, 1});
                                }
                            })
                     .atStake(Stake::Edit);
}

void LayoutMenu::askForUmap() {
    const auto settings = std::make_shared<UmapSettings>(UmapSettings{.metric = alikeIn("sound")});
    if (workspace_.corpus().layouts().contains(kUmapLayout)) {
        workspace_.notices.attempt([&] { *settings = storedUmapSettings(workspace_.corpus()); });
    }
    auto* dialog = new QDialog(parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Lay Out with UMAP"));
    auto* form = new QFormLayout(dialog);
    auto* metric = new MetricForm;
    metric->offerImported(workspace_.corpus());
    metric->setValue(withoutUnknown(settings->metric, workspace_.corpus()));
    form->addRow(metric);
    for (const auto& field : kUmapFields) {
        auto* control = new ParameterControl(field.parameter);
        control->setValue((*settings).*field.member);
        form->addRow(coreText(field.parameter.label), control);
        connect(control, &ParameterControl::moved, dialog,
                [settings, field](double value) { (*settings).*field.member = value; });
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Lay Out"), QDialogButtonBox::AcceptRole);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, dialog, [this, dialog, settings, metric] {
        settings->metric = metric->value();
        layOut(*settings);
        dialog->accept();
    });
    dialog->open();
}

void LayoutMenu::askForClusters() {
    QInputDialog* dialog =
        makeInputDialog(parentWidget(), tr("Tag Clusters"),
                        tr("How many? The units on the map get a tag for their cluster instead of the one they have."));
    dialog->setInputMode(QInputDialog::IntInput);
    dialog->setIntRange(2, 64);
    dialog->setIntValue(6);
    connect(dialog, &QInputDialog::intValueSelected, this, [this](int count) {
        workspace_.notices.attempt([&] {
            const std::shared_ptr<const Places> places = workspace_.map.places();
            workspace_.document.apply(tr("Tag Clusters"), tagClusters(workspace_.corpus(), workspace_.document.pool(),
                                                                      places->x, places->y, count));
            MapChannels channels = workspace_.map.channels();
            channels.colour = {MapChannel::Kind::Tag};
            workspace_.map.setChannels(channels);
        });
    });
    dialog->open();
}

} // namespace smalti
