#include "widgets/views/matches/MatchesPanel.h"

#include "widgets/views/common/MatchList.h"
#include "widgets/views/common/MetricForm.h"

#include <QMenu>

namespace smalti {

MatchesPanel::MatchesPanel(Workspace& workspace) {
    SearchSession& search = workspace.search;
    auto* list = new MatchList(workspace, tr("Matches"), tr("Click to hear it, double-click to go to it"));
    auto* metric = new MetricForm;
    QToolButton* compare = makePopupButton({}, "sliders", metric);
    compare->setToolTip(tr("What makes two units alike. The Search tab has more"));
    QAction* string = makeAction(this, tr("Lay These End to End as a Mosaic"), "mosaic", [this, &search] {
        std::vector<Row> rows;
        for (const Match& match : search.found().matches) {
            rows.push_back(match.row);
        }
        emit sequenceWanted(rows);
    });
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(list, 1);
    column->addLayout(makeRow({makeHint(tr("Alike in")), compare, nullptr, makeButton(string)}));

    // Beside the list rather than over it, so that the effect of a weight can be watched.
    connect(
        compare->menu(), &QMenu::aboutToShow, this,
        [this, menu = compare->menu()] {
            const int left = mapToGlobal(QPoint(0, 0)).x();
            menu->move(left >= menu->width() ? left - menu->width() : left + width(), menu->y());
        },
        Qt::QueuedConnection);
    const auto showMetric = [metric, compare, &search] {
        metric->setValue(metricOf(search.stages()));
        compare->setText(
            search.stages().size() == 1
                ? metric->summary()
                : tr("%1, in %n stage(s)", nullptr, static_cast<int>(search.stages().size())).arg(metric->summary()));
    };
    showMetric();
    connect(&search, &SearchSession::settingsChanged, this, showMetric);
    connect(metric, &MetricForm::edited, this, [metric, &search] {
        Search stages = search.stages();
        setMetric(stages, metric->value());
        search.setStages(stages);
    });
    connect(&search, &SearchSession::foundChanged, this, [list, string, &search] {
        list->setMatches(search.found().matches);
        list->setHint(search.remark());
        string->setEnabled(!search.found().matches.empty());
    });
    connect(list, &MatchList::picked, this,
            [&workspace](const Match& match) { workspace.audition.playUnit(match.unit); });
    connect(list, &MatchList::taken, this,
            [&workspace](const Match& match) { workspace.selection.selectUnit(match.unit); });
}

} // namespace smalti
